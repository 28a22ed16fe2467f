contents:
  - chapter: Detalles de uniones
  - text: |
      Las celosías se sueldan a los cordones llenando el encuentro de las barras; las soldaduras de
      las correas ya se verificaron ([@CO]). Cada barra armada termina en un marco de planchuela. En los
      arranques y en la clave, ese marco lleva una oreja en el eje de la barra, que se abulona entre
      dos cubrejuntas; una sola unión se verifica para la mayor de todas esas fuerzas. Los marcos,
      sus soldaduras, las tornapuntas y los apoyos de las correas se definen en los planos de taller
      y no se verifican en esta memoria.
  - id: UN
    title: Unión del arco y del tensor
    check: bolted_joint
    code: cirsoc301-2005
    bolts: M16 8.8
    pattern: {n_y: 2, s_y: 60 mm}
    steel: F-24
    plies:
      - {name: Cubrejunta, t: 8 mm, end: 40 mm, edge: 30 mm, buckling_length: 15 cm}
      - {name: Oreja, t: 12 mm, end: 40 mm, edge: 30 mm, buckling_length: 15 cm}
      - {name: Contracubrejunta, t: 8 mm, end: 40 mm, edge: 30 mm, buckling_length: 15 cm}
    forces:
      Tensor: {tension: arco.U1.H}
      Arco: {compression: arco.U1.N_max, V_y: arco.U2.V}
  - id: BA
    title: Bases de las columnas
    check: base_plate
    code: cirsoc301-2005
    chords: {count: 4, diameter: CL.d_1, h: CL.h, b: CL.b}
    plate: {length: 46 cm, width: 30 cm, thickness: 25 mm}
    steel: F-24
    concrete: {f_c: 20 MPa, length: 60 cm, width: 45 cm}
    anchors:
      size: M16
      steel: F-24
      count: 4
      edge: 5 cm
      spacing: CL.b
      end: hooked
      embedment: 50 cm
      hook: 8 cm
      justification: La armadura del fuste, que se calcula aparte, toma la tracción y el corte de los pernos.
    welds: {leg: 8 mm, electrode: E70}
    count: 2*geometria.n_a
    forces:
      U1: {compression: columna.P_1, M_x: columna.M_1, V_y: columna.V_1, V_x: cruces.F_l + cruces.F_p}
      U3: {compression: columna.P_3, M_x: columna.M_3, V_y: columna.V_3, V_x: cruces.F_l + cruces.F_p}
      U4: {tension: columna.T_4, M_x: columna.M_4, V_y: columna.V_4, V_x: cruces.F_l + cruces.F_p}
