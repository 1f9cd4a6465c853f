# Las trampas por revisar: el nombre de cada problema y su evidencia.
trap_problem:
  quiet_group: Toda una ruta sin capturas
  zeros: Sin capturas
  repeats: Conteo repetido
  missed: Pocas inspecciones
  moved: Cambió de lugar
  outside: Fuera de su barrio
evidence:
  zeros: "Lleva {inspections:,} inspecciones negativas seguidas, cuando antes tenía {usual:n} por visita. Dados su historial y las trampas vecinas, a una que funciona le ocurre menos de 1 de cada {odds:,} veces."
  never_caught: "Sus {inspections:,} inspecciones en este lugar fueron negativas. Dadas las trampas vecinas, a una que funciona le ocurre menos de 1 de cada {odds:,} veces."
  repeats: "El conteo fue {count:,} en {inspections:,} inspecciones seguidas. Por azar, eso ocurre menos de 1 de cada {odds:,} veces."
  missed: "Se inspeccionó en {visits} de las últimas {weeks} semanas de trabajo de campo, cuando lo habitual es {usual}."
  gone: "No se inspecciona desde la semana del {last:date}. Si se retiró a propósito, no hay nada que hacer."
  moved: "Su ubicación está a unos {metres:,} m de la anterior. Si no se trasladó, corrija las coordenadas."
  outside: "La exportación la sitúa en {area}, pero su ubicación queda unos {metres:,} m fuera de ese barrio."
  in_no_area: "Su ubicación no cae en ningún barrio, así que no cuenta en el índice de ninguno. El más cercano es {area}, a no más de unos {metres:,} m."
  stray: "La exportación la sitúa en {area}, pero está a unos {metres:,} m de la trampa más cercana de ese barrio."
  quiet_inspector: "Un mismo inspector no halló nada en {inspections:,} inspecciones de {traps:,} trampas, entre ellas esta. Por azar, eso ocurre menos de 1 de cada {odds:,} veces. Vea private/quiet_groups.csv."
  quiet_route: "Una misma ruta no tuvo capturas en {inspections:,} inspecciones de {traps:,} trampas, entre ellas esta. Por azar, eso ocurre menos de 1 de cada {odds:,} veces. Vea private/quiet_groups.csv."
network:
  check_lead: Primero los casos más graves. Cada uno es un motivo para revisar la trampa, no la prueba de una falla.
  none_to_check: Ninguna trampa llama la atención.
  shortened: "{title}: solo se listan las {listed} peores de {total:,} trampas."
  blind: Una trampa dañada solo se nota si debería haber capturado. Se detectan pocas fuera de temporada o entre las que rara vez capturan.
  trap: Trampa
  more: "{count:,} más"
  since: "desde el {since:date}"
  remove_lead: "Si hay que retirar trampas, la lista siguiente indica las {count:,} cuya falta cambiaría menos los índices de los barrios. No incluye las que más capturan."
  remove: Las trampas que podrían retirarse
  none_to_remove: "No se puede señalar ninguna trampa para retirar. Se necesitan más capturas, o un barrio con más de {fewest} trampas."
  loss: Cambio en el índice del barrio
  loss_note: Es el cambio típico en una semana de muchas capturas, en captura por trampa, si se retiran esa trampa y todas las anteriores de la lista.
  won: En una prueba con semanas de este estudio, esta forma de elegir superó al azar.
  lost: En una prueba con semanas de este estudio, esta forma de elegir no superó al azar. No confíe en su orden.
  untested: Hay muy pocas semanas o capturas para probar esta lista. No confíe en ella todavía.
  tested: "Sin las {traps:,} trampas que habría señalado el {since:date}, el cambio típico en el índice semanal de un barrio habría sido de {named:n} desde entonces. Sin igual número de trampas elegidas al azar, habría sido de {random:n}."
  list: "La lista semanal habría reunido el {named:.1%} de la captura de la semana siguiente, frente al {random:.1%}."
  add: Dónde aportarían más las trampas nuevas, incluidos los barrios que no tienen
  place: Lugar
  traps_now: Trampas actuales en el barrio
  gain: Reducción de la incertidumbre de los barrios
  add_note: "Cada lugar es un punto de una cuadrícula, y figura en decisions/new_traps.csv y en new_traps.geojson para QGIS. Elija una vivienda a no más de unos {metres:,} m y omita los puntos donde no vive nadie. El orden proviene del modelo y no se puede probar hasta que haya trampas allí."
  thinner: Dos formas de reducir las visitas a la mitad
  design: Red
  present: La actual
  half: La mitad de las trampas
  half_as_often: Todas, con la mitad de la frecuencia
  visits: Visitas por semana
  area_error: Error de un barrio en una semana
  area_month_error: Error de un barrio en cuatro semanas
  list_share: Captura en la lista semanal
  thinner_note: Calculado al quitar al azar inspecciones del último año. Cada error es el típico, como proporción del índice promedio. Una trampa expuesta más tiempo puede capturar más, lo que aquí no se refleja.
