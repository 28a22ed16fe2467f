calcdoc: 1
project:
  title: Galpón de 15 × 30 m en Córdoba
code: cirsoc301-2018
steel: F-24
concrete: H-25
electrode: E70
site: {city: Córdoba, exposure: C, category: II, soil: SD, editions: 2025}
contents:
  - id: G
    shed:
      span: 15 m
      bays: {count: 6, spacing: 5 m}
      eaves: 6.5 m
      roof: {type: gable, slope: 10°, cladding: 10 kg/m2}
      openings: [{wall: front, size: [5 m, 4.5 m]}]
      frames:
        truss:
          type: pratt
          end_depth: 0.9 m
          panels: 12
          chords: 2L 2 1/2x1/4
          web: {section: 2L 2x3/16, A_e: gross}
          runners: {section: 2C 80x40x15x2 en cajón, continuous_seam: true, A_e: gross}
        columns: {chords: 4 L 2x1/4, size: [47 cm, 27 cm], lacing: L 1 1/4x3/16}
        bases: fixed
      purlins: {section: C 200x80x20x3.2, sheeting: screwed, bearing: 6 cm, sag_rods: {count: 2, section: Ø10}}
      girts: {section: C 200x70x20x3.2, spacing: 1.6 m, sheeting: screwed, bearing: 6 cm, sag_rods: {count: 2, section: Ø10}}
      posts: IPE 270
      bracing: {bays: [1, 6], section: Ø20}
      wind: {system: moment_frame}
      earthquake: {group: B}
