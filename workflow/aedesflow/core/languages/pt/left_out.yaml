# What a study leaves out (a part, as the rules offer it), and the need that would bring it.
left_out:
  line: '{what}. Isso exige {need}.'
part:
  occupancy: Os modelos de ocupação, e as figuras de Mores 2020
  capacity: A capacidade de suporte (Lana 2018)
  own_households: O K para os domicílios de cada bairro e suas regressões sobre o censo (K_reference
    não depende disso)
  ovitraps: Lana 2011 (C e mapas de ovos)
  backtest: O teste das previsões de captura em semanas passadas
  control: O efeito dos tratamentos
  turnover: O teste de se os quadrantes chegam a ficar vazios
  adults_by_area: Os índices e as listas de adultos por bairro
  eggs_by_area: Os índices e as listas de ovos por bairro
  outlook: A previsão e as listas de prioridade
  site_shapes: Os contornos dos quadrantes listados
  timing: Quando agir e a temporada habitual
  advice: A probabilidade de infestação, as datas de campanha e os números de armadilhas
  network: As armadilhas que poderiam sair, e os locais para novas
  trap_health: A lista de armadilhas a verificar
  bulletin: O boletim semanal e a planilha de campo
  comparison: A comparação de modelos
  forecasts: A avaliação das previsões
  site_sizes: Os reajustes com quadrantes de outros tamanhos, de alguns ou de todos os modelos
  sbc: A calibração por simulação
need:
  models: um modelo em occupancy.models
  model_i: I em occupancy.models
  published_model: I ou II em occupancy.models
  site_weeks: traps.files que distingam quadrantes (por coordenadas, quadrante, bairro ou armadilha), ou traps.site_weeks
  site_map: coordenadas ou sites.polygons
  site_shapes: sites.polygons, ou uma grade sobre armadilhas com coordenadas
  coordinates: armadilhas com coordenadas
  adults_and_temperature: capturas de adultos (traps.files ou capacity.weekly) e temperatura (weather.files)
  capacity_areas: bairros, de areas.polygons ou traps.columns.area
  capacity_outlines: os contornos dos bairros em areas.polygons
  area_sizes: areas.polygons ou capacity.descriptors.columns.km2
  trap_numbers: o número de armadilhas, de columns.traps em capacity.weekly ou capacity.descriptors
  descriptors: capacity.descriptors
  ovitraps: 'uma exportação de ovitrampas em traps ou ovitraps.traps, com kind: eggs'
  ovitrap_temperature: temperaturas, de um arquivo em weather.files
  rain: a chuva de todos os dias, de weather.columns.rain
  tracts: setores, de areas.polygons ou traps.columns.area
  ovitrap_coordinates: as coordenadas das ovitrampas, de traps.columns.latitude e longitude
  adult_indices: armadilhas que contem adultos
  egg_indices: armadilhas que contem ovos
  inspections: traps.files em vez de quadrantes-semana prontos
  adult_areas: areas.polygons ou traps.columns.area
  egg_areas: areas.polygons ou traps.columns.area
  treatments: uma lista do que foi feito, onde e quando, em treatments.files
  followed_traps: traps.files com o código ou as coordenadas de cada armadilha
  trap_exports: os registros das armadilhas, em traps.files
  candidates: um modelo em compare.models
  forecasts: compare.forecasts igual a true
  sbc: o alvo sbc, ou compare.sbc.include
  models_for_any_grid: modelos cujas covariáveis não dependam dos quadrantes do próprio estudo
  refits: occupancy.models, e compare.priors ou compare.grid_metres
