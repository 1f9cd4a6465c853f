# In: inspections, and any areas and weather.
# Out: the traps to check, those that could go, and where new ones would tell most.
