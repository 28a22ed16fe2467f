ltb_plastic:
  basis: Computed independently from F.1.2, model-made
  status: pass
  values:
    M_px: 147.58 kN*m
    L_p: 172.2 cm
    M_dx: 132.82 kN*m
ltb_inelastic:
  basis: Computed independently from F.1.2, model-made
  status: pass
  values:
    X_1: 16296 MPa
    X_2: 0.00010743 MPa^-2
    M_rx: 92.462 kN*m
    L_r: 568.68 cm
    M_dx: 111.4 kN*m
ltb_elastic:
  basis: Computed independently from F.1.2, model-made
  status: pass
  values:
    M_nx: 68.277 kN*m
    M_dx: 61.45 kN*m
ltb_top_inelastic:
  basis: Computed independently from F.1.2, model-made
  status: pass
  values:
    L_p: 154.94 cm
    L_r: 420.96 cm
    M_dx: 105.77 kN*m
ltb_top_elastic:
  basis: Computed independently from F.1.2, model-made
  status: pass
  values:
    M_nx: 55.27 kN*m
    M_dx: 49.743 kN*m
uplift:
  basis: Computed independently from F.1.2, model-made
  status: fail
  values:
    M_dx: 54.093 kN*m
minor_axis_and_shear:
  basis: Computed independently from F.1, F.2, H.1 and H.2, model-made
  status: pass
  values:
    M_dy: 25.539 kN*m
    V_dy: 270.3 kN
  checks:
    Flexión disimétrica: 0.76801
    Corte en el alma: 0.36996
    Corte en las alas: 0.18412
column_inelastic:
  basis: Computed independently from E.2, model-made
  status: pass
  values:
    compression.lambda_c: 0.86084
    compression.F_cr: 172.33 MPa
    P_d: 1144.0 kN
column_elastic:
  basis: Computed independently from E.2, model-made
  status: fail
  values:
    compression.F_cr: 69.529 MPa
    P_d: 461.57 kN
column_torsional:
  basis: Computed independently from A-E.3, model-made
  values:
    compression.F_e: 250.23 MPa
    P_d: 725.37 kN
column_slender:
  basis: Computed independently from A-B.5.3, model-made
  values:
    compression.Q_s: 0.82856
    compression.Q_a: 0.80403
    P_d: 1400.4 kN
noncompact:
  basis: Computed independently from A-F.1 and F.2, model-made
  values:
    M_nx_PLA: 560.28 kN*m
    M_nx_PLW: 692.37 kN*m
    M_dx: 504.25 kN*m
    V_dy: 300.71 kN
beam_column:
  basis: Computed independently from C.1.4 and H.1, model-made
  status: pass
  ratio: 0.84633
  values:
    P_e1x: 3366.1 kN
    B_1x: 1.1275
past_buckling:
  basis: Computed independently from C.1.4, model-made
  status: fail
  ratio: null
tie_with_moment:
  basis: Computed independently from D.1 and H.1, model-made
  status: pass
  values:
    tension.T_dy: 1137.9 kN
    T_d: 1020 kN
  checks:
    U1.Flexotracción: 0.52527
    U2.Flexotracción: 0.98978
tie_without_net_area:
  basis: Computed independently from D.1, model-made
  status: unverified
  checks:
    Rotura en la sección neta: unverified
