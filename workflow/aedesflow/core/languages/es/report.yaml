# Español latinoamericano, con las claves y los {campos} de en/report.yaml.
# En todos los archivos: site es sector; area y tract, barrio; class, nivel; draw, muestra.
# Con es-419, el navegador escribiría los números del mapa con punto decimal.
locale: es
separators: ".,"
and: "y"
date: "{day} {month} {year}"
day: "{day} {month}"
months: [ene, feb, mar, abr, may, jun, jul, ago, sep, oct, nov, dic]
page:
  kicker: informe de vigilancia entomológica
  no_real_city: No describen una ciudad real.
  up_to: "Capturas hasta la semana epidemiológica (SE) {week} de {year}, que comienza el {week_start:date}."
  contents: Contenido
  now: Esta semana
  planning: Planificación de la temporada
  evidence: La evidencia
  beside: Páginas junto a este archivo
  bulletin: Boletín de la semana
  replication: Qué se confirma de los artículos (en inglés)
  nothing: Este estudio no indica datos de trampas, así que aún no hay nada que informar.
  brackets: Los rangos entre paréntesis son intervalos del 95%; se omiten si son demasiado estrechos o si hay muy pocos datos. En cambio, los pronósticos de la ciudad tienen rangos del 90%, para lo que capturarán las trampas. Un sector es una parte pequeña de la ciudad con sus trampas; “barrio” vale para cualquier división que use el estudio.
  why: Vea por qué.
  swipe: Desplace hacia el lado para ver más
  few_traps: pocas trampas
  thin: "Los barrios con menos de {least} trampas van al final: tan pocas representan sus propios patios, no el barrio."
  data_warnings: "Los datos de trampas de esta sección tienen {count} {count:advertencia|advertencias}."
  headline_warnings: "{count} {count:advertencia|advertencias} sobre los datos {count:puede|pueden} cambiar estas cifras:"
  all_warnings: Vea todas.
  rows: "Filas mostradas: {shown:,} de {total:,}. La lista completa está en {file}."
question:
  adults: ¿Cómo está la infestación esta semana?
  eggs: ¿Qué muestran las ovitrampas?
  where: ¿Dónde se esperan más mosquitos?
  when: ¿Cuándo actuar?
  traps: ¿Tenemos suficientes trampas?
  capacity: ¿Qué barrios sostienen más mosquitos?
  control: ¿Funcionaron los tratamientos?
  trust: ¿Qué tan confiables son estos resultados?
  trap-health: ¿Qué trampas hay que revisar?
  network: ¿Qué trampas podrían retirarse y dónde faltan más?
  research: Para investigadores
finding:
  imfa: "El IMFA de la ciudad es de {value:n}{interval} {caught} por trampa inspeccionada, en el nivel “{level}”, y el {other:.0%} de las trampas capturó algún mosquito."
  positivity: "En la última semana, el {value:.0%}{interval} de las trampas capturó algún mosquito."
  idv: "En la SE {week} de {year} hubo {value:n}{interval} huevos por ovitrampa (IDV), y el {other:.0%} de ellas tuvo huevos."
  per_trap_week: "Tomando en cuenta los días de exposición, la captura por trampa y semana es de {value:n}{interval}."
  provisional: "Los datos de esta semana son preliminares: pueden faltar inspecciones."
  barely_begun: "La SE {week} lleva solo {inspections:,} {inspections:inspección|inspecciones}, lo que no alcanza para representar a la ciudad."
  year_before: "{name} en la misma semana del año anterior: {value}."
  areas: "En las últimas cuatro semanas, de {total} barrios con {least} o más trampas, {critical} {critical:estuvo|estuvieron} en nivel crítico y {alert} en alerta."
  forecast: "Para la semana del {week_start:date} se esperan, en toda la ciudad, {expected_catch:n} {unit} (rango del 90%: {predicted_lower:n} a {predicted_upper:n})."
  place: "{name} ({expected_catch:n}; {traps:,.0f} {traps:trampa|trampas})"
  later: "Para la semana del {week_start:date} se esperan {expected_catch:n} ({predicted_lower:n} a {predicted_upper:n})."
  top_areas: "Mayor captura esperada, entre los barrios con {least} o más trampas: {names}."
  top_sites: "Mayor captura esperada, entre los sectores con {least} o más trampas: {names}."
  no_when: Estos datos no permiten saber cuándo rendiría más una campaña.
  no_traps: Estos datos no permiten saber cuántas trampas necesita un sector.
  traps_even: "Trampas que necesita un sector para detectar su infestación con una probabilidad del {chance:.0%} en una semana típica: {traps:,.0f}{interval}."
  traps_vary: "Para detectar su infestación en una semana con una probabilidad del {chance:.0%}, un sector necesita cerca de {high[traps]:,.0f}{high[interval]} {high[traps]:trampa|trampas} cuando es más fácil capturar (del {high[first]:day} al {high[last]:day}) y {low[traps]:,.0f}{low[interval]} cuando es más difícil (del {low[first]:day} al {low[last]:day})."
  traps_today: "Hoy hay {traps:.1f} trampas por sector en uso."
  detected: "Esa red logra alguna captura en el {present} de las semanas-sector con infestación; con el doble de trampas sería el {double}, y con la mitad, el {half}."
  model_good: "El Modelo {model}, del que salen las probabilidades y los números de trampas, convergió y pasó sus pruebas."
  model_caution: "Tome las probabilidades y los números de trampas como aproximados: el Modelo {model} convergió, pero tiene advertencias."
  model_bad: "No confíe en las probabilidades ni en los números de trampas: el Modelo {model} no convergió."
  warnings: "Advertencias sobre los datos: {count}."
