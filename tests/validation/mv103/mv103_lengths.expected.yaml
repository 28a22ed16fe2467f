braced_column:
  basis: Table 3.3 of MV-103 prints 0.82
  values:
    beta_x: 0.82337
sway_column:
  basis: Table 3.4 of MV-103 prints 1.21
  values:
    beta_x: 1.2142
column_from_its_node:
  basis: Computed independently from 3.4.4 of MV-103, model-made
  values:
    beta_x: 1.1308
column_from_stiffness_ratios:
  basis: Table 3.3 of MV-103 prints 0.88
  values:
    beta_x: 0.88
fixed_and_pinned:
  basis: Computed independently from 3.4.1 of MV-103, model-made
  values:
    beta_x: 0.7
    l_kx: 420 cm
portal_fixed:
  basis: Computed independently from 3.4.3 of MV-103, model-made
  values:
    beta_x: 1.1837
    plano_x.c: 1.2169
    plano_x.s: 0.00018883
    plano_x.m: 1
    l_kx: 710.21 cm
portal_with_leaning_column:
  basis: Computed independently from 3.4.3 of MV-103, model-made
  values:
    beta_x: 2.5231
portal_with_pin_ended_column:
  basis: Computed independently from 3.4.3 of MV-103, model-made
  values:
    beta_x: 2.0027
two_bays_outer:
  basis: Computed independently from 3.4.3 of MV-103, model-made
  values:
    beta_x: 1.2784
three_bays_inner:
  basis: Computed independently from 3.4.3 of MV-103, model-made
  values:
    beta_x: 2.1353
linear_axial_force:
  basis: Table 3.5 of MV-103 prints 0.875
  values:
    beta_x: 0.87519
    l_kx: 437.59 cm
cantilever_two_loads:
  basis: Table 3.6 of MV-103
  values:
    beta_x: 1.5716
    l_kx: 1257.3 cm
truss_web_bar:
  basis: Computed independently from 3.4.2 of MV-103, model-made
  values:
    beta_x: 0.8
truss_two_forces:
  basis: Computed independently from 3.4.2 of MV-103, model-made
  values:
    beta_x: 0.65
truss_crossed:
  basis: Computed independently from 3.4.2 of MV-103, model-made
  values:
    beta_x: 0.72111
tapered:
  basis: Computed independently from 3.5.4 of MV-103, model-made
  status: pass
  ratio: 0.69768
  values:
    c: 0.49539
    lambda_x: 82.652
