type: object
additionalProperties: false
minProperties: 1
maxProperties: 1
properties:
  von_mises:
    type: array
    minItems: 2
    maxItems: 2
    prefixItems: [{type: number, minimum: 0, maximum: 1}, {type: number, minimum: 0, maximum: 500}]
    description: "[centre as a fraction of the year, concentration]."