caught: {adults: adultos, females: hembras, eggs: huevos}
unit:
  adults: adultos por trampa y semana
  females: hembras por trampa y semana
  eggs: huevos por trampa y semana
  positive traps: resultados positivos por trampa y semana
class: {satisfactory: satisfactorio, moderate: moderado, alert: alerta, critical: crítico}
index: {imfa: IMFA, positivity: Positividad, ipo: IPO, ido: IDO, idv: IDV}
column:
  area: Barrio
  site: Sector
  trap: Trampa
  traps: Trampas
  week: Semana
  expected: Captura esperada
  likely: Resultado probable (90%)
  chance_positive: Probabilidad de captura
  chance_critical: Probabilidad de IMFA crítico
  last_catch: En la última visita
  index_now: "{name} en la SE {week}"
  probability: Probabilidad de infestación
  infested: Sectores infestados
now:
  city: Toda la ciudad
  this_week: Esta semana
  four_weeks: Promedio de 4 semanas
  inspected: "Trampas inspeccionadas: {inspections:,.0f}."
  imfa: "El IMFA es el total de {caught} dividido por las trampas inspeccionadas: satisfactorio por debajo de {cuts[0]:g}, moderado hasta {cuts[1]:g}, de alerta hasta {cuts[2]:g} y crítico por encima."
  positivity: Los datos no traen conteos, así que no hay IMFA.
  idv: El IPO es el porcentaje de ovitrampas con huevos; el IDO, los huevos por ovitrampa positiva, y el IDV, los huevos por ovitrampa inspeccionada.
  earlier: De los años anteriores se muestra la misma semana.
  sex_unknown: El IMFA oficial cuenta solo hembras, y estos datos no indican si el conteo incluye machos.
  rate: Por trampa y semana
  rate_is: La captura por trampa y semana se ajusta a siete días de exposición, así que no sube porque una trampa quede expuesta más tiempo.
  chart_imfa: El IMFA de la ciudad en cada semana del año, sobre los colores de sus niveles. El punto es esta semana.
  chart_positivity: El porcentaje de trampas con captura en cada semana del año. El punto es esta semana.
  chart_idv: Los huevos por ovitrampa en cada semana del año. El punto es esta semana.
  week_axis: Semana epidemiológica
  by_area: Por barrio
  sorted: "Ordenados por {name}, en promedio de 4 semanas. Las trampas son las inspeccionadas en esas cuatro semanas."
map:
  title: El mapa, semana a semana
  pick: Elija…
  keys: Mapa. Las flechas del teclado pasan de un sector a otro.
  hint: Elija un barrio o un sector, en los menús o en el mapa. Deslice hasta el extremo derecho para ver el pronóstico.
  names: Mostrar los nombres de los barrios
  history: "{name} en cada semana: el barrio en azul y la ciudad en gris."
  week: "SE {week} de {year}, desde el {week_start:date}"
  forecast: pronóstico
  provisional: preliminar
  earlier: Semana anterior
  later: Semana siguiente
  zoom_in: Acercar
  zoom_out: Alejar
  catch: "Captura esperada, en {unit}"
  probability: Probabilidad de que el sector esté infestado
  marks: Marcar la evidencia débil
  low_effort: "No hubo captura, pero eso dice poco: la probabilidad de que las trampas detectaran una infestación era menor del {chance:.0%}."
  not_inspected: Sin inspección esa semana.
  unused: fuera de uso
  traps: Una trampa en uso.
  shortened: "Para que este archivo sea liviano, el control deslizante abarca las últimas {weeks} semanas. Todas están en decisions/outlook.csv."
  hidden: "Sectores omitidos del mapa, por ser tan pequeños que identificarían una vivienda: {count:,}."
  none: No hay mapa. Se necesitan sectores con contorno, de una hectárea o más salvo que se active report.trap_locations.
  no_script: El mapa necesita JavaScript. Guarde este archivo y ábralo en un navegador.
