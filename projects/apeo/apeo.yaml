calcdoc: 1
project:
  title: Apeo de un muro de carga
  site: Vivienda de dos plantas
  date: 2026-03-02
code: cirsoc301-2018
site: {editions: 2025}
steel: F-24
detail: brief
contents:
  - text: |
      Se abre un vano en un muro interior de planta baja, con el entrepiso apuntalado. Dos perfiles abulonados
      entre sí toman el muro de la planta alta y 3,5 m de entrepiso, y apoyan sobre dados de hormigón.
  - id: V1
    title: Dintel
    beam:
      spans: 4.25 m
      section: {lightest: IPN, pieces: 2}
      deflection: L/500
      loads: {D: [6.1 kN/m, 3.5 m*450 kg/m2], L: {use: vivienda, width: 3.5 m}}
  - {id: AP, title: Apoyo, check: bearing_plate, beam: V1.A,
     pad: {size: [30 cm, 60 cm], concrete: H-21}, masonry: {sigma_adm: 6 kg/cm2}}
