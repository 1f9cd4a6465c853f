# Cuándo actuar, si los sectores quedan libres de mosquitos y en qué falla un mal ajuste.
timing:
  high_season: en la temporada alta
  months: "en {months}"
  whole_year: en todo el año
  window: "Para tener menos mosquitos {aim}, inicie una campaña de {weeks} {weeks:semana|semanas} entre el {good_from:day} y el {good_to:day}."
  implied: Los modelos que cuentan coinciden en esto, pero no es un efecto medido del control.
  unsettled: "Estos datos no permiten decidir cuándo iniciar una campaña de {weeks} {weeks:semana|semanas}."
  no_window: "No se pueden dar fechas para tener menos mosquitos {aim}."
  season: "En {years:.1f} años de capturas, la temporada alta por lo general comenzó hacia el {begins:day}, llegó a su pico hacia el {peaks:day} y terminó hacia el {ends:day}."
  one_season: "En las capturas hasta la fecha, la temporada alta comenzó hacia el {begins:day}, llegó a su pico hacia el {peaks:day} y terminó hacia el {ends:day}; con menos de dos años de datos, la próxima puede ser distinta."
  no_season: Las capturas no muestran una temporada alta completa.
  model: "Modelo {model}"
  on_grid: "Modelo {model}, en cuadrados de {grid_metres:,.0f} m"
  life_stage: modelo del ciclo de vida
  favours: "Según el {name}, lo mejor es comenzar {starts}."
  start_for: "hacia el {best_start:day} para tener menos mosquitos {aim}"
  not_counted: "Modelos no confiables: {lines}."
  lines: Qué dice cada fuente de evidencia
  rule: Solo se recomiendan fechas cuando cuentan dos modelos distintos y todos los que cuentan coinciden. La fecha de una fila que no cuenta no es una recomendación.
  evidence: Evidencia
  counts: Cuenta.
  best_for: "Mejor inicio para tener menos mosquitos {aim}"
  veto: Cuenta solo como veto.
  uncounted: "No cuenta: {why}."
  unchecked: "{why}; su ajuste no se comprobó"
  table: "Debajo de cada mejor inicio están las fechas que dan el 90% o más de su beneficio. La campaña es un supuesto: durante {weeks} {weeks:semana|semanas}, cada semana elimina el {extinction:.0%} de las infestaciones y previene el {colonisation:.0%} de las nuevas. En el modelo del ciclo de vida, que sigue la temperatura, esos porcentajes son de los adultos y de los huevos puestos."
unsettled:
  too few models: Hay menos de dos modelos confiables para ello.
  models disagree: Los modelos confiables señalan fechas distintas.
  sizes disagree: La mejor fecha cambia al agrupar las trampas en sectores de otro tamaño.
  thin data: Se necesita un año completo de muestreo, con suficientes capturas.
  no season: Indique los meses de interés en decisions.campaign.target_months.
uncounted:
  thin data: muy pocos datos
  not converged: falta de convergencia
  poor fit: mal ajuste a las capturas
  turnover unshown: falta de pruebas de que los sectores queden libres de mosquitos
  no season: falta de una temporada alta como objetivo
  any start: falta de una fecha de inicio claramente mejor
emptiness:
  title: ¿Los sectores llegan a quedar libres de mosquitos?
  supported: Las capturas muestran que los sectores quedan libres de mosquitos y vuelven a infestarse.
  cannot tell: Estos datos no permiten saber si los sectores llegan a quedar libres de mosquitos.
  why_supported: Los modelos de ocupación se basan en esto. Se comparó con ciudades simuladas en las que todos los sectores siempre tienen mosquitos, y las rachas reales de semanas sin captura se distinguen de las simuladas.
  why_cannot tell: Los modelos de ocupación suponen que sí. Pero una ciudad en la que todos los sectores siempre tienen mosquitos, a veces tan pocos que no se capturan, podría dar los mismos resultados. Por eso no se recomienda ninguna fecha con estos modelos, y sus probabilidades de infestación y números de trampas valen solo si el supuesto es cierto.
  listed: "La evidencia está en replication/turnover.csv."
  traps_supported: Estas cifras suponen que los sectores quedan libres de mosquitos, y las capturas lo respaldan.
  traps_cannot tell: Estas cifras valen solo si los sectores realmente quedan libres de mosquitos, y estos datos no permiten saberlo.
misfit:
  excess: "Las capturas reales se alejan del modelo un {excess:.1%} más que las que él mismo simula."
  too_low: "Su error más claro es que subestima la proporción de {what}: {model:.1%}, frente al {real:.1%} real."
  too_high: "Su error más claro es que sobrestima la proporción de {what}: {model:.1%}, frente al {real:.1%} real."
  no_catch: semanas-sector sin captura
  several_catches: semanas-sector con captura en dos o más trampas
  quiet_weeks: trampas positivas en el 25% de las semanas con menos capturas
  busy_weeks: trampas positivas en el 25% de las semanas con más capturas
  quiet_sites: trampas positivas en el 25% de los sectores con menos capturas
  busy_sites: trampas positivas en el 25% de los sectores con más capturas