site:
  trap: Trampa
  no_traps: Aquí no se ha inspeccionado ninguna trampa.
  expected: Captura esperada
  probability: Probabilidad de infestación
  observed: Captura por trampa
  traps: trampas
  low_effort: Con tan pocas trampas, este cero dice poco.
  not_inspected: Sin inspección esta semana.
  unused: "Fuera de uso: lleva cuatro semanas sin inspección, así que no hay estimación."
where:
  click: Elija una fila para verla en el mapa.
  directions: El archivo da el centro aproximado de cada sector o barrio, con un enlace a un mapa de calles.
  last_catch: “En la última visita” es la captura por trampa, ajustada a siete días.
  area_last_catch: "En él, last_catch no es el índice de la semana: toma la última visita a cada trampa, aunque sea de una semana anterior, ajustada a siete días."
  forecast: La ciudad en las próximas cuatro semanas
  unit: "Las capturas se expresan en {unit}: lo que captura una trampa en siete días. Los lugares se priorizan por la captura esperada, porque en verano la mayoría de los sectores sin duda está infestada."
  areas: "Barrios priorizados para la semana del {week_start:date}"
  sites: "Sectores priorizados para la semana del {week_start:date}"
  traps: "Trampas priorizadas para la semana del {week_start:date}"
  low_effort: pocas trampas
  save: "Guardar como CSV ({rows:,} {rows:fila|filas})."
  geojson: Lo acompaña un archivo GeoJSON con los lugares de contorno conocido.
  private: Las coordenadas de las trampas, si la exportación las trae, están en decisions/private/.
  unchecked: Hay muy pocas semanas, lugares o capturas para comprobar si la priorización funciona.
  in_use: No se priorizan los sectores sin inspecciones en las últimas cuatro semanas.
  lists: Lugares ordenados por captura esperada
  catch_basis: "La captura esperada es un promedio, tomado de un modelo de los conteos de cada trampa que no depende de los modelos de ocupación. Lo que luego se encuentra en las trampas varía por azar: nueve de cada diez semanas debería quedar dentro del resultado probable."
  infested_basis: "“Sectores infestados” es el porcentaje de los sectores en uso que el Modelo {model} considera infestados, proyectado con sus tasas. Ninguna trampa lo observa, y su intervalo supone que el modelo es correcto."
  published: "Lea “Sectores infestados” como lo habitual para la época, no como un pronóstico comprobado. El Modelo {model} se hizo para describir la estacionalidad: en las semanas reservadas de Porto Alegre, no predijo las capturas mejor que la sola época del año. La página docs/validation/scores.md indica modelos con mejores resultados."
ahead:
  under: "menos del {chance:.0%}"
  over: "más del {chance:.0%}"
  between: "{predicted_lower:n} a {predicted_upper:n}"
  by_class: Probabilidad de cada nivel del IMFA de la ciudad
  if_inspected: Estas probabilidades valen si se inspeccionan todas las trampas en uso, tras el número habitual de días.
