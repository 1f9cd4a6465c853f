# From Lana, Carneiro, Honório and Codeço (2011), "Multiscale analysis and modelling of Aedes
# aegypti population spatial dynamics". Shown beside results; no fit uses these.

# Figure 5: C against mean eggs in the tracts of Higienópolis.
regression: {tracts: 9, intercept: 37.48, slope: 5.387, r_squared: 0.965}

# Where the default of each group of constants comes from. Table I prints none for development.
sources:
  oviposition: Lana 2009
  female_share: Lana et al. 2011
  development: Lana et al. 2018
  mortality: Ferreira and Yang 2003
