fatigue_finite_life:
  basis: Computed independently from A-K.3-1, model-made
  status: pass
  values:
    N: 730000
    Delta_f: 110 MPa
    F_N: 124.78 MPa
    F_TH: 69 MPa
    F_SR: 124.78 MPa
fatigue_threshold:
  basis: Computed independently from A-K.3-1, model-made
  status: fail
  values:
    F_N: 72.897 MPa
    F_SR: 110 MPa
  checks:
    Fatiga: 1.0909
fatigue_root_pjp:
  basis: Computed independently from A-K.3-3, with the thickness in mm, model-made
  status: fail
  values:
    R_JPP: 0.59847
    F_SR_pie: 89.226 MPa
    F_SR: 53.399 MPa
root_fillet:
  basis: Computed independently from the root of a pair of fillets, which has no threshold, model-made
  status: pass
  values:
    R_FIL: 0.61193
    F_SR: 25.362 MPa
weld_shear:
  basis: Computed independently from the curve of category F, model-made
  status: pass
  values:
    F_SR: 83.867 MPa
    Delta_f: 70 MPa
bolt:
  basis: Computed independently from A-K.3.4, model-made
  status: fail
  values:
    A_t: 2.4479 cm^2
    Delta_f: 89.871 MPa
    F_SR: 74.867 MPa
fatigue_finite_life_2018:
  basis: Computed independently from A-K.3-1, model-made
  status: pass
  values:
    N: 730000
    Delta_f: 110 MPa
    F_N: 124.78 MPa
    F_TH: 69 MPa
    F_SR: 124.78 MPa
fatigue_threshold_2018:
  basis: Computed independently from A-K.3-1, model-made
  status: fail
  values:
    F_N: 72.897 MPa
    F_SR: 110 MPa
  checks:
    Fatiga: 1.0909
fatigue_root_pjp_2018:
  basis: Computed independently from Appendix 3, (3.4) and (3.5), model-made
  status: fail
  values:
    R_JPP: 0.5978
    F_SR_pie: 89.226 MPa
    F_SR: 53.339 MPa
root_fillet_2018:
  basis: Computed independently from the root of a pair of fillets, which has no threshold, model-made
  status: pass
  values:
    R_FIL: 0.61124
    F_SR: 25.334 MPa
weld_shear_2018:
  basis: Computed independently from the curve of category F, model-made
  status: pass
  values:
    F_SR: 83.867 MPa
    Delta_f: 70 MPa
bolt_2018:
  basis: Computed independently from Appendix 3, 3.4, model-made
  status: pass
  values:
    A_t: 2.4479 cm^2
    Delta_f: 24.51 MPa
    F_SR: 74.958 MPa
member:
  basis: Computed independently from A-K.3-1, at both extreme fibres, model-made
  status: pass
  checks:
    Fatiga de la fibra inferior: 0.94738
    Fatiga de la fibra superior: 0.86403
