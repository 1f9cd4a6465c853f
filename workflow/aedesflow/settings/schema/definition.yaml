type: object
additionalProperties: false
description: One model. What it leaves out comes from the model that it extends.
properties:
  extends: {type: string, description: "The model to start from. Default: I."}
  initial: {type: [string, integer], description: The formula of the first week's infestation.}
  colonisation: {type: [string, integer], description: The formula of colonisation.}
  extinction: {type: [string, integer], description: The formula of extinction.}
  detection: {type: [string, integer], description: The formula of detection.}
  counts:
    type: boolean
    description: Use the counts, with `detection` as the log mean catch per trap at an infested site.
  neighbour_metres:
    type: number
    exclusiveMinimum: 0
    description: "Sites with centres this near are neighbours. Default: 800."
  priors: {$ref: priors, description: "This model's own priors, with the keys of occupancy.priors."}
