type: object
additionalProperties: false
description: Carrying capacity from adult traps and temperature, after Lana et al. (2018).
properties:
  traps: {$ref: traps}
  weather: {$ref: weather}
  areas: {$ref: areas}
  weekly: {$ref: capacity_weekly}
  satellite: {$ref: capacity_satellite}
  descriptors: {$ref: capacity_descriptors}
  model: {$ref: adult_model, default: {}}
  reference:
    type: object
    additionalProperties: false
    default: {}
    description: The common area for which K_reference is given, so that areas can be compared.
    properties:
      households: {type: number, minimum: 1, default: 9000, description: "Its households. The published K imply about 9,000."}
      traps_per_household: {type: number, minimum: 0, maximum: 1, default: 0.01, description: Its density of traps.}
  loess:
    type: object
    additionalProperties: false
    default: {}
    description: How the weekly index is smoothed before the least-squares fit.
    properties:
      span: {type: number, minimum: 0, maximum: 1, default: 0.08, description: The share of weeks in each local fit; 0 for no smoothing.}
      degree: {type: integer, minimum: 0, maximum: 2, default: 2, description: The degree of the local polynomial.}
  min_weeks:
    type: integer
    minimum: 8
    maximum: 10000
    default: 52
    description: Give no K for fewer observed weeks, since it would be one season's.
  rain_days:
    type: integer
    minimum: 1
    maximum: 365
    default: 28
    description: The days of rain that a rain-following capacity remembers.
  same_city:
    type: boolean
    default: false
    description: The traps are Vitória's, the paper's city. It only tells the ledger of claims which it can test.
