impact:
  basis: Computed independently from the codes list of impact factors, model-made
  status: pass
  values:
    P_i: 48 kN
crane_forces:
  basis: Computed independently from A.4.1(d), (e), Troglia 10.5 and the closed formulas for two wheels,
    model-made
  status: pass
  values:
    ala_inf.Delta_f: 63.281 MPa
    ala_inf.f_max: 66.175 MPa
    viga.M_y: 37.072 kN*m
    P_i: 90 kN
    H_t: 22.4 kN
    H: 5.6 kN
    H_lr: 7.2 kN
    M_L: 151.88 kN*m
    V_L: 135 kN
    M_ux: 257.53 kN*m
    M_uy: 15.12 kN*m
    k_t: 1.2259
    N_r: 18 cm
    f_v: 0.51574 cm
    f_h: 0.41892 cm
    R_L: 108 kN
  checks:
    Desplazamiento de la columna: 0.7
monorail:
  basis: Computed independently from Troglia 10.4, model-made
  status: pass
  values:
    M_ux: 30.32 kN*m
    M_uy: 2.904 kN*m
    f_v: 0.13254 cm
  checks:
    Flecha lateral: 0.60366
    Flexión local del ala: 0.52319
impact_2018:
  basis: Computed independently from the codes list of impact factors, model-made
  status: pass
  values:
    P_i: 39.9 kN
crane_forces_2018:
  basis: Computed independently from A.4.1(d), (e), Troglia 10.5 and the closed formulas for two wheels,
    model-made
  status: pass
  values:
    ala_inf.Delta_f: 63.281 MPa
    ala_inf.f_max: 66.175 MPa
    viga.M_y: 37.072 kN*m
    P_i: 90 kN
    H_t: 22.4 kN
    H: 5.6 kN
    H_lr: 7.2 kN
    M_L: 151.88 kN*m
    V_L: 135 kN
    M_ux: 257.53 kN*m
    M_uy: 15.12 kN*m
    k_t: 1.2259
    N_r: 18 cm
    f_v: 0.51574 cm
    f_h: 0.41892 cm
    R_L: 108 kN
  checks:
    Desplazamiento de la columna: 0.7
monorail_two_spans:
  basis: Computed independently from Troglia 10.4 and the influence lines of two equal spans, model-made
  status: pass
  values:
    M_ux: 24.815 kN*m
    M_uxa: 12.458 kN*m
    V_u: 30.64 kN
  checks:
    Flexión local del ala: 0.16742
