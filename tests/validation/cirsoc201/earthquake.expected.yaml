Z:
  basis: Model-made. C = 2.5·0.4/1.5, N = 21 kN and W = 180 kN, so the tie beams take C·(21 + 1.2·180).
  values: {H_ur: 158 kN}
