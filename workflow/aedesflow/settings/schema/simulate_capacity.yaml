type: object
additionalProperties: false
description: A city with a known carrying capacity in each area, at the design of Lana et al. (2018).
properties:
  areas: {type: integer, minimum: 4, maximum: 2000, default: 75, description: The number of areas.}
  traps: {type: integer, minimum: 8, maximum: 50000, default: 1410, description: "The number of traps, at least two an area."}
  weeks: {type: integer, minimum: 1, maximum: 1100, default: 209, description: "The number of weeks, from the first of 2008."}
  seasonality:
    type: number
    minimum: 0
    maximum: 2
    default: 0
    description: The amplitude of a yearly cycle in log K. With 0, K is constant, as in the paper.
  seed: {type: integer, minimum: 0, maximum: 9223372036854775807, default: 1, description: The seed of its random numbers.}
