# The effect of treatments.
control:
  unused: '{count:,} {count:treatment is|treatments are} not in the estimate: {why}. The first is in {file}, row {row}'
  unused_count: '{count:,} {count:treatment is|treatments are} not in the estimate: {why}.'
  listed: They are listed in control/treatments.csv.
  pooled: '{file}: no column was recognised as the action, so all its treatments count as one kind. If one of these says what was done, name it in treatments.columns.action: {columns}'
  one_kind: '{file} has no column of actions, so its treatments count as one kind.'
  unnamed: treatment (kind not given)
  unknown: '{count:,} {count:treatment|treatments} at “{name}” {count:is|are} not in the estimate: {why} ({file}, row {row})'
  misspelt: '{told}. If it is “{nearest}”, correct the name'
  empty: The list of treatments has no rows.
  no_estimate: '{action}: we cannot tell whether it worked.'
  none_reached: None of these treatments reached a trap in the weeks with inspections.
  no_comparison: That takes inspections before and after a treatment, untreated traps with a catch in the same weeks, and places where no other action began with it.
  smallest: These data could show a fall of about {fall:.0%} or more.
  too_few: These data are too few to be sure of showing a fall of any size.
  naive: A plain comparison of after with before gives {naive:.0%}.
  naive_lower: That looks better than it is, since a high catch usually falls by itself, and the season moves it too.
  naive_higher: That looks worse than it is, since the catch would have risen without treatment, as it does with the season.
  placebo: Untreated traps that looked the same caught {placebo:.0%} of what the model expected, and our figure is corrected by that.
  rests_on: Of {count:,} {count:treatment|treatments}, it rests on the {first:,} that began at a trap not treated just before, and had inspections afterwards.
  treated_again: It includes the effect of treating {share:.0%} of the traps again in those weeks.
  in_forecasts: The forecasts allow for this effect.
  not_random: Unless this was a trial, the treated places were not chosen at random, so something else about them may explain a difference.
  details: '{action}, by week and by distance'
  weeks: Weeks since it began
  distance: From a treated trap
  treated: Treated traps
  share: Catch, as a share of that to expect
  by_chance: Below 100% is fewer mosquitoes. Distances are for the first three weeks. Among this many figures, one may stand out by chance.
control_verdict:
  fewer: '{action}: the catch was lower. In the first three weeks it was {ratio:.0%}{interval} of that to expect without treatment.'
  more: '{action}: the catch was higher. In the first three weeks it was {ratio:.0%}{interval} of that to expect without treatment.'
  cannot_tell: '{action}: we cannot tell whether it worked. In the first three weeks the catch was {ratio:.0%}{interval} of that to expect without treatment.'
unused_treatment:
  listed_twice: the row repeats an earlier one
  before_the_data: the date is before the first inspection
  after_the_data: the date is after the last week of inspections
  no_trap: no trap was in use there at the time
  no_coordinates: the place is a point, and the traps have no coordinates
  unknown_area: no trap stands in an area of that name
  unknown_trap: no trap has that name
