calcdoc: 1
project:
  title: Entrepiso metálico para depósito
code: cirsoc301-2005
contents:
  - chapter: Descripción de la estructura
  - text: |
      El entrepiso se construye dentro de una nave existente, de la que es independiente. Ocupa
      {{ 2*geometria.L_v }} × {{ 2*geometria.L_j }} en planta y se destina a depósito liviano.

      El piso es una losa de hormigón sobre chapa trapezoidal, que apoya en viguetas separadas
      {{ geometria.s }}. Las viguetas descargan en tres líneas de vigas, y estas en nueve columnas.
      No se cuenta con la colaboración de la losa en la flexión de los perfiles.
  - id: geometria
    title: Geometría
    calc: |
      L_j = 5 m          # Luz de las viguetas
      L_v = 6 m          # Luz de las vigas
      s = L_v/4          # Separación entre viguetas
      H = 3,2 m          # Altura de las columnas

  - chapter: Acciones y combinaciones
  - text: |
      El entrepiso está bajo techo y no recibe viento ni nieve. Entre las combinaciones
      gravitatorias gobierna $1{,}2\,D + 1{,}6\,L$, como se comprueba a continuación.
  - id: cargas
    title: Cargas por unidad de superficie
    calc: |
      g_losa = 2,0 kN/m2           # Losa de 10 cm sobre chapa trapezoidal
      g_inst = 0,3 kN/m2           # Instalaciones colgadas
      p = 6 kN/m2                  # Sobrecarga de depósito liviano [CIRSOC 101-2005]
      p_obra = 1 kN/m2             # Sobrecarga durante el hormigonado
      gamma_a = 77,3 kN/m3         # Peso específico del acero [A.3.5]
      g = g_losa + g_inst          # Carga permanente
      w_u = max(1,4*g; 1,2*g + 1,6*p)     # Carga mayorada [A.4-1 y A.4-2]

  - chapter: Tipo estructural y método de análisis
  - text: |
      Viguetas y vigas son simplemente apoyadas, y las columnas están articuladas en ambos extremos.
      Las solicitaciones resultan de un análisis elástico de primer orden; los momentos de las
      columnas se amplifican con $B_1$. La losa, unida a las viguetas con conectores, arriostra su
      ala superior y lleva las fuerzas horizontales a las cruces de San Andrés del perímetro.

  - include: viguetas.yaml
  - include: vigas.yaml
  - include: columnas.yaml
