type: object
additionalProperties: false
description: A ready table of weekly values, with a column per area or a row per area and week, in place of traps.
required: [file]
properties:
  file: {$ref: table, description: The table.}
  values:
    enum: [index, counts]
    default: index
    description: Whether it holds females per trap inspected, or total catches.
  columns:
    type: object
    additionalProperties: false
    default: {}
    description: The columns' names, where they are not plain ones such as date and area.
    properties:
      date: {type: string, description: Any day of the week.}
      week: {type: string, description: "The epidemiological week: 11/2026, 202611, or 11 beside a year."}
      year: {type: string, description: The epidemiological year.}
      area: {type: string, description: "The area, in a table with a row per area and week."}
      value: {type: string, description: "The index or count, in such a table."}
      traps: {type: string, description: "The traps inspected, in such a table."}
  ignore:
    type: array
    items: {type: string}
    default: []
    description: Columns or names that are no areas, such as the city's total or the temperature.
  first_week: {type: string, pattern: "^\\d{4}-\\d\\d-\\d\\d$", description: "A day of the first week to use; in a table with no dates, of its first row."}
  last_week: {type: string, pattern: "^\\d{4}-\\d\\d-\\d\\d$", description: A day of the last week to use.}
