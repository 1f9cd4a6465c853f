type: object
additionalProperties: false
description: Neighbourhoods or tracts. With no polygons, the export's area column, else its site column.
properties:
  polygons:
    $ref: polygons
    description: "Their outlines: GeoJSON, GeoPackage or shapefile, zipped or not."
  id:
    type: string
    description: The attribute that names each polygon. By default, the first that tells them apart.
  merge:
    type: object
    additionalProperties: {type: array, minItems: 1, items: {type: [string, integer]}}
    description: "Areas to treat as one, as in {Centre: [Azenha, Santana]}."
