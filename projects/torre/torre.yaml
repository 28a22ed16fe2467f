calcdoc: 1
project:
  title: Torre para un tanque de 10 m³ en Mendoza
  author: {name: "", registration: ""}
detail: brief
code: cirsoc301-2018
steel: F-24
concrete: H-25
electrode: E70
site: {city: Mendoza, exposure: C, category: II, soil: SD, editions: 2025}
contents:
  - id: T
    tower:
      side: 2.5 m
      height: 9 m
      panels: 3
      legs: {lightest: L-inch}
      bracing: {type: x, tension_only: true, section: {lightest: L-inch}, ends: {bolts: 2 x 5/8 in A325}}
      platform: HEB 180
      tank: {diameter: 2.3 m, height: 2.6 m, volume: 10 m3, weight: 8 kN}
      attachments: 0.4 m
      earthquake: {group: B}
      justification:
        crossing: Una viga es continua. Las alas y el alma de la otra se le sueldan a tope, con penetración completa.
    overrides: {T_nieve: {detail: summary}}
  - id: J1
    title: Apoyo de las vigas de la plataforma
    detail: summary
    check: welded_joint
    part: {name: Alma de la viga, t: 8.5 mm, b: 120 mm, buckling_length: 100 mm}
    base: {name: Chapa soldada al montante, t: 9.53 mm}
    group: {joint: tee, leg: 6 mm, faces: 2}
    forces: T.beam_ends
  - {id: B1, detail: summary, check: base_plate, column: T.legs, plate: {length: 35 cm, b: 35 cm, t: least}, anchors: {size: 1 1/4 in, count: 4}}
  - id: Z1
    detail: summary
    check: footing
    under: B1
    combined: true
    size: [4.6 m, 4.6 m, 0.5 m]
    depth: 1.5 m
    sigma_adm: 2 kg/cm2
    soil_weight: 16 kN/m3
    friction: 0.4
    safety: {overturning: 1.5, sliding: 1.5}
