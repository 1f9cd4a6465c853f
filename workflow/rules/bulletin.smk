# In: intake, the indices, the catch forecast, the effect of control and trap health.
# Out: the week's bulletin and the crews' field sheet.
