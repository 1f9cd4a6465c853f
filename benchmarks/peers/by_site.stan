// Two models whose sites differ, with z summed out by the forward algorithm for all sites at once:
// a site's and a week's covariate on colonisation, extinction and detection; or site effects.
// Written so that stanc --O1 makes each array over sites one autodiff node (hence the rep_ calls).
data {
  int<lower=1> weeks, sites;
  int<lower=0, upper=1> effects;
  vector[weeks] tau, warmth;
  vector[sites] cover;
  matrix[sites, weeks] traps, positive;
}
transformed data {
  int covariates = 1 - effects;
  matrix[weeks, 2] season = append_col(cos(2 * pi() * tau), sin(2 * pi() * tau));
  vector[sites] site_hits = positive * ones_vector(weeks);
  row_vector[weeks] week_hits = ones_row_vector(sites) * positive;
  vector[sites] ones = ones_vector(sites);
  array[weeks] vector[sites] possible, minus_silent, other_traps;
  for (week in 1 : weeks) {
    possible[week] = 1 - fmin(positive[ : , week], 1);
    minus_silent[week] = -traps[ : , week] .* possible[week];
    other_traps[week] = traps[ : , week] + minus_silent[week];
  }
}
parameters {
  real logit_psi1, alpha_gamma, alpha_epsilon, logit_p;
  // The prior has a pole at the origin of (cos, sin), but is flat in these roots.
  vector[2] root_gamma, root_epsilon;
  // Of colonisation, extinction and detection.
  vector[3 * covariates] b_cover, b_warmth;
  vector[2 * effects] wave_p;
  array[effects] real<lower=0> sd_site_p;
  // Centred, since each site has hundreds of inspections.
  vector[effects * sites] site_logit_p;
}
transformed parameters {
  vector[2] wave_gamma = norm2(root_gamma) * root_gamma;
  vector[2] wave_epsilon = norm2(root_epsilon) * root_epsilon;
}
model {
  vector[weeks] gains = alpha_gamma + season * wave_gamma;
  vector[weeks] losses = alpha_epsilon + season * wave_epsilon;
  vector[weeks] weekly;
  // The sites' odds, so that a week needs no exponential for each site.
  vector[sites] gain_odds, loss_odds, own;
  if (effects) {
    weekly = season * wave_p;
    own = site_logit_p;
  } else {
    gains += b_warmth[1] * warmth;
    losses += b_warmth[2] * warmth;
    weekly = b_warmth[3] * warmth;
    real of_gain = b_cover[1], of_loss = b_cover[2], of_catch = b_cover[3];
    gain_odds = exp(rep_vector(of_gain, sites) .* cover);
    loss_odds = exp(rep_vector(of_loss, sites) .* cover);
    own = rep_vector(logit_p, sites) + rep_vector(of_catch, sites) .* cover;
  }
  vector[sites] odds = exp(own);
  vector[sites] infested = inv_logit(rep_vector(logit_psi1, sites));
  vector[sites] empty = ones - infested;
  for (week in 1 : weeks) {
    real week_odds = exp(weekly[week]);
    vector[sites] surprise = log(ones + odds .* rep_vector(week_odds, sites));
    target += -dot_product(other_traps[week], surprise);
    infested = infested .* exp(minus_silent[week] .* surprise);
    empty = empty .* possible[week];
    vector[sites] flow;
    if (effects) {
      real gain = inv_logit(gains[week]), loss = inv_logit(losses[week]);
      flow = empty .* rep_vector(gain, sites) - infested .* rep_vector(loss, sites);
      infested = infested + flow;
      empty = empty - flow;
    } else {
      real gain = exp(gains[week]), loss = exp(losses[week]);
      // From the chances of staying empty and of staying infested.
      flow = empty ./ (ones + gain_odds .* rep_vector(gain, sites))
             - infested ./ (ones + loss_odds .* rep_vector(loss, sites));
      vector[sites] was_empty = empty;
      empty = infested + flow;
      infested = was_empty - flow;
    }
    // Rescaling, with its logs, is needed only against underflow.
    if (week % 26 == 0 || week == weeks) {
      vector[sites] total = empty + infested;
      target += sum(log(total));
      empty = empty ./ total;
      infested = infested ./ total;
    }
  }
  target += dot_product(site_hits, own) + week_hits * weekly;

  // Uniform probabilities.
  [logit_psi1, alpha_gamma, alpha_epsilon, logit_p] ~ logistic(0, 1);
  target += normal_lupdf([dot_self(root_gamma), dot_self(root_epsilon)] | 0, 2.5);
  b_cover ~ normal(0, 2.5);
  b_warmth ~ normal(0, 2.5);
  wave_p ~ normal(0, 2.5);
  if (effects) {
    real sd_site = sd_site_p[1];
    sd_site ~ std_normal();
    target += -0.5 * dot_self(own - rep_vector(logit_p, sites)) / square(sd_site) - sites * log(sd_site);
  }
}
