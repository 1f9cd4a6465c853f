type: object
additionalProperties: false
minProperties: 1
maxProperties: 1
properties:
  normal:
    type: array
    minItems: 2
    maxItems: 2
    prefixItems: [{type: number}, {type: number, exclusiveMinimum: 0}]
    description: "[mean, sd]."
