# El boletín de la semana y la hoja de campo. Entre comillas, \_ es un espacio que no se corta.
bulletin:
  kicker: Boletín entomológico semanal
  week: "Semana epidemiológica (SE)\_{week} de {year}"
  months: enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre
  in_one_month: "{first} al {last} de {month} de {year}"
  in_two_months: "{first} de {first_month} al {last} de {month} de {year}"
  more: "{count:,}\_más"
  under_way: "La SE\_{week} sigue en curso, con {inspections:,} {inspections:visita|visitas} hasta ahora."
  was_forecast: "Su pronóstico previo era de {value:n} por trampa (entre {low:n} y {high:n})."
  provisional: "Semana en curso: datos preliminares, sujetos a cambios."
  warned: "{count} {count:advertencia|advertencias} sobre los datos {count:puede|pueden} cambiar estas cifras."
  warnings: Advertencias sobre los datos
  more_warnings: "Hay {count} más en la página de calidad de los datos."
  unread_issue: "No se puede leer {file}, así que este boletín no se compara con esa edición"
  year: La curva del año
  year_unit: "{caught} por trampa, por semana"
  year_described: "Gráfico de doce meses. {now} {usual}."
  observed: Observado
  earlier: Rango de años anteriores
  forecast: Pronóstico y su rango
  cases: Casos de dengue, por semana
  cases_said: "{total:,} {total:caso|casos} del {first:date} al {last:date}."
  no_cases: El archivo de casos no incluye ninguna de estas semanas.
  incomplete: Datos incompletos
  estimate: Estimación de InfoDengue
  season: En lo que va de la temporada
  season_unit: "{caught} por trampa, desde inicios de {month} hasta esta semana"
  season_unknown: Aún no hay una temporada anterior para comparar.
  critical_weeks: "{critical} {critical:semana crítica|semanas críticas}"
  high_season: "La temporada alta suele ir más o menos del {begins:day} al {ends:day}, con el pico hacia el {peaks:day}."
  one_high_season: "En las capturas hasta la fecha, la temporada alta fue más o menos del {begins:day} al {ends:day}, con el pico hacia el {peaks:day}. La próxima puede ser distinta."
  where: Dónde están los mosquitos
  map_unit: "{caught} por trampa en las últimas cuatro semanas"
  map_described: Mapa de los barrios. Sus cifras están en las tablas.
  trap_map_described: Mapa de las trampas de la hoja de campo.
  listed_trap: Trampa de la hoja de campo
  few_traps: Pocas trampas
  no_traps: Sin resultado
  under: "menos de {high:n}"
  between: "{low:n} a {high:n}"
  over: "más de {low:n}"
  first_areas: "Dónde se espera más en la SE\_{week}, en {caught} por trampa"
  first_traps: "Trampas donde se espera más en la SE\_{week}, en {caught} por trampa"
  all_areas: Todos los barrios
  highest_areas: "Los {shown} barrios con mayor índice, de {total:,}"
  areas_unit: "{caught} por trampa. El índice de esta SE es la captura dividida por las trampas visitadas. El asterisco indica menos de {least} trampas en las cuatro semanas, muy pocas para representar un barrio."
  area: Barrio
  trap: Trampa
  sums: "Captura/\u200btrampas"
  this_week: Esta SE
  four_weeks: "Últimas 4\_SE"
  last_catch: Última captura
  expected: Esperado
  changes: Desde el último boletín
  checked: ¿Acertó el pronóstico?
  visits: Visitas a las trampas
  health: Trampas por revisar
  control: Efecto de las acciones de control
  how: Cómo leer este boletín
  how_adults: "El índice de infestación (IMFA) es el total de {caught} dividido por las trampas visitadas. El nivel es satisfactorio por debajo de {first:n}, moderado hasta {second:n}, de alerta hasta {third:n} y crítico por encima."
  how_males: Los datos no indican el sexo; si hay machos, también se cuentan.
  how_eggs: El índice de densidad vectorial (IDV) es el total de huevos dividido por las ovitrampas visitadas, y el índice de positividad (IPO) es el porcentaje de ovitrampas con huevos.
  how_earlier: "Se compara con hasta cinco años anteriores, en la misma semana y las dos contiguas."
  how_forecast: "El rango del pronóstico busca contener el resultado nueve de cada diez veces, y puede fallar más. Se pronostican mosquitos, no casos de dengue."
  other_kind: "Las otras trampas registraron {value:n} {caught} por trampa en la SE\_{week} de {year}, en {inspections:,} {inspections:visita|visitas}."
counted:
  adults: mosquitos
  females: mosquitos hembra
  eggs: huevos
