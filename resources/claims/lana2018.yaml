# What Lana et al. (2018) found, in our words. Unless a claim says otherwise, our K is K_reference,
# which is the one on the paper's scale.
title: Lana 2018
subject: Carrying capacity K from adult traps in Vitória
values: lana2018
branch: capacity
period: ["2007-12-30", "2011-12-25"]
places: results.areas
topics:
  - topic: The model and the city's seasons
    figure: lana2018-fig3
    where: Results
    rule: bound
    claims:
      - claim: A model driven by temperature alone has the seasonal pattern of the catch
        main: true
        where: Abstract; Discussion
        says: the seasons match
        published: {above: 0.7}
        ours: adults.seasonal_correlation
        unit: as the correlation of monthly means
      - claim: The model fits the city's weekly index well
        says: fitted well
        published: {above: 0.5}
        ours: adults.city_explained
        unit: of the variation explained
      - {claim: The catch peaks in December or January, published: ["12-01", "01-31"], rule: dates, ours: adults.highest_month, scope: same city}
      - {claim: The catch is lowest in June or July, published: ["06-01", "07-31"], rule: dates, ours: adults.lowest_month, scope: same city}
      - {claim: The catch rises in October, says: tends to rise, published: {above: 1}, ours: adults.october_rise, unit: times September's, scope: same city}
      - {claim: The city's K, from: results.city_K_reference, rule: near, within: 0.1, ours: adults.city_K_reference, scope: own data}
      - {claim: "The city's error, read as a sum over weeks", from: results.city_sse, rule: near, within: 0.1, ours: adults.city_sse, scope: own data}
      - claim: The city's error of 3.55 is a mean of squares
        where: Methods; Results
        says: a good fit, so an error smaller than the index
        published: {below: 1}
        ours: printed.error_over_index
        unit: times the highest area's mean index, as a typical error
      - claim: The mean air temperature lies below the satellite's daytime one
        where: Methods
        published: 5
        rule: near
        by: 1
        ours: adults.surface_excess
        unit: °C
        scope: same city
        needs: satellite
      - claim: Trap indices and a fitted K are useful for guiding control
        where: Discussion
        says: useful
        lacks: field_trial

  - topic: Rain
    figure: capacity-forms
    claims:
      - claim: Rain may explain what temperature leaves over
        where: Discussion
        says: a suggestion
        published: {below: 1}
        rule: bound
        ours: adults.rain_error_ratio
        unit: times the error of a constant K, on weeks held out
        needs: rain

  - topic: K across areas
    figure: lana2018-fig4
    where: Results
    rule: near
    within: 0.1
    scope: own data
    claims:
      - claim: K differs between areas
        where: Abstract; Discussion
        says: it differs
        published: {above: 0.1}
        rule: bound
        ours: adults.areas_unlike_city
        unit: of areas have a 95% interval that leaves out the city's K
        scope: anywhere
      - {claim: The areas' K are roughly normal, says: roughly normal, published: {above: 0.05}, rule: bound, ours: adults.normality, unit: "as the p-value of Shapiro and Wilk's test", scope: anywhere}
      - {claim: The city's K is below the mean of its areas', says: lower, published: {below: 1}, rule: bound, ours: adults.city_over_mean, unit: times the mean, scope: anywhere, needs: trap_numbers}
      - {claim: The mean of the areas' K, from: results.mean_K_reference, ours: adults.mean_K_reference}
      - {claim: The standard deviation of the areas' K, from: results.std_K_reference, ours: adults.std_K_reference}
      - {claim: The lowest K of an area, from: results.min_K_reference, ours: adults.min_K_reference}
      - {claim: The highest K of an area, from: results.max_K_reference, ours: adults.max_K_reference}
      - {claim: The lowest mean index of an area, where: Table 2, from: ranges.mean_index.0, ours: adults.min_mean_index}
      - {claim: The highest mean index of an area, where: Table 2, from: ranges.mean_index.1, ours: adults.max_mean_index}
      - claim: The printed equations give the published K for the area with the fewest households
        main: true
        where: Equations 1 to 7; Table 2
        says: no area caught over 0.7712 mosquitoes per trap-week on average
        from: ranges.mean_index
        rule: bound
        ours: printed.smallest_area_index
        unit: per trap-week, by the equations at 25 °C with the lowest published K
      - claim: The printed equations give the published K for the area with the most households
        where: Equations 1 to 7; Table 2
        says: areas caught 0.2561 to 0.7712 mosquitoes per trap-week on average
        from: ranges.mean_index
        rule: bound
        ours: printed.largest_area_index
        unit: per trap-week, by the equations at 25 °C with the mean published K

  - topic: K and the trap's attractiveness
    figure: capacity-attractiveness
    where: Equation 8
    claims:
      - {claim: "Equation 8, with our reading of its terms, is the model's equilibrium", says: the same K, published: 1, rule: near, within: 0.001, ours: printed.equation_8_ratio, unit: times the equilibrium's K}
      - {claim: The K that a catch implies depends on how attractive the trap is, says: it depends, published: {above: 1.1}, rule: bound, ours: printed.half_attractiveness_ratio, unit: times the K when attractiveness is halved}

  - topic: What goes with K
    figure: lana2018-table2
    where: Table 2
    rule: association
    unit: as the slope
    claims:
      - {claim: K rises with the mean index, published: positive, ours: adults.K_on_mean_index}
      - {claim: K goes with an area's size, main: true, published: some, ours: adults.K_on_km2}
      - {claim: The link between K and population density, main: true, published: none, ours: adults.K_on_density}
      - {claim: The link between K and the number of traps, published: none, ours: adults.K_on_traps}
      - {claim: The link between K and the log of inhabitants, published: none, ours: adults.K_on_log_population}
      - {claim: The link between K and the number of households, published: none, ours: adults.K_on_households}
      - {claim: K rises with garbage in the streets, where: Table 2; Discussion, published: positive, ours: adults.K_on_garbage, needs: census}
      - {claim: K falls where streets lack manholes, where: Table 2; Results, published: negative, ours: adults.K_on_no_manhole, needs: census}
      - {claim: The link between K and illegal energy supply, published: none, ours: adults.K_on_illegal_energy, needs: census}
      - {claim: The link between K and unpaved streets, published: none, ours: adults.K_on_unpaved, needs: census}
      - {claim: The link between K and open sewage, published: none, ours: adults.K_on_open_sewage, needs: census}
      - {claim: The mean index goes weakly with an area's size, published: some, level: 0.1, ours: adults.index_on_km2}
      - {claim: The link between the mean index and population density, published: none, ours: adults.index_on_density}
      - {claim: The link between the mean index and the number of traps, published: none, ours: adults.index_on_traps}
      - {claim: The link between the mean index and the log of inhabitants, published: none, ours: adults.index_on_log_population}
      - {claim: The link between the mean index and the number of households, published: none, ours: adults.index_on_households}
      - {claim: The mean index goes with garbage in the streets, published: some, ours: adults.index_on_garbage, needs: census}
      - {claim: The mean index goes weakly with open sewage, published: some, level: 0.1, ours: adults.index_on_open_sewage, needs: census}
      - {claim: The link between the mean index and a lack of manholes, published: none, ours: adults.index_on_no_manhole, needs: census}
      - {claim: The link between the mean index and illegal energy supply, published: none, ours: adults.index_on_illegal_energy, needs: census}
      - {claim: The link between the mean index and unpaved streets, published: none, ours: adults.index_on_unpaved, needs: census}
      - claim: The areas differ widely in size, people and services
        where: Results; Table 2
        says: 98 to over 39,000 inhabitants, 4,200 on average, and the ranges of Table 2
        lacks: vitoria_census
      - {claim: The city's density is its inhabitants over its area, where: Methods, from: city.density, rule: near, within: 0.01, ours: printed.density, unit: per km²}

  - topic: How many traps an area needs
    figure: lana2018-fig5
    where: Results
    rule: near
    within: 0.1
    needs: trap_numbers
    claims:
      - {claim: Sixteen traps best separate good fits from poor, main: true, where: Abstract; Figure 5, from: results.trap_threshold, within: 0.25, ours: adults.trap_threshold, unit: traps}
      - {claim: Areas with more traps have smaller errors, where: Abstract, published: negative, rule: association, ours: adults.error_on_traps, unit: as the rank correlation}
      - {claim: The index varies more where there are fewer traps, where: Discussion, published: negative, rule: association, ours: adults.noise_on_traps, unit: as the rank correlation}
      - {claim: The poorest fits have fewer than ten traps, published: {below: 10}, rule: bound, ours: adults.traps_of_poorest, unit: "traps, the median of the worst tenth"}
      - {claim: Only areas with 16 or more traps fit better than average, where: Discussion, says: 16 or more, published: {above: 15.5}, rule: bound, ours: adults.fewest_traps_of_good, unit: as the fewest traps among good fits}
      - {claim: The median error of an area, from: results.median_sse, ours: adults.median_sse, scope: own data, needs: null}
      - {claim: The lower quartile of the errors, published: 6.47, ours: adults.lower_sse, scope: own data, needs: null}
      - {claim: The upper quartile of the errors, published: 13.18, ours: adults.upper_sse, scope: own data, needs: null}
      - {claim: Areas with an error over 30, published: 4, ours: adults.large_errors, scope: own data, needs: null}

  - topic: The network
    figure: capacity-effort
    where: Results
    rule: near
    within: 0.1
    scope: own data
    claims:
      - {claim: Larger areas have more traps, published: positive, rule: association, ours: adults.traps_on_km2, unit: as the slope, scope: anywhere}
      - {claim: The intercept of traps against size, from: results.traps_intercept, ours: adults.traps_intercept}
      - {claim: Traps for each further km², from: results.traps_slope, ours: adults.traps_slope}
      - {claim: The share of the variation in traps that size explains, from: results.traps_r2, ours: adults.traps_r2}
      - {claim: Traps in the city, from: results.traps, ours: adults.traps}
      - {claim: The fewest traps in an area, from: ranges.traps.0, ours: adults.min_traps}
      - {claim: The most traps in an area, from: ranges.traps.1, ours: adults.max_traps}
      - {claim: The median traps in an area, published: 13, ours: adults.median_traps}
      - {claim: "The mean traps in an area, from 1,410 in 75 areas", from: results.mean_traps, within: 0.01, ours: printed.mean_traps}
