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
  basis: Computed independently from F.1.2, model-made
  values:
    C_b: 1.2987
    M_dx: 90.986 kN*m
hogging_flange_governs:
  basis: Computed independently from F.1.2, model-made
  values:
    M_dx_sup: 132.82 kN*m
  checks:
    Flexión alrededor de x: 1.4492
cantilever:
  basis: Computed independently from F.1.2, model-made
  values:
    L_b: 600 cm
    M_dx: 58.382 kN*m
flb_welded_noncompact:
  basis: Computed independently from A-F.1, model-made (bend-flb-welded-noncompact)
  values:
    k_c: 0.46188
    lambda_rf: 26.258
    M_px: 577.42 kN*m
    M_dx: 432.07 kN*m
flb_welded_slender:
  basis: Computed independently from A-F.1, model-made (bend-flb-welded-slender)
  status: fail
  values:
    lambda_rf: 18.606
    M_dx: 285.89 kN*m
top_flange_without_inelastic_zone:
  basis: Computed independently from F.1.2, model-made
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
  basis: Computed independently from A-F.1 and F.1.2, model-made
  values:
    M_nx: 306.17 kN*m
    L_p: 1926 cm
    L_r: 40331 cm
    M_nx_PLT: 415.38 kN*m
tube_noncompact:
  basis: Computed independently from A-F.1, model-made
  values:
    M_nx: 135.11 kN*m
tube_slender:
  basis: Computed independently from A-F.1, model-made
  values:
    M_nx: 123.17 kN*m
tee_flange_compressed:
  basis: Computed independently from F.1.2 and A-F.1, model-made
  values:
    M_px: 31.629 kN*m
    M_nx_PLT: 185.93 kN*m
    M_nx_PLA: 27.769 kN*m
tee_stem_compressed:
  basis: Computed independently from F.1.2, model-made
  values:
    M_nx_PLT: 39.734 kN*m
    M_nx: 21.086 kN*m
flat_bar:
  basis: Computed independently from F.1.2, model-made
  values:
    M_nx: 3.8454 kN*m
round_bar:
  basis: Computed independently from F.1, model-made
  values:
    M_nx: 2.2148 kN*m
angle_toe_compression:
  basis: Computed independently from F.5, model-made (bend-angle-toe-compression)
  values:
    M_obx: 8.4165 kN*m
    M_nx_PLA: 2.6696 kN*m
    M_dx: 2.2136 kN*m
angle_toe_tension_braced_at_peak:
  basis: Computed independently from F.5, model-made
  values:
    M_nx: 2.7834 kN*m
angle_principal:
  basis: Computed independently from F.5, model-made
  values:
    M_dw: 3.7877 kN*m
    M_dz: 2.2023 kN*m
  checks:
    Flexión disimétrica: 0.49105
angle_with_tension:
  basis: Computed independently from H.4, model-made
  checks:
    Flexotracción: 0.71655
cover_plates:
  basis: Computed independently from B.10, model-made
  status: pass
  values:
    M_dx_pb: 224.61 kN*m
    P_pb: 172.62 kN
    q_pb: 1.4385 kN/cm
  checks:
    Prolongación de las platabandas: 0.84
plastic_hinge:
  basis: Computed independently from F.1, model-made
  values:
    L_pd: 233.79 cm
  checks:
    Arriostramiento junto a la rótula plástica: fail
girder_slender_web:
  basis: Computed independently from A-G.2, model-made (bend-girder-slender-web)
  status: pass
  values:
    r_t: 10.36 cm
    R_PG: 0.97008
    M_nx_FT: 4090.2 kN*m
    M_dx: 3571 kN*m
    lambda_wmax: 335.22
    F_arr: 36.991 kN
    q_ala: 0.99765 kN/cm
    h_econ: 162.05 cm
girder_hybrid_lateral:
  basis: Computed independently from A-G.2, model-made
  values:
    M_nx: 3096.6 kN*m
hybrid_noncompact_web:
  basis: Computed independently from A-F.1, model-made
  values:
    M_px: 1154.8 kN*m
    M_nx_PLW: 1110.1 kN*m
web_with_compression:
  basis: Computed independently from Table B.5-1, case 13, model-made
  values:
    lambda_pw: 61.841
    M_nx_PLW: 851 kN*m
unequal_flanges:
  basis: Computed independently from Table A-F.1-1 and A-B.5.1, model-made
  values:
    lambda_rw: 180.86
    L_r: 953.3 cm
    M_nx: 524.45 kN*m
unequal_flanges_top_load:
  basis: Computed independently from Troglia (7-100), model-made
  values:
    M_nx: 131.67 kN*m
flange_holes:
  basis: Computed independently from Troglia (7-1) and (7-2), model-made
  status: fail
  values:
    S_ef: 1210.4 cm^3
    M_nx: 326.04 kN*m
    Z_nec: 1418.4 cm^3
tapered:
  basis: Computed independently from A-F.3, model-made
  status: unverified
  values:
    gamma: 1.12
  checks:
    Variación de la altura: 0.18667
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
lopsided_as_a_tee:
  basis: Computed independently from A-B.5.1 and F.1.2, model-made
  values:
    te.M_nx_PLT: 39.734 kN*m
    M_nx: 21.086 kN*m
unsymmetric:
  basis: Computed independently from H.2, model-made
  values:
    M_dx: 17.978 kN*m
