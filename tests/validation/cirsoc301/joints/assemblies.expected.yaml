gusset_butt_welded_2005:
  basis: Computed independently from J.5 and Table J.2-5, model-made
  status: pass
  values:
    V_u: 84.853 kN
    f_nw: 31.654 MPa
    f_vw: 48.212 MPa
    D1.P2.b_ef: 148.88 mm
    D2.P2.P_d: 170.28 kN
    D1.P2.R_d: 247.28 kN
  checks:
    "Soldadura al cordón: corte": 0.25754
gusset_butt_welded_2018:
  basis: Computed independently from J.5 and Table J.2-5, model-made
  status: pass
  values:
    V_u: 84.853 kN
    f_nw: 31.654 MPa
    f_vw: 48.212 MPa
    D1.P2.b_ef: 148.88 mm
    D2.P2.P_d: 169.64 kN
    D1.P2.R_d: 207.9 kN
  checks:
    "Soldadura al cordón: corte": 0.279
gusset_on_a_tee:
  basis: Computed independently from J.4 and J.2.4, model-made
  status: pass
  values:
    cordon.A.f_u: 1.3533 kN/cm
    D1.R_dv: 55.983 kN
    D1.P2.b_ef: 103.92 mm
gusset_lapped_on_two_angles:
  basis: Computed independently from J.5 and the elastic line method, model-made
  status: pass
  values:
    cordon.A.f_u: 0.5421 kN/cm
beam_splice_2005:
  basis: Computed independently from the rules for beam splices, model-made
  status: pass
  values:
    M_e: 50 kN*m
    F_f: 134.03 kN
    M_w: 9.7921 kN*m
    alma.R_uv: 43.004 kN
    ala.tracción.R_uv: 22.338 kN
butt_welded_splice_2005:
  basis: Computed independently from Table J.2-5, model-made
  status: pass
  checks:
    "Sección soldada: fuerza axil y flexión": 0.75289
beam_splice_2018:
  basis: Computed independently from the rules for beam splices, model-made
  status: pass
  values:
    M_e: 50 kN*m
    F_f: 134.03 kN
    M_w: 9.7921 kN*m
    alma.R_uv: 43.004 kN
    ala.tracción.R_uv: 22.338 kN
butt_welded_splice_2018:
  basis: Computed independently from Table J.2-5, model-made
  status: pass
  checks:
    "Sección soldada: fuerza axil y flexión": 0.75289
inner_covers_2005:
  basis: Computed independently from the rules for splices, the covers sharing by area, model-made
  status: pass
  values:
    k_e: 0.61404
    z_f: 281 mm
    T_f: 560.81 kN
    P_f: 713.83 kN
    I_cx: 30288 cm^4
    I_cy: 11153 cm^4
    ala.R_dv: 126.63 kN
    interior.R_dv: 201.45 kN
    interior.compresión.R_uv: 89.237 kN
    interior.tracción.P1.T_dy: 279.18 kN
  checks:
    "interior.tracción.P1.Cubrejunta: rotura por tracción": 0.38841
inner_covers_2018:
  basis: Computed independently from the rules for splices, the covers sharing by area, model-made
  status: pass
  values:
    k_e: 0.61404
    z_f: 281 mm
    T_f: 560.81 kN
    P_f: 713.83 kN
    I_cx: 30288 cm^4
    I_cy: 11153 cm^4
    ala.R_dv: 126.63 kN
    interior.R_dv: 201.45 kN
    interior.compresión.R_uv: 89.237 kN
    interior.tracción.P1.T_dy: 279.18 kN
  checks:
    "interior.tracción.P1.Cubrejunta: rotura por tracción": 0.38841
column_splice:
  basis: Computed independently from J.7 and J.5, model-made
  status: pass
  values:
    U1.P_f: 119.33 kN
    U1.N_w: 161.34 kN
    U1.H_u: 20 kN
    U2.T_f: 89.498 kN
  says: [tercio central]
welded_covers:
  basis: Computed independently from J.6 and the elastic line method, model-made
  status: pass
  values:
    ala.tracción.A.f_u: 3.1911 kN/cm
    alma.A.f_u: 3.5221 kN/cm
panel_low_axial:
  basis: Computed independently from clause K.1.7, the demand by equilibrium, model-made
  status: pass
  values:
    V_uA: 394.84 kN
    P_y: 3501.5 kN
    R_v: 465.3 kN
    R_d: 418.77 kN
panel_high_axial:
  basis: Computed independently from clause K.1.7, the demand by equilibrium, model-made
  status: fail
  values:
    V_uA: 394.84 kN
    R_v: 372.36 kN
    R_d: 335.12 kN
panel_modelled:
  basis: Computed independently from J.10.6(b), model-made
  status: pass
  values:
    V_uA: 394.84 kN
    R_v: 863.51 kN
c18_pin_plate:
  basis: Computed independently from clause D.5, model-made
  status: pass
  values:
    b_ef: 4.8 cm
    A_sf: 30.4 cm^2
    T_du: 414.72 kN
    T_dv: 492.48 kN
    R_dpb: 253.8 kN
    T_dy: 544.82 kN
    M_u: 1.1 kN*m
  checks:
    Aplastamiento en el perno: 0.78802
eyebar:
  basis: Computed independently from D.6, model-made
  status: pass
  values:
    T_dy: 331.63 kN
roller:
  basis: Computed independently from J.7(b), model-made
  status: pass
  values:
    R_d: 526.5 kN
rocker:
  basis: Computed independently from J.7(b), model-made
  status: fail
  values:
    R_d: 2808 kN
