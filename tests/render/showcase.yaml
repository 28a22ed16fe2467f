# A little of everything that the templates have to set. The values mean nothing.
calcdoc: 1
decimal: comma
code: cirsoc301-2005
project:
  title: Muestrario <b>tipográfico</b> "de prueba" & compañía
  client: Comitente de ejemplo
  site: Parcela 12
  office: Oficina de ejemplo
  number: MC-001
  author: {name: Nombre del autor, profession: Ingeniería civil, registration: "0001"}
  checker: Nombre del revisor
  revisions:
    - {id: A, date: 2026-03-01, description: Primera emisión}
    - {id: B, date: 2026-04-15, description: Cambia la sobrecarga}
contents:
  - chapter: Fórmulas
    id: formulas
  - text: |
      La carga vale {{ cargas.q }} y la flecha se limita a $f \le L/300$, con
      $\phi_b = 0,9$ y $\frac{a}{b} + \sqrt{x_i^2}$.[^nota] Véanse [@cargas], [@V1] y [@tablas].
      Cuesta \$ 5 <script>alert(1)</script> y [esto](javascript:alert(1)) no es un enlace.

      $$\sum_{i=1}^{n} \left( \frac{\overline{P}_i}{A} \right)^2 = \int_0^L \sin x \, dx = {{ cargas.q }}$$

      $$k = \begin{cases} 1 & \text{si } x < 0 \\ \hat{y} & \text{#panic("x") <b>} \end{cases}$$

      ## Un título

      | Acción | Valor |
      |---|--:|
      | *Viento* | 1,5 |
      | **Nieve** `S` | 12,25 |

      [^nota]: Una nota al pie.
  - id: cargas
    title: Cargas y paréntesis
    calc: |
      q = 250 kg/m2               # Sobrecarga
      a = 3                       # Un número
      e = -3                      # Un negativo
      alpha = 1,5e-5              # Coeficiente pequeño
      un_nombre_muy_largo_de_verdad = 123456789,5 kN*m   # Un nombre largo
      L = 6 m                     # Luz
      y = 2*(a^2 + 1) - (a + e) - e + e^2     # Paréntesis
      N_pl_Rd = max(1,5; 2,5)*L^2*q           # Un solo subíndice
      f'_c = 20 MPa*sin(30°)                  # Con prima
      N_star = f'_c^2/(1 MPa)^(1/2)/sqrt(1 MPa)*abs(e/a)    # Con asterisco
      ## Ramas y álgebra
      # Un comentario con F_y y `L_b: 2 m`.
      r = 2*a if a < 1 else 3*a               # Condicional
      A = solve(100 kN = 0,9*f'_c*A, A)       # Despeje
      w = solve(cos(w) = w, w, 0, 1)          # Raíz numérica
      s = diff(q*x^3, x, L)                   # Derivada
      W = integrate(q*x + q*L, x, 0 m, L)     # Integral
      c = interp(a; [1; 2; 4]; [10; 20; 50])  # Interpolación
      lambda_c = 1
      λ_c = 2*lambda_c                        # Dos nombres y un símbolo
      check a < 3                             # Igualdad estricta
      check 1,004 <= 1                        # Por muy poco
  - id: largas
    title: Fórmulas largas
    calc: |
      P = 123,45 kN
      d = 2,345 m
      S = P*d + 2*P*d + 3*P*d + 4*P*d + 5*P*d + 6*P*d + 7*P*d + 8*P*d + 9*P*d + 10*P*d + 11*P*d + 12*P*d   # Doce productos
      R = sqrt(P^2 + (2*P)^2 + (3*P)^2 + (4*P)^2 + (5*P)^2 + (6*P)^2 + (7*P)^2 + (8*P)^2)   # Raíz de ocho términos
      m = 2*((P*d + P*d/2 + 3*P*d + 4*P*d + 5*P*d + 6*P*d)/(P*d + P*d))^2*cargas.L     # Fracción ancha
      n = max(P*d; 2*P*d; 3*P*d; 4*P*d; 5*P*d; 6*P*d; 7*P*d)
  - chapter: Barras
  - id: V1
    title: Viga con varias combinaciones
    check: member
    section: IPE 300
    steel: F-24
    length: 6 m
    count: 3
    L_b: 0 m
    forces:
      U1: {M_x: 60 kN*m, V_y: 200 kN}
      U2: {M_x: 120 kN*m, V_y: 40 kN}
      U3: {M_x: 10 kN*m, tension: 20 kN}
  - id: V2
    check: member
    detail: summary
    section: IPE 200
    steel: F-24
    length: 3 m
    L_b: 0 m
    forces: {M_x: 10 kN*m, V_y: 20 kN}
  - annex: Tablas
    id: tablas
  - id: resto
    calc: |
      z = V1.U1.V_y*2      # Lee un paso que no se imprime
