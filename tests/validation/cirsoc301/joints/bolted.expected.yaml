mj_block_shear_a:
  basis: Computed independently from clause J.4, model-made
  status: pass
  values:
    P1.Bx.A_gv: 20.000 cm^2
    P1.Bx.A_nv: 14.000 cm^2
    P1.Bx.A_gt: 14.000 cm^2
    P1.Bx.A_nt: 12.000 cm^2
    P1.Bx.R_d: 535.50 kN
    P1.Bx.R_rot: 550.80 kN
    P1.b_ef: 209.28 mm
    P2.Bx.R_d: 441.36 kN
  says: [Rotura por tracción y fluencia por corte]
mj_block_shear_b:
  basis: Computed independently from clause J.4, model-made
  status: pass
  values:
    P1.Bx.A_gv: 14.400 cm^2
    P1.Bx.A_nv: 9.6000 cm^2
    P1.Bx.A_gt: 3.2000 cm^2
    P1.Bx.A_nt: 2.2400 cm^2
    P1.Bx.R_d: 211.92 kN
    P1.Bx.R_rot: 216.00 kN
    P1.T_dy: 135.36 kN
    P1.T_du: 120.96 kN
c18_block_shear_gusset:
  basis: Computed independently from clause J.4.3, model-made
  status: pass
  values:
    P1.Bx.A_gv: 36 cm^2
    P1.Bx.A_nv: 24 cm^2
    P1.Bx.A_nt: 5.6 cm^2
    P1.Bx.R_d: 531.9 kN
    R_dg: 466.53 kN
mj_bolt_double_shear:
  basis: Computed independently from clause J.3.6, model-made
  status: pass
  values:
    A_b: 3.1416 cm^2
    F_v: 330.00 MPa
    R_dv: 155.51 kN
    t_paq: 32 mm
    L_u: 210 mm
  checks:
    Corte en los bulones: 0.48228
    "Chapa (1 y 3): fluencia por tracción": 0.73877
    "Chapa (2): rotura por tracción": 0.72338
mj_bearing_end_and_inner:
  basis: Computed independently from clause J.3.10, model-made
  status: pass
  values:
    P1.L_c1_1: 24.000 mm
    P1.L_c1_2: 48.000 mm
    P1.R_n1_1: 103.68 kN
    P1.R_n1_2: 172.80 kN
    P1.R_da: 336.96 kN
mj_tension_shear_reduced:
  basis: Computed independently from clause J.3.7, model-made
  status: pass
  values:
    f_v: 159.15 MPa
    F'_t: 408.11 MPa
    R_dtv: 96.159 kN
  checks:
    Corte en los bulones: 0.64305
mj_tension_shear_capped:
  basis: Computed independently from clause J.3.7, model-made
  status: fail
  values:
    f_v: 47.746 MPa
    F'_t: 620.00 MPa
    R_dtv: 146.08 kN
  checks:
    Tracción con corte en los bulones: 1.0268
mj_slip_at_service:
  basis: Computed independently from clause A-J.3.8(b) and A-J.3.9(b), model-made
  status: pass
  values:
    T_b: 142 kN
    servicio.F_vs: 117.00 MPa
    servicio.K_sc: 0.82394
    servicio.R_dd: 30.285 kN
    U.R_utq: 31.167 kN
  checks:
    Deslizamiento con cargas de servicio: 0.77046
c18_slip_short_slot_tension:
  basis: Computed independently from clause J.3.8 and J.3.9, model-made
  status: pass
  values:
    phi_d: 1
    mu: 0.3
    h_f: 1
    K_sc: 0.81304
    D1.C_2x: 3 mm
  checks:
    Deslizamiento con cargas mayoradas: 0.85168
slip_in_service_takes_factored_tension:
  basis: Computed independently from J.3.8 and J.3.9, model-made
  status: pass
  values:
    servicio.R_dd: 55.446 kN
slip_factored_long_slots:
  basis: Computed independently from J.3.8(a) and J.3.10, model-made
  status: pass
  values:
    R_dd: 74.038 kN
    D2.l_h: 47.625 mm
    D2.C_2x: 14.288 mm
    P2.R_da: 718.37 kN
  says: [se toma el de la edición 2018]
mj_bolt_bracket:
  basis: Computed independently from clause J.1.1 (elastic method), model-made
  status: pass
  values:
    I_p: 406.00 cm^2
    M_G: -30.000 kN*m
    R_uv: 82.080 kN
    P1.L_c: 46.655 mm
    P1.M_p: 24 kN*m
    P1.Z_n: 1.2499e+05 mm^3
    P1.V_du: 326.59 kN
  checks:
    "Chapa (1): aplastamiento": 0.52778
long_joint_of_common_bolts_2005:
  basis: Computed independently from Table J.3-2, note (e), and the rule for long grips, model-made
  status: pass
  values:
    R_dv: 11.163 kN
long_joint_of_common_bolts_2018:
  basis: Computed independently from Table J.3-2, note (e), and the rule for long grips, model-made
  status: pass
  values:
    R_dv: 8.9302 kN
very_long_joint:
  basis: Computed independently from Table J.3-2, note (e), model-made
  status: pass
  values:
    R_dv: 39.81 kN
  says: [seis filas]
filler_and_effective_strength:
  basis: Computed independently from J.5.2 and J.3.10, model-made
  status: pass
  values:
    R_dv: 91.759 kN
    R_dg: 231.73 kN
end_plate_with_pivot_2005:
  basis: Computed independently from J.3.6 with a linear distribution, model-made
  status: pass
  values:
    R_ut: 95.714 kN
    R_dt: 183.31 kN
plate_in_compression_2005:
  basis: Computed independently from J.5 (2005) and J.4.4 (2018), model-made
  status: pass
  values:
    P1.P_d: 121.36 kN
    P2.P_d: 199.75 kN
    P1.R_da: 259.2 kN
end_plate_with_pivot_2018:
  basis: Computed independently from J.3.6 with a linear distribution, model-made
  status: pass
  values:
    R_ut: 95.714 kN
    R_dt: 183.31 kN
plate_in_compression_2018:
  basis: Computed independently from J.5 (2005) and J.4.4 (2018), model-made
  status: pass
  values:
    P1.P_d: 116.62 kN
    P2.P_d: 199.75 kN
    P1.R_da: 259.2 kN
staggered_holes:
  basis: Computed independently from B.2 and J.4, model-made
  status: pass
  values:
    P1.A_n: 12.6 cm^2
    P2.A_e: 15.12 cm^2
    P1.Bx.R_d: 399.6 kN
bolted_angle:
  basis: Computed independently from B.3 and J.4, model-made
  status: pass
  values:
    P1.T_du: 221.46 kN
    P1.Bx.R_d: 177.87 kN
bolted_channel_with_unequal_covers:
  basis: Computed independently from D.3, J.3.10 and J.4, model-made
  status: pass
  values:
    P2.T_du: 611.39 kN
    P2.Bx.R_d: 394.49 kN
    P3.T_dy: 296.1 kN
    R_dg: 494.19 kN
coped_web_with_two_lines:
  basis: Computed independently from J.4.3, model-made
  status: pass
  values:
    P1.By.U_bs: 0.5
    P1.By.R_d: 232.2 kN
small_joint:
  basis: Computed independently from J.1, model-made
  status: fail
  checks:
    Resistencia mínima de la unión: 2.021
threaded_rods:
  basis: Computed independently from Tables J.3.2 and J.3.6, model-made
  status: pass
  values:
    R_dv: 32.044 kN
    R_dtv: 41.008 kN
