# The default study: one simulated city for each publication, at that publication's design.
study: simulated
report: {title: A simulated city}

# Mores 2020 and the 2019 thesis
traps:
  files: [{simulated: occupancy/traps.csv}]
  kind: adults
  holds: [coordinates, area, trap]
sites: {polygons: {simulated: occupancy/sites.geojson}, id: site}

# Lana 2018
capacity:
  traps: {files: [{simulated: capacity/traps.csv}], kind: adults, holds: [coordinates, trap]}
  weather: {files: [{simulated: capacity/station.csv}]}
  areas: {polygons: {simulated: capacity/areas.geojson}, id: area}
  descriptors: {file: {simulated: capacity/descriptors.csv}}
  satellite: {file: {simulated: capacity/satellite.csv}, station_area: Area 01}

# Lana 2011
ovitraps:
  traps: {files: [{simulated: ovitraps/traps.csv}], kind: eggs, holds: [coordinates, trap]}
  weather: {files: [{simulated: ovitraps/weather.csv}], holds: [temperature, rain]}
  areas: {polygons: {simulated: ovitraps/tracts.geojson}, id: tract}
