$ref: life_cycle
description: The constants of the life-stage model of Lana et al. (2011).
properties:
  oviposition:
    type: object
    additionalProperties: false
    default: {}
    description: Eggs per female and day, as a quadratic in °C that is clipped at 0.
    properties:
      quadratic: {type: number, minimum: -1, maximum: 1, default: -0.0176, description: The coefficient of T².}
      linear: {type: number, minimum: -100, maximum: 100, default: 0.8714, description: The coefficient of T.}
      constant: {type: number, minimum: -1000, maximum: 1000, default: -9.7903, description: The constant term.}
  female_share: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5, description: The factor on oviposition for the sex ratio.}
