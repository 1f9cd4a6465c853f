# A polygon file, and how to read it.
$ref: file
properties:
  layer: {type: string, description: "The layer, where a GeoPackage or zip file has several."}
  crs: {type: string, description: "Its coordinate system, such as EPSG:31982, if it names none or a wrong one."}
