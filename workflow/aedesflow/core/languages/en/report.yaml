# The page's own words. Every language has the same keys and the same {fields}.
# {weeks:week|weeks} gives the form that goes with the number.
locale: en
separators: ",."
and: and
date: "{day} {month} {year}"
day: "{day} {month}"
months: [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]
page:
  kicker: trap surveillance report
  no_real_city: No real city is described.
  up_to: "Catches up to week {week} of {year}, which starts on {week_start:date}."
  contents: Contents
  now: This week
  planning: Planning the season
  evidence: The evidence
  beside: Pages beside this file
  bulletin: The week's bulletin
  replication: What replicates in the papers
  nothing: This study names no trap export, so there is nothing to report yet.
  brackets: Ranges in brackets are 95% intervals, left out where too narrow to show or where the data are too few. The city's forecasts have 90% ranges instead, for what the traps will catch. A site is a small part of the city with its traps; an area is a neighbourhood or tract.
  why: See why.
  swipe: Scroll sideways for more
  few_traps: too few traps
  thin: "Areas with under {least} traps come last: so few tell of their own yards, and not of the area."
  data_warnings: "The trap data behind this section have {count} {count:warning|warnings}."
  headline_warnings: "{count} {count:warning|warnings} about the data can change these numbers:"
  all_warnings: See them all.
  rows: "Rows shown: {shown:,} of {total:,}. The full list is {file}."
question:
  adults: How bad is it this week?
  eggs: What do the ovitraps show?
  where: Where next?
  when: When should we act?
  traps: Do we have enough traps?
  capacity: Which areas sustain the most mosquitoes?
  control: Did the treatments work?
  trust: How far can this be trusted?
  trap-health: Which traps need a look?
  network: Which traps could go, and where are more needed?
  research: For researchers
finding:
  imfa: "The city's IMFA is {value:n}{interval} {caught} per trap inspected, in the {level} class, and {other:.0%} of traps caught a mosquito."
  positivity: "In the latest week {value:.0%}{interval} of traps caught a mosquito."
  idv: "In week {week} of {year} there were {value:n}{interval} eggs per ovitrap (IDV), and {other:.0%} of them had eggs."
  per_trap_week: "Allowing for the days that traps were out, the catch per trap-week is {value:n}{interval}."
  provisional: "This week is provisional: its inspections may not all be in yet."
  barely_begun: "Week {week} has only {inspections:,} {inspections:inspection|inspections} so far, too few to speak for the city."
  year_before: "{name} in the same week a year earlier: {value}."
  areas: "Over the last four weeks, of {total} areas with {least} or more traps, {critical} {critical:was|were} critical and {alert} on alert."
  forecast: "Across the city, expect {expected_catch:n} {unit} for the week of {week_start:date} (90% range: {predicted_lower:n} to {predicted_upper:n})."
  place: "{name} ({expected_catch:n}; {traps:,.0f} {traps:trap|traps})"
  later: "For the week of {week_start:date}, expect {expected_catch:n} ({predicted_lower:n} to {predicted_upper:n})."
  top_areas: "The highest expected catch, among areas with {least} or more traps: {names}."
  top_sites: "The highest expected catch, among sites with {least} or more traps: {names}."
  no_when: These data can't tell when a campaign would do most.
  no_traps: These data can't tell how many traps a site needs.
  traps_even: "Traps needed at a site for a {chance:.0%} chance of finding its infestation in a typical week: {traps:,.0f}{interval}."
  traps_vary: "For a {chance:.0%} chance of finding its infestation in one week, a site needs about {high[traps]:,.0f}{high[interval]} {high[traps]:trap|traps} when catching is easiest ({high[first]:day} to {high[last]:day}) and {low[traps]:,.0f}{low[interval]} when it is hardest ({low[first]:day} to {low[last]:day})."
  traps_today: "Today there are {traps:.1f} traps per site in use."
  detected: "That network gets a catch in {present} of infested site-weeks; twice the traps would in {double}, and half of them in {half}."
  model_good: "Model {model}, behind the probabilities and trap numbers, converged and passed its checks."
  model_caution: "Take the probabilities and trap numbers as rough: Model {model} converged, but has warnings."
  model_bad: "Do not rely on the probabilities or trap numbers: Model {model} has not converged."
  warnings: "Warnings about the data: {count}."
