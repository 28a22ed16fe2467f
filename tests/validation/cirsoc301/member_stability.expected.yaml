end_conditions:
  basis: Computed independently from C.2, model-made
  values:
    k_x: 2.1
    k_y: 0.8
mj_nomogram_both_frames:
  basis: Computed independently from C.2 (alignment-chart equations), model-made
  values:
    k_x: 2.0083
    k_y: 0.88839
    R_kx: 1
    R_ky: 1
mj_stiffness_reduction:
  basis: Table of Troglia, fig. 4-17 (printed 1.00, 0.834, 0.374)
  values:
    U1.beta_x: 1
    U2.beta_x: 0.834
    U3.beta_x: 0.3739
    U3.k_x: 1.2791
node_with_sway:
  basis: Computed independently from C.2, model-made
  values:
    G_Ax: 2.664
    G_Bx: 2.9619
    k_x: 1.7831
braced_node:
  basis: Computed independently from C.2, model-made
  values:
    G_Ax: 0.50632
    k_x: 0.59022
storey:
  basis: Computed independently from C.2, model-made
  values:
    U1.k_x: 1.9691
    U2.k_x: 1.8171
    U2.B_2x: 1.1111
truss_web_2005:
  basis: Computed independently from C.2.3, model-made
  values:
    k_x: 0.9
    k_y: 0.7
truss_web_2018:
  basis: Computed independently from Appendix 7, model-made
  values:
    k_x: 1
    k_y: 0.7
truss_chord:
  basis: Computed independently from C.2.3, model-made
  values:
    k_x: 0.9
    k_y: 2.5
arch:
  basis: Computed independently from the table of arches, model-made
  values:
    L_sx: 1159.1 cm
    k_x: 3.1731
bend_b1_b2:
  basis: Computed independently from C.1.4, model-made
  values:
    P_e1x: 3366.1 kN
    C_mx: 0.96
    B_1x: 1.1275
    B_2x: 1.1667
    M_ux: 74.266 kN*m
double_curvature:
  basis: Computed independently from C.1.4, model-made
  values:
    C_mx: 0.4
    B_1x: 1
    M_ux: 40 kN*m
span_load:
  basis: Computed independently from C.1.4, model-made
  values:
    C_mx: 1
    M_ux: 46.978 kN*m
one_section:
  basis: Computed independently from C.1.4, model-made
  values:
    M_ux: 44 kN*m
c18_b2_storey:
  basis: Computed independently from Appendix 8, 8.2.2, model-made
  values:
    R_Mx: 0.9
    P_eTx: 24923 kN
    B_2x: 1.2027
    M_ux: 141.21 kN*m
    P_u: 666.15 kN
direct_analysis:
  basis: Computed independently from C.2.3 and Appendix 8, model-made
  values:
    tau_b: 0.92349
    P_e1x: 10026 kN
    M_ux: 35.278 kN*m
first_order_analysis:
  basis: Computed independently from Appendix 7, 7.3, model-made
  status: unverified
  values:
    U1.M_ux: 32.387 kN*m
  checks:
    U2.Método de análisis de primer orden: unverified
bent_angle:
  basis: Computed independently from H.4, model-made
  values:
    P_e1x: 347.78 kN
load_at_midspan:
  basis: Computed independently from Troglia (8-17), model-made; the exact tan(u)/u is 1.3129
  values:
    C_mx: 0.94473
    B_1x: 1.3055
