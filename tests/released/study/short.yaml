# Laid over my-city.yaml, so that every fit takes moments.
simulated: true
occupancy: {chains: 2, draws: 20, warmup: 40, checks: {draws: 20}}
compare:
  models: [I]
  horizons: 1
  priors: {}
  grid_metres: [1080]
  sbc: {data_sets: 1}
