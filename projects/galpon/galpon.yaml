calcdoc: 1
project:
  title: Galpón de 15 × 30 m en Córdoba
  author: {name: "", registration: ""}
code: cirsoc301-2018
steel: F-24
electrode: E70
site: {city: Córdoba, exposure: C, category: II, soil: SD, editions: 2025}
justification:
  seamed_tubes: Las riostras se verifican con el CIRSOC 301, con los límites propios de un tubo con costura.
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
          chords: {section: {lightest: 2L-inch}, ends: {welds: 15 cm}}
          web: {lightest: 2L-inch}
          ends: {welds: 12 cm}
          runners: {section: {lightest: [CHS 76.2x3.2 IRAM, CHS 88.9x3.2 IRAM, CHS 101.6x3.2 IRAM]}, spacing: 2.5 m, ends: {welds: 12 cm}}
        columns: {chords: 4 L 2x1/4, size: [47 cm, 27 cm], lacing: L 1 1/4x3/16}
        bases: fixed
      purlins:
        section: C 220x80x25x3.2
        sag_rods: 2
        sheeting: screwed
        cleat: {t: 6.35 mm, b: 120 mm, bolts: 1/2 in A325}
        load_bearing: 10 cm
        justification: {anchorage: Las tillas y las escuadras de apoyo llevan a los pórticos la fuerza de la chapa.}
      girts:
        section: {lightest: [C 180x70x25x2.5, C 200x80x25x2.5, C 200x80x25x3.2]}
        over_doors: C 240x90x25x4
        spacing: 1.6 m
        sag_rods: 2
        sheeting: screwed
        cleat: {t: 6.35 mm, b: 120 mm, bolts: 1/2 in A325}
      posts: {lightest: IPE}
      bracing: {bays: [1, 6], section: {lightest: round}, ends: {welds: 8 cm, threaded: true}}
      justification:
        sheeting: La chapa se fija en cada valle con tornillos de 6,3 mm y arandela, según las tablas de su fabricante.
        sag_rods: Las tillas de ambos faldones se unen en la cumbrera; las de las paredes cuelgan de tirantes a las columnas.
        cleats: Cada escuadra, verificada con su correa o su larguero, se suelda al pórtico en todo su contorno.
        ridges: Los ángulos del cordón se sueldan a tope, con penetración completa.
        wall_posts: La cabeza del parante se suelda al cordón superior, con una cartela.
        bottom_chord_wall_posts: El cordón inferior se suelda a ambas alas del parante.
    overrides: {G_largueros_portones: {detail: summary}}
  - id: B1
    check: base_plate
    column: G.columns
    plate: {length: 70 cm, b: 45 cm, t: least}
    concrete: H-25
    anchors: {size: 1 1/8 in, count: 4}
    justification:
      least_fillet: Se suelda con electrodo básico y con la placa precalentada.
  - &zapata {id: Z1, check: footing, under: B1, size: [2.6 m, 1.8 m, 0.5 m], depth: 1.8 m, sigma_adm: 1.5 kg/cm2, soil_weight: 16 kN/m3, friction: 0.4,
     safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5}, tie_beams: {size: [20 cm, 20 cm], bars: 4 Ø12}}
  - {id: B2, detail: summary, check: base_plate, column: G.wall_posts, plate: {length: 48 cm, b: 22 cm, t: least}, concrete: H-25, anchors: {size: 3/4 in, count: 4}}
  - {<<: *zapata, id: Z2, detail: summary, under: B2, size: [2 m, 1.6 m, 0.4 m], depth: 1.6 m}
