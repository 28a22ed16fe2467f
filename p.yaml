calcdoc: 1
code: en1993
steel: S275
site:
  city: Burgos
  roughness: IV
contents:
- id: G
  shed:
    span: 5.95 m
    bays:
      count: 1
      spacing: 4 m
    eaves: 3.20 m
    roof:
      type: gable
      rise: 0.55 m
      cladding: 0.12 kN/m2
    frames:
      columns: HEB 300
      bases: fixed
      truss:
        type: howe
        end_depth: 0 m
        panels: 4
        chords: HEA 120
        web: HEA 100
        bottom: level
        runners: HEA 100
    purlins:
      section: IPE 160
      sag_rods: 1
    bracing:
      bays:
      - 1
      section: Ø20
      every: 3
      struts: HEA 120
      tiers: 1
    girts:
      section: IPE 160
      sag_rods: 1
      spacing: 1.96 m
    posts: HEA 200
    openings:
    - wall: front
      size:
      - 2.2 m
      - 1.9 m
    wind:
      c_pi:
      - '0.7'
      - '-0.5'
