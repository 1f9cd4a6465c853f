# A caption for each figure and table. It may name {model}, and any setting that has a default,
# as in {settings[decisions][min_traps]}.
figure:
  mores2020-fig1: The trap network. Shaded sites, if any, were sampled in at least one week. A dot
    marks each known place where a trap was inspected.
  mores2019-fig1: The trap network. Shaded sites, if any, were sampled in at least one week. A dot
    marks each known place where a trap was inspected.
  mores2020-fig2: 'Fit checks on real inspections alone. Each dot is a posterior draw, and p is the
    share above the diagonal: a value near 0 means that the data stray further from the model than
    its own replicates do. Empty cells dominate the check of dynamics, so rest no verdict on it.'
  mores2020-fig2-as-published: 'Fit checks as the paper makes them, with unused trap slots filled
    from the model. Each dot is a posterior draw, and p is the share above the diagonal: a value near
    0 means that the data stray further from the model than its own replicates do. Empty cells dominate
    the check of dynamics, so rest no verdict on it.'
  mores2020-fig3: 'Infestation by week: the share of sampled sites with a catch (circles), the estimated
    share of this study''s sites that were infested (ψfs), the share that the rates predict (ψ), and
    the equilibrium of that week''s rates (ψeq). Lines are posterior means, and bands 95% intervals.'
  mores2020-fig4: The weekly chances that an empty site is colonised and that an infested one dies
    out, and the infestation that they would settle at, through the year. Lines are posterior means,
    and bands 95% intervals.
  mores2020-fig5: How far equilibrium infestation falls per unit of colonisation removed, or of local
    extinction added, through the year. Lines are posterior means, and bands 95% intervals.
  mores2019-fig2: The weekly chances that an empty site is colonised and that an infested one dies
    out, and the infestation that they would settle at, through the year. Lines are posterior means,
    and bands 95% intervals.
  mores2019-fig3: 'Infestation by week: the share of sampled sites with a catch (circles), the estimated
    share of this study''s sites that were infested (ψfs), the share that the rates predict (ψ), and
    the equilibrium of that week''s rates (ψeq). Lines are posterior means, and bands 95% intervals.'
  mores2019-fig4: How far equilibrium infestation falls per unit of colonisation removed, or of local
    extinction added, through the year. Lines are posterior means, and bands 95% intervals.
  occupancy-trace: Each chain's draws of the parameters of Model {model}, in order.
  occupancy-rank: Where each chain's draws rank among all those of Model {model}. If the chains agree,
    every histogram is flat.
  lana2018-fig1: The areas, and the traps of the last four weeks.
  lana2018-fig2: Temperature (A) and the catch per trap inspected (B), in the city and its areas.
  lana2018-fig3: The city's weekly index and the life-stage model with a constant K, under the temperature
    that drives it.
  lana2018-fig4: K across areas. In A, K is for a reference area of {settings[capacity][reference][households]:,.0f}
    households, which compares with the paper; in B, where households are known, for each area's own.
  lana2018-fig5: Traps in areas whose error is below or above the mean (A), and how well a minimum
    number of traps tells the two apart (B).
  lana2018-fig6: K, the mean index and descriptors by area. In A, K is for a reference area of {settings[capacity][reference][households]:,.0f}
    households. Hatched areas have no value.
  capacity-intervals: The areas, with the years in which each was sampled, in order of their K over
    the city's in the same weeks (A). Beside it is each one's K for
    {settings[capacity][reference][households]:,.0f} households, by least squares and by a negative
    binomial fit to its counts (B), which also carries the abundance of its years. Lines are 95%
    intervals that allow for autocorrelation.
  capacity-effort: Traps against the size of their area.
  capacity-attractiveness: 'The city''s K against the assumed attractiveness α of a trap: refitted,
    with its 95% interval, and from the equilibrium at the mean temperature.'
  capacity-forms: The city's index under a capacity that is constant or follows the season or the
    rain (A), and those capacities (B). K is for a reference area of {settings[capacity][reference][households]:,.0f}
    households.
  capacity-seasons: Each area's K over the city's in the same weeks, season by season, so that areas
    sampled in different years can be compared. The figure capacity-intervals gives their years.
    Hatched areas have no value.
  lana2011-fig1: The life-stage model. Temperature sets egg laying and the three rates of development;
    laying slows as larvae approach the carrying capacity C.
  lana2011-fig2: The ovitraps, split at random into a half that calibrates the model and a half that
    validates it.
  lana2011-fig3: How each week's modelled eggs are allocated to the cells of the kernel map. The last
    sweep stops at the week's total.
  lana2011-fig4: Weekly eggs per trap in two random halves of the ovitraps, and the model with C fitted
    to the calibration half. MSE is the mean squared error.
  lana2011-fig5: Carrying capacity C of each tract, with 95% intervals, and its regression on mean
    eggs per trap. Tracts are numbered; the figure's CSV file has their names.
  lana2011-fig6: (a) The mean of the weekly kernel maps of eggs, which guides the allocation. It also
    rises where traps (dots) stand close together; (b) takes that out. Blank cells are far from any
    trap, or in (a) from any egg.
  lana2011-fig7: Rain in each week of the ovitrap survey.
  lana2011-fig8: Kernel maps of the eggs observed, beside the model's eggs as allocated, in weeks
    spread through winter and summer. Both hold eggs per trap times {settings[ovitraps][maps][premises]:,}
    premises.
  ovitraps-season-maps: The mean kernel map of each season. Each sums to 100%, so they differ in pattern
    only. Misplaced eggs are those to be moved to turn a map into that of a week it has not seen.
  ovitraps-varying-capacity: 'A constant C beside one that follows the season or the rain, fitted
    to all ovitraps. The key gives 1 − SSE/SST on blocks of weeks left out of the fit: higher is better,
    and below 0 is worse than the mean of all weeks.'
  control-effects: 'The catch after each kind of treatment over the catch to expect without it, with
    95% intervals; 1 is no effect, and a bar may run off the top. Left: the first three weeks, beside the plain ratio of after to
    before and the placebos, in which untreated look-alikes replace the treated traps. Middle: by
    week. Right: the first three weeks by distance. Treated places were not chosen at random.'
  decisions-adults: 'The catch per trap inspected (IMFA) and the share of traps with a catch, for the
    city: the latest year with its 95% band and four-week mean, over the same weeks of earlier years.
    The dotted line is the catch per seven days of exposure.'
  decisions-eggs: 'The share of ovitraps with eggs (IPO), and the eggs per positive trap (IDO) and
    per trap inspected (IDV), for the city: the latest year with its 95% band and four-week mean,
    over the same weeks of earlier years. The dotted line is the eggs per seven days of exposure.'
  decisions-campaign: 'What Model {model} alone implies if sites become empty: neither advice nor a
    measured effect of control. A:
    infested site-weeks averted in the year after the start (in its target months, if the study sets
    any) of a {settings[decisions][campaign][weeks]}-week campaign that each week ends {settings[decisions][campaign][extinction]:.1%}
    of lasting infestations, prevents {settings[decisions][campaign][colonisation]:.1%} of new ones,
    or does both; dots mark the peaks. B: those averted in a year per site by one week''s unit
    change in a rate, beside the sensitivity of the equilibrium (thin lines). Bands are 95% intervals.'
  replication-control: 'The negative control. Lines: infestation, colonisation and extinction through
    the year, as fitted to the study. Bands: the same fits to simulated cities that have the study''s
    traps and weekly share of positive traps, and in which no site is ever empty. A band holds 95% of
    such cities. All fits are posterior modes. A line within its band could come from uneven abundance
    alone. A line outside it does not by itself show that sites become empty.'
  decisions-network: 'What fewer traps, or fortnightly visits, would have told, from the last year''s
    inspections thinned at random. A to C: the typical error of an index, as a share of its mean. D: the
    share of the next week''s catch at a list of traps as long as a tenth of today''s network. Bands hold
    90% of the thinnings.'
  decisions-traps: 'How many traps, under Model {model} and if sites really become empty.
    A: the traps that find an infested site in
    one week with a given chance; bands hold 95% of years and posterior draws. B to D: surveys simulated
    with other networks, and their root mean squared errors in a week. The model''s rates are taken
    as known, which flatters small networks in C. Bars hold 95% of the simulations.'
  compare-pareto-k: 'Pareto k of each site left out. Crosses mark sites whose estimate can''t be trusted:
    those above 0.7, or above a lower limit where the draws are few.'
  compare-forecasts: 'The chosen model in the test weeks. A: the city''s share of positive traps,
    and its forecast from a week before. B: the model''s log loss less each baseline''s, with 95%
    intervals from blocks of weeks; below zero the model is the better.'
  compare-calibration: Calibration one week ahead in the test weeks. Inspections are grouped in tenths
    by their forecast; a calibrated forecast lies on the diagonal. The error is the mean distance
    from it, and the star marks the chosen model.
  compare-sensitivity: 'The headline results under other priors and on sites of other sizes: posterior
    means and 95% intervals. The grey band is the interval of the study''s own fit.'
