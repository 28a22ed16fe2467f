calcdoc: 1
project:
  title: Cochera de 5 × 6 m en La Plata
  author: {name: "", registration: ""}
code: cirsoc301-2018
steel: F-24
detail: brief
site: {city: La Plata, exposure: B, category: II, p_g: 0 kN/m2, editions: 2025}
justification:
  seamed_tubes: Los tubos se verifican con el CIRSOC 301, con los límites de esbeltez propios de un tubo con costura.
contents:
  - id: G
    shed:
      span: 5 m
      bays: {count: 2, spacing: 3 m}
      eaves: 2.6 m
      roof: {type: monoslope, slope: 5°, cladding: 6 kg/m2, hung_load: false}
      walls: none
      frames: {columns: SHS 120x120x4 IRAM, rafters: SHS 100x100x3.2 IRAM, bases: fixed}
      purlins:
        section: {lightest: [C 100x50x15x2, C 120x50x15x2, C 140x60x20x2]}
        spacing: 1.3 m
        sheeting: screwed
        cleat: {t: 4.75 mm, b: 100 mm, bolts: M10 4.6}
        load_bearing: 8 cm
        justification: {anchorage: Cada correa entrega la fuerza de la chapa a sus dos escuadras de apoyo.}
      bracing: none
      justification:
        sheeting: La chapa se fija con un tornillo autoperforante de 6,3 mm cada 25 cm, según su fabricante.
        cleats: Cada correa se abulona a una escuadra, soldada al dintel en todo su contorno.
        knees: El dintel y la columna se sueldan a inglete en todo su contorno, con una chapa de 8 mm interpuesta.
  - id: B1
    check: base_plate
    column: G.columns
    plate: {length: 28 cm, b: 28 cm, t: least}
    concrete: {f_c: H-25, length: 1.1 m, b: 1.1 m}
    anchors: {size: 5/8 in, count: 4, embedment: 30 cm}
    welds: {leg: 3.5 mm, electrode: E70}
    justification: {least_fillet: Se suelda con electrodo básico y con la placa precalentada.}
  - {id: Z1, check: footing, under: B1, size: [1.1 m, 1.1 m, 0.7 m], depth: 0.7 m, bars: none, sigma_adm: 1.2 kg/cm2, friction: 0.4, safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5}}
