type: object
additionalProperties: false
description: One station's daily or hourly weather, from INMET, Open-Meteo or NASA POWER, or in any table.
required: [files]
properties:
  files:
    $ref: table
    type: [string, object, array]
    minItems: 1
    items: {$ref: table}
    description: A file, folder or pattern, or a list of them, in any order.
  columns:
    type: object
    additionalProperties: false
    default: {}
    description: The columns' names, where they are not INMET's or plain ones such as date and rain.
    properties:
      date: {type: string, description: "The date, with or without a time."}
      hour: {type: string, description: "The time of day, where it has its own column."}
      temperature: {type: string, description: "Air temperature in °C: a reading, or the day's mean."}
      minimum: {type: string, description: "The lowest temperature, for a file with no mean."}
      maximum: {type: string, description: "The highest temperature, for a file with no mean."}
      rain: {type: string, description: "Rain in mm since the previous row. T, a trace, is 0."}
  holds:
    type: array
    items: {enum: [temperature, rain]}
    description: "What the files give for every day. With this, the ovitrap jobs are known before a file is read."
  utc_offset:
    type: number
    minimum: -12
    maximum: 14
    description: "Hours to add to an hourly file's clock. Default: -3 if its hours are INMET's or marked UTC, else 0."
  first_day: {type: string, pattern: "^\\d{4}-\\d\\d-\\d\\d$", description: "Leave out earlier days, as in 2019-01-01."}
  last_day: {type: string, pattern: "^\\d{4}-\\d\\d-\\d\\d$", description: "Leave out later days, as in 2023-12-31."}
  max_gap_days:
    type: integer
    minimum: 0
    maximum: 60
    default: 7
    description: The longest gap that is filled by a straight line.
  long_gaps:
    enum: [stop, other-years]
    default: stop
    description: "At a longer gap, stop with an error, or use each day's mean in other years."
