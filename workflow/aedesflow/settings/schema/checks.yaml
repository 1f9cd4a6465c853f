type: object
additionalProperties: false
description: Fit checks, derived metrics and the comparison with Mores 2020.
properties:
  draws:
    type: integer
    minimum: 10
    maximum: 1000000
    default: 1000
    description: Posterior draws behind each Bayesian p-value, at most.
  offset:
    type: number
    minimum: 1.0e-12
    maximum: 1
    description: "The e in the χ² denominators. Default: the authors' if their file is read, else 0.0001."
  detection_chances:
    type: array
    items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
    minItems: 1
    uniqueItems: true
    default: [0.75, 0.95]
    description: Chances of finding an infested site, between 0 and 1, for which to give the traps needed.
  same_city:
    type: boolean
    default: false
    description: The traps are Porto Alegre's, the paper's city. It labels the comparison with the paper, and tells the ledger of claims which it can test.
