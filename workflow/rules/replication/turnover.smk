# In: inspections, site-weeks and the occupancy fits.
# Out: whether the data show that sites ever become empty.