answer:
  summary: La semana en resumen
  how_much: ¿Cómo está la infestación en la ciudad?
  satisfactory: Infestación baja
  moderate: Infestación moderada
  alert: Infestación en alerta
  critical: Infestación crítica
  with_eggs: "{share:.0%} de las ovitrampas con huevos"
  per_trap: "{value:n} {caught} por trampa: {count:,} en {inspections:,} {inspections:trampa visitada|trampas visitadas}."
  before: "En la SE\_{week} fue {value:n}."
  is_usual: ¿Es inusual para esta época del año?
  above: "Sí, más alta que {years:el año anterior|en años anteriores}"
  below: "Sí, más baja que {years:el año anterior|en años anteriores}"
  usual: "No, es similar {years:al año anterior|a años anteriores}"
  unknown: Aún no se puede saber
  earlier: "En esta época, {years} {years:año anterior tuvo|años anteriores tuvieron} de {low:n} a {high:n} por trampa."
  no_earlier: No hay resultados de esta época en años anteriores.
  heading: ¿Cuál es la tendencia?
  going_up: Es probable que suba
  going_down: Es probable que baje
  going_level: Sin tendencia clara
  going_unknown: Aún no se puede saber
  next_week: "Se esperan cerca de {value:n} por trampa en la SE\_{week} (entre {low:n} y {high:n})."
  later: "Para la SE\_{week}, cerca de {value:n} ({low:n} a {high:n})."
  unseen: La vigilancia aún no ha cubierto esta época del año.
  missed_above: "Cautela: las últimas {weeks} semanas superaron lo previsto."
  missed_below: "Cautela: las últimas {weeks} semanas quedaron bajo lo previsto."
  crews: ¿Adónde enviar las brigadas?
  to_traps: "A {traps:,} {traps:trampa|trampas} de la hoja de campo"
  sheet: "La hoja de campo lista {traps:,} {traps:trampa|trampas} donde se espera una captura alta."
  most_expected: En sus alrededores se esperan más mosquitos.
  nowhere: Ningún lugar se destaca
  alike: Se espera casi lo mismo en toda la ciudad.
  nothing_caught: No hubo capturas en las últimas cuatro semanas.
news:
  first_issue: Este es el primer boletín de la serie.
  index: "El boletín de la SE\_{week} informó {was:n} por trampa; ahora el índice es {now:n}."
  same_class: "El nivel se mantiene: {now}."
  new_class: "El nivel pasó de {was} a {now}."
  now_critical: "Entran al nivel crítico, por sus últimas cuatro semanas: {names}."
  no_longer_critical: "Salen del nivel crítico: {names}."
  new_for_crews: "Nuevos en la lista de las brigadas: {names}."
  revised: "La SE\_{week} de {year} se corrigió de {was} a {now}."
  sums: "{value:n} ({count:,} en {inspections:,} {inspections:trampa|trampas})"
  no_sums: ningún resultado
  more_revised: "Se {count:corrigió|corrigieron} {count:,} {count:semana|semanas} más."
  not_revised: No se corrigió ninguna semana anterior.
  no_forecast: Ningún boletín anterior tenía un pronóstico para esta semana.
  forecast: "El boletín de la SE\_{issue} pronosticó {value:n} por trampa (entre {low:n} y {high:n})."
  found_within: "Lo observado fue {value:n}, dentro de ese rango."
  found_above: "Lo observado fue {value:n}, por encima de ese rango."
  found_below: "Lo observado fue {value:n}, por debajo de ese rango."
  record: "De los últimos {tried} pronósticos, {within} {within:quedó|quedaron} dentro de su rango."
  crews: "Los barrios que señaló para las brigadas tuvieron {listed:n} por trampa, y el resto de la ciudad, {elsewhere:n}."
  made: "Esta semana se {made:visitó|visitaron} {made:,} {made:trampa|trampas}."
  moved: "De ellas, {moved:,} {moved:parece haberse trasladado|parecen haberse trasladado} a un lugar cercano."
  missed: "{missed:,} {missed:trampa programada quedó|trampas programadas quedaron} sin resultado, por falta de visita o retiro."
  none_missed: Todas las trampas programadas tienen resultado.
  missed_in: "Donde faltan más: {names}."
  recent_visits: "Trampas visitadas en cada una de las últimas {weeks} semanas: {counts}"
  recent_weeks: "{weeks} {weeks:semana|semanas}"
  healthy: Ninguna trampa muestra señales de falla.
  health_unknown: No se pueden revisar las trampas sin sus códigos o coordenadas.
  health_total: "La hoja de campo lista {count:,} {count:trampa|trampas} por revisar, con el motivo en cada caso."
  health_all: "{title} ({total:,}): {names}."
  health_worst: "{title} ({total:,}; se listan las {listed} peores): {names}."
  more_actions: "Hay {count} más en control/effects.csv."
sheet:
  name: Hoja de campo
  private: Las trampas están en viviendas. No comparta esta hoja fuera de su equipo.
  about: "Con las capturas hasta la SE\_{week} de {year}. La captura esperada es para la SE\_{ahead}."
  rank: Prioridad
  latitude: Latitud
  longitude: Longitud
  reason: Motivo
  week: "SE\_{week}"
  visited: Fecha de la visita
  agent: Visitada por
  found: Criaderos encontrados
  done: Acción realizada
  high_catch: Se espera captura alta
  no_area: Sin barrio
  empty: Ninguna trampa se destaca esta semana.
  page: "Página {page} de {pages}"
