type: object
additionalProperties: false
description: Indices, ranked places, when to act and how many traps.
properties:
  model:
    type: string
    description: "The occupancy model behind the decisions. Default: the last of occupancy.models."
  imfa_cuts:
    type: array
    items: {type: number, exclusiveMinimum: 0}
    minItems: 3
    maxItems: 3
    default: [0.15, 0.3, 0.6]
    description: The IMFA at which moderate starts, and those above which alert and critical do.
  detection_chance:
    type: number
    exclusiveMinimum: 0
    exclusiveMaximum: 1
    default: 0.75
    description: A zero is flagged where the traps had less than this chance of finding an infested site.
  min_traps:
    type: integer
    minimum: 1
    default: 3
    description: A place with fewer traps is in no headline, and such an area is listed after the others.
  next_traps:
    type: integer
    minimum: 1
    maximum: 100000
    default: 20
    description: How many more traps to find the best sites for.
  campaign:
    type: object
    additionalProperties: false
    default: {}
    description: A control campaign at every site, whose start is to be chosen.
    properties:
      weeks: {type: integer, minimum: 1, maximum: 52, default: 4, description: How long it lasts.}
      extinction:
        type: number
        exclusiveMinimum: 0
        maximum: 1
        default: 0.2
        description: Of the infestations that would last another week, the share that it ends.
      colonisation:
        type: number
        exclusiveMinimum: 0
        maximum: 1
        default: 0.2
        description: The share of each week's new infestations that it prevents.
      target_months:
        type: array
        items: {type: integer, minimum: 1, maximum: 12}
        minItems: 1
        uniqueItems: true
        description: "The high season, as in [2, 3, 4]. Default: found from the catches, and in campaign.csv all year."
      costs:
        type: object
        additionalProperties: false
        description: The cost of treating one site for one week, in any currency.
        properties:
          extinction: {type: number, minimum: 0, description: Of ending infestations.}
          colonisation: {type: number, minimum: 0, description: Of preventing them.}
