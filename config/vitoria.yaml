# Vitória, the city and years of Lana et al. (2018): weekly catches in 15 neighbourhoods.
# The table has no trap numbers, so it tests the model's seasonal shape and not the size of K.
study: vitoria
report: {title: Vitória}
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
  same_city: true # as Lana 2018
  weekly:
    file:
      url: https://raw.githubusercontent.com/johelpadilla/systemic-tau-formal/6430c54b8f35720b2ebc0d42375602b78c8e4574/data/aedes/field_vitoria/Vitoria_BR_top15RG_2008_2012.csv
      sha256: c9bda8dc160e3d42b9c4f6b61101f11bd7c0bbfc81bf28812de64d9c77e8da8f
      credit: Leach et al., figshare 7905254, copied in johelpadilla/systemic-tau-formal
      licence: MIT, as stated by the copy
    values: counts
    first_week: 2007-12-30 # week 1 of 2008
    last_week: 2011-12-25 # the paper's 209 weeks