caught: {adults: adults, females: females, eggs: eggs}
unit:
  adults: adults per trap-week
  females: females per trap-week
  eggs: eggs per trap-week
  positive traps: positive results per trap-week
class: {satisfactory: satisfactory, moderate: moderate, alert: alert, critical: critical}
index: {imfa: IMFA, positivity: Positive traps, ipo: IPO, ido: IDO, idv: IDV}
column:
  area: Area
  site: Site
  trap: Trap
  traps: Traps
  week: Week
  expected: Expected catch
  likely: Likely result (90%)
  chance_positive: Chance of a catch
  chance_critical: Chance of a critical IMFA
  last_catch: At the last visit
  index_now: "{name}, week {week}"
  probability: Chance of infestation
  infested: Sites infested
now:
  city: Whole city
  this_week: This week
  four_weeks: 4-week mean
  inspected: "Traps inspected: {inspections:,.0f}."
  imfa: "IMFA is the {caught} caught over the traps inspected: satisfactory below {cuts[0]:g}, moderate up to {cuts[1]:g}, alert up to {cuts[2]:g}, and critical above that."
  positivity: The data have no counts, so there is no IMFA.
  idv: IPO is the share of ovitraps with eggs, IDO the eggs per positive trap, and IDV the eggs per trap inspected.
  earlier: Earlier years show the same week.
  sex_unknown: The official IMFA counts only females, and these data don't say whether males are in the count.
  rate: Per trap-week
  rate_is: The catch per trap-week is scaled to seven days of exposure, so a trap left out for longer does not raise it.
  chart_imfa: The city's IMFA in each week of the year, over the colours of its classes. The dot is this week.
  chart_positivity: The share of traps with a catch in each week of the year. The dot is this week.
  chart_idv: The eggs per ovitrap in each week of the year. The dot is this week.
  week_axis: Epidemiological week
  by_area: By area
  sorted: "Sorted by the 4-week mean of {name}. Traps are those inspected in these four weeks."
map:
  title: The map, week by week
  pick: Choose…
  keys: Map. The arrow keys move from site to site.
  hint: Choose an area or a site, in the menus or on the map. Slide to the far right for the forecast.
  names: Show the names of areas
  history: "{name} in each week: the area in blue, and the city in grey."
  week: "Week {week} of {year}, from {week_start:date}"
  forecast: forecast
  provisional: provisional
  earlier: Week before
  later: Week after
  zoom_in: Zoom in
  zoom_out: Zoom out
  catch: "Expected {unit}"
  probability: Chance that the site is infested
  marks: Mark weak evidence
  low_effort: "Nothing caught, but that means little: the traps had under a {chance:.0%} chance of finding an infestation."
  not_inspected: Not inspected in that week.
  unused: not in use
  traps: A trap in use.
  shortened: "To keep this file small, the slider has the last {weeks} weeks. All are in decisions/outlook.csv."
  hidden: "Sites left off the map, being small enough to point to a home: {count:,}."
  none: There is no map. It needs sites with shapes, of a hectare or more unless report.trap_locations is set.
  no_script: The map needs JavaScript. Save this file and open it in a browser.
site:
  trap: Trap
  no_traps: No trap has been inspected here.
  expected: Expected catch
  probability: Chance of infestation
  observed: Caught per trap
  traps: traps
  low_effort: Too few traps for this zero to mean much.
  not_inspected: Not inspected in this week.
  unused: "Not in use: no inspection in four weeks, so there is no estimate."