record:
  won: "Probada en {weeks:,.0f} semanas pasadas, la lista de {places} superó a la regla habitual: su primera décima parte reunió el {share:.1%} de la captura de la semana siguiente; {rivals}."
  tied: "Probada en {weeks:,.0f} semanas pasadas, la lista de {places} no se distinguió de la regla habitual: su primera décima parte reunió el {share:.1%} de la captura de la semana siguiente; {rivals}."
  behind: "Probada en {weeks:,.0f} semanas pasadas, la lista de {places} fue peor que la regla habitual, aunque la diferencia puede deberse al azar: su primera décima parte reunió el {share:.1%} de la captura de la semana siguiente; {rivals}."
  lost: "Probada en {weeks:,.0f} semanas pasadas, la lista de {places} fue peor que un método más simple: su primera décima parte reunió el {share:.1%} de la captura de la semana siguiente; {rivals}."
  unknown: "Hay muy pocas semanas, lugares o capturas para saber si esta lista supera a la regla de las cuatro semanas."
  limits: "En una prueba con {weeks:,.0f} semanas pasadas, la captura de la ciudad quedó dentro en el {shares} de los pronósticos hechos {horizons} semanas antes (catch/scores.csv)."
  city: "En {weeks:,.0f} semanas pasadas, los pronósticos de la ciudad a {horizons} semanas erraron en promedio por {model}. Decir “igual que la última semana” erró por {rival}."
  city_won: "El pronóstico fue mejor con {horizons} {last:semana|semanas} de antelación."
  city_tied: "Con {horizons} {last:semana|semanas} de antelación, la diferencia puede deberse al azar."
  city_lost: "El pronóstico fue peor con {horizons} {last:semana|semanas} de antelación."
  latest: "Las trampas de la ciudad capturaron en total {observed}, y los pronósticos de una semana antes dan {expected_catch}."
  too_sure: "Estas probabilidades son demasiado seguras: con {horizon} {horizon:semana|semanas} de antelación, los rangos del {aim:.0%} en que se basan contuvieron solo el {coverage:.0%} de los resultados pasados."
  imfap: "la regla de las cuatro semanas, el {share:.1%}"
  last_catch: "la última captura, el {share:.1%}"
  regression: "una regresión sobre las capturas anteriores, el {share:.1%}"
ranking:
  subject: La priorización de lugares
  areas: "barrios"
  sites: sectores
  traps: trampas
  site_chance: Últimamente la priorización de sectores apenas supera al azar, o ni eso, así que no envíe brigadas solo con base en ella.
  trap_chance: Últimamente la priorización de trampas apenas supera al azar, o ni eso, así que no envíe brigadas solo con base en ella.
  site_last_catch: Últimamente la última captura ha señalado los sectores mejor que la priorización.
  trap_last_catch: Últimamente la última captura ha señalado las trampas mejor que la priorización.
  check: "En {weeks:,.0f} {weeks:semana reciente|semanas recientes}, la primera décima parte de la lista de {places} reunió el {expected_catch:.1%} de la captura de la semana siguiente, frente al {last_catch:.1%} al ordenar por la última captura y el {chance:.1%} al azar."
action:
  extinction: Eliminar infestaciones
  colonisation: Prevenir nuevas
  both: Ambas
when:
  year: en el año siguiente
  months: "en {months} del año siguiente"
  assumed: "La intensidad de la campaña es un supuesto: durante {weeks} {weeks:semana|semanas}, en todos los sectores, cada semana elimina el {extinction:.0%} de las infestaciones que habrían persistido, previene el {colonisation:.0%} de las nuevas, o hace ambas cosas."
  action: Campaña
  best: Inicio más eficaz
  good: Casi igual de bueno
  between: "{good_from:day} al {good_to:day}"
  unknown: se desconoce
  any: cualquier fecha
  one_model: "Lo que se desprende solo del Modelo {model} para cada tipo de campaña"
  implied: Esto se desprende de un solo modelo, si los sectores quedan libres de mosquitos. No es una recomendación ni un efecto medido del control.
  averted: Semanas-sector evitadas
  cost: Costo
  cost_each: Costo por semana-sector evitada
  site_week: "Una semana-sector de infestación es un sector infestado durante una semana; cuentan las que caen {period}. “Casi igual de bueno” significa el 90% o más del mejor resultado."
  axis: Semanas-sector de infestación evitadas
  start: Inicio de la campaña
  chart: Lo que evita una misma campaña según su fecha de inicio. Las bandas son intervalos del 95%.
traps:
  network: Red
  detected: Infestaciones detectadas
  index_error: Error de la positividad
  inspections: Visitas por semana
  today: "Hoy: {traps:.1f}"
  simulated: Según muestreos de los sectores en uso, simulados con el modelo ajustado. Las detectadas son el porcentaje de semanas-sector con infestación en que hubo captura; el error es el típico de la positividad de una semana, en puntos porcentuales.
  axis: Trampas necesarias por sector
  chance: "probabilidad del {chance:.0%}"
  chart: Las trampas que detectan un sector infestado en una semana, a lo largo del año, en escala logarítmica. Cada semana varía mucho, así que guíese por la temporada.
  next: "Dónde {count:aportaría|aportarían} más {count:,} {count:trampa adicional|trampas adicionales}"
  next_note: Estas refuerzan sectores que ya tienen trampas. La sección siguiente considera también los lugares sin ninguna.
  add: Agregar
  now: Trampas actuales
  gain: Reducción de la incertidumbre de la ciudad
