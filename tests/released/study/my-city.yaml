# 1,927 inspections, counting adults, in the weeks from 2012-09-23 to 2013-12-08. Rows left
# out: 0 of 1,927.
study: my-city  # results go to results/my-city/

traps:
  # Files, folders or patterns, from the working directory. In an overlap the later wins.
  files:
    - exports
  # The export's name for each column. Usual names are recognised without a line here.
  columns:
    date: date
    trap: trap
    latitude: latitude
    longitude: longitude
    area: area
    count: count
    # status: NAME  # optional: whether the visit was made
  kind: adults  # adults or eggs
  # species: Aedes aegypti
  # date_order: day-first  # or month-first
  # crs: EPSG:31982  # only for coordinates that are not degrees
  # repeated_rows: add  # if one catch may take several rows
  # not_inspected: [2022-W28..2022-W34]
  # first_date: 2012-09-23  # there is a last_date too

# One of: {grid_metres: 540}, {polygons: sectors.geojson, id: code}, {column: site}.
sites: {grid_metres: 540}

# Daily or hourly temperature brings carrying capacity; for eggs, rain is needed too.
# weather: {files: [weather.csv]}

# occupancy: {models: [I, II], chains: 4, draws: 2000, warmup: 300, seed: 1}
