calcdoc: 1
project:
  title: Plataforma para un equipo
  number: MC-006
  client: ""
  site: ""
  author: {name: "", registration: ""}
  checker: {name: "", registration: ""}
code: cirsoc301-2005
contents:
  - chapter: Descripción de la estructura
  - text: |
      La plataforma sostiene un equipo de ventilación dentro de una nave. Mide {{ datos.a }} × {{ datos.b }} en
      planta y {{ datos.h }} de altura. Según x la rigidizan dos pórticos, y según z, dos cruces de
      tensores. Otra cruz, bajo el piso de rejilla, mantiene la planta en escuadra.

      Esta memoria trata las barras. El piso se calcula aparte.
  - {title: Planos generales, drawings: {of: P}}
  - id: datos
    title: Geometría y cargas
    calc: |
      a = 4 m             # Luz de los pórticos
      b = 3 m             # Separación entre pórticos
      h = 3 m             # Altura
      g = 0,5 kN/m2       # Piso de rejilla y barandas
      p = 2,5 kN/m2       # Sobrecarga de mantenimiento
      G = 12 kN           # Peso del equipo, en el centro de un pórtico
      H = 3 kN            # Empuje de los conductos, según x y según z

  - chapter: Materiales
  - text: Los perfiles y los tensores son de acero F-24, según IRAM-IAS U 500-503.

  - chapter: Acciones y combinaciones
  - text: |
      Bajo techo no actúan el viento ni la nieve, y se supone zona sísmica 0. El piso apoya en las vigas
      de los pórticos. Los conductos empujan en una esquina, y por eso tuercen la planta.

  - chapter: Tipo estructural y método de análisis
  - text: |
      La estructura se analiza entera, como un pórtico espacial, con un análisis elástico de segundo orden.

  - chapter: Solicitaciones y verificación de las barras
    covers: [forces, sizing, service]
  - id: P
    title: Estructura
    frame:
      order: 2
      alternate: false
      nodes:
        A: [0 m, 0 m, 0 m]
        B: [datos.a, 0 m, 0 m]
        C: [datos.a, 0 m, datos.b]
        D: [0 m, 0 m, datos.b]
        E: [0 m, datos.h, 0 m]
        F: [datos.a, datos.h, 0 m]
        G: [datos.a, datos.h, datos.b]
        H: [0 m, datos.h, datos.b]
      supports: {A: pinned, B: pinned, C: pinned, D: pinned}
      groups:
        columnas: {section: HEB 140, steel: F-24}
        vigas: {section: IPE 220, steel: F-24, A_e: gross, deflection: L/300}
        puntales: {section: HEB 100, steel: F-24, hinges: both}
        tensores: {section: {shape: round_bar, d: 16 mm}, steel: F-24, A_e: gross, tension_only: true}
      members:
        C1: {from: A, to: E, group: columnas}
        C2: {from: B, to: F, group: columnas}
        C3: {from: C, to: G, group: columnas}
        C4: {from: D, to: H, group: columnas}
        V1: {from: E, to: F, group: vigas}
        V2: {from: H, to: G, group: vigas}
        P1: {from: E, to: H, group: puntales}
        P2: {from: F, to: G, group: puntales}
        T1: {from: A, to: H, group: tensores}
        T2: {from: D, to: E, group: tensores}
        T3: {from: B, to: G, group: tensores}
        T4: {from: C, to: F, group: tensores}
        T5: {from: E, to: G, group: tensores}
        T6: {from: F, to: H, group: tensores}
      loads:
        D:
          - {member: vigas, q_y: -datos.g*datos.b/2}
          - {member: V1, at: datos.a/2, F_y: -datos.G}
        L:
          - {member: vigas, q_y: -datos.p*datos.b/2}
        Q:
          - {node: H, F_x: datos.H, F_z: -datos.H}
      combinations:
        U1: 1.4*D
        U2: 1.2*D + 1.6*L + 1.6*Q
        U3: 1.2*D + 1.6*L - 1.6*Q
        U4: 0.9*D + 1.6*Q
        U5: 0.9*D - 1.6*Q
      service_combinations:
        S1: D + L + Q
        S2: D + L - Q

  - chapter: Uniones y bases
    covers: [joints, soil]
  - text: |
      Las uniones, las bases y el suelo quedan fuera de esta memoria. Se calculan con los esfuerzos y las
      reacciones de [@P]. Las uniones de las vigas con las columnas deben ser rígidas.
