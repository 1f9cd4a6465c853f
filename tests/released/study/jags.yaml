# Laid over short.yaml: the paper's own sampler.
study: jags
occupancy: {engine: jags, models: [II], jags: {adapt: 20}}
