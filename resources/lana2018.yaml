# Published values from Lana RM et al. (2018), PLoS ONE 13(1): e0190673.
parameters: # Table 1
  oviposition: 1.0
  attractiveness: 0.2
  gas_constant: 1.987
  development:
    eggs: {rho: 0.24, a: 10798, b: 100000, tau: 14184}
    larvae: {rho: 0.2088, a: 26018, b: 55990, tau: 304.6}
    pupae: {rho: 0.384, a: 14931, b: -472379, tau: 148}
  life_expectancy_days: {eggs: 100, larvae: 3, pupae: 70, adults: 17.5} # 1 over each death rate
results: # by the names in capacity/summary.csv; the paper's "MSE" is read as a sum over weeks
  areas: 75
  weeks: 209
  traps: 1410
  city_K_reference: 2401
  city_sse: 3.55
  mean_K_reference: 2585
  std_K_reference: 649
  min_K_reference: 1383
  max_K_reference: 4143
  median_sse: 8.8
  trap_threshold: 16
  traps_intercept: 4.7
  traps_slope: 22.8
  traps_r2: 0.49
  mean_traps: 18.67
city: {inhabitants: 355875, km2: 97.4, density: 3338.3}
ranges: # Table 2: the lowest and highest among the areas
  mean_index: [0.2561, 0.7712]
  traps: [2, 149]
  households: [27, 14451]
