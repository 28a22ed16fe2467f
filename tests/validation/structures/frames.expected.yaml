cantilever:
  basis: Euler load of a cantilever, model-made
  values: {alpha_cr: 1.9534, C1.k_x: 2}
cantilever_results:
  basis: M = H·tan(kL)/k with k² = P/EI, and H = P/500 where there is no wind; model-made
  values:
    M_1: 26.513 kN*m
    u_1: 13.026 mm
    M_2: 0 kN*m
    M_2_a: 5.3026 kN*m
    M_2_b: -5.3026 kN*m
direct:
  basis: C.2.3 with P_u/P_y = 1100/1833, model-made
  values: {C1.k_x: 1, C1.modelo.tau_b: 0.9599}
direct_results:
  basis: The same closed form with 0.8·τ_b·EI and the notional loads of C.2.2(b), model-made
  values:
    M_1: 29.030 kN*m  # sway is amplified less than 1.7 times: no notional load
    M_2: 5.8060 kN*m
    M_3: 66.604 kN*m  # more than 1.7 times: 5 kN + 0.002·900 kN
    M_4: 40.273 kN*m
propped:
  basis: Textbook formulas of a propped cantilever, model-made
  values:
    M_u: 63 kN*m   # 6·36/8 + 3·32·6/16
    V_u: 44.5 kN
    f_s: 4.3756 mm
results:
  basis: Closed forms, the coefficients of three equal spans, and the method of sections; model-made
  values:
    M_strut: 30.465 kN*m  # q·(sec(kL/2) − 1)/k²
    M_propped: 63 kN*m
    M_support: -53.333 kN*m  # (12/10 + 8·7/60)·25
    M_centre: 22.5 kN*m  # (0.025·12 + 0.075·8)·25
    M_dead: -25 kN*m
    R_B: 114 kN  # (1.1·12 + 1.2·8)·5
    N_top: -60 kN
    N_bottom: 53.333 kN
    N_diagonal: 41.667 kN
