# La leyenda de cada figura y tabla.
figure:
  mores2020-fig1: &network La red de trampas. Los sectores sombreados, si los hay, se muestrearon al
    menos una semana. Cada punto es una ubicación conocida donde se inspeccionó una trampa.
  mores2019-fig1: *network
  mores2020-fig2: 'Pruebas de ajuste, solo con inspecciones reales. Cada punto es una muestra a
    posteriori, y p es la proporción que queda sobre la diagonal: un valor cercano a 0 indica que los
    datos se alejan del modelo más que sus propias réplicas. En la prueba de la dinámica predominan
    las celdas vacías, así que no saque conclusiones de ella.'
  mores2020-fig2-as-published: 'Pruebas de ajuste como las hace el artículo, que completa con el
    modelo los puestos de trampa sin usar. Cada punto es una muestra a posteriori, y p es la
    proporción que queda sobre la diagonal: un valor cercano a 0 indica que los datos se alejan del
    modelo más que sus propias réplicas. En la prueba de la dinámica predominan las celdas vacías,
    así que no saque conclusiones de ella.'
  mores2020-fig3: &infestation 'Infestación por semana: la proporción de sectores muestreados con
    captura (círculos), la proporción estimada de sectores infestados en este estudio (ψfs), la que
    predicen las tasas (ψ) y el equilibrio de las tasas de esa semana (ψeq). Las líneas son medias a
    posteriori, y las bandas, intervalos del 95%.'
  mores2020-fig4: &rates Probabilidades semanales de que un sector libre de mosquitos sea colonizado
    y de que se extinga la infestación de otro, y la infestación de equilibrio que resulta, a lo largo
    del año. Las líneas son medias a posteriori, y las bandas, intervalos del 95%.
  mores2020-fig5: &sensitivity Cuánto baja la infestación de equilibrio por cada unidad menos de
    colonización, o cada unidad más de extinción local, a lo largo del año. Las líneas son medias a
    posteriori, y las bandas, intervalos del 95%.
  mores2019-fig2: *rates
  mores2019-fig3: *infestation
  mores2019-fig4: *sensitivity
  occupancy-trace: Las muestras de los parámetros del Modelo {model} en cada cadena, en orden.
  occupancy-rank: El rango de las muestras de cada cadena entre todas las del Modelo {model}. Si las
    cadenas concuerdan, todos los histogramas son planos.
  lana2018-fig1: Los barrios y las trampas de las últimas cuatro semanas.
  lana2018-fig2: Temperatura (A) y captura por trampa inspeccionada (B), en la ciudad y sus barrios.
  lana2018-fig3: El índice semanal de la ciudad y el modelo del ciclo de vida con K constante, bajo
    la temperatura que lo rige.
  lana2018-fig4: K por barrio. En A, K corresponde a un barrio de referencia de
    {settings[capacity][reference][households]:,.0f} viviendas, comparable con el artículo; en B, a
    las viviendas de cada barrio, cuando se conocen.
  lana2018-fig5: Trampas de los barrios con error inferior o superior al promedio (A), y qué tan bien
    los distingue un número mínimo de trampas (B).
  lana2018-fig6: K, el índice promedio y los descriptores por barrio. En A, K corresponde a un barrio
    de referencia de {settings[capacity][reference][households]:,.0f} viviendas. Los barrios rayados
    no tienen valor.
  capacity-intervals: Los barrios, con los años en que se muestreó cada uno, ordenados por su K
    respecto de la de la ciudad en las mismas semanas (A). Al lado, la K de cada uno para
    {settings[capacity][reference][households]:,.0f} viviendas, por mínimos cuadrados y por un ajuste
    binomial negativo a sus conteos (B), que también refleja la abundancia de sus años. Las líneas
    son intervalos del 95% que toman en cuenta la autocorrelación.
  capacity-effort: Número de trampas según el tamaño del barrio.
  capacity-attractiveness: 'La K de la ciudad según el poder de atracción α que se supone para una
    trampa: reajustada, con su intervalo del 95%, y calculada con el equilibrio a la temperatura
    media.'
  capacity-forms: El índice de la ciudad con una capacidad constante o que sigue la temporada o la
    lluvia (A), y esas capacidades (B). K corresponde a un barrio de referencia de
    {settings[capacity][reference][households]:,.0f} viviendas.
  capacity-seasons: La K de cada barrio respecto de la de la ciudad en las mismas semanas, temporada
    por temporada, para comparar barrios muestreados en años distintos. La figura capacity-intervals
    indica sus años. Los barrios rayados no tienen valor.
  lana2011-fig1: El modelo del ciclo de vida. La temperatura determina la oviposición y las tres
    tasas de desarrollo; la oviposición disminuye cuando las larvas se acercan a la capacidad de
    carga C.
  lana2011-fig2: Las ovitrampas, divididas al azar en una mitad que calibra el modelo y otra que lo
    valida.
  lana2011-fig3: Cómo se reparten los huevos que da el modelo cada semana entre las celdas del mapa
    de densidad. El último recorrido se detiene al llegar al total de la semana.
  lana2011-fig4: Huevos por trampa y semana en dos mitades de las ovitrampas tomadas al azar, y el
    modelo con C ajustada a la mitad de calibración. MSE es el error cuadrático medio.
  lana2011-fig5: Capacidad de carga C de cada barrio, con intervalos del 95%, y su regresión sobre el
    promedio de huevos por trampa. Los barrios están numerados; sus nombres están en el archivo CSV
    de la figura.
  lana2011-fig6: (a) El promedio de los mapas semanales de densidad de huevos, que guía el reparto.
    También aumenta donde las trampas (puntos) están muy juntas; (b) descuenta ese efecto. Las celdas
    en blanco están lejos de toda trampa o, en (a), de todo huevo.
  lana2011-fig7: Lluvia en cada semana del muestreo con ovitrampas.
  lana2011-fig8: Mapas de densidad de los huevos observados, junto al reparto de los huevos del
    modelo, en distintas semanas de invierno y de verano. Ambos muestran los huevos por trampa
    multiplicados por {settings[ovitraps][maps][premises]:,} predios.
  ovitraps-season-maps: El mapa de densidad promedio de cada estación del año. Cada uno suma 100%,
    así que solo difieren en la distribución. Los huevos mal ubicados son los que habría que mover
    para convertir un mapa en el de una semana que no se usó para hacerlo.
  ovitraps-varying-capacity: 'Una C constante junto a otra que sigue la temporada o la lluvia,
    ajustadas a todas las ovitrampas. La leyenda da 1 − SSE/SST en bloques de semanas excluidos del
    ajuste: cuanto más alto, mejor, y por debajo de 0 es peor que el promedio de todas las semanas.'
  control-effects: 'La captura después de cada tipo de tratamiento, dividida por la esperada sin él,
    con intervalos del 95%; 1 indica que no hay efecto, y una barra puede salirse por arriba.
    Izquierda: las tres primeras semanas, junto a la razón simple entre después y antes y a los
    placebos, en los que trampas parecidas sin tratar reemplazan a las tratadas. Centro: por semana.
    Derecha: las tres primeras semanas, por distancia. Los lugares tratados no se eligieron al azar.'
  decisions-adults: 'La captura por trampa inspeccionada (IMFA) y la proporción de trampas con
    captura en la ciudad: el último año, con su banda del 95% y su promedio de cuatro semanas, sobre
    las mismas semanas de años anteriores. La línea punteada es la captura por siete días de
    exposición.'
  decisions-eggs: 'La proporción de ovitrampas con huevos (IPO) y los huevos por ovitrampa positiva
    (IDO) y por ovitrampa inspeccionada (IDV) en la ciudad: el último año, con su banda del 95% y su
    promedio de cuatro semanas, sobre las mismas semanas de años anteriores. La línea punteada son
    los huevos por siete días de exposición.'
  decisions-campaign: 'Lo que se desprende solo del Modelo {model} si los sectores quedan libres de
    mosquitos: no es una recomendación ni un efecto medido del control. A: semanas-sector de
    infestación evitadas en el año que sigue al inicio (en los meses objetivo, si el estudio los
    define) de una campaña de {settings[decisions][campaign][weeks]} semanas que cada semana elimina
    el {settings[decisions][campaign][extinction]:.1%} de las infestaciones persistentes, previene el
    {settings[decisions][campaign][colonisation]:.1%} de las nuevas, o hace ambas cosas; los puntos
    marcan los picos. B: las evitadas en un año, por sector, al cambiar una tasa en una unidad durante
    una semana, junto a la sensibilidad del equilibrio (líneas finas). Las bandas son intervalos del
    95%.'
  replication-control: 'El control negativo. Líneas: infestación, colonización y extinción a lo largo
    del año, según el ajuste al estudio. Bandas: los mismos ajustes en ciudades simuladas con las
    trampas y la positividad semanal del estudio, en las que ningún sector queda nunca libre de
    mosquitos. Cada banda abarca el 95% de esas ciudades. Todos los ajustes son modas a posteriori.
    Una línea dentro de su banda podría deberse solo a una abundancia desigual. Una línea fuera de
    ella no demuestra por sí sola que los sectores queden libres de mosquitos.'
  decisions-network: 'Lo que se habría sabido con menos trampas o con visitas quincenales, al quitar
    al azar inspecciones del último año. De A a C: el error típico de un índice, como proporción de
    su promedio. D: la parte de la captura de la semana siguiente que reúne una lista con tantas
    trampas como la décima parte de la red actual. Las bandas abarcan el 90% de los sorteos.'
  decisions-traps: 'Cuántas trampas hacen falta, según el Modelo {model} y si los sectores realmente
    quedan libres de mosquitos. A: las trampas que detectan un sector infestado en una semana con una
    probabilidad dada; las bandas abarcan el 95% de los años y de las muestras a posteriori. De B a
    D: muestreos simulados con otras redes, y la raíz de su error cuadrático medio en una semana. Las
    tasas del modelo se dan por conocidas, lo que favorece a las redes pequeñas en C. Las barras
    abarcan el 95% de las simulaciones.'
  compare-pareto-k: 'El k de Pareto de cada sector excluido. Las cruces marcan los sectores cuya
    estimación no es confiable: los que superan 0,7, o un límite menor si hay pocas muestras.'
  compare-forecasts: 'El modelo elegido en las semanas de prueba. A: la proporción de trampas
    positivas de la ciudad y su pronóstico de una semana antes. B: la pérdida logarítmica del modelo
    menos la de cada método de referencia, con intervalos del 95% por bloques de semanas; por debajo
    de cero, el modelo es mejor.'
  compare-calibration: Calibración a una semana, en las semanas de prueba. Las inspecciones se agrupan
    en deciles según su pronóstico; un pronóstico calibrado cae sobre la diagonal. El error es la
    distancia promedio a ella, y el asterisco marca el modelo elegido.
  compare-sensitivity: 'Los resultados principales con otras distribuciones a priori y sectores de
    otros tamaños: medias a posteriori e intervalos del 95%. La banda gris es el intervalo del ajuste
    del propio estudio.'
