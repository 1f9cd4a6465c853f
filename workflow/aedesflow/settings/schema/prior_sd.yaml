type: object
additionalProperties: false
minProperties: 1
maxProperties: 1
properties:
  uniform:
    type: array
    minItems: 2
    maxItems: 2
    prefixItems: [{type: number, minimum: 0}, {type: number, exclusiveMinimum: 0}]
    description: "[lower, upper]."
  half_normal: {type: number, exclusiveMinimum: 0, description: The scale of a half-normal distribution.}
