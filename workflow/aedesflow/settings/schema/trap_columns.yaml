type: object
additionalProperties: false
description: The export's name for each column that isn't recognised. `null` ignores a recognised one.
properties:
  date: {type: [string, "null"], description: The day on which the trap was inspected.}
  year: {type: [string, "null"], description: "The epidemiological year, beside `week`."}
  week: {type: [string, "null"], description: "The epidemiological week, as 11, 11/2026 or 202611."}
  count:
    type: [string, array, "null"]
    items: {type: string}
    minItems: 1
    uniqueItems: true
    description: The mosquitoes or eggs found. The columns of a list are added up.
  trap: {type: [string, "null"], description: "The trap's id, the same from week to week."}
  latitude: {type: [string, "null"], description: "Degrees north, or y in `crs`."}
  longitude: {type: [string, "null"], description: "Degrees east, or x in `crs`."}
  site: {type: [string, "null"], description: "The trap's site, for `sites: {column: site}`."}
  area: {type: [string, "null"], description: The trap's neighbourhood or tract.}
  status: {type: [string, "null"], description: Whether the inspection was done.}
  species: {type: [string, "null"], description: "The species, where each has a row of its own."}
  sex: {type: [string, "null"], description: "The sex, where each has a row of its own."}
  set_date: {type: [string, "null"], description: The day on which the trap was set.}
  days: {type: [string, "null"], description: The days for which the trap was out.}
  inspector: {type: [string, "null"], description: "Who made the visit. Names go only to files under `private/`."}
  route: {type: [string, "null"], description: "The round that the visit was part of. Names go only to files under `private/`."}
