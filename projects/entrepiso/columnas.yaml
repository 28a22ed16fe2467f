contents:
  - chapter: Columnas
  - id: columna
    title: Solicitaciones de la columna central
    calc: |
      e = 15 cm                                     # Excentricidad del apoyo de las vigas
      P_1 = 2*viga.R_c + viga.P_c                   # Compresión con toda la sobrecarga
      R_0 = 3*1,2*vigueta.q_D*geometria.L_j/2 + 1,2*viga.g_c*geometria.L_v/2   # Reacción de una viga sin sobrecarga
      P_2 = viga.R_c + R_0 + viga.P_c               # Compresión con sobrecarga de un solo lado
      M_2 = (viga.R_c - R_0)*e   -> kN*m            # Momento con sobrecarga de un solo lado
  - id: C1
    title: Columna central
    check: member
    section: HEB 160
    steel: F-24
    length: geometria.H
    load_at: centroid
    forces:
      U1: {compression: columna.P_1}
      U2: {compression: columna.P_2, M_x: columna.M_2}
