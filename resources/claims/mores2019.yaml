# What Mores's thesis (2019) found, in our words. Its one model is the article's Model I. It prints
# no parameters, so what follows from published values follows from the article's Table 1.
title: Mores 2019
subject: The thesis behind Mores 2020, with Model I alone
values: mores2020
branch: occupancy
period: ["2012-09-23", "2016-08-14"]
topics:
  - topic: When control pays most
    figure: mores2019-fig4
    where: Results
    rule: dates
    turnover: true
    scope: same city
    claims:
      - {claim: Infestation is most sensitive to extinction in April to June, main: true, where: Title; Discussion, published: ["04-01", "06-30"], ours: I.max_s_epsilon_day}
      - {claim: Infestation is most sensitive to colonisation in April to June, where: Title; Discussion, published: ["04-01", "06-30"], ours: I.max_s_gamma_day}
      - {claim: The sensitivity to extinction peaks within six weeks of autumn, where: Discussion, published: ["04-13", "05-25"], ours: I.max_s_epsilon_day, also_printed: true}
      - {claim: The sensitivity to colonisation peaks within six weeks of autumn, where: Discussion, published: ["04-13", "05-25"], ours: I.max_s_gamma_day, also_printed: true}
      - claim: March to July are the months of highest sensitivity to both rates
        says: highest
        published: {above: 1}
        rule: bound
        ours: I.march_to_july_ratio
        unit: times the other months' mean, for the lower of the two
      - claim: The sensitivity to extinction swings more than that to colonisation
        says: a wider range
        published: {above: 1}
        rule: bound
        ours: I.sensitivity_range_ratio
        unit: times the range
        scope: anywhere
      - claim: Extinction is the more sensitive rate in summer and autumn, and colonisation in winter and spring
        says: as a tendency
        published: {above: 0.5}
        rule: bound
        ours: I.seasons_as_stated
        unit: of days, in the half-year that agrees less
      - claim: Control in autumn would do most, and would hold down the next year's mosquitoes
        where: Discussion; final remarks
        says: a hypothesis
        lacks: field_trial
        turnover: false

  - topic: The yearly cycle
    figure: mores2019-fig2
    where: Results
    rule: interval
    turnover: true
    scope: same city
    claims:
      - {claim: The highest equilibrium infestation, from: table1.I.max_psi_eq, ours: I.max_psi_eq}
      - {claim: The day of the highest infestation, published: "02-05", rule: dates, ours: I.max_psi_eq_day}
      - {claim: The lowest equilibrium infestation, from: table1.I.min_psi_eq, ours: I.min_psi_eq}
      - {claim: The day of the lowest infestation, published: "07-25", rule: dates, ours: I.min_psi_eq_day}
      - {claim: The highest weekly extinction, published: {mean: 0.78, sd: 0.012}, ours: I.max_epsilon, also_printed: true}
      - {claim: The day of the highest extinction, published: "08-12", rule: dates, ours: I.max_epsilon_day, also_printed: true}
      - {claim: The lowest weekly extinction, published: {mean: 0.01, sd: 0.001}, ours: I.min_epsilon, also_printed: true}
      - {claim: The day of the lowest extinction, published: "02-11", rule: dates, ours: I.min_epsilon_day, also_printed: true}
      - {claim: The highest weekly colonisation, published: {mean: 0.42, sd: 0.020}, ours: I.max_gamma, also_printed: true}
      - {claim: The day of the highest colonisation, published: "01-09", rule: dates, ours: I.max_gamma_day, also_printed: true}
      - {claim: The lowest weekly colonisation, published: {mean: 0.08, sd: 0.004}, ours: I.min_gamma, also_printed: true}
      - {claim: The day of the lowest colonisation, published: "07-11", rule: dates, ours: I.min_gamma_day, also_printed: true}
      - {claim: Colonisation peaks in late summer, where: Discussion, says: late summer, published: ["02-01", "03-20"], rule: dates, ours: printed.I.max_gamma_day}
      - claim: Infestation rises for more of the year than it falls
        says: longer
        published: {above: 182.5}
        rule: bound
        ours: I.rising_days
        unit: days of rise
        scope: anywhere
      - claim: The autumn fall is steeper than the spring rise
        says: slightly steeper
        published: {above: 1}
        rule: bound
        ours: I.fall_over_rise
        unit: times as steep
        scope: anywhere
      - claim: Extinction swings more than colonisation
        where: Results; Discussion
        says: a wider range
        published: {above: 1}
        rule: bound
        ours: I.rate_range_ratio
        unit: times the range
        scope: anywhere
      - claim: The two rates are nearly opposite in phase, with extinction peaking a month after colonisation's low
        where: Discussion
        says: about a month
        published: 30
        rule: near
        by: 15
        ours: I.extinction_lag
        unit: days
        scope: anywhere
      - claim: Nearly the whole city stays infested from January to March
        where: Discussion
        says: nearly all sites
        published: {above: 0.85}
        rule: bound
        ours: I.lowest_in_summer
        unit: at the lowest
      - claim: Adults never disappear in winter
        where: Discussion
        says: never absent
        published: {above: 0.01}
        rule: bound
        ours: I.min_psi_eq
        scope: anywhere

  - topic: Infestation and detection by week
    figure: mores2019-fig3
    where: Results
    rule: bound
    turnover: true
    claims:
      - {claim: "A trap's chance of finding an infested site", from: table1.I.p, rule: interval, ours: I.p, scope: same city}
      - {claim: "A trap's chance of a find is a third, as the discussion gives it", where: Discussion, published: 0.33, rule: near, by: 0.01, ours: printed.I.p}
      - {claim: One trap a site would show less than half of the infestation, published: {below: 0.5}, ours: I.p}
      - {claim: Three traps find an infested site three times in four, from: detection_chance.0.chance, rule: near, by: 0.05, ours: I.three_traps}
      - {claim: The equilibrium follows the expected infestation, says: closely, published: {above: 0.9}, ours: I.equilibrium_correlation, unit: as the correlation}
      - {claim: Traps show less infestation than the model expects, says: often, published: {above: 0.5}, ours: I.weeks_observed_below, unit: of weeks}
      - {claim: Infestation of the sampled sites (ψfs) follows differences between years best, says: best of the three, published: {above: 0}, ours: I.finite_sample_gain, unit: more correlation with the observed share}
      - {claim: "The highest infestation of the sampled sites, in week 127", published: {mean: 0.98, sd: 0.007}, rule: interval, ours: I.max_psi_fs, scope: own data}
      - {claim: "The lowest infestation of the sampled sites, in week 201", published: {mean: 0.03, sd: 0.010}, rule: interval, ours: I.min_psi_fs, scope: own data}
      - {claim: In the warm winter of 2015 traps showed more infestation than the model expects, says: more, published: {above: 0}, ours: I.warm_winter_excess, unit: "more, on average", scope: own data}
