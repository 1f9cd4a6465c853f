# The traps to check: each problem's name, and its evidence.
trap_problem:
  quiet_group: A whole round is quiet
  zeros: Catches nothing
  repeats: Same count
  missed: Often not inspected
  moved: Moved
  outside: Outside its area
evidence:
  zeros: "Nothing caught in {inspections:,} inspections in a row, after {usual:n} a visit before. Given its past and its neighbours, a working trap does that less than 1 time in {odds:,}."
  never_caught: "Nothing caught in any of its {inspections:,} inspections at this place. Given its neighbours, a working trap does that less than 1 time in {odds:,}."
  repeats: "The count was {count:,} in {inspections:,} inspections in a row. That happens by chance less than 1 time in {odds:,}."
  missed: "Inspected in {visits} of the last {weeks} weeks of fieldwork, against {usual} for the usual trap."
  gone: "Not inspected since the week of {last:date}. If it was taken away on purpose, there is nothing to do."
  moved: "Its position is about {metres:,} m from the one before. If it was not moved, correct the coordinates."
  outside: "The export puts it in {area}, but its position is about {metres:,} m outside that area."
  in_no_area: "Its position is in no area, so it counts in no area's index. The nearest is {area}, within about {metres:,} m."
  stray: "The export puts it in {area}, but its position is about {metres:,} m from the nearest other trap of that area."
  quiet_inspector: "One inspector has found nothing in {inspections:,} inspections of {traps:,} traps, this one among them. That happens by chance less than 1 time in {odds:,}. See private/quiet_groups.csv."
  quiet_route: "One route has caught nothing in {inspections:,} inspections of {traps:,} traps, this one among them. That happens by chance less than 1 time in {odds:,}. See private/quiet_groups.csv."
# The report's part on single traps.
network:
  check_lead: Worst first. Each is a reason to look at the trap, and no proof of a fault.
  none_to_check: No trap stands out.
  shortened: "{title}: only the worst {listed} of {total:,} traps are listed."
  blind: A broken trap shows only if it would have caught. Few can be found out of season, or among traps that seldom catch.
  trap: Trap
  more: "{count:,} more"
  since: "since {since:date}"
  remove_lead: "If traps must go, the list below names the {count:,} whose loss would change the areas' indices least. It spares those that catch most."
  remove: The traps that could go
  none_to_remove: "No trap can be named as one that could go. That needs more catches, or an area with over {fewest} traps."
  loss: Change in an area's index
  loss_note: The change is the typical one in a busy week, in catch per trap, if that trap and all above it go.
  won: In a test on this study's own weeks, this way of choosing did better than chance.
  lost: In a test on this study's own weeks, this way of choosing did no better than chance. Don't rely on its order.
  untested: There are too few weeks or catches to test this list. Don't rely on it yet.
  tested: "Without the {traps:,} traps that it would have named on {since:date}, an area's weekly index would have changed by {named:n} since then, typically. Without as many traps taken at random, it would have changed by {random:n}."
  list: "The weekly list would have held {named:.1%} of the next week's catch, against {random:.1%}."
  add: Where new traps would tell most, areas with none included
  place: Place
  traps_now: Traps in the area now
  gain: Areas' uncertainty removed
  add_note: "Each is a point on a grid, in decisions/new_traps.csv and in new_traps.geojson for QGIS. Choose a home within about {metres:,} m, and skip a point where nobody lives. The order comes from the model, and can't be tested before traps stand there."
  thinner: Two ways to halve the visits
  design: Network
  present: As it is
  half: Half the traps
  half_as_often: Every trap, half as often
  visits: Visits a week
  area_error: Error of an area's week
  area_month_error: Error of an area's four weeks
  list_share: Catch on the weekly list
  thinner_note: From the last year's inspections, thinned at random. An error is the typical one, as a share of the mean index. A trap that is left out for longer may catch more, which this can't show.
