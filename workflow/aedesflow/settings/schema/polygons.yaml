# A polygon file, and how to read it.
$ref: file
properties:
  layer: {type: string, description: "The layer, where a GeoPackage or zip file has several."}
  crs: {type: string, description: "Its coordinate system, such as EPSG:31982, if it names none or a wrong one."}
  encoding: {type: string, description: "That of a shapefile's names, such as big5, if it states none or a wrong one."}
