tested_steel:
  basis: Computed independently from 2.7 of MV-103, model-made
  values:
    sigma_e: 2508 kgf/cm^2
    sigma_u: 223.59 MPa
heb200_centred:
  basis: Computed independently from 3.7 of MV-103, model-made
  status: pass
  ratio: 0.80801
  values:
    lambda_x: 46.838
    lambda_y: 78.895
    omega: 1.4916
    sigma_p_star: 2100.8 kgf/cm^2
tee_flexural_torsional:
  basis: Computed independently from 3.5.5.3 of MV-103, model-made
  status: pass
  ratio: 0.81943
  values:
    i_T: 8.5953 cm
    lambda_y: 75.202
    lambda_T: 86.461
    omega: 1.6511
    sigma_p_star: 2130.5 kgf/cm^2
tee_eccentric:
  basis: Computed independently from 3.9.1, 3.9.2 and the determinant behind 3.9.4 of MV-103, model-made
  status: pass
  values:
    sigma_star: 1406.4 kgf/cm^2
    sigma_p_star: 1225.4 kgf/cm^2
    sigma_pt_star: 1268.4 kgf/cm^2
    torsion.r_s: -2.9305 cm
    torsion.lambda_T1: 84.195
channel_eccentric:
  basis: Computed independently from 3.9.4 of MV-103, by its determinant, model-made
  values:
    lambda_T: 67.521
    torsion.r_s: 11.618 cm
    torsion.lambda_T1: 81.821
    torsion_2.lambda_T1: 49.303
short_equal_angle:
  basis: Computed independently from 3.5.5.3 of MV-103, by its determinant, model-made
  status: pass
  values:
    lambda_v: 35.608
    lambda: 48.63
twist_between_restraints:
  basis: Computed independently from 3.5.5.2 of MV-103, by the torsional critical load, model-made
  values:
    lambda: 46.345
heb240_eccentric:
  basis: Computed independently from 3.9.1 and 3.9.2 of MV-103, model-made
  status: pass
  ratio: 0.7366
  values:
    lambda: 67.961
    omega: 1.3114
    M_eq_star: 7.5 tf*m
    sigma_p_star: 1833.1 kgf/cm^2
    sigma_star: 1915.2 kgf/cm^2
free_out_of_plane:
  basis: Computed independently from 3.9.2 and 3.9.4 of MV-103, model-made
  status: pass
  values:
    M_eq_star: 5 tf*m
    sigma_p_star: 1710.1 kgf/cm^2
    torsion.lambda_T1: 141.1
    torsion.sigma_T1_star: 1670.5 kgf/cm^2
sway_takes_the_greatest_moment:
  basis: Computed independently from 3.9.2 of MV-103, model-made
  status: fail
  ratio: 1.0426
biaxial:
  basis: Computed independently from 3.9.2 of MV-103, model-made
  status: pass
  ratio: 0.83697
thin_flange:
  basis: Computed independently from 3.6 of MV-103, model-made
  status: fail
  checks:
    Espesor de las alas: 1.5309
    Espesor del alma: 0.77295
given_plates:
  basis: Computed independently from 3.6 of MV-103, model-made
  values:
    eta_p1: 40
    eta_p2: 75
    eta_p3: 67.5
angle_in_tension:
  basis: Computed independently from 3.3.5.2 of EA-95, model-made
  status: fail
  ratio: 1.0318
  values:
    sigma_star: 2476.4 kgf/cm^2
staggered_holes:
  basis: Computed independently from 3.3 of MV-103, model-made
  status: pass
  ratio: 0.89052
  values:
    A_n: 15.116 cm^2
eccentric_tension:
  basis: Computed independently from 3.3.5 of EA-95, model-made
  status: pass
  ratio: 0.8407
high_strength_bolts:
  basis: Computed independently from 3.3.4 of EA-95, model-made
  status: pass
  values:
    sigma_b_star: 2230.5 kgf/cm^2
    sigma_n_star: 2347.8 kgf/cm^2
high_strength_bolts_eccentric:
  basis: Computed independently from 3.3.5.1 of EA-95, model-made
  values:
    sigma_b_star: 1820.7 kgf/cm^2
    sigma_n_star: 2011.9 kgf/cm^2
stitched_angles:
  basis: Computed independently from 3.1.1 of MV-103, model-made
  status: fail
  checks:
    Separación de los medios de unión: 1.1111
battened_angles:
  basis: Computed independently from 3.5.2 and 3.8.1 of MV-103, with the section's properties, model-made
  status: pass
  values:
    lambda_iy: 90.31
    forros.T_p_star: 8681 kgf
stitched_tie:
  basis: Computed independently from 4.1.1 of MV-103, model-made
  status: pass
  checks:
    Separación de los medios de unión: 0.8
long_truss_bar:
  basis: Computed independently from 3.4.2 of EA-95, model-made
  status: pass
  ratio: 0.53895
ipe300_bending_shear:
  basis: Computed independently from 3.4.3.4 and 3.4.3.5 of EA-95, model-made
  status: pass
  ratio: 0.93904
  values:
    sigma_star: 2154.4 kgf/cm^2
    tau_star: 808.87 kgf/cm^2
    sigma_a_star: 1999.5 kgf/cm^2
    sigma_co_a_star: 2441.5 kgf/cm^2
