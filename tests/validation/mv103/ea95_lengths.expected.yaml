sway_column:
  basis: Computed independently from 3.2.4.4 of EA-95, model-made
  values: {beta_x: 1.2142}
