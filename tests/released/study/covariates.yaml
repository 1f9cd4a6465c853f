# Laid over short.yaml: models of the user's own, with covariates, random effects and counts.
study: covariates
weather: {files: [weather.csv]}
areas: {polygons: areas.geojson, id: site}
occupancy:
  models: [declared, counts]
  definitions:
    declared:
      initial: shade
      colonisation: season + cover + lag(rain, 1, 3) + neighbours + (1|site)
      extinction: season + harmonic(2) + adults + (1|year)
      detection: shade * temperature + recent_catch(4) + ar1(week)
    counts: {detection: (1|week), counts: true}
  covariates: {files: [sites.csv]}
