# In: the occupancy fits, the verdict on turnover, and any weather.
# Out: when to act by each line of evidence, and whether they agree.
