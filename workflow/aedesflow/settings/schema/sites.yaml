type: object
additionalProperties: false
description: How traps are grouped into sites. If empty, by the export's site column, else by a 540 m grid.
properties:
  grid_metres:
    type: number
    minimum: 10
    maximum: 100000
    description: The side of square sites. 540 gives the mean site area of Mores 2020.
  column:
    type: string
    description: "The column that names each trap's site: site, area or trap."
  polygons:
    $ref: polygons
    description: "The sites' outlines: GeoJSON, GeoPackage or shapefile, zipped or not."
  id:
    type: string
    description: The attribute that names each polygon. By default, the first that tells them apart.
  target_hectares:
    type: number
    exclusiveMinimum: 0
    maximum: 100000000
    description: Merge adjacent polygons into sites of about this area. Mores 2020 had 29.
  land_cover:
    type: string
    description: The attribute with each polygon's class. Only polygons of one class are merged.
  max_site_weeks:
    type: integer
    minimum: 1
    default: 10000000
    description: The most sites × weeks to accept, which stops a slip from filling the memory.
