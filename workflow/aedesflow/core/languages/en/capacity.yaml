# The report's card and section on carrying capacity.
capacity:
  city_capacity: "The city's carrying capacity K is {value:n}{interval} per {homes:,.0f} households."
  city_ovitraps: "From the ovitraps, the carrying capacity C is {value:n}{interval}."
  no_interval: The data are too thin to give it an interval.
  highest: "It is highest in {place}."
  highest_trapped: "Among areas with {least} or more traps, it is highest in {place}."
  place: "{area} ({value:n})"
  place_relative: "{area}, at {K_relative:n} times the city's in the same weeks of {years}"
  adds_little: "K adds little to the mean catch per trap: over {areas} areas, the two correlate at r = {r:.2f}."
  differs: "Over {areas} areas, K and the mean catch per trap correlate at r = {r:.2f}."
  poor: The model follows the weekly catches poorly, so use this only to compare areas.
  about_capacity: "The carrying capacity K measures how many mosquitoes an area's breeding places can sustain, once temperature is allowed for. It is given per {homes:,.0f} households. Some years have more mosquitoes than others, so areas are ranked by their K over the city's in the same weeks."
  about_ovitraps: The carrying capacity C is the like measure from ovitraps. Use it to compare areas.
  relative: K over the city's
  years: Years
  explained: Weekly variation explained
