$ref: table
properties:
  columns: {$ref: trap_columns, description: "This file's own map, laid over `traps.columns`."}
  layout:
    enum: [rows, column-per-week, column-per-trap]
    description: This file's own layout.
  crs: {type: [string, integer], description: This file's own coordinate system.}
