# The sentences of the ledger, which is in English whatever the report's language.

# What a study's data are to a paper, from the furthest to the nearest.
data:
  simulated: a simulated city
  another_city: another city
  other_years: other years of the same city
  part: part of the same city, in the same years
  own: the paper's own data
  printed: the published values
  nothing: none

# What a paper reports of an association.
association:
  positive: a rise, p < {level:g}
  negative: a fall, p < {level:g}
  some: a link of unstated sign, p < {level:g}
  none: no link

reason:
  intervals_overlap: Ours overlaps the published 95% interval, {interval}.
  intervals_apart: Ours lies {side} the published 95% interval, {interval}.
  interval_too_wide: Ours overlaps it, but is over {times} times as wide. More sites or years would test it.
  dates_overlap: The dates overlap{slack}.
  dates_apart: The dates are {days:.0f} {days:day|days} apart{slack}.
  dates_too_wide: Our dates span over half a year. More sites or years would test it.
  slack: ", with a week allowed on each side of the published day"
  near: Ours is within {margin} of it.
  not_near: Ours is more than {margin} {side} it.
  inside: The rule asks for a value {bound}, and ours is.
  outside: The rule asks for a value {bound}, and ours is not.
  close: It lies within a tenth of the limit and has no interval, so this verdict is weak.
  astride: The rule asks for a value {bound}, and our interval spans that limit. More sites or years would test it.
  link: We find {found} at the level of {level:g}.
  opposite_link: We find {found} at the level of {level:g}, so the sign is reversed.
  own_households: With each area's own households, as the printed equations have it, the slope has the other sign, at {other}.
  simulated: A simulated city replicates nothing. Real traps would test it.
  carries_over: Another city shows only whether the claim carries over.
  turnover_supported: It rests on sites becoming empty, which the negative control supports.
  turnover_untold: It rests on sites becoming empty, which the negative control cannot tell from sites that never do.
  turnover_unchecked: It rests on sites becoming empty, which no negative control has checked here.
  needs: It needs {what}.

found:
  with_value: "{found}, with {value}"
  positive: a rise
  negative: a fall
  none: no link

# Each finishes "It needs ...".
needs:
  own data: the paper's own data, which it describes
  same city: traps in the paper's own city, since it is a date or a value of that place
  site_weeks: trap results that tell sites apart
  model: a fit of Model {model}
  sound_fit: a sound fit of Model {model} ({warning})
  both_models: sound fits of both Models I and II
  occupancy: more weeks with inspections, over whole years
  adults: a year or more of adult catches and temperatures, under which the model population lasts
  adult_areas: "{least} or more areas with a K, and the traps, size or census count of each, as the claim names"
  scale: the traps inspected in each area, since bare catches give K no scale
  eggs: ovitrap counts and temperatures through warm and cold seasons, under which the model population lasts
  egg_areas: "{least} or more tracts with a C"
  egg_places: the coordinates of ovitraps, in enough tracts and weeks
  trap_numbers: the traps inspected in each of {least} or more areas with a K
  rain: rain on every day, beside a year or more of catches
  satellite: surface temperatures in capacity.satellite
  census: this share of households for each area, as the column {column} of capacity.descriptors
  offset: the authors' data file, whose small constant in the denominators decides this statistic
  turnover: data in which the negative control can tell empty sites from sites with few mosquitoes. Either these traps are too few for that, or turnover is weaker than the paper's, or absent. The table of power in docs/validation/turnover.md helps to judge which
  more_traps: a winter survey with many more traps at each site
  field_trial: a field trial that compares treated areas with untreated ones
  site_outlines: the authors' outlines of their sites, which are not published
  vitoria_census: the 2010 census of Vitória's neighbourhoods
  rio_eggs: the egg counts and weather of Higienópolis from 2006 to 2008, which are not published
  land_cover: the egg counts of Higienópolis, and a map of its land cover
