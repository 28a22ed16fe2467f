cb_uniform_load:
  basis: Troglia's printed C_b of a uniform load (bend-cb-uniform-load)
  values:
    C_b: 1.1364
    M_dx: 111.44 kN*m
cb_double_curvature:
  basis: Troglia's printed C_b of equal reverse end moments (bend-cb-double-curvature)
  values:
    C_b: 2.2727
    M_dx: 77.286 kN*m
cb_braced_at_midspan:
  basis: Computed independently from F.1, model-made
  values:
    C_b: 1.2987
    M_dx: 90.986 kN*m
hogging_flange_governs:
  basis: Computed independently from F.1, model-made
  values:
    M_dx_sup: 132.82 kN*m
  checks:
    Flexión alrededor de x: 1.4492
cantilever:
  basis: Computed independently from F.1, model-made
  values:
    L_b: 600 cm
    M_dx: 58.382 kN*m
flb_welded_noncompact:
  basis: Computed independently from F.3.2, model-made (bend-flb-welded-noncompact)
  values:
    k_c: 0.46188
    lambda_rf: 26.258
    M_px: 577.42 kN*m
    M_dx: 432.07 kN*m
flb_welded_slender:
  basis: Computed independently from F.3.2, model-made (bend-flb-welded-slender)
  status: fail
  values:
    lambda_rf: 18.606
    M_dx: 285.89 kN*m
top_flange_without_inelastic_zone:
  basis: Computed independently from F.2.2, model-made
  values:
    L_p: 189.75 cm
    L_r: 163.2 cm
    M_nx: 210.99 kN*m
  says: [no hay zona inelástica]
load_above:
  basis: Computed independently from Troglia (7-101), model-made
  values:
    L_re: 388.07 cm
    M_nx: 110.4 kN*m
box_slender_flange:
  basis: Computed independently from F.7, model-made
  values:
    M_nx: 306.17 kN*m
    L_p: 1967 cm
    L_r: 33709 cm
    M_nx_PLT: 416.83 kN*m
tube_noncompact:
  basis: Computed independently from F.8, model-made
  values:
    M_nx: 135.11 kN*m
tube_slender:
  basis: Computed independently from F.8, model-made
  values:
    M_nx: 123.17 kN*m
tee_flange_compressed:
  basis: Computed independently from F.9, model-made
  values:
    M_px: 31.629 kN*m
    M_nx_PLT: 185.93 kN*m
    M_nx_PLA: 34.219 kN*m
tee_stem_compressed:
  basis: Computed independently from F.9, model-made
  values:
    M_nx_PLT: 39.734 kN*m
    M_nx: 20.637 kN*m
flat_bar:
  basis: Computed independently from F.11, model-made
  values:
    M_nx: 3.8169 kN*m
round_bar:
  basis: Computed independently from F.11, model-made
  values:
    M_nx: 2.2148 kN*m
angle_toe_compression:
  basis: Computed independently from F.10, model-made (bend-angle-toe-compression)
  values:
    M_obx: 8.4165 kN*m
    M_nx_PLA: 2.6696 kN*m
    M_dx: 2.2136 kN*m
angle_toe_tension_braced_at_peak:
  basis: Computed independently from F.10, model-made
  values:
    M_nx: 2.7834 kN*m
angle_principal:
  basis: Computed independently from F.10, model-made
  values:
    M_dw: 3.7877 kN*m
    M_dz: 2.2023 kN*m
  checks:
    Flexión disimétrica: 0.49105
angle_with_compression:
  basis: Computed independently from H.2, model-made
  checks:
    toes.Flexocompresión: 0.49665
    heel.Flexocompresión: 0.39158
angle_unequal:
  basis: Computed independently from F.10.2, model-made
  values:
    beta_w: -7.8225 cm
    M_obw: 45.232 kN*m
    M_uz: 0.40376 kN*m
cover_plates:
  basis: Computed independently from F.13.3, model-made
  status: pass
  values:
    M_dx_pb: 224.61 kN*m
    P_pb: 172.62 kN
    q_pb: 1.4385 kN/cm
  checks:
    Prolongación de las platabandas: 0.84
plastic_hinge:
  basis: Computed independently from F.13.5, model-made
  values:
    L_pd: 233.79 cm
  checks:
    Arriostramiento junto a la rótula plástica: fail
flb_rolled:
  basis: Computed independently from F.3.2, model-made
  values:
    lambda_rf: 23.471
    M_dx: 428.11 kN*m
minor_axis:
  basis: Computed independently from F.6, model-made
  values:
    lambda_rfy: 23.724
    M_py: 224.18 kN*m
    M_dy: 189.38 kN*m
noncompact_web:
  basis: Computed independently from F.4, model-made
  values:
    R_pc: 1.0887
    r_t: 6.4835 cm
    L_p: 208.08 cm
    L_r: 871.32 cm
    M_nx_FC: 818.05 kN*m
    M_dx: 594.7 kN*m
flange_holes:
  basis: Computed independently from F.13.1, model-made
  values:
    A_fn: 10.914 cm^2
    M_dx: 167.03 kN*m
  checks:
    Rotura del ala con tracción y flexión: 0.73475
unequal_flanges:
  basis: Computed independently from F.4, model-made
  values:
    lambda_pw: 104.46
    M_nx_FT: 650.15 kN*m
    M_nx: 188.21 kN*m
girder_slender_web:
  basis: Computed independently from F.5, model-made
  values:
    F_crf: 203.01 MPa
    M_nx: 3467.4 kN*m
  says: [(F.5.3)]
separate_planes:
  basis: Computed independently from H.1.3, model-made
  checks:
    Flexocompresión en el plano: 0.55863
    Flexocompresión fuera del plano: 0.6999
unsymmetric:
  basis: Computed independently from F.12, model-made
  status: pass
  values:
    M_dx: 14.535 kN*m
high_axial:
  basis: Computed independently from H.1, model-made (bend-h1-high-axial, scaled to an IPE 300)
  checks:
    Flexocompresión: 0.95248
low_axial:
  basis: Computed independently from H.1, model-made (bend-h1-low-axial, scaled to an IPE 300)
  checks:
    Flexocompresión: 1.0427
tension_and_biaxial:
  basis: Computed independently from H.1, model-made
  checks:
    U1.Flexotracción: 0.75308
    U2.Flexión disimétrica: 0.64752
