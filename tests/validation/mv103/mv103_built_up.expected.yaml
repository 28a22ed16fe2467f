laced_warren:
  basis: Computed independently from 3.5.2, 3.5.3 and 3.8.2 of MV-103, model-made
  status: pass
  values:
    d_D_y: 42.426 cm
    lambda_1y: 17.083
    lambda_iy: 61.814
    omega: 1.235
    enlaces_y.N_D_star: 1480 kgf
battens_close_chords:
  basis: Computed independently from 3.8.1 of MV-103, model-made
  status: pass
  values:
    enlaces_y.eta: 1
    enlaces_y.T_i_star: 2093 kgf
    enlaces_y.T_p_star: 3924.4 kgf
    enlaces_y.M_p_star: 0.47093 tf*m
  checks:
    Longitud de un tramo: 0.84112
    Flexión de las presillas: 0.53065
battened_beam_column:
  basis: Computed independently from 3.8.1, 3.9.2 and 3.9.3 of MV-103, model-made
  values:
    lambda: 63.686
    sigma_p_star: 1184.9 kgf/cm^2
    sigma_c_star: 1106.2 kgf/cm^2
    M_yc_star: 26250 kgf*cm
    enlaces_y.T_p_star: 3550.6 kgf
three_chords_in_a_row:
  basis: Computed independently from 3.5.2 and 3.8.1 of MV-103, model-made
  values:
    lambda_iy: 66.75
    enlaces_y.T_p_star: 3139.5 kgf
    enlaces_y.M_p_star: 41860 kgf*cm
four_chords_in_a_row:
  basis: Computed independently from 3.5.2 and 3.8.1 of MV-103, model-made
  values:
    lambda_iy: 63.744
    enlaces_y.T_pe_star: 2511.6 kgf
    enlaces_y.M_pe_star: 41860 kgf*cm
    enlaces_y.T_pc_star: 3348.8 kgf
    enlaces_y.M_pc_star: 33488 kgf*cm
lacing_x:
  basis: Computed independently from 3.5.3 and 3.8.2 of MV-103, by virtual work, model-made
  values:
    lambda_1y: 13.384
    enlaces_y.N_D_star: 1288.8 kgf
lacing_n:
  basis: Computed independently from 3.5.3 and 3.8.2 of MV-103, by virtual work, model-made
  values:
    lambda_1y: 20.872
    enlaces_y.N_D_star: 2577.5 kgf
    enlaces_y.N_M_star: 1546.5 kgf
lacing_single:
  basis: Computed independently from 3.5.3 and 3.8.2 of MV-103, by virtual work, model-made
  values:
    lambda_1y: 18.928
    enlaces_y.N_D_star: 2577.5 kgf
lacing_k:
  basis: Computed independently from 3.5.3 and 3.8.2 of MV-103, by virtual work, model-made
  values:
    lambda_1y: 21.593
    enlaces_y.N_D_star: 2202.2 kgf
    enlaces_y.N_M_star: 1546.5 kgf
lacing_unequal:
  basis: Computed independently from 3.5.3 and 3.8.2 of MV-103, by virtual work, model-made
  values:
    lambda_1y: 17.593
    enlaces_y.N_D1_star: 1630.2 kgf
    enlaces_y.N_D2_star: 2187.1 kgf
four_angles:
  basis: Computed independently from 3.5.2 of MV-103 and 3.4.4 of EA-95, model-made
  status: pass
  values:
    lambda_ix: 51.591
    flecha.f: 4.1604 mm
bent_about_the_material_axis:
  basis: Computed independently from 3.9.2 of MV-103 and 3.4.3 of EA-95, model-made
  status: pass
  values:
    sigma_p_star: 1619 kgf/cm^2
    sigma_co_star: 1457.4 kgf/cm^2
packed_channels:
  basis: Computed independently from 3.1.1 of MV-103, model-made
  status: fail
  checks:
    Separación de los medios de unión: 1.2461
    Tracción centrada: 0.61813
    Pandeo en compresión centrada: 0.62688