table:
  mores2020-table1: Posterior mean ± sd of each parameter, and of the extremes of the yearly cycle.
    Dates are the 95% interval of an extreme's day; τ₀ is a fraction of the year.
  mores2020-published: Values printed in Mores et al. (2020) beside ours. Under “same formulas” the
    published means go through our code; the other rows come from this study's data.
  lana2018-table1: The life-stage model's parameters, as used here and as published.
  lana2018-table2: Slopes of simple regressions across areas, with R² in brackets. As in the paper,
    *** marks p < 0.05 and ** p < 0.1, with no allowance for the number of tests or for neighbouring
    areas being alike.
  capacity-published: This study beside the results of Lana et al. (2018) for Vitória. K is for a
    reference area of {settings[capacity][reference][households]:,.0f} households.
  lana2011-table1: Constants of the life-stage model, and the carrying capacity fitted to all ovitraps.
  decisions-effort: Sampling effort by epidemiological year. Traps per week and per site are over
    the weeks and site-weeks with an inspection.
  compare-loo: 'How well each model predicts a site that it has not seen, best first: the expected
    log predictive density (elpd) ± its standard error. A high Pareto k makes a site''s share unreliable.
    A model that also sees counts or other sites has an easier task.'
  compare-forecasts: Forecasts one week ahead, per held-out inspection; lower is better. The starred
    model was chosen on the validation weeks, before the test. The last column is the test's log loss
    less that of the best baseline, with a 95% interval from blocks of weeks.
