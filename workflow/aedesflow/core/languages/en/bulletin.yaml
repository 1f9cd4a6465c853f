# The week's bulletin and the field sheet. In quotes, \_ is a space that never breaks,
# and \u200b lets a line break where there is no space.
bulletin:
  kicker: Weekly mosquito bulletin
  week: "Epidemiological week\_{week} of {year}"
  months: January, February, March, April, May, June, July, August, September, October, November, December
  in_one_month: "{first} to {last} {month} {year}"
  in_two_months: "{first} {first_month} to {last} {month} {year}"
  more: "{count:,}\_more"
  under_way: "Week {week} is still under way, with {inspections:,} {inspections:visit|visits} in so far."
  was_forecast: "Its earlier forecast was {value:n} per trap (between {low:n} and {high:n})."
  provisional: "This week is still under way, so its figures may change."
  warned: "{count} {count:warning|warnings} about the data could change these figures."
  warnings: Warnings about the data
  more_warnings: "The data-quality page has {count} more."
  unread_issue: "{file} can't be read, so this bulletin is not compared with that issue"
  year: Through the year
  year_unit: "{caught} per trap, by week"
  year_described: "Chart of twelve months. {now} {usual}."
  observed: Caught
  earlier: Range of earlier years
  forecast: Forecast, with its range
  cases: Dengue cases, by week
  cases_said: "{total:,} {total:case|cases} from {first:date} to {last:date}."
  no_cases: The file of cases has none of these weeks.
  incomplete: Still incomplete
  estimate: InfoDengue's estimate
  season: The season so far
  season_unit: "{caught} per trap, from the start of {month} to this week"
  season_unknown: There is no earlier season to compare with yet.
  critical_weeks: "{critical} critical {critical:week|weeks}"
  high_season: "The high season has usually run from about {begins:day} to {ends:day}, with its peak around {peaks:day}."
  one_high_season: "In the catches so far, the high season ran from about {begins:day} to {ends:day}, with its peak around {peaks:day}. The next may differ."
  where: Where the mosquitoes are
  map_unit: "{caught} per trap over the last four weeks"
  map_described: Map of the neighbourhoods. The tables give its figures.
  trap_map_described: Map of the traps on the field sheet.
  listed_trap: Trap on the field sheet
  few_traps: Too few traps
  no_traps: No result
  under: "under {high:n}"
  between: "{low:n} to {high:n}"
  over: "over {low:n}"
  first_areas: "Where most is expected in week\_{week}, in {caught} per trap"
  first_traps: "The traps where most is expected in week\_{week}, in {caught} per trap"
  all_areas: Every neighbourhood
  highest_areas: "The {shown} highest of {total:,} neighbourhoods"
  areas_unit: "{caught} per trap. This week's figure is its catch over the traps visited. A star marks under {least} traps in the four weeks, too few to speak for a neighbourhood."
  area: Neighbourhood
  trap: Trap
  sums: "Catch/\u200btraps"
  this_week: This week
  four_weeks: Last 4 weeks
  last_catch: Last catch
  expected: Expected
  changes: Since the last bulletin
  checked: How the forecast did
  visits: Visits to the traps
  health: Traps to check
  control: The effect of control
  how: How to read this
  how_adults: "The infestation index (IMFA) is the number of {caught} caught, over the traps visited. It is satisfactory under {first:n}, moderate up to {second:n}, on alert up to {third:n}, and critical above that."
  how_males: The export does not give the sex, so any males are counted too.
  how_eggs: The egg density index (IDV) is the number of eggs over the traps visited, and the positivity index (IPO) is the share of traps with eggs.
  how_earlier: "Earlier years are up to five, in the same week and one on either side."
  how_forecast: "A forecast's range aims to hold the result nine times in ten, and may miss more often. It forecasts mosquitoes, and not dengue cases."
  other_kind: "The other traps found {value:n} {caught} per trap in week\_{week} of {year}, in {inspections:,} {inspections:visit|visits}."
counted:
  adults: mosquitoes
  females: female mosquitoes
  eggs: eggs
