redistribution_2005:
  basis: Computed independently from C.1.2, model-made
  status: pass
  values:
    L_pd: 125.43 cm
    M_uA: -90 kN*m
    M_uB: -72 kN*m
    M_uT: 69 kN*m
redistribution_2018:
  basis: Computed independently from B.3.5, model-made
  status: pass
  values:
    L_pd: 125.43 cm
    M_uA: -90 kN*m
    M_uB: -72 kN*m
    M_uT: 69 kN*m
unbraced_beam:
  basis: Computed independently from C.1.2, model-made
  status: fail
  values:
    M_uA: -100 kN*m
    M_uT: 60 kN*m
ductile_steel:
  basis: Computed independently from C.1.3, model-made
  status: pass
  checks:
    Endurecimiento: 0.86397
brittle_steel:
  basis: Computed independently from C.1.3, model-made
  status: fail
  checks:
    Endurecimiento: fail
    Tensión de fluencia: fail
    Ductilidad: unverified
    Fatiga: fail
warren_truss:
  basis: Computed independently from A-E.4.2 and virtual work, model-made
  status: pass
  values:
    f: 3.9433 cm
    M_cordon: 0.8373 kN*m
stocky_truss:
  basis: Computed independently from the conditions for pinned joints, model-made
  status: unverified
  says: [poco esbeltas]
warren_truss_2018:
  basis: Computed independently from E.6.3.1 and virtual work, model-made
  status: pass
  values:
    n: 19
    m: 35
    f: 3.9433 cm
crossed_truss:
  basis: Counted from the conditions for pinned joints, model-made
  status: unverified
  values:
    n: 22
    m: 42
  says: [hiperestático, no es despreciable]
