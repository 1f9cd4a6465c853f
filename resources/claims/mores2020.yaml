# What Mores et al. (2020) found, in our words. docs/validation/replication.md explains the keys.
title: Mores 2020
subject: Dynamic occupancy of Porto Alegre, under two models of detection
values: mores2020
branch: occupancy
period: ["2012-09-23", "2016-08-14"]
topics:
  - topic: When control pays most
    figure: mores2020-fig5
    turnover: true
    claims:
      - claim: When infestation is most sensitive to extinction, Model {model}
        models: [I, II]
        main: true
        where: Title; Table 1
        from: table1.{model}.max_s_epsilon.dates
        rule: dates
        ours: "{model}.max_s_epsilon_day"
        scope: same city
        also_printed: true
      - claim: When infestation is most sensitive to colonisation, Model {model}
        models: [I, II]
        where: Title; Table 1
        from: table1.{model}.max_s_gamma.dates
        rule: dates
        ours: "{model}.max_s_gamma_day"
        scope: same city
        also_printed: true
      - claim: Under Model {model}, both sensitivities peak while infestation falls or is at its lowest
        models: [I, II]
        where: Abstract; Results; Discussion
        says: no later than the lowest point
        published: {below: 14}
        rule: bound
        ours: "{model}.sensitive_after_trough"
        unit: days after it, for the later peak
      - claim: The highest sensitivity to extinction, Model {model}
        models: [I, II]
        where: Table 1
        from: table1.{model}.max_s_epsilon
        rule: interval
        ours: "{model}.max_s_epsilon"
        scope: same city
        also_printed: true
      - claim: The highest sensitivity to colonisation, Model {model}
        models: [I, II]
        where: Table 1
        from: table1.{model}.max_s_gamma
        rule: interval
        ours: "{model}.max_s_gamma"
        scope: same city
        also_printed: true
      - claim: Under Model {model}, the sensitivity to extinction swings more than that to colonisation
        models: [I, II]
        where: Results
        says: a wider range
        published: {above: 1}
        rule: bound
        ours: "{model}.sensitivity_range_ratio"
        unit: times the range
      - claim: Both sensitivities peak higher under Model II than under Model I
        where: Results
        says: higher
        published: {above: 1}
        rule: bound
        ours: both.sensitivity_ratio
        unit: times as high, for the nearer pair
      - claim: Both sensitivities peak later under Model II than under Model I
        where: Results
        says: later
        published: {above: 0}
        rule: bound
        ours: both.sensitivity_lag
        unit: days later, for the nearer pair
      - claim: Preventive control from April to July would do most, and would hold down the next year's mosquitoes
        where: Discussion
        says: a hypothesis
        lacks: field_trial
        turnover: false

  - topic: Whether sites become empty
    figure: replication-control
    claims:
      - claim: Sites lose their mosquitoes and are colonised again, as Model {model} describes
        models: [I, II]
        where: Methods, equations 2 to 4
        says: assumed
        published: {above: 0}
        rule: bound
        ours: "{model}.turnover"
        needs: turnover

  - topic: The yearly cycle
    figure: mores2020-fig4
    turnover: true
    scope: same city
    claims:
      - claim: The share of sites infested at the summer peak, Model {model}
        models: [I, II]
        where: Abstract; Table 1
        from: table1.{model}.max_psi_eq
        rule: interval
        ours: "{model}.max_psi_eq"
        also_printed: true
      - claim: The share of sites still infested at the winter low, Model {model}
        models: [I, II]
        main: true
        where: Abstract; Table 1
        from: table1.{model}.min_psi_eq
        rule: interval
        ours: "{model}.min_psi_eq"
        also_printed: true
      - claim: When infestation peaks, Model {model}
        models: [I, II]
        where: Table 1
        from: table1.{model}.max_psi_eq.dates
        rule: dates
        ours: "{model}.max_psi_eq_day"
        also_printed: true
      - claim: When infestation is lowest, Model {model}
        models: [I, II]
        where: Table 1
        from: table1.{model}.min_psi_eq.dates
        rule: dates
        ours: "{model}.min_psi_eq_day"
        also_printed: true
      - claim: Over nine tenths of sites are infested at the peak, Model {model}
        models: [I, II]
        where: Results
        published: {above: 0.9}
        rule: bound
        ours: "{model}.max_psi_eq"
        scope: anywhere
      - claim: Model II leaves over six tenths of sites infested in winter
        where: Results; Discussion
        published: {above: 0.6}
        rule: bound
        ours: II.min_psi_eq
        scope: anywhere
      - claim: The mosquito never disappears in winter, even under Model I
        where: Discussion
        says: never absent
        published: {above: 0.01}
        rule: bound
        ours: I.min_psi_eq
        scope: anywhere
      - claim: Infestation swings more under Model I than under Model II
        where: Results
        says: a wider range
        published: {above: 1}
        rule: bound
        ours: both.psi_eq_range_ratio
        unit: times the range
        scope: anywhere
      - claim: Model II's cycle runs a little behind Model I's
        where: Results
        says: by one to two weeks
        published: {above: 3.5, below: 17.5}
        rule: bound
        ours: both.psi_eq_lag
        unit: days, the mean of peak and trough
        scope: anywhere
      - claim: Colonisation peaks in the second week of January, Model {model}
        models: [I, II]
        where: Results
        published: ["01-08", "01-14"]
        rule: dates
        ours: "{model}.max_gamma_day"
      - claim: Colonisation swings more under Model I than under Model II
        where: Results
        says: a slightly wider range
        published: {above: 1}
        rule: bound
        ours: both.gamma_range_ratio
        unit: times the range
        scope: anywhere
      - claim: Under Model II, weekly extinction stays low all year
        where: Results
        published: {below: 0.05}
        rule: bound
        ours: II.max_epsilon
        scope: anywhere
      - claim: Weekly extinction at its winter peak, Model I
        where: Results
        says: almost 0.8
        published: 0.8
        rule: near
        within: 0.1
        ours: I.max_epsilon
      - claim: Under Model I, weekly extinction all but stops in summer
        where: Results
        says: near zero
        published: {below: 0.05}
        rule: bound
        ours: I.min_epsilon
        scope: anywhere

  - topic: The parameters
    figure: mores2020-table1
    where: Table 1
    models: [I, II]
    rule: interval
    turnover: true
    scope: same city
    claims:
      - {claim: "Infestation in the first week (ψ1), Model {model}", from: "table1.{model}.psi1", ours: "{model}.psi1", scope: own data}
      - {claim: "The level of colonisation (αγ), Model {model}", from: "table1.{model}.alpha_gamma", ours: "{model}.alpha_gamma"}
      - {claim: "The swing of colonisation (βγ), Model {model}", from: "table1.{model}.beta_gamma", ours: "{model}.beta_gamma"}
      - {claim: "The phase of colonisation (τ0γ), Model {model}", from: "table1.{model}.tau0_gamma", ours: "{model}.tau0_gamma"}
      - {claim: "The level of extinction (αε), Model {model}", from: "table1.{model}.alpha_epsilon", ours: "{model}.alpha_epsilon"}
      - {claim: "The swing of extinction (βε), Model {model}", from: "table1.{model}.beta_epsilon", ours: "{model}.beta_epsilon"}
      - {claim: "The phase of extinction (τ0ε), Model {model}", from: "table1.{model}.tau0_epsilon", ours: "{model}.tau0_epsilon"}
      - {claim: "A trap's chance of finding an infested site (p), Model I", models: [I], from: table1.I.p, ours: I.p}
      - {claim: "A trap's chance in a typical week (μp), Model II", models: [II], from: table1.II.mu_p, ours: II.mu_p}
      - {claim: "The spread of a trap's chance between weeks (σp), Model II", models: [II], from: table1.II.sigma_p, ours: II.sigma_p}
      - claim: τ0γ is the time of year at which colonisation is highest, Model {model}
        where: Methods, equation 3; Table 1
        says: the same day
        published: {below: 7}
        rule: bound
        ours: printed.{model}.tau0_from_peak
        unit: days apart, since βγ is negative
        turnover: false

  - topic: Infestation and detection by week
    figure: mores2020-fig3
    where: Results
    rule: bound
    turnover: true
    claims:
      - claim: Three traps find an infested site three times in four, Model I
        main: true
        from: detection_chance.0.chance
        rule: near
        by: 0.05
        ours: I.three_traps
      - claim: At the published p, three traps find an infested site three times in four
        from: detection_chance.0.chance
        rule: near
        by: 0.01
        ours: printed.I.three_traps
      - claim: One trap a site would show less than half of the infestation, Model I
        published: {below: 0.5}
        ours: I.p
      - claim: Detection is high at some time in every summer, Model II
        published: {above: 0.4}
        ours: II.lowest_yearly_top
        unit: as the lowest of the yearly highs
      - claim: Detection is very low at some time in every winter, Model II
        published: {below: 0.04}
        ours: II.highest_yearly_bottom
        unit: as the highest of the yearly lows
      - claim: The chance that three traps find an infested site at a winter p of 0.04
        from: detection_chance.1.chance
        rule: near
        by: 0.01
        ours: printed.winter_three_traps
      - claim: The traps that give a chance of three in four at a winter p of 0.04
        from: traps_needed.0.traps
        rule: near
        by: 0.5
        ours: printed.winter_traps_needed
      - claim: Traps show less infestation than the model expects, Model {model}
        models: [I, II]
        says: almost always
        published: {above: 0.8}
        ours: "{model}.weeks_observed_below"
        unit: of weeks
      - claim: The equilibrium moves ahead of the expected infestation, Model {model}
        models: [I, II]
        says: earlier
        published: {above: 0}
        ours: "{model}.equilibrium_lead"
        unit: days
      - claim: The equilibrium's lead is longer under Model II than under Model I
        says: longer
        published: {above: 0}
        ours: both.lead_difference
        unit: days longer
      - claim: Infestation of the sampled sites (ψfs) follows differences between years best, Model {model}
        models: [I, II]
        says: best of the three
        published: {above: 0}
        ours: "{model}.finite_sample_gain"
        unit: more correlation with the observed share
      - claim: In weeks 150 to 156, a warm winter, traps showed more infestation than Model I expects
        says: more
        published: {above: 0}
        ours: I.warm_winter_excess
        unit: more, on average
        scope: own data
      - claim: Infestation of the sampled sites varied least in 2015, Model {model}
        models: [I, II]
        says: "2015"
        published: 2015
        rule: near
        by: 0.5
        ours: "{model}.steadiest_year"
        scope: own data
      - claim: The true winter infestation lies between the two models'
        where: Discussion
        says: likely
        lacks: more_traps

  - topic: Fit checks, as the paper makes them
    figure: mores2020-fig2-as-published
    where: Results; Figure 2
    rule: bound
    unit: as the Bayesian p-value
    claims:
      - {claim: "Model I fails the χ² check of detection, with unused trap slots filled in", from: p_values.I.chi_square, ours: I.as_published.closed_chi_square}
      - {claim: "Model I fails the Freeman–Tukey check, with unused trap slots filled in", from: p_values.I.freeman_tukey, ours: I.as_published.closed_freeman_tukey}
      - {claim: "Model II passes the χ² check of detection, with unused trap slots filled in", from: p_values.II.chi_square, ours: II.as_published.closed_chi_square}
      - {claim: "Model II passes the Freeman–Tukey check, with unused trap slots filled in", from: p_values.II.freeman_tukey, ours: II.as_published.closed_freeman_tukey, main: true}
      - claim: Model {model} passes the check of changes between weeks, with unused trap slots filled in
        models: [I, II]
        from: p_values.{model}.open
        ours: "{model}.as_published.open_chi_square"
        scope: own data
        needs: offset

  - topic: Fit checks, on real inspections alone
    figure: mores2020-fig2
    where: Results; Figure 2
    rule: bound
    unit: as the Bayesian p-value
    claims:
      - {claim: "Model I fails the χ² check of detection, on real inspections alone", from: p_values.I.chi_square, ours: I.inspected_only.closed_chi_square}
      - {claim: "Model I fails the Freeman–Tukey check, on real inspections alone", from: p_values.I.freeman_tukey, ours: I.inspected_only.closed_freeman_tukey}
      - {claim: "Model II passes the χ² check of detection, on real inspections alone", from: p_values.II.chi_square, ours: II.inspected_only.closed_chi_square}
      - {claim: "Model II passes the Freeman–Tukey check, on real inspections alone", from: p_values.II.freeman_tukey, ours: II.inspected_only.closed_freeman_tukey, main: true}
      - claim: Model {model} passes the check of changes between weeks, on real inspections alone
        models: [I, II]
        from: p_values.{model}.open
        ours: "{model}.inspected_only.open_chi_square"
        scope: own data
        needs: offset

  - topic: The sample, which the thesis describes with the same numbers
    where: Results
    rule: near
    within: 0.01
    scope: own data
    claims:
      - {claim: Weeks sampled, where: Methods, from: design.weeks, ours: design.weeks}
      - {claim: Sites sampled, where: Methods, from: design.sites, ours: design.sites}
      - {claim: Inspections, from: design.inspections, ours: design.inspections}
      - {claim: Inspections with a catch, from: design.positive, ours: design.positive}
      - {claim: Traps in the first week, where: Methods, from: design.traps_first_week, ours: design.first_traps}
      - {claim: The most traps in a week, where: Methods, from: design.traps_last_week, ours: design.most_traps}
      - {claim: Mean traps in a site and week, where: Methods, from: design.traps_per_site_week.mean, ours: design.mean_traps, by: 0.1}
      - {claim: The standard deviation of traps in a site and week, where: Methods, from: design.traps_per_site_week.sd, ours: design.sd_traps, by: 0.1}
      - {claim: The most traps in a site and week, where: Appendix, from: design.max_traps, ours: design.max_traps}
      - {claim: The highest weekly share of positives, published: 0.627, ours: design.top_positivity}
      - {claim: The week with the highest share of positives, from: design.peak_week, ours: design.peak_week, by: 0.5}
      - {claim: Weeks with no catch at all, published: 4, ours: design.weeks_without_catch}
      - {claim: The mean weekly share of sites with a catch, from: observed.mean, ours: design.mean_observed}
      - {claim: The highest weekly share of sites with a catch, from: observed.max, ours: design.max_observed}
      - claim: The city was cut into sites of like land cover and size
        where: Methods
        says: 756 sites of 28.9 ± 16.9 ha and 4 ± 2.8 census sectors, over half of them of 20 to 32 ha
        lacks: site_outlines
      - {claim: The share of inspections with a catch, published: 0.22, by: 0.01, ours: printed.positivity}
      - {claim: "The last week of sampling began on 14 August 2016", where: Methods, published: ["08-14", "08-14"], rule: dates, ours: printed.last_week}
      - claim: The week with the most traps, dated 8 October 2016, is among those sampled
        where: Methods
        says: within the study
        published: {below: 7}
        rule: bound
        ours: printed.most_traps_after_end
        unit: days after the last week began
      - claim: The 150,453 records are trapping events, each of one site in one week
        where: Methods; Results
        says: at most one for each site and week
        published: {below: 1}
        rule: bound
        ours: printed.events_per_site_week
        unit: for each site and week, so they count traps
      - {claim: The data come from nearly 900 sites, where: Abstract, published: 900, within: 0.1, ours: printed.sites, unit: sites}
      - {claim: "Sites of 5 to 150 ha differ by three orders of magnitude", where: Methods, published: 3, by: 0.5, ours: printed.orders_of_size}