# The first screen, in words for a reader who has never seen a trap.
answer:
  summary: This week in brief
  how_much: How infested is the city?
  satisfactory: Low infestation
  moderate: Moderate infestation
  alert: Infestation on alert
  critical: Critical infestation
  with_eggs: "{share:.0%} of traps had eggs"
  per_trap: "{value:n} {caught} per trap: {count:,} in the {inspections:,} {inspections:trap|traps} visited."
  before: "In week\_{week} it was {value:n}."
  is_usual: Is that unusual for the time of year?
  above: "Yes, higher than in {years:the year before|earlier years}"
  below: "Yes, lower than in {years:the year before|earlier years}"
  usual: "No, much as in {years:the year before|earlier years}"
  unknown: Too early to tell
  earlier: "At this time of year, {years} earlier {years:year|years} had {low:n} to {high:n} per trap."
  no_earlier: There are no results from this time of an earlier year.
  heading: Where is it heading?
  going_up: Likely to rise
  going_down: Likely to fall
  going_level: No clear rise or fall
  going_unknown: Too early to tell
  next_week: "Expect about {value:n} per trap in week\_{week} (between {low:n} and {high:n})."
  later: "By week\_{week}, about {value:n} ({low:n} to {high:n})."
  unseen: The traps have not yet been through this time of year.
  missed_above: "Caution: the last {weeks} weeks all caught more than expected."
  missed_below: "Caution: the last {weeks} weeks all caught less than expected."
  crews: Where should crews go?
  to_traps: "To the {traps:,} {traps:trap|traps} on the field sheet"
  sheet: "The field sheet lists {traps:,} {traps:trap|traps} with a high catch expected."
  most_expected: Most is expected around them.
  nowhere: No place stands out
  alike: About the same is expected everywhere.
  nothing_caught: Nothing was caught in the last four weeks.
news:
  first_issue: This is the first bulletin in the archive.
  index: "The bulletin of week\_{week} gave {was:n} per trap; now it is {now:n}."
  same_class: "The level is still {now}."
  new_class: "The level went from {was} to {now}."
  now_critical: "Now critical, on their last four weeks: {names}."
  no_longer_critical: "No longer critical: {names}."
  new_for_crews: "New on the crews' list: {names}."
  revised: "Week {week} of {year} was revised from {was} to {now}."
  sums: "{value:n} ({count:,} in {inspections:,} {inspections:trap|traps})"
  no_sums: no result
  more_revised: "{count:,} more {count:week was|weeks were} revised."
  not_revised: No earlier week was revised.
  no_forecast: No earlier bulletin had a forecast for this week.
  forecast: "The bulletin of week\_{issue} expected {value:n} per trap (between {low:n} and {high:n})."
  found_within: "The traps found {value:n}, within that range."
  found_above: "The traps found {value:n}, above that range."
  found_below: "The traps found {value:n}, below that range."
  record: "Of the last {tried} forecasts, {within} {within:was|were} within their range."
  crews: "The neighbourhoods that it named for crews had {listed:n} per trap, and the rest of the city {elsewhere:n}."
  made: "{made:,} {made:trap was|traps were} visited this week."
  moved: "Of these, {moved:,} {moved:seems|seem} to have moved to a new place nearby."
  missed: "{missed:,} {missed:trap was due and has|traps were due and have} no result: missed or withdrawn."
  none_missed: Every trap that was due has a result.
  missed_in: "Where most are missing: {names}."
  recent_visits: "Traps visited in each of the last {weeks} weeks: {counts}"
  recent_weeks: "last {weeks} {weeks:week|weeks}"
  healthy: No trap shows a sign of a fault.
  health_unknown: Traps can't be checked without their codes or coordinates.
  health_total: "The field sheet lists {count:,} {count:trap|traps} to look at, with the reason for each."
  health_all: "{title} ({total:,}): {names}."
  health_worst: "{title} ({total:,}; the worst {listed} are listed): {names}."
  more_actions: "control/effects.csv has {count} more."
sheet:
  name: Field sheet
  private: Traps stand at people's homes. Keep this sheet within your team.
  about: "From the catches up to week\_{week} of {year}. The expected catch is for week\_{ahead}."
  rank: Priority
  latitude: Latitude
  longitude: Longitude
  reason: Reason
  week: "Week {week}"
  visited: Date of visit
  agent: Visited by
  found: Breeding sites found
  done: What was done
  high_catch: High catch expected
  no_area: No neighbourhood
  empty: No trap stands out this week.
  page: "Page {page} of {pages}"
