heb240_eccentric:
  basis: Computed independently from 3.9.2 of MV-103, with a factor of 1 on the moment, model-made
  values: {sigma_p_star: 1913 kgf/cm^2}
  says: [No está confirmado]
ipe300_bending_shear:
  basis: Computed independently from 3.4.3 of EA-95, model-made
  ratio: 0.93904
