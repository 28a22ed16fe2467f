calcdoc: 1
project:
  title: Galpón de 15 × 30 m en Córdoba
  author: {name: "", registration: ""}
code: cirsoc301-2018
steel: F-24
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
      wind: {system: moment_frame}
      earthquake: {group: B}
      frames:
        truss:
          type: pratt
          end_depth: 0.9 m
          panels: 12
          chords: 2L 2 1/2x3/16
          web: 2L 1 3/4x1/8
          ends: {welds: 8 cm}
          runners: {section: C 100x50x15x2, spacing: 2.5 m, A_e: gross}
        columns: {chords: 4 L 2x3/16, size: [47 cm, 27 cm], lacing: L 1 1/4x3/16}
        bases: fixed
      purlins: &correas
        section: {lightest: [C 160x60x20x2.5, C 180x70x25x2.5, C 200x80x25x2.5, C 200x80x25x3.2, C 240x80x25x3.2]}
        sag_rods: {count: 2, section: Ø10}
        sheeting: screwed
        cleat: {t: 6.35 mm, b: 120 mm, bolts: 1/2 in A325}
        load_bearing: 10 cm
        justification: {anchorage: Las tillas y las escuadras de apoyo llevan a los pórticos la fuerza de la chapa.}
      girts:
        section: {lightest: [C 160x60x20x2.5, C 180x70x25x2.5, C 200x80x25x2.5, C 200x80x25x3.2, C 240x80x25x3.2]}
        over_doors: C 260x90x25x4
        spacing: 1.6 m
        sag_rods: {count: 2, section: Ø10}
        sheeting: screwed
        cleat: {t: 6.35 mm, b: 120 mm, bolts: 1/2 in A325}
      posts: IPE 270
      bracing: {bays: [1, 6], section: Ø20, ends: {welds: 8 cm, threaded: true}}
  - {id: B1, check: base_plate, column: G.columns, plate: {length: 70 cm, b: 45 cm, t: least}, concrete: H-25, anchors: {size: 1 in, count: 4}}
  - {id: Z1, check: footing, under: B1, size: [2.6 m, 1.8 m, 0.5 m], depth: 1.8 m, sigma_adm: 1.5 kg/cm2, soil_weight: 16 kN/m3, friction: 0.4, safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5}}
  - {id: B2, check: base_plate, column: G.wall_posts, plate: {length: 48 cm, b: 22 cm, t: least}, concrete: H-25, anchors: {size: 3/4 in, count: 4}}
  - {id: Z2, check: footing, under: B2, size: [2 m, 1.6 m, 0.4 m], depth: 1.6 m, sigma_adm: 1.5 kg/cm2, soil_weight: 16 kN/m3, friction: 0.4, safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5}}
