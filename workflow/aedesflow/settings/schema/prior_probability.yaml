type: object
additionalProperties: false
minProperties: 1
maxProperties: 1
properties:
  beta:
    type: array
    minItems: 2
    maxItems: 2
    prefixItems: [{type: number, exclusiveMinimum: 0}, {type: number, exclusiveMinimum: 0}]
    description: "[a, b] of a beta distribution on the probability."
  normal:
    type: array
    minItems: 2
    maxItems: 2
    prefixItems: [{type: number}, {type: number, exclusiveMinimum: 0}]
    description: "[mean, sd] of a normal distribution on its logit."
