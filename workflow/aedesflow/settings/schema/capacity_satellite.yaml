type: object
additionalProperties: false
description: Daytime surface temperature by area, such as 8-day MODIS images, to give each area its own weather.
required: [file]
properties:
  file: {$ref: table, description: "The table, in °C, with a column per area or a row per area and date."}
  columns:
    type: object
    additionalProperties: false
    default: {}
    description: The columns' names, where they are not plain ones such as date and area.
    properties:
      date: {type: string, description: The image's date.}
      area: {type: string, description: "The area, in a table with a row per area and date."}
      value: {type: string, description: "The temperature, in such a table."}
  station_area:
    type: string
    description: "The area that holds the weather station. Default: the mean of all areas stands for it."
  max_gap_days:
    type: integer
    minimum: 1
    maximum: 36500
    default: 40
    description: The longest gap between images to interpolate. Longer ones take the station's temperature.
