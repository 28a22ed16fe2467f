shear_inelastic:
  basis: Computed independently from F.2, model-made (bend-shear-inelastic)
  values:
    A_w: 51.2 cm^2
    V_dy: 582.77 kN
shear_elastic:
  basis: Computed independently from F.2, model-made (bend-shear-elastic)
  status: fail
  values:
    V_dy: 416.56 kN
end_panel:
  basis: Computed independently from Appendix F, model-made
  status: pass
  values:
    V_ny: 477.57 kN
    I_st1: 51.2 cm^4
    I_st: 136.53 cm^4
  says: [panel extremo]
tension_field:
  basis: Computed independently from A-G.3 to A-G.5, model-made (bend-shear-tension-field)
  status: fail
  values:
    k_vy: 8.2
    C_vy: 0.26345
    V_dy: 1077.8 kN
    A_st_nec: 1.601 cm^2
    f_nv: 6.9685 kN/cm
  checks:
    Interacción de flexión y corte: 1.0327
shear_across_the_web:
  basis: Computed independently from H.2, model-made
  checks:
    Corte en las alas: 0.36823
shear_in_an_angle:
  basis: Computed independently from H.2, model-made
  checks:
    Corte según y: 0.68218
shear_in_a_tee:
  basis: Computed independently from F.2, model-made
  checks:
    Corte según y: 0.14775
shear_in_a_box:
  basis: Computed independently from F.2, model-made
  values:
    V_dy: 568.51 kN
    V_dx: 466.99 kN
round_tube_in_torsion:
  basis: Computed independently from H.2, model-made
  values:
    f_uv: 71.069 MPa
    f_un: 68.641 MPa
torsion_closed:
  basis: Troglia's printed stress in a tube 80×140×4 (bend-torsion-closed)
  status: pass
  values:
    J: 403.14 cm^4
    tau_t: 24.187 MPa
torsion_open:
  basis: Troglia's printed stress in an IPN 140 (bend-torsion-open)
  status: fail
  values:
    tau_t: 483.15 MPa
torsion_warping:
  basis: Computed independently from the bimoment of a cantilever, model-made
  status: pass
  values:
    a_t: 127.39 cm
    f_un: 136.57 MPa
    tau_w: 3.2314 MPa
torsion_flange_couple:
  basis: Computed independently from the flange couple, model-made
  values:
    sigma_w: 86.146 MPa
    tau_w: 6.461 MPa
concentrated_loads:
  basis: Computed independently from K.1, model-made (bend-web-yield-interior, bend-crippling-end)
  status: fail
  values:
    span.R_dy: 381.25 kN
    span.R_nc: 523.2 kN
    span.R_nl: 520.28 kN
    loose.R_dl: 93.55 kN
    end.R_dc: 161.78 kN
    end.R_ny: 190.63 kN
    long.R_nc: 298.31 kN
    hanger.R_df: 75.671 kN
    post.R_db: 213.53 kN
    stiff.R_dr: 490.22 kN
service:
  basis: Computed independently from Table A-L.4-1, model-made
  status: fail
  checks:
    Flecha total: 0.40874
    Flecha por carga variable: 0.35341
    Desplazamiento lateral: 1.2
cantilever_deflects_both_ways:
  basis: Computed independently from Table A-L.4-1, model-made
  checks:
    Flecha total: 0.12031
plate_in_bending_and_shear:
  basis: Computed independently from Troglia (5-2) to (5-5), model-made
  status: pass
  values:
    F_ki: 108.03 MPa
    tau_cr: 35.708 MPa
    F_cki: 87.833 MPa
plate_inelastic_in_shear:
  basis: Computed independently from Troglia (5-6), model-made
  values:
    k: 13.593
    tau_cr: 122.04 MPa
