mj_column_inelastic:
  basis: Computed independently from E.2, model-made
  status: pass
  values:
    compression.lambda_x: 46.838
    compression.lambda_y: 78.895
    compression.lambda_c: 0.86084
    compression.F_cr: 172.33 MPa
    P_d: 1144 kN
mj_column_elastic:
  basis: Computed independently from E.2, model-made
  status: fail
  values:
    compression.lambda_c: 1.7217
    compression.F_cr: 69.529 MPa
    P_d: 461.57 kN
mj_column_slender_elements:
  basis: Computed independently from A-B.5.3.d, model-made
  values:
    compression.Q: 0.82
    compression.lambda_c: 0.89404
    compression.F_cr: 221.26 MPa
    P_d: 1128.4 kN
mj_tee_flexural_torsional:
  basis: Computed independently from E.3, model-made
  values:
    compression.H: 0.70747
    compression.F_cry: 170.68 MPa
    compression.F_crz: 574.14 MPa
    compression.F_crft: 154.13 MPa
    compression.F_crx: 203.94 MPa
    P_d: 379.93 kN
bend_qs_angle_inelastic:
  basis: Computed independently from A-B.5.3.a, model-made
  values:
    compression.lambda_ala: 15.937
    compression.Q_s: 0.92466
bend_qs_angle_elastic:
  basis: Computed independently from A-B.5.3.a, model-made
  values:
    compression.Q_s: 0.47775
bend_qa_tube:
  basis: Computed independently from A-B.5.3.b, model-made
  values:
    compression.f: 180 MPa
    compression.b_e_alma: 20.063 cm
    compression.A_ef: 23.96 cm^2
    compression.Q_a: 0.88906
    P_d: 431.28 kN
tube_2018:
  basis: Computed independently from E.7.2, model-made
  status: pass
  values:
    compression.Q_a: 0.85328
    P_d: 415.67 kN
  says: [Se compara con el CIRSOC 302]
c18_angle_planar_truss:
  basis: Computed independently from E.5(a), model-made
  values:
    compression.lambda_m: 148.53
    compression.F_cr: 78.474 MPa
    P_d: 61.834 kN
short_leg_space_truss:
  basis: Computed independently from E.5(b), model-made
  values:
    compression.lambda_m: 106.13
    P_d: 144.35 kN
short_truss_angle:
  basis: Computed independently from C.2.3, model-made
  values:
    compression.k_v: 1.3
    P_d: 173.41 kN
long_truss_angle:
  basis: Computed independently from C.2.3, model-made
  values:
    compression.k_v: 1
    P_d: 108.11 kN
c18_ipe500_slender_web:
  basis: Computed independently from E.7.2, model-made
  values:
    compression.lambda_max: 34.803
    compression.f: 324.06 MPa
    compression.b_e_alma: 38.78 cm
    compression.Q_a: 0.96626
    compression.F_cr: 314.1 MPa
    P_d: 3083.6 kN
channel_2005:
  basis: Computed independently from A-E.3, model-made
  values:
    compression.F_e: 333.37 MPa
    P_d: 478.63 kN
unequal_angle_2005:
  basis: Computed independently from A-E.3, model-made
  values:
    compression.F_e: 156.28 MPa
    P_d: 125.19 kN
unequal_flanges_2005:
  basis: Computed independently from A-E.3 and A-B.5.3, model-made
  values:
    compression.Q_s: 0.61777
    compression.Q_a: 0.90042
    P_d: 800.48 kN
round_tube_2005:
  basis: Computed independently from A-B.5.3, model-made
  values:
    compression.Q: 0.90922
    P_d: 625.55 kN
double_angle_on_packings_2005:
  basis: Computed independently from E.3 and E.4, model-made
  status: pass
  values:
    compression.lambda_my: 84.366
    P_d: 329.65 kN
    compression.V_i: 6.5929 kN
channel_2018:
  basis: Computed independently from E.4, model-made
  values:
    compression.F_e: 333.37 MPa
    P_d: 478.63 kN
unequal_angle_2018:
  basis: Computed independently from E.4, model-made
  values:
    compression.F_e: 156.28 MPa
    P_d: 125.19 kN
unequal_flanges_2018:
  basis: Computed independently from E.4 and E.7, model-made
  values:
    compression.Q_s: 0.61555
    compression.Q_a: 0.84301
    P_d: 756.61 kN
round_tube_2018:
  basis: Computed independently from E.7.2, model-made
  values:
    compression.Q: 0.90922
    P_d: 625.55 kN
double_angle_on_packings_2018:
  basis: Computed independently from E.4 and E.6.2, model-made
  status: pass
  values:
    compression.lambda_my: 91.568
    P_d: 310.42 kN
    compression.V_i: 6.2083 kN
slender_stem:
  basis: Computed independently from A-B.5.3.a and A-E.3, model-made
  values:
    compression.Q: 0.86175
    P_d: 423.87 kN
box_2018:
  basis: Computed independently from E.7.2, model-made
  values:
    P_d: 1367.1 kN
hybrid_column:
  basis: Computed independently from E.2, model-made
  values:
    P_d: 987.49 kN