where:
  click: Choose a row to see it on the map.
  directions: The file gives the rough middle of each site or area, with a link to a street map.
  last_catch: “At the last visit” is the catch per trap, scaled to seven days.
  area_last_catch: "Its last_catch is not the week's index: it takes each trap's last visit, even from an earlier week, and scales it to seven days."
  forecast: The city in the next four weeks
  unit: "Catches are {unit}: what a trap catches in seven days. Places are ranked by the catch to expect, since in summer most sites are surely infested."
  areas: "Areas, ranked for the week of {week_start:date}"
  sites: "Sites, ranked for the week of {week_start:date}"
  traps: "Traps, ranked for the week of {week_start:date}"
  low_effort: few traps
  save: "Save as CSV ({rows:,} {rows:row|rows})."
  geojson: A GeoJSON file beside it has the places whose outlines are known.
  private: The traps' coordinates, where the export has them, are in decisions/private/.
  unchecked: There are too few weeks, places or catches to check whether the ranking works.
  in_use: Sites with no inspection in the last four weeks are not ranked.
  lists: Places in order of the catch to expect
  catch_basis: "The expected catch is an average, from a model of each trap's counts that needs no occupancy model. What the traps then hold varies by chance: nine weeks in ten it should fall within the likely result."
  infested_basis: "“Sites infested” is the share of sites in use that Model {model} takes to be infested, carried forward at its rates. No trap observes it, and its interval assumes that the model is right."
  published: "Read “Sites infested” as what is usual for the season, and not as a tested forecast. Model {model} was made to describe the seasons: on Porto Alegre's held-out weeks, it foretold catches no better than the season alone. The page docs/validation/scores.md names models that did better."
ahead:
  under: "under {chance:.0%}"
  over: "over {chance:.0%}"
  between: "{predicted_lower:n} to {predicted_upper:n}"
  by_class: The chance of each class of the city's IMFA
  if_inspected: These chances hold if every trap in use is inspected, after the usual number of days.
record:
  won: "Tried on {weeks:,.0f} past weeks, the list of {places} did better than the usual rule: its top tenth held {share:.1%} of the next week's catch; {rivals}."
  tied: "Tried on {weeks:,.0f} past weeks, the list of {places} could not be told from the usual rule: its top tenth held {share:.1%} of the next week's catch; {rivals}."
  behind: "Tried on {weeks:,.0f} past weeks, the list of {places} did worse than the usual rule, though the gap could be chance: its top tenth held {share:.1%} of the next week's catch; {rivals}."
  lost: "Tried on {weeks:,.0f} past weeks, the list of {places} did worse than a simpler method: its top tenth held {share:.1%} of the next week's catch; {rivals}."
  unknown: "There are too few weeks, places or catches to tell whether this list does better than the four-week rule."
  limits: "Tried on {weeks:,.0f} past weeks, the city's catch did so in {shares} of the forecasts made {horizons} weeks before (catch/scores.csv)."
  city: "Tried on {weeks:,.0f} past weeks, the city's forecasts for {horizons} weeks ahead were off by {model} on average. Saying “same as last week” was off by {rival}."
  city_won: "The forecast did better {horizons} {last:week|weeks} ahead."
  city_tied: "At {horizons} {last:week|weeks} ahead, the gap could be chance."
  city_lost: "The forecast did worse {horizons} {last:week|weeks} ahead."
  latest: "The city's traps caught {observed} in all, where the forecasts from a week before give {expected_catch}."
  too_sure: "These chances are too sure: {horizon} {horizon:week|weeks} ahead, the {aim:.0%} ranges behind them held only {coverage:.0%} of past results."
  imfap: "the four-week rule, {share:.1%}"
  last_catch: "the last catch, {share:.1%}"
  regression: "a regression on past catches, {share:.1%}"
ranking:
  subject: The ranking of places
  areas: "areas"
  sites: sites
  traps: traps
  site_chance: Lately the ranking has picked out sites little or no better than chance, so don't send teams by it alone.
  trap_chance: Lately the ranking has picked out traps little or no better than chance, so don't send teams by it alone.
  site_last_catch: Lately the last catch has picked out sites better than the ranking has.
  trap_last_catch: Lately the last catch has picked out traps better than the ranking has.
  check: "Over {weeks:,.0f} recent {weeks:week|weeks}, the top tenth of {places} held {expected_catch:.1%} of the next week's catch, against {last_catch:.1%} when ranked by the last catch, and {chance:.1%} by chance."
action:
  extinction: End infestations
  colonisation: Prevent new ones
  both: Both
