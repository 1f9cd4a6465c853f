type: object
additionalProperties: false
description: A neighbourhood of ovitraps with known capacity. The defaults are the design of Lana 2011.
properties:
  seed: {type: integer, minimum: 0, maximum: 9223372036854775807, default: 1, description: The same seed gives the same neighbourhood.}
  traps: {type: integer, minimum: 2, maximum: 5000, default: 40, description: The number of ovitraps.}
  tracts: {type: integer, minimum: 2, maximum: 500, default: 10, description: The number of tracts; the last has one trap.}
  weeks: {type: integer, minimum: 1, maximum: 520, default: 78, description: The number of weeks from September 2006.}
  capacity: {type: number, minimum: 1, maximum: 100000, default: 100, description: The mean of the traps' true C.}
  rain_effect:
    type: number
    minimum: -2
    maximum: 2
    default: 0
    description: The power of recent rain in the true capacity; 0 keeps it constant.
