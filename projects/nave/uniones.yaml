contents:
  - chapter: Uniones
  - text: |
      En el alero se suelda a la columna un muñón del dintel, con rigidizadores a la altura de sus dos
      alas y del mismo espesor. El dintel se abulona a ese muñón, y en la cumbrera, con placas de
      extremo que sobresalen de ambas alas. El empalme del muñón se verifica con los esfuerzos del nudo.
      Como las cargas son simétricas, basta con estudiar el lado izquierdo.
  - id: N1
    title: Panel del alero
    check: panel_zone
    section: IPE 400
    steel: F-24
    right: IPE 360
    forces: {from: P1.C1.end, compression: N_c, tension: N_t, M_right: M}
  - id: N2
    title: Soldadura del muñón a la columna
    check: welded_joint
    detail: summary
    electrode: E70
    steel: F-24
    part: {name: Dintel, section: IPE 360}
    base: {name: Ala de la columna, t: P1.C1.t_f}
    group: {joint: tee, leg: 8 mm}
    forces:
      from: P1.V1.start
      compression: max(-V*sin(geometria.alpha) - N*cos(geometria.alpha); 0 kN)
      tension: max(V*sin(geometria.alpha) + N*cos(geometria.alpha); 0 kN)
      V_y: N*sin(geometria.alpha) - V*cos(geometria.alpha)
      M_x: -M
  - id: placa
    title: Placas de extremo
    calc: |
      t = 25 mm                                     # Espesor
      F_y = 225 MPa                                 # Fluencia del acero F-24 en ese espesor
      c = 45 mm                                     # De cada fila de bulones al ala
      w = 100 mm                                    # Entre las dos líneas de bulones
      e = 40 mm                                     # De los bulones a los bordes
      y_e = P1.V1.d/2 + c  -> mm                    # Del eje a las filas exteriores
      y_i = P1.V1.d/2 - P1.V1.t_f - c  -> mm        # Del eje a las filas interiores
  - id: N3
    title: Empalme junto al alero
    check: bolted_joint
    bolts: 3/4 in A325
    type: pretensioned
    pattern: &bulones
      at:
        - [0 mm, placa.y_e]
        - [placa.w, placa.y_e]
        - [0 mm, placa.y_i]
        - [placa.w, placa.y_i]
        - [0 mm, -placa.y_i]
        - [placa.w, -placa.y_i]
        - [0 mm, -placa.y_e]
        - [placa.w, -placa.y_e]
    steel: F-24
    plies: &placas
      - {name: Placa, t: placa.t, end: placa.e, far_end: placa.e, edge: placa.e}
      - {name: Contraplaca, t: placa.t, end: placa.e, far_end: placa.e, edge: placa.e}
    prying: 0 %
    forces: {from: P1.V1.start, bolt_tension: N_t, V_y: -V, M_x: -M}
  - id: N4
    title: Cumbrera
    check: bolted_joint
    detail: summary
    bolts: 3/4 in A325
    type: pretensioned
    pattern: *bulones
    steel: F-24
    plies: *placas
    prying: 0 %
    forces:
      from: P1.V1.end
      bolt_tension: max(V*sin(geometria.alpha) + N*cos(geometria.alpha); 0 kN)
      V_y: V*cos(geometria.alpha) - N*sin(geometria.alpha)
      M_x: -M
  - id: palanca
    title: Flexión de las placas de extremo
    calc: |
      T_u = (tornapunta.M_u*placa.y_e/(placa.y_e^2 + placa.y_i^2) + max(P1.max.V1.N_max; 0 kN)/2)/4    # Tracción en un bulón exterior
      M_u = T_u*placa.c  -> kN*cm                   # Momento del voladizo junto al ala, sin efecto de palanca
      M_d = 0,9*placa.F_y*(placa.w/2 + placa.e)*placa.t^2/4  -> kN*cm     # Resistencia de la placa, por bulón
      check M_u <= M_d                              # Placa gruesa
  - id: MN
    title: Ménsula de la viga carril
    detail: summary
    beam:
      spans: geometria.e_m - P1.C1.d/2
      supports: cantilever
      section: IPE 300
      steel: F-24
      count: 2*(geometria.n + 1)
      loads:
        D: [{P: VC.R_D, at: geometria.e_m - P1.C1.d/2}]
        L: [{P: VC.R_L*VC.P_i/VC.P, M_z: -q.M_H, at: geometria.e_m - P1.C1.d/2}]
  - id: N5
    title: Soldadura de la ménsula
    check: welded_joint
    detail: summary
    electrode: E70
    steel: F-24
    part: {name: Ménsula, section: IPE 300}
    base: {name: Ala de la columna, t: P1.C1.t_f}
    group: {joint: tee, leg: 8 mm}
    loading: dynamic
    forces: {from: MN.T1.start, tension: "1,6*VC.R_H", V_y: -V, M_x: -M}