when:
  year: in the following year
  months: "in {months} of the following year"
  assumed: "The campaign's strength is an assumption: for {weeks} {weeks:week|weeks}, at every site, each week it ends {extinction:.0%} of the infestations that would have lasted, prevents {colonisation:.0%} of new ones, or does both."
  action: Campaign
  best: Start that averts most
  good: Nearly as good
  between: "{good_from:day} to {good_to:day}"
  unknown: unknown
  any: any date
  one_model: "What Model {model} alone implies for each kind of campaign"
  implied: This is what one model implies if sites become empty. It is neither advice nor a measured effect of control.
  averted: Site-weeks averted
  cost: Cost
  cost_each: Cost per site-week averted
  site_week: "An infested site-week is one site infested for one week; those {period} count. Nearly as good means 90% of the best or more."
  axis: Infested site-weeks averted
  start: Start of the campaign
  chart: What the same campaign averts, by its start date. Bands are 95% intervals.
traps:
  network: Network
  detected: Infestations found
  index_error: Error of positivity
  inspections: Visits a week
  today: "Today: {traps:.1f}"
  simulated: From surveys of the sites in use, simulated with the fitted model. Found is the share of infested site-weeks with a catch; the error is the typical one of a week's share of positive traps, in percentage points.
  axis: Traps needed at a site
  chance: "{chance:.0%} chance"
  chart: The traps that find an infested site in one week, through the year, on a log scale. Single weeks are noisy, so go by the season.
  next: "Where {count:,} more {count:trap|traps} would tell most"
  next_note: These add to sites that have traps already. The next section also weighs places with none.
  add: Add
  now: Traps now
  gain: City's uncertainty removed
design:
  quarter: A quarter of the traps
  half: Half the traps
  present: As it is
  half again: Half as many again
  double: Twice the traps
  fortnightly: Fortnightly visits
  double, fortnightly: Twice the traps, fortnightly
folder:
  intake: the study's traps
  intake/occupancy: traps for occupancy
  intake/capacity: traps for carrying capacity
  intake/ovitraps: ovitraps
trust:
  quality_page: Open the data-quality page.
  data: Data quality
  problem: Problem
  action: What was done
  rows: Rows
  left out: left out
  repaired: repaired
  kept: kept
  listed: "Each row is listed in {file}."
  unplaced: "Traps with inspections in no site, which the map and the occupancy models leave out: {count:,}. See occupancy/problems.csv."
  models: Models and ranking
  used: This page's probabilities and numbers of traps rest on it.
  left_out: What this study leaves out, and why
verdict:
  good: sound
  caution: use with caution
  bad: not reliable
  mixed: "only some lists beat the usual rule"
  tied: "not shown to beat the usual rule"
  model: "Occupancy Model {model}"
  capacity: Carrying capacity K
  ovitraps: Carrying capacity C
  converged: "Its chains agree (R-hat at most {r_hat:.3f}; at least {ess:,.0f} effective draws)."
  not_converged: Raise occupancy.draws, or occupancy.target_accept against divergences, and run again.
  fits: "Surveys simulated from it resemble the real one ({p})."
  misfits: "It fails at least one of the two fit checks ({p}; below 0.05 fails), so its intervals may be too narrow."
  explains: "The model explains {share:.0%} of the weekly variation in the city's catch."
  explains_nothing: The model follows the weekly catch no better than its mean does.
  no_estimate: The data give no estimate for the city.
gallery:
  decisions: Figures of the indices, campaign and traps
  control: The effect of treatments
  occupancy: "Occupancy: figures and tables after Mores 2020"
  capacity: "Carrying capacity: figures and tables after Lana 2018"
  ovitraps: "Ovitraps: figures and tables after Lana 2011"
effort:
  title: Sampling effort
  year: Year
  all: All
  weeks: Weeks
  sites: Sites
  traps_per_week: Traps a week
  traps_per_site: Traps per site
  coverage: Site-weeks inspected
  inspections: Inspections
  positivity: Positive
