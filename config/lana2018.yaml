# Lana et al. (2018) from the authors' own data: the article's S1 Table, saved as CSV files.
# Untried on the real file. docs/methods/data.md has the steps.
study: lana2018
report: {title: Vitória (Lana 2018)}
weather:
  files:
    - url: https://raw.githubusercontent.com/PExCCA-UENF/Scripts-R-Cursos/d413961ce5c702ccbac17fc0052665c22b989ad6/Visualiza%C3%A7%C3%A3o%20de%20Dados%20no%20R/Dados/dados_83648_D_1991-01-01_2020-12-31.csv
      sha256: f919059859016645a9792080796889d2b197070a5ce912ce6bbbb1ba473da8cb
      credit: INMET, station 83648, copied in PExCCA-UENF/Scripts-R-Cursos
      licence: MIT, as stated by the copy
  first_day: 2006-12-30
  last_day: 2011-12-31
  long_gaps: other-years # December is missing in 2009 and 2010
capacity:
  same_city: true
  weekly:
    file: lana2018-imfa.csv # a row a week, and a column for each neighbourhood
    ignore: [Vitoria] # the city's own column, if there is one
    first_week: 2007-12-30 # week 1 of 2008
    last_week: 2011-12-25 # the paper's 209 weeks
  satellite: # leave this out to use the station's temperature everywhere
    file: lana2018-temperature.csv # a column `date`, and one for each neighbourhood, in °C
    station_area: Goiabeiras
  # The S1 Table is not said to hold these. Figure 5 needs the traps, and Table 2 the census.
  # descriptors: {file: lana2018-areas.csv} # area, households, traps, and any others
# Figures 1 and 6 need the neighbourhoods' outlines.
# areas: {polygons: vitoria.geojson}