table:
  mores2020-table1: Media ± desviación estándar a posteriori de cada parámetro y de los extremos del
    ciclo anual. Las fechas son el intervalo del 95% del día de cada extremo; τ₀ es una fracción del
    año.
  mores2020-published: Los valores publicados en Mores et al. (2020) junto a los nuestros. En “same
    formulas”, las medias publicadas pasan por nuestro código; las demás filas provienen de los datos
    de este estudio.
  lana2018-table1: Los parámetros del modelo del ciclo de vida, como se usan aquí y como se publicaron.
  lana2018-table2: Pendientes de regresiones simples entre barrios, con el R² entre paréntesis. Como
    en el artículo, *** indica p < 0,05 y ** p < 0,1, sin corregir por el número de pruebas ni por la
    semejanza entre barrios vecinos.
  capacity-published: Este estudio junto a los resultados de Lana et al. (2018) para Vitória. K
    corresponde a un barrio de referencia de {settings[capacity][reference][households]:,.0f} viviendas.
  lana2011-table1: Constantes del modelo del ciclo de vida y capacidad de carga ajustada a todas las
    ovitrampas.
  decisions-effort: Esfuerzo de muestreo por año epidemiológico. Las trampas por semana y por sector
    se calculan sobre las semanas y las semanas-sector con alguna inspección.
  compare-loo: 'Qué tan bien predice cada modelo un sector que no ha visto, del mejor al peor: la
    log-densidad predictiva esperada (elpd) ± su error estándar. Un k de Pareto alto hace poco
    confiable el aporte de un sector. Un modelo que también ve los conteos u otros sectores tiene una
    tarea más fácil.'
  compare-forecasts: Pronósticos a una semana, por inspección reservada; cuanto más bajo, mejor. El
    modelo con asterisco se eligió en las semanas de validación, antes de la prueba. La última columna
    es la pérdida logarítmica de la prueba menos la del mejor método de referencia, con un intervalo
    del 95% por bloques de semanas.
