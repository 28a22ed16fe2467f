calcdoc: 1
code: cirsoc301-2018
steel: F-24
concrete: H-25
site: {city: Mendoza, soil: SD}
contents:
  - {id: sismo, check: earthquake, group: B, system: elastic, use: other, damageable: false}
  - id: P
    frame:
      self_weight: false
      nodes: {A: [0 m, 0 m], B: [4 m, 0 m], C: [0 m, 3 m], D: [4 m, 3 m]}
      supports: {A: fixed, B: fixed}
      groups: {posts: {section: HEB 400, A_e: gross}}
      members: {CA: {from: A, to: C, group: posts}, CB: {from: B, to: D, group: posts}}
      loads: {D: [{node: [C, D], F_y: -30 kN}], E: {of: sismo}}
      combinations: {U1: 0.9*D + E}
  - {id: Z, check: footing, under: P.A, size: [3 m, 3 m, 0.8 m], depth: 0.8 m, pedestal: [40 cm, 40 cm],
     sigma_adm: 200 kN/m2, friction: 0.5, safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5},
     tie_beams: {size: [20 cm, 20 cm], bars: 4 Ø12}}
