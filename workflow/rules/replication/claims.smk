# In: the results of both branches.
# Out: each published claim beside our value, and the page that shows them.
