# The effect of treatments.
control:
  unused: '{count:,} {count:treatment is|treatments are} not in the estimate: {why}. The first is in {file}, row {row}'
unused_treatment:
  listed_twice: the row repeats an earlier one
  before_the_data: the date is before the first inspection
  after_the_data: the date is after the last week of inspections
  no_trap: no trap was in use there at the time
  no_coordinates: the place is a point, and the traps have no coordinates
  unknown_area: no trap stands in an area of that name
  unknown_trap: no trap has that name