research:
  english: ""
  withheld: "Left off this page, since they show where traps stand: {names}. They are in figures/, and report.trap_locations brings them here."
  methods: Methods paragraph
  deposit: The file deposit.zip, beside this page, holds the data, code and settings that rebuild the fits.
  provenance: Provenance, and what to cite
  cite: What to cite
  inputs: Input files and their SHA-256
  seeds: Seeds
  versions: Versions
  config: Settings, with defaults filled in
methods:
  simulated: All data are simulated.
  design: "We analysed {inspections:,} trap inspections, {positive:,} of them positive, at {sites:,} {sites:site|sites} over {weeks:,} epidemiological {weeks:week|weeks}."
  caught: "The counts were {caught} of {species}."
  grid_metres: "Sites were squares of {grid_metres:,g} m."
  polygons: Sites were given as polygons.
  target_hectares: "Sites were adjacent polygons merged towards {target_hectares:g} ha."
  column: "Sites were those named in the export's {column} column."
  catch: We modelled each trap's weekly count as negative binomial, with its days of exposure as an offset, and a log mean that was the city's level plus a lasting and a passing effect of the trap.
  catch_of_sites: We modelled each site's weekly count as negative binomial, with its number of traps as an offset, and a log mean that was the city's level plus a lasting and a passing effect of the site.
  catch_neighbours: The catches of nearby traps also informed each trap's mean.
  catch_level: The city's level was forecast from its own past and, as far as the series allowed, the season.
  catch_weather: The city's level was forecast from its own past and, as far as the series allowed, the season and the weather known by then.
  catch_forecast: "The model's constants were estimated from the study's own data, and forecasts 1 to {weeks} weeks ahead were summed over places from joint predictive draws."
  catch_backtest: A rolling backtest, using nothing from after each origin, compared it with the last catch, a weighted four-week mean (IMFAP) and a regression on past catches.
  occupancy: We fitted dynamic occupancy models after Mores et al. (2020), in which an empty site is colonised, and an infested one dies out, with weekly probabilities. A site's traps in one week were the replicates, and site-weeks with no inspection were missing.
  model: "Model {name} had, on the logit scale, initial occupancy ~ {initial}, colonisation ~ {colonisation}, extinction ~ {extinction} and detection ~ {detection}."
  counts: It modelled the counts, and not only whether traps were positive.
  own_priors: "It had these priors: {priors}."
  terms: Here 1 is a constant and season a yearly cosine.
  effects: A term such as (1|week) is a normal random effect.
  priors: Priors not named were the defaults of aedesflow, which for Models I and II are the paper's.
  nuts: "With the latent states summed out, Hamiltonian Monte Carlo ran {chains} {chains:chain|chains} of {draws:,} draws after {warmup:,} of warm-up, from seed {seed}. Its paths had a fixed length where the posterior was near a normal, and otherwise came from the No-U-Turn sampler (nutpie)."
  jags: "JAGS ran {chains} {chains:chain|chains}, each keeping {draws:,} draws, one iteration in {thin}, after {warmup:,} of burn-in, from seed {seed}."
  checks: "Convergence was judged by rank-normalised R-hat and bulk effective sample size, and fit by posterior predictive χ² and Freeman–Tukey checks on real inspections, over {draws:,} draws. Intervals are central 95% intervals."
  campaign: "From Model {model} we computed the infested site-weeks averted {period} by a {weeks}-week campaign that ends {extinction:.0%} of lasting infestations and prevents {colonisation:.0%} of new ones each week; this is an implication of the model and no measured effect."
  turnover: Whether sites ever become empty was judged against simulated cities in which none does.
  timing: We asked each model for the best start, for the high season and for the whole year, and advised a window only where at least two converged and fitted, all such agreed, and the occupancy models among them rested on supported turnover.
  capacity: "The carrying capacity K of the temperature-driven life-stage model of Lana et al. (2018) was fitted by least squares to {weeks:,.0f} weeks of catch per trap, for the city and {areas} {areas:area|areas}, with a trap attractiveness of {attractiveness:g}, and is given for {households:,.0f} households."
  ovitraps: "The carrying capacity C of the model of Lana et al. (2011) was fitted by least squares to {weeks:,.0f} weeks of eggs per ovitrap, for all traps and {areas} {areas:tract|tracts}."
  software: "Analyses used aedesflow {version}."
