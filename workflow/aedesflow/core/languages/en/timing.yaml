# When to act, whether sites become empty, and how a poor fit errs.
timing:
  high_season: in the high season
  months: "in {months}"
  whole_year: over the whole year
  window: "For fewer mosquitoes {aim}, start a {weeks}-week campaign between {good_from:day} and {good_to:day}."
  implied: The models that count agree on this, but it is not a measured effect of control.
  unsettled: "These data don't settle when to start a {weeks}-week campaign."
  no_window: "For fewer mosquitoes {aim}, no dates can be given."
  season: "In {years:.1f} years of catches, the high season has usually begun around {begins:day}, peaked around {peaks:day} and ended around {ends:day}."
  one_season: "In the catches so far, the high season began around {begins:day}, peaked around {peaks:day} and ended around {ends:day}; with under two years of them, the next may differ."
  no_season: The catches don't show a whole high season.
  model: "Model {model}"
  on_grid: "Model {model}, on squares of {grid_metres:,.0f} m"
  life_stage: the life-stage model
  favours: "By {name}, the best start is {starts}."
  start_for: "around {best_start:day} for fewer mosquitoes {aim}"
  not_counted: "Models that can't be relied on: {lines}."
  lines: What each line of evidence says
  rule: Dates are advised only where two different models count, and all that count agree. A date in a row that does not count is not advice.
  evidence: Evidence
  counts: Counts.
  best_for: "Best start for fewer mosquitoes {aim}"
  veto: Counts only as a veto.
  uncounted: "Does not count: {why}."
  unchecked: "{why}; its fit was not checked"
  table: "Below each best start are the starts that give 90% of its benefit or more. The campaign is an assumption: for {weeks} {weeks:week|weeks}, each week it ends {extinction:.0%} of infestations and prevents {colonisation:.0%} of new ones. In the life-stage model, which follows temperature, those are shares of the adults and of the eggs laid."
unsettled:
  too few models: Fewer than two models can be relied on for it.
  models disagree: The models that can be relied on favour different dates.
  sizes disagree: The best date moves when the traps are grouped into sites of another size.
  thin data: That takes a full year of trapping, with enough catches.
  no season: Name the months that matter in decisions.campaign.target_months.
uncounted:
  thin data: too few data
  not converged: no convergence
  poor fit: a poor fit to the catches
  turnover unshown: no proof that sites become empty
  no season: no high season to aim at
  any start: no clear best start
emptiness:
  title: Do sites ever become empty?
  supported: The catches show that sites become empty and are infested again.
  cannot tell: These data can't tell whether sites ever become empty.
  why_supported: The occupancy models rest on this. It was tested against simulated cities in which every site always has mosquitoes, and the real runs of weeks with no catch stand out from theirs.
  why_cannot tell: The occupancy models assume that they do. But a city in which every site always has mosquitoes, at times too few to catch, could give the same results. So no date is advised from these models, and their chances of infestation and numbers of traps hold only if the assumption is true.
  listed: "The evidence is in replication/turnover.csv."
  traps_supported: These numbers rest on sites becoming empty, which the catches support.
  traps_cannot tell: These numbers hold only if sites really become empty, and these data can't tell whether they do.
misfit:
  excess: "The real catches lie {excess:.1%} further from the model than its own simulated ones do."
  too_low: "Its clearest error is too low a share of {what}: {model:.1%}, against the real {real:.1%}."
  too_high: "Its clearest error is too high a share of {what}: {model:.1%}, against the real {real:.1%}."
  no_catch: site-weeks with no catch
  several_catches: site-weeks with a catch in two or more traps
  quiet_weeks: positive traps in the quietest quarter of weeks
  busy_weeks: positive traps in the busiest quarter of weeks
  quiet_sites: positive traps at the quietest quarter of sites
  busy_sites: positive traps at the busiest quarter of sites
