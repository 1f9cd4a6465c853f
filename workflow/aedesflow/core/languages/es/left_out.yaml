# Lo que un estudio deja fuera, y lo que haría falta para incluirlo.
left_out:
  line: '{what}. Esto requiere {need}.'
part:
  occupancy: Los modelos de ocupación y las figuras de Mores 2020
  capacity: La capacidad de carga (Lana 2018)
  own_households: K según las viviendas de cada barrio y sus regresiones sobre el censo (K_reference
    no depende de ello)
  ovitraps: Lana 2011 (C y mapas de huevos)
  backtest: La prueba de los pronósticos de captura en semanas pasadas
  control: El efecto de los tratamientos
  turnover: La prueba de si los sectores llegan a quedar libres de mosquitos
  adults_by_area: Los índices y las prioridades por barrio, para adultos
  eggs_by_area: Los índices y las prioridades por barrio, para huevos
  outlook: El pronóstico y los lugares priorizados
  site_shapes: Los contornos de los sectores priorizados
  timing: Cuándo actuar, y la temporada habitual
  advice: La probabilidad de infestación, las fechas de campaña y el número de trampas
  network: Las trampas que podrían retirarse y los lugares para otras nuevas
  trap_health: La lista de trampas por revisar
  bulletin: El boletín semanal y la hoja de campo
  comparison: La comparación de modelos
  forecasts: La evaluación de los pronósticos
  site_sizes: Los reajustes con sectores de otros tamaños, para algunos modelos o todos
  sbc: La calibración por simulación
need:
  models: un modelo en occupancy.models
  model_i: I en occupancy.models
  published_model: I o II en occupancy.models
  site_weeks: archivos en traps.files que distingan los sectores (por coordenadas, sector, barrio o trampa), o traps.site_weeks
  site_map: coordenadas o sites.polygons
  site_shapes: sites.polygons, o una cuadrícula sobre trampas con coordenadas
  coordinates: trampas con coordenadas
  adults_and_temperature: capturas de adultos (traps.files o capacity.weekly) y también temperatura (weather.files)
  capacity_areas: barrios, de areas.polygons o traps.columns.area
  capacity_outlines: los contornos de los barrios en areas.polygons
  area_sizes: areas.polygons o capacity.descriptors.columns.km2
  trap_numbers: el número de trampas, de columns.traps en capacity.weekly o capacity.descriptors
  descriptors: capacity.descriptors
  ovitraps: 'una exportación de ovitrampas en traps u ovitraps.traps, con kind: eggs'
  ovitrap_temperature: temperaturas, de un archivo en weather.files
  rain: la lluvia de todos los días, de weather.columns.rain
  tracts: barrios, de areas.polygons o traps.columns.area
  ovitrap_coordinates: las coordenadas de las ovitrampas, de traps.columns.latitude y longitude
  adult_indices: trampas con conteo de adultos
  egg_indices: trampas con conteo de huevos
  inspections: traps.files en lugar de semanas-sector ya preparadas
  adult_areas: areas.polygons o traps.columns.area
  egg_areas: areas.polygons o traps.columns.area
  treatments: una lista de qué se hizo, dónde y cuándo, en treatments.files
  followed_traps: archivos en traps.files con el código o las coordenadas de cada trampa
  trap_exports: exportaciones de las trampas, en traps.files
  candidates: un modelo en compare.models
  forecasts: compare.forecasts con el valor true
  sbc: el objetivo sbc, o compare.sbc.include
  models_for_any_grid: modelos cuyas covariables no dependan de los sectores del propio estudio
  refits: occupancy.models, y compare.priors o compare.grid_metres