design:
  quarter: La cuarta parte de las trampas
  half: La mitad de las trampas
  present: La actual
  half again: Un 50% más de trampas
  double: El doble de trampas
  fortnightly: Visitas quincenales
  double, fortnightly: El doble de trampas, con visitas quincenales
folder:
  intake: trampas del estudio
  intake/occupancy: trampas para la ocupación
  intake/capacity: trampas para la capacidad de carga
  intake/ovitraps: ovitrampas
trust:
  quality_page: Abra la página de calidad de los datos.
  data: Calidad de los datos
  problem: Problema
  action: Resultado
  rows: Filas
  left out: excluidas
  repaired: reparadas
  kept: conservadas
  listed: "Cada fila figura en {file}."
  unplaced: "Trampas con inspecciones fuera de todo sector, que el mapa y los modelos de ocupación excluyen: {count:,}. Vea occupancy/problems.csv."
  models: Modelos y priorización
  used: En él se basan las probabilidades y los números de trampas de esta página.
  left_out: Qué deja fuera este estudio, y por qué
verdict:
  good: confiable
  caution: usar con cautela
  bad: no confiable
  mixed: "solo algunas listas superan a la regla habitual"
  tied: "sin prueba de que supere a la regla habitual"
  model: "Modelo de ocupación {model}"
  capacity: Capacidad de carga K
  ovitraps: Capacidad de carga C
  converged: "Sus cadenas concuerdan (R-hat de {r_hat:.3f} como máximo; al menos {ess:,.0f} muestras efectivas)."
  not_converged: Aumente occupancy.draws o, si hay divergencias, occupancy.target_accept, y vuelva a ejecutar.
  fits: "Los muestreos simulados con él se parecen al real ({p})."
  misfits: "No pasa al menos una de las dos pruebas de ajuste ({p}; falla por debajo de 0,05), así que sus intervalos pueden ser demasiado estrechos."
  explains: "El modelo explica el {share:.0%} de la variación semanal de la captura en la ciudad."
  explains_nothing: El modelo no sigue la captura semanal mejor que su promedio.
  no_estimate: Los datos no dan una estimación para la ciudad.
gallery:
  decisions: Figuras de los índices, la campaña y las trampas
  control: El efecto de los tratamientos
  occupancy: "Ocupación: figuras y tablas según Mores 2020"
  capacity: "Capacidad de carga: figuras y tablas según Lana 2018"
  ovitraps: "Ovitrampas: figuras y tablas según Lana 2011"
effort:
  title: Esfuerzo de muestreo
  year: Año
  all: Todos
  weeks: Semanas
  sites: Sectores
  traps_per_week: Trampas por semana
  traps_per_site: Trampas por sector
  coverage: Semanas-sector inspeccionadas
  inspections: Inspecciones
  positivity: Positivas
research:
  english: Estas figuras y tablas están hechas para revistas científicas, y sus rótulos quedan en inglés.
  withheld: "Se omiten de esta página, porque muestran dónde están las trampas: {names}. Están en figures/, y report.trap_locations las incluye aquí."
  methods: Párrafo de métodos
  deposit: El archivo deposit.zip, junto a esta página, contiene los datos, el código y la configuración que reproducen los ajustes.
  provenance: Procedencia y qué citar
  cite: Qué citar
  inputs: Archivos de entrada y su SHA-256
  seeds: Semillas
  versions: Versiones
  config: Configuración, con los valores predeterminados
