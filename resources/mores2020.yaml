# Published values of Mores et al. (2020), a dynamic occupancy study of Aedes aegypti in
# Porto Alegre. They parameterise the simulated city and stand beside our results in comparisons.

design:
  first_week: "2012-09-23"
  weeks: 204
  sites: 286 # with a trap in at least one week
  sites_outlined: 756
  site_hectares: {mean: 28.9, sd: 16.9}
  site_hectares_range: [5, 150]
  traps_first_week: 481
  traps_last_week: 893
  date_of_most_traps: "2016-10-08"
  traps_per_site_week: {mean: 2.5, sd: 2.1}
  max_traps: 11
  inspections: 150453
  positive: 33499
  weeks_without_catch: [47, 49, 50, 201]
  peak_week: 131

# Table 1: posterior means and sds. `dates` is the 95% interval of an extreme's day, as month-day.
table1:
  I:
    psi1: {mean: 0.20, sd: 0.037}
    alpha_gamma: {mean: -1.36, sd: 0.048}
    beta_gamma: {mean: -1.05, sd: 0.048}
    tau0_gamma: {mean: 0.53, sd: 0.009}
    alpha_epsilon: {mean: -1.64, sd: 0.043}
    beta_epsilon: {mean: 2.91, sd: 0.071}
    tau0_epsilon: {mean: 0.61, sd: 0.002}
    p: {mean: 0.37, sd: 0.002}
    max_psi_eq: {mean: 0.97, sd: 0.002, dates: ["02-04", "02-07"]}
    min_psi_eq: {mean: 0.10, sd: 0.003, dates: ["07-21", "07-28"]}
    max_s_gamma: {mean: 1.95, sd: 0.119, dates: ["05-15", "05-21"]}
    max_s_epsilon: {mean: 3.45, sd: 0.249, dates: ["04-03", "04-09"]}
  II:
    psi1: {mean: 0.63, sd: 0.121}
    alpha_gamma: {mean: -1.65, sd: 0.106}
    beta_gamma: {mean: -0.90, sd: 0.150}
    tau0_gamma: {mean: 0.54, sd: 0.019}
    alpha_epsilon: {mean: -3.55, sd: 0.101}
    beta_epsilon: {mean: 0.50, sd: 0.124}
    tau0_epsilon: {mean: 0.73, sd: 0.048}
    mu_p: {mean: 0.15, sd: 0.016}
    sigma_p: {mean: 0.22, sd: 0.022}
    max_psi_eq: {mean: 0.94, sd: 0.005, dates: ["02-01", "02-26"]}
    min_psi_eq: {mean: 0.66, sd: 0.033, dates: ["07-30", "08-21"]}
    max_s_gamma: {mean: 3.10, sd: 0.777, dates: ["07-13", "08-05"]}
    max_s_epsilon: {mean: 7.20, sd: 1.323, dates: ["05-22", "07-08"]}

# Bayesian p-values, which the text gives only as bounds.
p_values:
  I:
    open: {above: 0.24}
    chi_square: {below: 0.04}
    freeman_tukey: {below: 0.04}
  II:
    open: {above: 0.24}
    chi_square: {above: 0.24}
    freeman_tukey: {above: 0.24}

# Observed infestation over the weeks: sites with a catch over sites sampled.
observed: {mean: 0.434, max: 0.854}

# The text's worked examples: the chance that some traps find an infested site, and the reverse.
detection_chance:
  - {p: 0.37, traps: 3, chance: 0.75}
  - {p: 0.04, traps: 3, chance: 0.11}
traps_needed:
  - {p: 0.04, chance: 0.75, traps: 34}
