# What Lana et al. (2011) found, in our words.
title: Lana 2011
subject: Carrying capacity C and egg maps from ovitraps in Rio de Janeiro
values: lana2011
branch: ovitraps
period: ["2006-09-01", "2008-02-29"]
places: regression.tracts
topics:
  - topic: The model and the seasons
    figure: lana2011-fig4
    where: Section 4.1
    rule: bound
    claims:
      - claim: A model driven by temperature alone has the seasonal pattern of the eggs
        main: true
        where: Abstract; Section 4.1
        says: the seasons match well
        published: {above: 0.7}
        ours: eggs.seasonal_correlation
        unit: as the correlation of monthly means
      - {claim: Traps hold more eggs in the warm season, says: more, published: {above: 1}, ours: eggs.warm_over_cold, unit: times the cold season's}
      - {claim: The model misses much of the weekly variation, says: a large share, published: {below: 0.5}, ours: eggs.explained, unit: of the variation explained}
      - claim: The error is lower on the half of the traps that the fit has not seen
        where: Section 3.3
        says: lower, in one random split
        published: {above: 0.5}
        ours: eggs.splits_passing
        unit: of random splits, where chance gives about half
      - {claim: The model gives too few eggs in the warm season, where: Section 4.3, says: too few, published: {below: 1}, ours: eggs.summer_ratio, unit: times those observed}
      - {claim: The model gives too many eggs in the cold season, where: Section 4.3, says: too many, published: {above: 1}, ours: eggs.winter_ratio, unit: times those observed}
      - {claim: The model misses two large peaks in the first summer, where: Abstract; Section 4.1, says: two peaks, lacks: rio_eggs}
      - {claim: Rain differed strongly between the two summers, where: Section 4.1; Figure 7, says: a strong difference, lacks: rio_eggs}
      - {claim: Ovitraps in the study, where: Section 3.1, published: 40, rule: near, within: 0.01, ours: eggs.traps, scope: own data}
      - {claim: Weeks in the study, where: Section 3.1, published: 78, rule: near, within: 0.01, ours: eggs.weeks, scope: own data}

  - topic: A capacity that varies
    figure: ovitraps-varying-capacity
    where: Section 5
    rule: bound
    published: {below: 1}
    unit: times the error of a constant C, on weeks held out
    claims:
      - {claim: Rain may explain what temperature leaves over, says: a suggestion, ours: eggs.rain_error_ratio, needs: rain}
      - {claim: One C for each of two seasons fits better, says: "better, for rainy and dry seasons", ours: eggs.two_seasons_error_ratio}

  - topic: C across tracts
    figure: lana2011-fig5
    where: Figure 5
    rule: near
    claims:
      - {claim: C follows a tract's mean eggs closely, main: true, from: regression.r_squared, within: 0.1, ours: eggs.r_squared, unit: as r²}
      - {claim: The slope of C against mean eggs, main: true, from: regression.slope, within: 0.25, ours: eggs.slope}
      - {claim: The printed equations give the published slope of C against mean eggs, where: Equations 1 to 4; Figure 5, from: regression.slope, within: 0.25, ours: printed.capacity_per_egg, unit: "at 25 °C, for the stock of eggs"}
      - {claim: The intercept of C against mean eggs, from: regression.intercept, within: 0.1, ours: eggs.intercept, scope: own data}
      - {claim: C doubles from one tract to another, where: Section 4.2, says: twice, published: {above: 1.9}, rule: bound, ours: eggs.highest_over_lowest, unit: times the lowest}
      - {claim: The link between the C of neighbouring tracts, main: true, where: Abstract; Section 5, published: none, rule: association, ours: eggs.clustering, unit: as Moran's I, needs: egg_places}

  - topic: Egg maps
    figure: lana2011-fig8
    where: Section 5
    rule: bound
    published: {below: 1}
    claims:
      - claim: Hot spots stay in place, so one map serves for every week
        where: Sections 4.3 and 5
        says: they tend to stay
        ours: eggs.one_map_ratio
        unit: times the eggs misplaced by taking all traps as alike, on weeks held out
        needs: egg_places
      - claim: A map for each season would do better than one for the year
        says: a suggestion
        ours: eggs.season_maps_ratio
        unit: times the eggs misplaced by one map, on weeks held out
        needs: egg_places
      - {claim: Eggs vary less between places than between weeks, says: less, ours: eggs.space_over_time, unit: "times the weeks' standard deviation, between tracts"}
      - {claim: The eggs gather in a few hot spots, where: Sections 4.3 and 5, says: "three in the results, four in the discussion", lacks: rio_eggs}
      - {claim: Most hot spots are in built-up places with little vegetation, says: three of four, lacks: land_cover}
      - {claim: Rare maps with frequent counts at a few traps would make surveillance and control cheaper, where: Abstract; Section 5, says: a proposal, lacks: field_trial}
