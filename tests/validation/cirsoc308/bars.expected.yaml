bar_f24:
  basis: 'Case bar-f24: (12-39) to (12-44), model-made'
  status: pass
  values:
    A_g: 2.0106 cm^2
    lambda_c: 0.95472
    delta: 1.1407
    chi: 0.56663
    F_cr: 133.16 MPa
    phi_c: 0.85
    P_d: 22.757 kN
bar_adn420s:
  basis: 'Case bar-adn420s: (12-39) to (12-44), model-made'
  status: fail
  values:
    F_y: 400 MPa
    lambda_c: 1.6133
    delta: 2.1477
    chi: 0.28048
    F_cr: 112.19 MPa
    phi_c: 0.8
    P_d: 10.151 kN
stocky:
  basis: Computed independently from Troglia (12-42) with chi at most 1, model-made
  status: pass
  values:
    chi: 1.0
    P_d: 58.748 kN
  says:
  - se limita
bent:
  basis: Computed independently from Troglia (12-127), model-made
  status: pass
  checks:
    Flexocompresión: 0.83421
amplified:
  basis: Computed independently from Troglia (12-127) and (8-14), model-made
  status: pass
  checks:
    Flexocompresión: 0.92857
    Tensión tangencial: 0.052257
tie:
  basis: Computed independently from Troglia (12-31) to (12-33) and 3.7, model-made
  status: pass
  values:
    T_d: 39.81 kN
    rosca.T_du: 60.083 kN
thin_thread:
  basis: Computed independently from Troglia (12-33) and (12-127), model-made
  status: fail
  checks:
    Diámetro de la barra roscada: fail
    Flexotracción: 0.67106
arch:
  basis: Computed independently from Troglia 12.1.5.1, model-made
  values:
    R: 19.5 m
    L_a: 15.397 m
    y_c: 1.136 m
    H_u: 45 kN
    P_u: 48.462 kN
loads:
  basis: Computed independently from Troglia 1.4, A.4-1 and A.4-6, model-made
  values:
    U_max: 14 kN
    U_min: -21 kN
