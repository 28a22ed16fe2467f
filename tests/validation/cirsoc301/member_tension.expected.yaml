mj_plate_yield_governs:
  basis: Computed independently from D.1 and B.3, model-made
  status: pass
  values:
    tension.U: 1
    tension.A_e: 10 cm^2
    tension.T_dy: 211.5 kN
    tension.T_du: 270 kN
    T_d: 211.5 kN
short_welds:
  basis: Computed independently from D.1 and B.3, model-made
  status: fail
  values:
    tension.U: 0.75
    T_d: 202.5 kN
    A_g_nec: 10.875 cm^2
mj_angle_rupture_governs:
  basis: Computed independently from D.1 and B.3, model-made
  status: pass
  values:
    tension.A_n: 10.38 cm^2
    tension.U: 0.83857
    tension.A_e: 8.7044 cm^2
    tension.T_dy: 260.14 kN
    T_d: 235.02 kN
mj_staggered_plate:
  basis: Computed independently from B.2, model-made
  values:
    A_g: 24 cm^2
    tension.A_n: 18.467 cm^2
staggered_slots:
  basis: Computed independently from B.2, model-made
  values:
    tension.A_n: 16.8 cm^2
flanges_bolted_2005:
  basis: Computed independently from B.3, model-made
  values:
    tension.x_exc: 2.963 cm
    tension.U: 0.57671
    T_d: 911.85 kN
flanges_bolted_2018:
  basis: Computed independently from D.3, model-made
  values:
    tension.x_exc: 2.963 cm
    tension.U: 0.68493
    T_d: 1083 kN
one_row:
  basis: Computed independently from B.3, model-made
  values:
    tension.A_e: 4.48 cm^2
transverse_welds:
  basis: Computed independently from B.3, model-made
  values:
    tension.A_e: 48 cm^2
threaded_rod_2005:
  basis: Computed independently from J.3.6, model-made
  status: pass
  values:
    T_d: 63.617 kN
double_angle_tie_2005:
  basis: Computed independently from B.7 and D.2, model-made
  status: pass
  values:
    tension.U: 0.85964
  checks:
    tension.Esbeltez local de un componente traccionado: 0.34258
    tension.Esbeltez límite a tracción: 0.88244
tie_with_reversal_2005:
  basis: Computed independently from B.7, model-made
  status: fail
  ratio: 1.1901
threaded_rod_2018:
  basis: Computed independently from J.3.6, model-made
  status: pass
  values:
    T_d: 63.617 kN
double_angle_tie_2018:
  basis: Computed independently from D.1 and D.4, model-made
  status: fail
  values:
    tension.U: 0.85964
  checks:
    tension.Esbeltez local de un componente traccionado: 0.34258
    tension.Esbeltez límite a tracción: 1.0589
tie_with_reversal_2018:
  basis: Computed independently from E.2, model-made
  status: pass
  ratio: 0.93527
staggered_flanges:
  basis: Computed independently from B.2, model-made
  values:
    tension.A_n: 59.36 cm^2
hybrid_tie:
  basis: Computed independently from D.1, model-made
  values:
    T_d: 1482.2 kN
