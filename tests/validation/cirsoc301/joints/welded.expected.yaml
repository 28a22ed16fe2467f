mj_fillet_ordinary:
  basis: Computed independently from clause J.2.4, model-made
  status: pass
  values:
    R_dw: 7.3302 kN/cm
    R_ds: 219.91 kN
    P1.T_du: 234.9 kN
    P2.R_d: 794.7 kN
    P2.T_dy: 693.39 kN
mj_fillet_long:
  basis: Computed independently from clause J.2.2 and J.2.4, model-made
  status: pass
  values:
    beta_1: 0.88
    L_e1: 704.00 mm
    R_dw: 6.1085 kN/cm
    R_ds: 860.07 kN
very_long_fillet_2005:
  basis: Computed independently from J.2.2, model-made
  status: pass
  values:
    R_ds: 1466 kN
balanced_angles_2005:
  basis: Computed independently from statics and J.2.4, model-made
  status: pass
  values:
    L_nec1: 136.19 mm
    L_nec2: 29.371 mm
    P1.T_du: 242.77 kN
  checks:
    Corte en los filetes: 0.877
c_shaped_bracket_2005:
  basis: Computed independently from the elastic line method, model-made
  status: pass
  values:
    A.f_u: 8.6466 kN/cm
  checks:
    Corte en los filetes: 0.88469
    "Pieza unida: metal base junto al filete": 0.56781
tee_bracket_2005:
  basis: Computed independently from the elastic line method, model-made
  status: pass
  values:
    A.f_u: 8.3815 kN/cm
  checks:
    "Pieza unida: metal base junto al filete": 0.7108
complete_groove_2005:
  basis: Computed independently from Table J.2-5, model-made
  status: pass
  checks:
    "Soldadura a tope: tracción": 0.7565
    "Soldadura a tope: corte": 0.39401
partial_groove_2005:
  basis: Computed independently from Tables J.2-1 and J.2-5, model-made
  status: pass
  values:
    t_e: 9 mm
    R_dt: 16.848 kN/cm
    R_dv: 15.552 kN/cm
    R_dc: 18.225 kN/cm
flare_v_2005:
  basis: Computed independently from Table J.2-2, model-made
  status: pass
  checks:
    "Soldadura a tope: corte": 0.72338
plugs_2005:
  basis: Computed independently from J.2.3, model-made
  status: unverified
  values:
    R_ds: 162.86 kN
milled_column_2005:
  basis: Computed independently from J.1.4, model-made
  status: pass
  values:
    A.f_u: 1.3993 kN/cm
very_long_fillet_2018:
  basis: Computed independently from J.2.2, model-made
  status: pass
  values:
    R_ds: 1099.5 kN
balanced_angles_2018:
  basis: Computed independently from statics and J.2.4, model-made
  status: pass
  values:
    L_nec1: 136.19 mm
    L_nec2: 29.371 mm
    P1.T_du: 242.77 kN
  checks:
    Corte en los filetes: 0.877
c_shaped_bracket_2018:
  basis: Computed independently from the elastic line method, model-made
  status: pass
  values:
    A.f_u: 8.6466 kN/cm
  checks:
    Corte en los filetes: 0.88469
    "Pieza unida: metal base junto al filete": 0.56781
tee_bracket_2018:
  basis: Computed independently from the elastic line method, model-made
  status: pass
  values:
    A.f_u: 8.3815 kN/cm
  checks:
    "Pieza unida: metal base junto al filete": 0.7108
complete_groove_2018:
  basis: Computed independently from Table J.2-5, model-made
  status: pass
  checks:
    "Soldadura a tope: tracción": 0.7565
    "Soldadura a tope: corte": 0.39401
partial_groove_2018:
  basis: Computed independently from Tables J.2-1 and J.2-5, model-made
  status: pass
  values:
    t_e: 9 mm
    R_dt: 15.552 kN/cm
    R_dv: 15.552 kN/cm
    R_dc: 25.272 kN/cm
flare_v_2018:
  basis: Computed independently from Table J.2-2, model-made
  status: pass
  checks:
    "Soldadura a tope: corte": 0.5787
plugs_2018:
  basis: Computed independently from J.2.3, model-made
  status: pass
  values:
    R_ds: 162.86 kN
milled_column_2018:
  basis: Computed independently from J.1.4, model-made
  status: pass
  values:
    A.f_u: 1.3993 kN/cm
milled_strut:
  basis: Computed independently from J.1.4(b) and J.7, model-made
  status: pass
  values:
    A.f_u: 6.6667 kN/cm
    C.R_dpb: 761.4 kN
submerged_intermittent:
  basis: Computed independently from J.2.2, model-made
  status: pass
  checks:
    Corte en los filetes: 0.69444
tube_all_round:
  basis: Computed independently from the elastic line method, model-made
  status: pass
  values:
    A.f_u: 4.0749 kN/cm
unsymmetric_group:
  basis: Computed independently from unsymmetrical bending of lines, model-made
  status: pass
  values:
    A.f_u: 3.75 kN/cm
