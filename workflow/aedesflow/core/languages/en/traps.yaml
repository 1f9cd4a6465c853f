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
