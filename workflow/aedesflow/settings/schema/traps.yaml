type: object
additionalProperties: false
description: The trap exports, and how to read them.
properties:
  files:
    $ref: trap_file
    type: [string, object, array]
    minItems: 1
    items: {$ref: trap_file}
    description: A file, folder or pattern, or a list of them. Where exports overlap, the later wins.
  columns: {$ref: trap_columns, default: {}}
  ignore_columns:
    type: array
    items: {type: string}
    description: Unused columns that should bring no warning, though they look like a species, sex, date or coordinate.
  carry:
    type: array
    items: {type: string, minLength: 1}
    uniqueItems: true
    description: "Columns to copy for the crews, such as an address. They go to files under `private/`, and nowhere else."
  layout:
    enum: [rows, column-per-week, column-per-trap]
    description: "`rows` has a row per inspection, species or sex. Default: told from the header."
  kind:
    enum: [adults, eggs]
    description: "What is counted. Default: eggs if the count's column says so, else adults."
  holds:
    type: array
    items: {enum: [coordinates, site, area, trap]}
    description: "What the exports have besides dates and counts, as `init` found it. With this and `kind`, every job is known before a file is read."
  species:
    type: string
    minLength: 1
    default: Aedes aegypti
    description: The species to count, where the export has a row or a column for each.
  crs:
    type: [string, integer]
    description: The coordinate system of projected coordinates, such as EPSG:31982.
  date_order:
    enum: [day-first, month-first]
    description: How to read 01/02/2026, where the exports don't show it.
  weeks:
    enum: [epidemiological, iso]
    description: "The calendar of numbered weeks. Default: epidemiological, unless the exports show ISO weeks."
  statuses:
    type: object
    additionalProperties: false
    description: The meaning of status values that aren't recognised.
    properties:
      inspected:
        type: array
        items: {type: [string, integer, boolean]}
        description: Values that mean the trap was inspected.
      not_inspected:
        type: array
        items: {type: [string, integer, boolean]}
        description: Values that mean it was not.
  first_date: {type: string, description: "Leave out earlier inspections. Written as 2026-03-15."}
  last_date: {type: string, description: "Leave out later inspections. Written as 2026-03-15."}
  not_inspected:
    type: array
    items: {type: string}
    description: Weeks whose rows are not inspections, as 2022-W28 or 2022-W28..2022-W34.
  exposure_days:
    type: number
    exclusiveMinimum: 0
    maximum: 120
    description: "The days for which a trap is out, where the export does not say. Default: 7, or 14 for an adult trap after one missed visit."
  max_unusable:
    type: number
    minimum: 0
    maximum: 1
    description: "Stop if over this share of a file's rows is unusable. Default: 0.2, and over 10 rows."
  keep_odd:
    type: array
    items: {enum: [dates, counts, subtotals, places]}
    description: "Believe these though they are at odds with the other rows, and stop warning of them."
  repeated_rows:
    enum: [check, add]
    default: check
    description: "Rows for one trap, date and species: `check` for repeats and conflicts, or `add` pools up."
  site_weeks: {$ref: table, description: "Start from a table of site-weeks, in place of `files`."}
  rdata: {$ref: rdata, description: "Start from an R data file of site-weeks, in place of `files`."}
