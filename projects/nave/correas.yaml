contents:
  - chapter: Correas
  - text: |
      Dos tillas por vano sostienen a cada correa en el plano del faldón. Van de a pares, cerca de una
      y otra ala, de modo que también impiden el giro. No se cuenta con la chapa como arriostramiento.
  - id: CO
    title: Correa de cubierta
    beam:
      spans: geometria.s
      slope: geometria.alpha
      sag_rods: 2
      section: {lightest: UPN}
      steel: F-24
      count: 2*(geometria.n_c + 1)*geometria.n
      L_b: geometria.s/3
      L_b_bottom: geometria.s/3
      deflection: industrial_flexible_roof
      loads:
        D: (cargas.g_ch + cargas.g_inst)*geometria.s_c
        Lr: cargas.p_c*geometria.s_c*cos(geometria.alpha)
        W: viento.p_c*geometria.s_c
  - id: TI
    title: Tilla junto a la cumbrera
    check: member
    detail: summary
    section: {shape: round_bar, D: 10 mm}
    steel: F-24
    length: geometria.s_c
    count: 8*geometria.n_c*geometria.n
    A_e: threaded
    forces:
      tension: geometria.n_c*CO.R_t
