c18_ipe300_nodal_brace:
  basis: Computed independently from Appendix 6, 6.3.1, model-made
  status: unverified
  values:
    h_o: 28.93 cm
    P_br: 7.6046 kN
    beta_br: 25.349 kN/cm
beam_column_diagonal:
  basis: Computed independently from Appendix 6, 6.4, model-made
  status: fail
  checks:
    Resistencia de la riostra: 0.64598
    Rigidez de la riostra: 1.2444
column_nodal:
  basis: Computed independently from Appendix 6, 6.2.2, model-made
  status: pass
  values:
    P_br: 6 kN
    beta_br: 21.333 kN/cm
storey:
  basis: Computed independently from Appendix 6, 6.5, model-made
  values:
    P_br: 16.8 kN
    beta_br: 28 kN/cm
torsional:
  basis: Computed independently from Appendix 6, 6.3.2, model-made
  status: pass
  values:
    M_br: 3.2 kN*m
    beta_T: 70.64 kN*m
    beta_sec: 2657.7 kN*m
    beta_Tb: 72.569 kN*m
torsional_bare_web:
  basis: Computed independently from Appendix 6, 6.3.2, model-made
  status: fail
  values:
    beta_sec: 29.528 kN*m
  checks:
    Rigidez de la riostra: fail
two_percent:
  basis: Computed independently from Troglia 11.1, model-made
  status: unverified
  values:
    P_br: 3.6 kN
  checks:
    Resistencia de la riostra: 0.63333
