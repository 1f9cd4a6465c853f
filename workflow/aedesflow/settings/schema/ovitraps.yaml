type: object
additionalProperties: false
description: Larval capacity C and egg maps from ovitraps. Runs where traps count eggs and there is weather.
properties:
  traps: {$ref: traps}
  weather: {$ref: weather}
  areas: {$ref: areas}
  model: {$ref: egg_model, default: {}}
  compare_with:
    enum: [stock, laid]
    default: stock
    description: "What the model sets against eggs per trap: its stock of eggs, or the eggs laid in the week."
  temperature:
    enum: [weekly, daily]
    default: weekly
    description: Drive the model with each week's mean temperature, as the paper did, or with each day's.
  min_traps: {type: integer, minimum: 1, default: 2, description: A tract with fewer traps gets no C.}
  min_weeks: {type: integer, minimum: 8, maximum: 10000, default: 26, description: A tract with fewer observed weeks gets no C.}
  summer_months:
    type: array
    items: {type: integer, minimum: 1, maximum: 12}
    minItems: 1
    maxItems: 11
    uniqueItems: true
    description: "The months, 1 to 12, of the warm or wet season; the rest are winter. Default: the six warmest."
  seed: {type: integer, minimum: 0, maximum: 9223372036854775807, default: 1, description: For the split of the traps and the clustering test.}
  maps:
    type: object
    additionalProperties: false
    default: {}
    description: The kernel maps and the allocation of eggs to their cells.
    properties:
      cell_metres:
        type: number
        minimum: 1
        maximum: 10000
        description: "The side of a cell. A map has at most 2 million cells, and fewer past 100 weeks. Default: 10, or the first of 20, 50, 100, 200 and 500 that fits."
      neighbours:
        type: integer
        minimum: 1
        maximum: 100
        default: 5
        description: A trap's kernel reaches as far as its k-th nearest neighbour; this is k.
      premises:
        type: integer
        minimum: 1
        maximum: 100000000
        default: 3000
        description: The maps hold eggs per trap times this. The default is the paper's 10 tracts of 300 homes.
      clutch:
        type: number
        minimum: 1
        maximum: 1000000
        default: 63
        description: The eggs laid in one sweep of the map.
      by_season:
        type: boolean
        default: false
        description: Allocate each week's eggs on its season's map, not on the map of all weeks.
  same_city:
    type: boolean
    default: false
    description: The traps are Rio de Janeiro's, the paper's city. It only tells the ledger of claims which it can test.
