rain:
  basis: Computed independently from Troglia (11-1), (11-2) and Figure 11-3, model-made
  status: pass
  values:
    Q: 0.014456 m^3/s
    d_h: 57.386 mm
    R: 1.0524 kN/m^2
head_tie:
  basis: Computed independently from the compatibility of the two heads, model-made
  status: pass
  values:
    X: 2.5 kN
grid:
  basis: Computed independently from Troglia 12.3, model-made
  status: pass
  values:
    h_min: 45 cm
    h_max: 60 cm
    q_x: 0.3365 kN/m^2
    m_x: 24.228 kN*m/m
    C_y: 45.214 kN
    D: 6.9384 kN
rain_2018:
  basis: Computed independently from Troglia (11-1), (11-2) and Figure 11-3, model-made
  status: pass
  values:
    Q: 0.014456 m^3/s
    d_h: 57.386 mm
    R: 1.0524 kN/m^2
head_tie_2018:
  basis: Computed independently from the compatibility of the two heads, model-made
  status: pass
  values:
    X: 3.2 kN
grid_diagonal:
  basis: Computed independently from Troglia 12.3, model-made
  status: pass
  values:
    m_max: 56.7 kN*m/m
rain_flat_roof:
  basis: Computed independently from Troglia Figure 11-3, between two widths, model-made
  status: unverified
  values:
    d_h: 69.294 mm
ponding:
  basis: Computed independently from Appendix 2, 2.1, model-made
  status: pass
  values:
    C_p: 0.044272
    C_s: 0.036765
    I_d_min: 2.025 cm^4/m
  checks:
    Estabilidad ante la acumulación de agua: 0.30944
