contents:
  - chapter: Vigas
  - text: |
      Cada viga recibe las viguetas en los cuartos de su luz, donde queda arriostrada.
      La viga central carga por ambos lados; las de borde, por uno solo.
  - id: viga
    title: Solicitaciones de las vigas
    calc: |
      ## Viga central
      g_c = 0,78 kN/m                                              # Peso propio del perfil
      P_c = 2*vigueta.R_u                                          # Carga de cada par de viguetas
      M_c = P_c*geometria.L_v/2 + 1,2*g_c*geometria.L_v^2/8        # Momento en el centro de la luz
      R_c = 3*P_c/2 + 1,2*g_c*geometria.L_v/2                      # Reacción mayorada
      ## Viga de borde
      g_b = 0,50 kN/m                                              # Peso propio del perfil
      M_b = vigueta.R_u*geometria.L_v/2 + 1,2*g_b*geometria.L_v^2/8    # Momento en el centro de la luz
      R_b = 3*vigueta.R_u/2 + 1,2*g_b*geometria.L_v/2              # Reacción mayorada
  - id: V1
    title: Viga central
    check: member
    section: IPE 450
    steel: F-24
    length: geometria.L_v
    count: 2
    L_b: geometria.s
    forces:
      M_x: viga.M_c
      V_y: viga.R_c
  - id: V2
    title: Viga de borde
    check: member
    section: IPE 330
    steel: F-24
    length: geometria.L_v
    count: 4
    L_b: geometria.s
    forces:
      M_x: viga.M_b
      V_y: viga.R_b
