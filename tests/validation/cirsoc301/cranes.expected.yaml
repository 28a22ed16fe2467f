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
cap_channel:
  basis: Computed independently from the two outlines in strips and the closed formulas for two wheels,
    model-made
  status: pass
  values:
    k_U: 0.71
    A_g: 126.3 cm^2
    I_x: 43479 cm^4
    S_x_inf: 1604.9 cm^3
    S_x_sup: 2323.9 cm^3
    Z_x: 2080.8 cm^3
    I_y: 4454.1 cm^4
    I_U: 3913 cm^4
    Z_U: 356.6 cm^3
    Q_U: 586.84 cm^3
    g: 1.313 kN/m
    M_ux: 255.9 kN*m
    k_t: 1.1698
    viga.M_y: 26.266 kN*m
    viga.M_dx: 440.1 kN*m
    viga.M_dy: 108.7 kN*m
    f_v: 0.51232 cm
    f_h: 0.51793 cm
    ala_inf.Delta_f: 94.631 MPa
    soldaduras.q_u: 1.4896 kN/cm
  checks:
    Flexocompresión: 0.82848
    Corte transversal en el canal: 0.073049
cap_channel_2018:
  basis: Computed independently from the two outlines in strips and the closed formulas for two wheels,
    model-made
  status: pass
  values:
    A_g: 137.52 cm^2
    I_x: 46355 cm^4
    S_x_inf: 1630 cm^3
    S_x_sup: 2670 cm^3
    Z_x: 2139 cm^3
    I_y: 5588.9 cm^4
    I_U: 3913 cm^4
    Z_U: 356.6 cm^3
    Q_U: 586.84 cm^3
    g: 1.313 kN/m
    M_ux: 255.59 kN*m
    k_t: 1.1738
    viga.M_y: 31.502 kN*m
    viga.M_dx: 452.4 kN*m
    viga.M_dy: 133.88 kN*m
    f_v: 0.48053 cm
    f_h: 0.51968 cm
    ala_inf.Delta_f: 93.175 MPa
    soldaduras.q_u: 1.3972 kN/cm
  checks:
    Flexocompresión: 0.8052
    Corte transversal en el canal: 0.073297
cap_channel_unbraced:
  basis: Computed independently from the two outlines in strips, Table A-F.1-1 and Troglia (7-100),
    model-made; the real open section has a greater elastic critical moment, 708 kN*m against 465
  values:
    J: 55.811 cm^4
    C_w: 1322155 cm^6
    viga.y_q: 15.751 cm
    viga.L_p: 415.99 cm
    viga.L_r: 1186.2 cm
    viga.L_pe: 332.88 cm
    viga.L_re: 840.71 cm
    viga.M_nx_PLT: 439.35 kN*m
    viga.M_nx_PLE: 379.69 kN*m
    viga.M_dx: 341.72 kN*m
cap_channel_unbraced_2018:
  basis: Computed independently from the two outlines in strips, F.4 and Troglia (7-100),
    model-made; the real open section has a greater elastic critical moment, 708 kN*m against 578
  values:
    J: 64.314 cm^4
    C_w: 1375005 cm^6
    viga.y_q: 14.198 cm
    viga.L_p: 268.47 cm
    viga.L_r: 1135.2 cm
    viga.L_pe: 216.21 cm
    viga.L_re: 788.58 cm
    viga.M_nx_PLT: 456.92 kN*m
    viga.M_nx_PLE: 422.46 kN*m
    viga.M_dx: 380.22 kN*m
