type: object
additionalProperties: false
description: Priors that replace the defaults, which are the paper's.
properties:
  psi1: {$ref: prior_probability, description: "First week's infestation. Default: beta [1, 1]."}
  p: {$ref: prior_probability, description: "Detection with no weekly effect. Default: beta [1, 1]."}
  mu_p: {$ref: prior_probability, description: "Median weekly detection. Default: beta [1, 1]."}
  alpha_gamma: {$ref: prior_probability, description: "Colonisation's level. Default: beta [1, 1]."}
  alpha_epsilon: {$ref: prior_probability, description: "Extinction's level. Default: beta [1, 1]."}
  beta_gamma: {$ref: prior_normal, description: "Colonisation's amplitude. Default: normal [0, 100] in Models I and II, else [0, 2.5]."}
  beta_epsilon: {$ref: prior_normal, description: "Extinction's amplitude. Default: normal [0, 100] in Models I and II, else [0, 2.5]."}
  tau0_gamma: {$ref: prior_phase, description: "Colonisation's phase. Default: von_mises [0.5, 0], which is uniform."}
  tau0_epsilon: {$ref: prior_phase, description: "Extinction's phase. Default: von_mises [0.5, 0], which is uniform."}
  sd_logit_p: {$ref: prior_sd, description: "The sd of (1|week), in logits. Default: uniform [0, 10]."}
  coefficient: {$ref: prior_normal, description: "Each covariate, further harmonic and season of detection. Default: normal [0, 2.5]."}
  sd_effect: {$ref: prior_sd, description: "The sd of site and year effects, and of ar1(week). Default: half_normal 1."}
  rho: {$ref: prior_probability, description: "The correlation of ar1(week). Default: beta [1, 1]."}
  log_catch: {$ref: prior_normal, description: "The log mean catch, with counts. Default: normal [0, 5]."}
  log_dispersion: {$ref: prior_normal, description: "Log k of the counts. Default: normal [0, 1.5]."}
