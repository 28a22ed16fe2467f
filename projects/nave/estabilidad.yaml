contents:
  - id: conjunto
    title: Rigidez y estabilidad del conjunto
    calc: |
      ## Frenado transversal
      Delta = (P1.L1.B.u_x - P1.L2.B.u_x)/2  -> mm  # Desplazamiento del alero, mayor que el del riel
      check Delta <= q.h_r/400                      # Desplazamiento de la columna [Tabla L.3.1]
      ## Estabilidad longitudinal
      Y_u = (geometria.n + 1)*P1.max.A.F_y/2        # Carga vertical que estabiliza una cruz, por exceso
      K = 0,8*DP.E*DP.A_g*geometria.s^2/longitudinal.L_p^3  -> kN/cm     # Rigidez reducida de la cruz [C.2.3]
      B_2 = 1/(1 - Y_u/(K*geometria.h_m))           # Amplificación por segundo orden [Ap. 8, 8.2]
      c = B_2*(1 + 0,002*Y_u*longitudinal.c_2/HP.U_max)     # Amplificación total, con la carga ficticia [C.2.2(b)]
      check c <= longitudinal.c_2                   # Margen adoptado en los arriostramientos
  - id: tornapunta
    title: Tornapuntas del dintel, a 45°
    calc: |
      M_u = max(P1.max.V1.M_max; -P1.min.V1.M_min)  # Mayor momento del dintel
      a = P1.V1.d + CO.T1.d/2                       # Del dintel al apoyo de la tornapunta en la correa
      L = sqrt(2)*a                                 # Longitud de la tornapunta
      K = 6*CO.E*CO.I_x*geometria.s/(a*(geometria.s - a))^2  -> kN/cm    # Rigidez según su eje, por la flexión de una correa
  - id: TP
    title: Tornapunta
    check: member
    detail: summary
    section: L 40x40x4
    steel: F-24
    length: tornapunta.L
    count: 2*geometria.n_c*(geometria.n + 1)
    one_leg: {truss: planar}
    forces:
      compression: 0,02*sqrt(2)*tornapunta.M_u/(P1.V1.d - P1.V1.t_f)
  - id: AR
    title: Arriostramiento del ala inferior del dintel
    check: bracing
    detail: summary
    system: nodal
    section: {of: P1.V1}
    forces: {M_x: tornapunta.M_u}
    L_b: 2*geometria.s_c
    angle: 45°
    strength: TP.P_d
    stiffness: tornapunta.K
