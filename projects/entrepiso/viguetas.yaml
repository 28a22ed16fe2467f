contents:
  - chapter: Viguetas
  - id: vigueta
    title: Solicitaciones de la vigueta
    calc: |
      g_0 = 0,31 kN/m                             # Peso propio del perfil
      q_D = cargas.g*geometria.s + g_0            # Carga permanente
      q_L = cargas.p*geometria.s                  # Sobrecarga
      q_u = 1,2*q_D + 1,6*q_L                     # Carga mayorada [A.4-2]
      M_u = q_u*geometria.L_j^2/8                 # Momento en el centro de la luz
      R_u = q_u*geometria.L_j/2                   # Reacción mayorada
  - id: J1
    title: Vigueta
    check: member
    section: IPE 240
    steel: F-24
    length: geometria.L_j
    count: 18
    L_b: 0 m
    forces:
      M_x: vigueta.M_u
      V_y: vigueta.R_u
  - id: flecha_J1
    title: Flecha de la vigueta
    calc: |
      f_L = 5*vigueta.q_L*geometria.L_j^4/(384*J1.E*J1.I_x)  -> mm    # Flecha por sobrecarga
      f = f_L*(vigueta.q_D + vigueta.q_L)/vigueta.q_L                 # Flecha total
      check f_L <= geometria.L_j/300  -> mm     # Flecha por sobrecarga [Tabla A-L.4-1]
      check f <= geometria.L_j/250    -> mm     # Flecha total [Tabla A-L.4-1]
