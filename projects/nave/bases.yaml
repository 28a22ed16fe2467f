contents:
  - chapter: Bases y capacidad portante del suelo
  - text: |
      Todas las bases son iguales, y toman en cada combinación el mayor corte longitudinal de una cruz.
      La armadura del fuste recibe la tracción y el corte de los pernos. Los valores del suelo y los
      coeficientes de seguridad son supuestos de este ejemplo, y deben reemplazarse por los del estudio
      de suelos. No se cuenta con el empuje pasivo, ni se estudian los asentamientos.
  - id: B1
    title: Base de columna
    check: base_plate
    section: {of: P1.C1}
    plate: {length: 64 cm, b: 36 cm, t: 44.5 mm}
    method: aisc
    steel: F-24
    count: 2*(geometria.n + 1)
    concrete: {f_c: H-25, length: 90 cm, b: 65 cm, depth: 1.6 m}
    anchors:
      size: M30
      steel: F-24
      count: 6
      edge: 6 cm
      spacing: 12 cm
      type: headed
      embedment: 70 cm
      reinforcement: {bars: 16 Ø16, distance: 20 cm, ties: 4 Ø10}
    welds: {leg: 8 mm, electrode: E70}
    forces: {of: P1.A, compression: N_c, tension: N_t, V_y: F_x, V_x: HP.U_max, M_x: M_z}
  - id: Z1
    title: Zapata
    check: footing
    under: B1
    size: [2.8 m, 2 m, 0.5 m]
    depth: 1.6 m
    sigma_adm: 180 kPa
    soil_weight: 17 kN/m3
    friction: 0.45
    safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5}
    service_forces: {of: P1.A, compression: N_c, tension: N_t, V_y: F_x, V_x: HP.ELS_max, M_x: M_z}
