type: object
additionalProperties: false
description: A table with a row per area, such as a census summary. Households give K; the rest go into regressions.
required: [file]
properties:
  file: {$ref: table, description: The table.}
  columns:
    type: object
    additionalProperties: false
    default: {}
    description: The columns with a meaning of their own, where they have other names than these.
    properties:
      area: {type: string, description: "The area's name. Default: the column that best matches the areas."}
      households: {type: string, description: The number of households.}
      population: {type: string, description: The number of inhabitants.}
      km2: {type: string, description: "The size in km². Default: from the polygons."}
      traps: {type: string, description: "The number of traps, for a weekly table that lacks it."}
  use:
    type: array
    items: {type: string}
    uniqueItems: true
    description: "Further columns to regress on; the first two are mapped. Default: every column of numbers but codes."
  labels:
    type: object
    additionalProperties: {type: string, minLength: 1}
    description: "How figures and tables name those columns, as in {pracas: Public squares}."
  totals:
    type: array
    items: {type: string}
    default: []
    description: Those of them that add up when areas merge. The others are averaged by households.
