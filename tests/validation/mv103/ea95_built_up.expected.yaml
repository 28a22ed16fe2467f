laced_warren:
  basis: Computed independently from 3.5.2 of MV-103, model-made
  values: {lambda_iy: 61.814}
