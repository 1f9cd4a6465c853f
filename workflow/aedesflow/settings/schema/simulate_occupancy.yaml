type: object
additionalProperties: false
description: A city of adult traps with known infestation. The defaults are the design of Mores 2020.
properties:
  seed: {type: integer, minimum: 0, maximum: 9223372036854775807, default: 1, description: The same seed gives the same city.}
  sites: {type: integer, minimum: 1, maximum: 20000, default: 286, description: The number of sites.}
  weeks: {type: integer, minimum: 1, maximum: 1100, default: 204, description: The number of weeks.}
  first_week:
    type: string
    pattern: "^(19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}$"
    default: "2012-09-23"
    description: A day in the first week, as YYYY-MM-DD.
  traps_per_site:
    type: number
    minimum: 1
    default: 3.25
    description: The mean number of traps at a site once all are installed.
  max_traps: {type: integer, minimum: 1, maximum: 100, default: 11, description: The most traps at one site.}
  starting_share:
    type: number
    exclusiveMinimum: 0
    maximum: 1
    default: 0.52
    description: The share of traps in place in the first week.
  missed_share:
    type: number
    minimum: 0
    maximum: 0.95
    default: 0.04
    description: The share of inspections missed, half as single traps and half as whole sites.
  model:
    enum: [I, II]
    default: II
    description: The model whose published means are the truth.
  seasonal_share:
    type: number
    minimum: 0
    maximum: 1
    default: 0.75
    description: The share of the variance of logit p that follows the season; 0 is Model II exactly.
  parameters:
    type: object
    additionalProperties: false
    default: {}
    description: True values that replace the published means.
    properties:
      psi1: {type: number, minimum: 0, maximum: 1, description: The first week's infestation.}
      alpha_gamma: {type: number, minimum: -1000, maximum: 1000, description: Mean logit colonisation.}
      beta_gamma: {type: number, minimum: -1000, maximum: 1000, description: The amplitude of logit colonisation.}
      tau0_gamma: {type: number, minimum: 0, maximum: 1, description: "Colonisation's phase, as a fraction of the year."}
      alpha_epsilon: {type: number, minimum: -1000, maximum: 1000, description: Mean logit extinction.}
      beta_epsilon: {type: number, minimum: -1000, maximum: 1000, description: The amplitude of logit extinction.}
      tau0_epsilon: {type: number, minimum: 0, maximum: 1, description: "Extinction's phase, as a fraction of the year."}
      p: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1, description: Detection in Model I.}
      mu_p: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1, description: Median weekly detection in Model II.}
      sd_logit_p: {type: number, minimum: 0, maximum: 10, description: The sd of weekly logit detection in Model II.}
