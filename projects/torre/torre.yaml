calcdoc: 1
project:
  title: Torre para un tanque de 10 m³
  number: MC-010
  author: {name: "", registration: ""}
code: cirsoc301-2018
steel: F-24
site: {city: Mendoza, exposure: C, category: II, soil: SD, editions: 2025}
contents:
  - id: T
    tower:
      side: 2.5 m
      height: 9 m
      panels: 3
      legs: {section: L 5x1/2, A_e: gross}
      bracing: {type: x, tension_only: true, section: L 3x1/4, A_e: gross}
      platform: {section: HEB 160, A_e: gross}
      tank: {diameter: 2.3 m, height: 2.6 m, volume: 10 m3, weight: 8 kN}
      earthquake: {group: B}
