# What a study leaves out (a part, as the rules offer it), and the need that would bring it.
left_out:
  line: '{what}. That needs {need}.'
part:
  occupancy: The occupancy models, and the figures of Mores 2020
  capacity: Carrying capacity (Lana 2018)
  own_households: K at each area's own households and its regressions on the census (K_reference needs
    neither)
  ovitraps: Lana 2011 (C and egg maps)
  backtest: The test of the catch forecasts on past weeks
  control: The effect of treatments
  turnover: The test of whether sites ever become empty
  adults_by_area: Indices and ranks of adults by area
  eggs_by_area: Indices and ranks of eggs by area
  outlook: The outlook and ranked places
  site_shapes: The shapes of ranked sites
  timing: When to act, and the usual season
  advice: The probability of infestation, campaign dates and numbers of traps
  network: The traps that could go, and places for new ones
  trap_health: The list of traps to check
  bulletin: The weekly bulletin and the field sheet
  comparison: The comparison of models
  forecasts: The scores of forecasts
  site_sizes: Refits on sites of other sizes, for some or all models
  sbc: Simulation-based calibration
need:
  models: a model in occupancy.models
  model_i: I in occupancy.models
  published_model: I or II in occupancy.models
  site_weeks: traps.files that tell sites apart (by coordinates, site, area or trap), or traps.site_weeks
  site_map: coordinates or sites.polygons
  site_shapes: sites.polygons, or a grid over traps with coordinates
  coordinates: traps with coordinates
  adults_and_temperature: both adult catches (traps.files or capacity.weekly) and temperature (weather.files)
  capacity_areas: areas, from areas.polygons or traps.columns.area
  capacity_outlines: the areas' outlines in areas.polygons
  area_sizes: areas.polygons or capacity.descriptors.columns.km2
  trap_numbers: trap numbers, from columns.traps in capacity.weekly or capacity.descriptors
  descriptors: capacity.descriptors
  ovitraps: 'an export of ovitraps under traps or ovitraps.traps, with kind: eggs'
  ovitrap_temperature: temperatures, from a file under weather.files
  rain: rain on every day, from weather.columns.rain
  tracts: tracts, from areas.polygons or traps.columns.area
  ovitrap_coordinates: the ovitraps' coordinates, from traps.columns.latitude and longitude
  adult_indices: traps that count adults
  egg_indices: traps that count eggs
  inspections: traps.files in place of ready-made site-weeks
  adult_areas: areas.polygons or traps.columns.area
  egg_areas: areas.polygons or traps.columns.area
  treatments: a list of what was done, where and when, under treatments.files
  followed_traps: traps.files that give each trap's id or coordinates
  trap_exports: trap exports, under traps.files
  candidates: a model in compare.models
  forecasts: compare.forecasts set to true
  sbc: the target sbc, or compare.sbc.include
  models_for_any_grid: models whose covariates are not tied to the study's own sites
  refits: occupancy.models, and compare.priors or compare.grid_metres
