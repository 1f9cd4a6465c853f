type: object
additionalProperties: false
description: How the target `compare` scores the occupancy models and tests their robustness.
properties:
  models:
    type: array
    items: {type: string}
    uniqueItems: true
    description: "The candidates, by name. Default: occupancy.models."
  forecasts: {type: boolean, default: true, description: Choose a model by its forecasts and score them.}
  validation_from:
    type: string
    pattern: "^\\d{4}-\\d\\d-\\d\\d$"
    description: "A date in the first week on which the model is chosen. Default: as long before the test as the test's default length."
  test_from:
    type: string
    pattern: "^\\d{4}-\\d\\d-\\d\\d$"
    description: "A date in the first week on which the choice is scored. Default: the last 52 weeks, or the last quarter of a shorter study."
  horizons: {type: integer, minimum: 1, maximum: 12, default: 4, description: The most weeks ahead to forecast.}
  block_weeks:
    type: integer
    minimum: 1
    maximum: 10000
    default: 4
    description: The length of the blocks of weeks that are resampled for the interval of a difference.
  priors:
    type: object
    propertyNames:
      pattern: "^[a-z0-9-]{1,40}$"
      description: A set of priors has a name of small letters, digits and -.
    additionalProperties: {$ref: priors}
    description: "Sets of priors, by name, under which to refit occupancy.models. Default: `narrow` and `wide`; {} for none."
  grid_metres:
    type: array
    items: {type: integer, minimum: 10, maximum: 100000}
    uniqueItems: true
    description: "The sides of square sites on which to refit occupancy.models. Default: half and twice sites.grid_metres, or 270 and 1080."
  sbc:
    type: object
    additionalProperties: false
    default: {}
    description: Simulation-based calibration of Models I and II, which the target `sbc` runs.
    properties:
      include: {type: boolean, default: false, description: Run it as part of `compare` too.}
      data_sets: {type: integer, minimum: 1, maximum: 100000, default: 200, description: Cities to simulate and fit for each model.}
      batch_size: {type: integer, minimum: 1, default: 50, description: Cities in one job.}
