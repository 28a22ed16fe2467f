mj_two_channels_snug:
  basis: Computed independently from E.4-1, model-made
  status: pass
  values:
    lambda_y: 99.668
    compression.lambda_my: 112.84
    P_d: 508.36 kN
    compression.V_i: 10.167 kN
  checks:
    compression.Esbeltez local de un componente: 0.62518
c18_builtup_welded_fillers:
  basis: Computed independently from E.6.2.1, model-made
  status: pass
  values:
    lambda_y: 79.734
    compression.k_i: 0.86
    compression.lambda_my: 84.279
    compression.F_cr: 164.95 MPa
    P_d: 673 kN
channels_in_contact_2005:
  basis: Computed independently from E.4.3.1, model-made
  status: pass
  values:
    P_d: 503.27 kN
channels_in_contact_2018:
  basis: Computed independently from E.6.2, model-made
  status: pass
  values:
    P_d: 489.25 kN
plates_in_contact:
  basis: Computed independently from E.4.3.1, model-made
  status: fail
  checks:
    compression.Separación de las uniones de una chapa externa: 1.0677
perforated_plates:
  basis: Computed independently from E.4.3.3, model-made
  status: pass
  values:
    P_d: 1026.7 kN
  checks:
    compression.Esbeltez de la platabanda: 0.50791
laced_by_chapter_e:
  basis: Computed independently from E.4.3.4, model-made
  status: pass
  values:
    P_d: 1046.1 kN
    D_uy: 11.989 kN
mj_laced_two_channels:
  basis: Computed independently from A-E.4.2.1, model-made
  status: pass
  values:
    lambda_y: 63.079
    lambda_1y: 19.475
    lambda_my: 66.017
    P_cmy: 2916.8 kN
    M_sy: 20.826 kN*m
    P_u1: 533.3 kN
    cordon.P_d: 625.93 kN
    V_euy: 10.223 kN
    D_uy: 7.2286 kN
    P_d: 1124.6 kN
mj_battened_stiff:
  basis: Computed independently from A-E.4.2.2, model-made
  status: pass
  values:
    theta_y: 1
    lambda_my: 68.338
    P_cmy: 2722 kN
    M_sy: 13.596 kN*m
    P_u1: 467.98 kN
    V_euy: 7.1187 kN
    M_u1y: 1.3348 kN*m
    V_u1y: 3.5594 kN
    V_eu1y: 8.8984 kN
    V_upy: 16.685 kN
    M_upy: 1.6685 kN*m
laced_beam_column_2005:
  basis: Computed independently from A-E.6, model-made
  status: pass
  values:
    lambda_1y: 22.658
    M_sy: 42.392 kN*m
    D_uy: 13.194 kN
    N_uy: 9.3294 kN
  checks:
    cordon_flexado.Compresión: 0.65724
laced_tie_2005:
  basis: Computed independently from D.2, model-made
  status: pass
  values:
    T_d: 1350 kN
    D_uy: 5.6569 kN
  checks:
    tension.Longitud de las presillas en tracción: 0.83333
mj_laced_two_channels_2018:
  basis: Computed independently from E.6.3.1(a), model-made
  status: pass
  values:
    lambda_y: 63.079
    lambda_1y: 19.475
    lambda_my: 66.017
    P_cmy: 2916.8 kN
    M_sy: 20.826 kN*m
    P_u1: 533.3 kN
    cordon.P_d: 625.93 kN
    V_euy: 10.223 kN
    D_uy: 7.2286 kN
    P_d: 1124.6 kN
mj_battened_stiff_2018:
  basis: Computed independently from E.6.3.1(b), model-made
  status: pass
  values:
    theta_y: 1
    lambda_my: 68.338
    P_cmy: 2722 kN
    M_sy: 13.596 kN*m
    P_u1: 467.98 kN
    V_euy: 7.1187 kN
    M_u1y: 1.3348 kN*m
    V_u1y: 3.5594 kN
    V_eu1y: 8.8984 kN
    V_upy: 16.685 kN
    M_upy: 1.6685 kN*m
laced_beam_column_2018:
  basis: Computed independently from H.5, model-made
  status: pass
  values:
    lambda_1y: 22.658
    M_sy: 42.392 kN*m
    D_uy: 13.194 kN
    N_uy: 9.3294 kN
  checks:
    cordon_flexado.Compresión: 0.65724
laced_tie_2018:
  basis: Computed independently from D.4, model-made
  status: pass
  values:
    T_d: 1350 kN
    D_uy: 5.6569 kN
  checks:
    tension.Longitud de las presillas en tracción: 0.83333
flexible_battens:
  basis: Computed independently from A-E.4.2.2, model-made
  values:
    theta_y: 0.55652
    lambda_my: 75.159
four_angles:
  basis: Computed independently from A-E.6, model-made
  status: pass
  values:
    P_u1: 219.47 kN
    cordon.P_d: 227.64 kN
bent_about_the_material_axis:
  basis: Computed independently from A-E.6(c), model-made
  status: pass
  values:
    eje_material.P_d: 375.71 kN
    eje_material.M_ux: 13.416 kN*m
past_the_critical_load:
  basis: Computed independently from A-E.4.2.1, model-made
  status: fail
  ratio: null
battened_angles:
  basis: Computed independently from A-E.4.2.2 and A-E.3, model-made
  status: pass
  values:
    theta_y: 0.84112
    lambda_my: 50.784
    P_u1: 106.72 kN
    M_u1y: 0.21119 kN*m
    V_upy: 5.2797 kN
    compression.F_e: 215.40 MPa
    P_d: 231.86 kN
    cordon.P_d: 225.90 kN
laced_angles_2018:
  basis: Computed independently from E.6.3.1, H.5 and E.5, model-made
  status: pass
  values:
    lambda_my: 21.407
    P_u1: 111.25 kN
    cordon_flexado.P_d: 151.30 kN
    D_uy: 11.969 kN
    diagonal.P_d: 38.441 kN
star_angles:
  basis: Computed independently from E.4.2 and A-E.3, model-made
  status: pass
  values:
    lambda_x: 115.87
    compression.lambda_my: 102.98
    compression.F_e: 611.05 MPa
    P_d: 248.84 kN
channels_toe_to_toe:
  basis: Computed independently from E.2, for a closed section, model-made
  status: pass
  values:
    P_d: 802.99 kN
box_bent_about_the_free_axis:
  basis: Computed independently from E.6.2 and H.1.1, model-made
  status: pass
  ratio: 0.8993
  values:
    eje_libre.S_y: 186.74 cm^3
    M_dy: 37.561 kN*m
    P_d: 773.71 kN
    M_uy: 13.894 kN*m
    V_r: 44.227 kN
tie_bent_about_the_free_axis:
  basis: Computed independently from H.1, model-made
  status: pass
  ratio: 0.67997
  values:
    eje_libre.S_y: 62.099 cm^3
    M_dy: 12.684 kN*m
