mv103:
  basis: Computed independently by finite differences and bisection, model-made
  values: {M_II: 12.528 tf*m, sigma_star: 2066.6 kgf/cm^2, eta_MV: 0.70278, eta_AISC: 0.825, eta_CECM: 0.82647, Delta_AISC: 17.391 %, C_m_Mas: 0.75829}
ea95:
  basis: Computed independently by finite differences and bisection, model-made
  values: {M_II: 10 tf*m, sigma_star: 1520.3 kgf/cm^2, eta_MV: 0.61052, eta_AISC: 0.6475, eta_CECM: 0.64001, Delta_AISC: 6.0572 %, C_m_Mas: 0.41473}
cirsoc301_2005:
  basis: Computed independently by finite differences and bisection, model-made
  values: {M_II: 15.592 tf*m, sigma_star: 2341.8 kgf/cm^2, eta_MV: 0.85121, eta_AISC: 0.96883, eta_CECM: 0.981, Delta_AISC: 13.818 %, C_m_Mas: 1}
cirsoc301_2018:
  basis: Computed independently by finite differences and bisection, model-made
  values: {M_II: 10.489 tf*m, sigma_star: 1790.9 kgf/cm^2, eta_MV: 0.65101, eta_AISC: 0.78539, eta_CECM: 0.78493, Delta_AISC: 20.641 %, C_m_Mas: 0.54772}