ipe300_deflection:
  basis: Computed independently from 3.4.4.1 and 3.4.4.2 of EA-95, model-made
  status: pass
  ratio: 0.96948
  values:
    flecha.sigma_k: 1211.8 kgf/cm^2
    flecha.alpha_k: 1
    flecha.f: 14.542 mm
    flecha.f_lim: 15 mm
cantilever_deflection:
  basis: Computed independently from 3.4.4.1 and 3.4.4.2 of EA-95, model-made
  status: pass
  checks:
    Flecha: 0.31364
ipe300_ltb_elastic:
  basis: Computed independently from 3.4.5.2 of EA-95, model-made
  status: pass
  ratio: 0.93032
  values:
    sup.M_cr: 7.5243 tf*m
    sup.sigma_cr_i: 1350.9 kgf/cm^2
    sup.K_r: 1
    sup.M_cr_r: 7.5243 tf*m
kr_a42:
  basis: Table 3.4.5.3 of EA-95 prints 0.775
  status: fail
  ratio: 1.0418
  values:
    sup.sigma_cr_i: 3000 kgf/cm^2
    sup.K_r: 0.77547
    sup.F_a_star: 466.64 kgf
both_flanges:
  basis: Computed independently from 3.4.5 of EA-95, model-made
  status: fail
  ratio: 1.0632
  says: [No es preciso comprobarlo]
web_pure_bending_shear:
  basis: Computed independently from 3.4.6 of EA-95, model-made
  status: pass
  ratio: 0.76514
  values:
    alma.sigma_E: 84.356 kgf/cm^2
    alma.kappa_1: 29.9
    alma.kappa_2: 8.9022
    alma.sigma_co_star: 1430.9 kgf/cm^2
    alma.sigma_co_i: 1870.1 kgf/cm^2
    alma.K_r: 1
    alma.sigma_co_r: 1870.1 kgf/cm^2
    H_star: 305.68 kgf/cm
short_panel_with_compression:
  basis: Computed independently from 3.4.6 of EA-95, model-made
  status: pass
  checks:
    Abolladura del alma: 0.84446
stiffener_inertias:
  basis: Computed independently from 3.4.6 and 3.4.7 of EA-95, model-made
  status: pass
  values:
    I_r_min: 121.5 cm^4
    I_l_min: 498.9 cm^4
    I_r: 224.93 cm^4
  checks:
    Abolladura del alma, junto al ala: 0.31813
    Abolladura del alma, resto: 0.58423
concentrated_loads:
  basis: Computed independently from 3.4.1.5 of EA-95, model-made
  values:
    R.sigma_loc_star: 2629.4 kgf/cm^2
    P.sigma_loc_star: 816.38 kgf/cm^2
plastic_column_single_curvature:
  basis: Computed independently from 3.5.4 of EA-95, model-made
  status: pass
  ratio: 0.7447
  values:
    lambda: 48.515
    M_p: 27.315 tf*m
    N_u: 246.01 tf
    N_E: 933.42 tf
    C_m: 0.8
  checks:
    Sección con esfuerzo normal y rótula: 0.71561
    Altura-espesor del alma: 0.37126
plastic_beam:
  basis: Computed independently from 3.5.2 and 3.5.5 of EA-95, model-made
  status: fail
  checks:
    Momento plástico: 0.89767
    Cortante en la rótula: 0.57193
    Anchura-espesor de las alas: 1.0013
plastic_bracing:
  basis: Computed independently from 3.5.3 of EA-95, model-made
  status: pass
  ratio: 0.94198
plane_stress:
  basis: Computed independently from 2.6 of MV-103, model-made
  status: pass
  ratio: 0.95382
triaxial_tension:
  basis: Computed independently from 2.6 of MV-103, model-made
  status: pass
  ratio: 0.98077
  values:
    sigma_co_star: 1053.6 kgf/cm^2
    sigma_III_star: 4000 kgf/cm^2
reinforced_joint:
  basis: Computed independently from 3.6.1 and 3.6.2 of EA-95, model-made
  status: unverified
  values:
    M_d_star: 4.8273e+05 kgf*cm
    T_d_star: 14 tf
    a: 19 mm
    l: 54 mm
ortiz_curve_b:
  basis: Computed independently from 3 of Ortiz (1982), model-made
  values:
    delta_MR: 0.27532
    omega_MR: 1.6801
    omega: 1.7179
ortiz_diagram_point:
  basis: Computed independently from 4 of Ortiz (1982), model-made
  values:
    omega: 1.9537
    gamma: 0.30968
    X_MV: 0.55556
    X_apr: 0.5
    X_AISC: 0.38658
    X_CECM: 0.42074
ortiz_worst_1_10:
  basis: Ortiz (1982) prints 18, 15, 9 and 8; recomputed, the 9 does not reproduce
  values:
    Delta_MV_AISC: 17.94 %
    Delta_MV_CECM: 14.95 %
    Delta_apr_AISC: 13.46 %
    Delta_apr_CECM: 8.608 %
