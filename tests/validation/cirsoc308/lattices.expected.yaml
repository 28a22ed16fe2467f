lattice_column:
  basis: 'Case lattice-column: (12-47) to (12-54), model-made'
  status: pass
  values:
    I_x: 1809.6 cm^4
    I_y: 804.25 cm^4
    lambda_1x: 14.856
    lambda_mx: 68.302
    P_cmx: 340.29 kN
    M_sx: 1.7626 kN*m
    lambda_1y: 14.339
    lambda_my: 52.016
    P_cmy: 586.75 kN
    M_sy: 0.79482 kN*m
    P_u1: 20.438 kN
    P_d1: 26.131 kN
    D_uv: 0.38693 kN
    P_dDv: 2.9845 kN
    D_uh: 0.39016 kN
    P_dDh: 4.5549 kN
lattice_beam_triangular:
  basis: 'Case lattice-beam-triangular: (12-61), (12-63), (12-70), (12-82) to (12-85), model-made'
  status: pass
  values:
    I_x: 471.24 cm^4
    I_y: 110.84 cm^4
    M_dcx: 6.7113 kN*m
    M_dtx: 5.98 kN*m
    J_r: 14.134 cm^4
    L_r: 2263.6 cm
    M_dplx: 22.56 kN*m
    M_dx: 5.98 kN*m
    L_Dv: 28.814 cm
    V_dy: 6.5144 kN
lattice_beam_narrow:
  basis: 'Case lattice-beam-narrow: (12-61), (12-62), (12-76) to (12-81), model-made'
  status: fail
  values:
    M_dcx: 34.823 kN*m
    M_dtx: 59.8 kN*m
    J_r: 31.176 cm^4
    L_r: 852.59 cm
    M_dplx: 24.741 kN*m
    M_dx: 24.741 kN*m
    L_Dv: 49.244 cm
    V_dy: 2.8566 kN
  checks:
    Esbeltez de las diagonales, caras laterales: fail
    Flexión alrededor de x: 1.0509
lattice_deflection:
  basis: 'Case lattice-deflection: (12-94), model-made'
  values:
    lambda_1x: 14.856
    lambda_mx_f: 48.974
    I_mx_f: 924.22 cm^4
    flecha.f_tot: 1.5222 cm
    flecha.f_adm_tot: 3.5 cm
node_diagonals:
  basis: 'Case node-diagonals: (12-8) to (12-12), model-made'
  status: pass
  values:
    alpha_v: 59.036 deg
    d_iv_min: 2 cm
    d_i0v: 1.7433 cm
    e_v: 0.59294 cm
    M_nv: 0.028461 kN*m
    M_cv: 0.013371 kN*m
    M_Dv: 0.00085989 kN*m
  checks:
    Cordón comprimido y flexado: 0.48826
torsion_rectangular:
  basis: 'Case torsion-rectangular: (12-128) to (12-138), model-made'
  status: fail
  values:
    F_v: 3 kN
    D_uv: 3.3541 kN
    D_uh: 2.5 kN
    C_t: 2.85 kN
    J_r: 101.74 cm^4
    theta: 0.0058974 rad/m
  checks:
    Giro por torsión: pass
    Corte, caras laterales: 1.1238
beam_column:
  basis: Computed independently from Troglia (12-47), (12-113) to (12-125), model-made
  status: pass
  values:
    P_cmx: 598.89 kN
    P_cmy: 717.93 kN
    U1.P_u1: 18.143 kN
    U1.T_u2: 6.6244 kN
    U2.P_u2: 23.291 kN
    U3.P_u2: 9.3769 kN
    U3.P_u1: 9.1104 kN
    U1.D_uv: 1.2862 kN
    U1.D_uh: 0.87929 kN
past_buckling:
  basis: Computed independently from Troglia (12-49), model-made
  status: fail
  checks:
    Estabilidad alrededor de x: fail
tie:
  basis: Computed independently from Troglia (12-34) to (12-38), (12-61), (12-95) to (12-112), model-made
  status: pass
  values:
    U1.T_d: 95.68 kN
    U1.D_uv: 0.4 kN
    U2.T_u1: 10 kN
    U2.P_u1: 5 kN
    U3.P_u1: 7.5 kN
    U4.M_dy: 4.4188 kN*m
  checks:
    Rigidez de las presillas, caras laterales: 0.78173
