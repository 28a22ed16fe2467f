"""Small projects for the review commands."""

NOTE = """\
calcdoc: 1
contents:
  - text: El momento es {{ cargas.M }}.
  - id: cargas
    calc: |
      L = 6 m                     # Luz
      q = 10 kN/m                 # Carga
      h = 30 cm                   # Canto
      M = q*L^2/8 -> kN*m         # Momento
      k = 1 if L <= 7 m else 2    # Factor
      check M <= 60 kN*m          # Flexión
      check h <= 50 cm
"""

BEAM = (
    NOTE.replace("contents:", "code: cirsoc301-2005\ncontents:")
    + """\
  - id: V1
    check: member
    section: IPE 300
    steel: F-24
    length: cargas.L
    L_b: 1 m
    load_at: top_flange
    forces:
      M_x: cargas.M
"""
)

FRAME = """\
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: P1
    frame:
      nodes: {A: [0 m, 0 m], B: [2 m, 0 m]}
      supports: {A: fixed}
      members:
        V: {from: A, to: B, section: IPE 300, steel: F-24}
      self_weight: false
      loads:
        D:
          - {node: B, F_y: -5 kN}
      combinations: {U1: 1.4*D}
      order: 1
"""
