calcdoc: 1
code: cirsoc301-2018
steel: F-24
site:
  city: Córdoba
  exposure: C
  category: II
  soil: SD
  editions: 2025
contents:
- id: G
  shed:
    span: 15 m
    bays:
      count: 4
      spacing: 5 m
    eaves: 6.3 m
    roof:
      type: gable
      rise: 1.5 m
      cladding: 0.1 kN/m2
    openings:
    - wall: front
      size:
      - 4 m
      - 4.4 m
    - wall: left
      size:
      - 3 m
      - 2.5 m
      bay: 3
    frames:
      truss:
        type: pratt
        end_depth: 0.9 m
        panels: 12
        chords: 2L 2x1/4
        web: L 2x1/4
      columns:
        chords: 4 L 2x1/4
        size:
        - 47 cm
        - 27 cm
        lacing: L 1 1/4x3/16
      bases: fixed
    purlins:
      section: C 160x60x20x2.5
      sag_rods:
        count: 2
        section: Ø10
    girts:
      section: C 160x60x20x2.5
      spacing: 1.5 m
    posts: IPE 240
    bracing:
      bays:
      - 1
      section: Ø16
    earthquake:
      group: B
    wind:
      enclosure: open