posts:
  basis: Computed independently from Troglia (12-14) to (12-18), (12-66), (12-79) and figure A-E.4-2, model-made
  status: pass
  values:
    lambda_1x: 17.386
    J_r: 62.435 cm^4
    V_dy: 3.8811 kN
    d_i0v: 0.8 cm
    e_v: 1.1 cm
    M_cv: 0.015664 kN*m
    M_Dv: 0.00069227 kN*m
    M_Mv: 0.00097902 kN*m
torsion_triangular:
  basis: Computed independently from Troglia (12-139) to (12-145), model-made
  status: pass
  values:
    D_uv: 1.6465 kN
    D_uh: 1.0725 kN
    C_t: 0.71429 kN
    theta: 0.0070751 rad/m
torsion_coincident:
  basis: Computed independently from Troglia (12-133), model-made
  status: pass
  values:
    C_t: 0.25 kN
welds:
  basis: Computed independently from Troglia (12-61), (12-149) and (12-150), model-made
  status: pass
  values:
    positivo.f_uv: 46.505 MPa
    positivo.f_uh: 38.485 MPa
    negativo.M_dcx: 3.3556 kN*m
flat:
  basis: Computed independently from Troglia (12-65), (12-88), (12-90) and 12.1.7, model-made
  status: unverified
  values:
    M_dplx: 4.2979 kN*m
    L_r: 42.586 cm
    V_dy: 4.1517 kN
    P_d1b: 14.576 kN
  checks:
    Flexión alrededor de x: pass
    Pandeo del cordón fuera del plano: unverified
    Diagonal extrema: 0.59545
flat_twin:
  basis: Computed independently from Troglia (12-88) and (4-39), model-made
  status: pass
  values:
    M_dcx: 5.369 kN*m
    M_dplx: 5.247 kN*m
    P_d1b: 8.696 kN
flat_twin_angles:
  basis: Computed independently from Troglia (12-88) and (4-39), model-made
  status: pass
  values:
    gemelas.lambda_my: 100.06
    M_dplx: 30.423 kN*m
    M_dtx: 38.578 kN*m
diagram:
  basis: Computed independently from Troglia (12-77) and (12-82), model-made
  status: pass
  values:
    diagrama.C_b: 1.13636
    M_dplx: 22.488 kN*m
tee:
  basis: Computed independently from Troglia (12-3), (12-91), (12-92) and (4-46) to (4-51), model-made
  status: pass
  values:
    I_x: 259.37 cm^4
    U1.cordones.P_cmy: 67.621 kN
    U1.d_t_nec: 1.2688 cm
    U2.M_dx: 1.4894 kN*m
  checks:
    U1.Pandeo lateral de los cordones superiores: 0.3
tee_flat_crossbar:
  basis: Computed independently from Troglia (12-93), model-made
  status: pass
  checks:
    Flexión del travesaño: 0.51013
arch:
  basis: Computed independently from Troglia 12.1.4 and figure 4-24, model-made
  status: pass
  values:
    lambda_mx: 62.855
  checks:
    Relación entre luz y altura del arco: 0.90909
unequal:
  basis: Computed independently from Troglia (12-3), (12-61) and (12-70), model-made
  status: pass
  values:
    I_x: 1302.9 cm^4
    M_dcx: 6.6282 kN*m
    M_dtx: 25.515 kN*m
angles_toe:
  basis: Computed independently from Troglia (4-26), (12-25), (12-26), (12-29), (12-30) and (12-154), model-made
  status: pass
  values:
    P_d1: 53.378 kN
    d_i0v: 7.2215 cm
    e_v: -1.6944 cm
    M_cv: 0.056482 kN*m
    Delta_Nv: 3.3333 kN
    M_wv: 3.6852 kN*cm
  checks:
    Soldadura de los nudos, caras laterales: 0.22015
angles_leg:
  basis: Computed independently from Troglia (12-19) to (12-21), model-made
  status: pass
  values:
    d_i0v: 3.4844 cm
    e_v: -0.19445 cm
angles_leg_posts:
  basis: Computed independently from Troglia (12-22) to (12-24), model-made
  status: fail
  values:
    d_i0v: 1.4667 cm
    e_v: 0.8 cm
  checks:
    Lugar para soldar la diagonal al ala, caras laterales: fail
angles_toe_posts:
  basis: Computed independently from Troglia (12-27), (12-28) and (12-156), model-made
  status: pass
  values:
    d_i0v: 6.2667 cm
    e_v: -1 cm
    M_wv: 6 kN*cm