methods:
  simulated: Todos los datos son simulados.
  design: "Analizamos {inspections:,} inspecciones de trampas, {positive:,} de ellas positivas, en {sites:,} {sites:sector|sectores} durante {weeks:,} {weeks:semana epidemiológica|semanas epidemiológicas}."
  caught: "Se contaron {caught} de {species}."
  grid_metres: "Los sectores fueron cuadrados de {grid_metres:,g} m."
  polygons: Los sectores se definieron con polígonos.
  target_hectares: "Los sectores fueron polígonos contiguos, unidos hasta acercarse a {target_hectares:g} ha."
  column: "Los sectores fueron los indicados en la columna {column} de la exportación."
  catch: Modelamos el conteo semanal de cada trampa como binomial negativo, con sus días de exposición como offset y un logaritmo de la media igual al nivel de la ciudad más un efecto persistente y otro transitorio de la trampa.
  catch_of_sites: Modelamos el conteo semanal de cada sector como binomial negativo, con su número de trampas como offset y un logaritmo de la media igual al nivel de la ciudad más un efecto persistente y otro transitorio del sector.
  catch_neighbours: Las capturas de las trampas cercanas también contribuyeron a la media de cada trampa.
  catch_level: El nivel de la ciudad se pronosticó con su propio historial y, hasta donde lo permitió la serie, con la estacionalidad.
  catch_weather: El nivel de la ciudad se pronosticó con su propio historial y, hasta donde lo permitió la serie, con la estacionalidad y los datos meteorológicos conocidos hasta entonces.
  catch_forecast: "Las constantes del modelo se estimaron con los datos del propio estudio, y los pronósticos de 1 a {weeks} semanas se sumaron entre lugares a partir de muestras predictivas conjuntas."
  catch_backtest: Una validación retrospectiva de origen móvil, sin datos posteriores a cada origen, lo comparó con la última captura, un promedio ponderado de cuatro semanas (IMFAP) y una regresión sobre las capturas anteriores.
  occupancy: Ajustamos modelos dinámicos de ocupación según Mores et al. (2020), en los que un sector libre de mosquitos es colonizado, y la infestación de otro se extingue, con probabilidades semanales. Las trampas de un sector en una semana fueron las réplicas, y las semanas-sector sin inspección, datos faltantes.
  model: "El Modelo {name} tuvo, en escala logit, ocupación inicial ~ {initial}, colonización ~ {colonisation}, extinción ~ {extinction} y detección ~ {detection}."
  counts: Modeló los conteos, y no solo si las trampas eran positivas.
  own_priors: "Tuvo estas distribuciones a priori: {priors}."
  terms: Aquí 1 es una constante, y season, un coseno anual.
  effects: Un término como (1|week) es un efecto aleatorio normal.
  priors: Las distribuciones a priori no indicadas fueron las predeterminadas de aedesflow, que para los Modelos I y II son las del artículo.
  nuts: "Con los estados latentes marginalizados, el método de Monte Carlo hamiltoniano ejecutó {chains} {chains:cadena|cadenas} de {draws:,} muestras tras {warmup:,} de calentamiento, con la semilla {seed}. Sus trayectorias tuvieron longitud fija cuando la posterior era casi normal; si no, las eligió el muestreador No-U-Turn (nutpie)."
  jags: "JAGS ejecutó {chains} {chains:cadena|cadenas}, con {draws:,} muestras conservadas por cadena, una de cada {thin} iteraciones, tras {warmup:,} de calentamiento, con la semilla {seed}."
  checks: "La convergencia se evaluó con el R-hat normalizado por rangos y el tamaño efectivo de muestra (bulk), y el ajuste, con pruebas predictivas a posteriori de χ² y de Freeman–Tukey sobre las inspecciones reales, en {draws:,} muestras. Los intervalos son centrales, del 95%."
  campaign: "Con el Modelo {model} calculamos las semanas-sector de infestación evitadas {period} por una campaña de {weeks} {weeks:semana|semanas} que cada semana elimina el {extinction:.0%} de las infestaciones persistentes y previene el {colonisation:.0%} de las nuevas; es una consecuencia del modelo y no un efecto medido."
  turnover: Para juzgar si los sectores llegan a quedar libres de mosquitos, se comparó con ciudades simuladas en las que eso nunca ocurre.
  timing: Obtuvimos de cada modelo el mejor inicio, para la temporada alta y para todo el año, y recomendamos un período solo cuando al menos dos convergieron y se ajustaron bien, todos ellos coincidieron y, para los de ocupación, los datos respaldaron el recambio de sectores infestados.
  capacity: "La capacidad de carga K del modelo del ciclo de vida dependiente de la temperatura de Lana et al. (2018) se ajustó por mínimos cuadrados a {weeks:,.0f} semanas de captura por trampa, para la ciudad y {areas} {areas:barrio|barrios}, con un poder de atracción de la trampa de {attractiveness:g}, y se expresa para {households:,.0f} viviendas."
  ovitraps: "La capacidad de carga C del modelo de Lana et al. (2011) se ajustó por mínimos cuadrados a {weeks:,.0f} semanas de huevos por ovitrampa, para todas las trampas y {areas} {areas:barrio|barrios}."
  software: "Los análisis se hicieron con aedesflow {version}."
