$ref: life_cycle
description: The constants of the life-stage model of Lana et al. (2018).
properties:
  oviposition: {type: number, exclusiveMinimum: 0, maximum: 100, default: 1.0, description: "σ0: eggs per adult and day, with no crowding."}
  attractiveness: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.2, description: "α: the share of a household's adults that its trap catches in a day."}
