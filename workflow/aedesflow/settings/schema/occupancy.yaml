type: object
additionalProperties: false
description: The dynamic occupancy models and how to fit them.
properties:
  models:
    type: array
    items: {type: string, description: "A model's name: I, II, or one under definitions."}
    uniqueItems: true
    default: [I, II]
    description: The models to fit, by name. An empty list turns this branch off.
  engine:
    enum: [nuts, jags]
    default: nuts
    description: "`nuts` sums the latent states out; `jags` samples them, as the paper did."
  chains: {type: integer, minimum: 1, maximum: 64, description: "4 for nuts, 3 for jags."}
  draws:
    type: integer
    minimum: 10
    maximum: 1000000
    description: "Draws kept per chain: 2,000 for nuts, 12,500 for jags."
  warmup:
    type: integer
    minimum: 10
    maximum: 1000000
    description: "Draws discarded per chain: 300 for nuts, 2,500 for jags."
  seed: {type: integer, minimum: 0, maximum: 9223372036854775807, default: 1, description: Every chain's own seed follows from it.}
  jags: {$ref: jags, default: {}}
  checks: {$ref: checks, default: {}}
  traps: {$ref: traps}
  weather: {$ref: weather}
  priors: {$ref: priors, default: {}}
  target_accept:
    type: number
    minimum: 0.5
    maximum: 0.999
    default: 0.8
    description: The acceptance rate that nuts aims for. Raise it if a fit has divergences. A model of your own whose posterior is far from normal gets at least 0.95.
  definitions:
    type: object
    default: {}
    propertyNames:
      pattern: "^(?!baseline)[A-Za-z0-9][A-Za-z0-9_-]{0,39}$"
      description: A model's name has letters, digits, - and _, and does not start with baseline.
    additionalProperties: {$ref: definition}
    description: Models of your own, by name.
  covariates:
    type: object
    additionalProperties: false
    default: {}
    description: The covariates that formulas name, beside those built in.
    properties:
      files:
        type: array
        items: {$ref: file}
        default: []
        description: Tables with a site column, a date column or both, and a column per covariate.
      fill:
        enum: [refuse, mean, previous]
        default: refuse
        description: What a missing value becomes; `previous` is the last earlier week's value.
