"""Models I and II in the BUGS language, with their latent states, and the data that they read."""

from typing import Any

import numpy as np
from scipy.special import expit

from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

RATES = ("gamma", "epsilon")

_STATES = """\
for (t in 1:weeks) {
  logit(gamma[t]) <- alpha_gamma + beta_gamma * cos(turn * (tau[t] - tau0_gamma))
  logit(epsilon[t]) <- alpha_epsilon + beta_epsilon * cos(turn * (tau[t] - tau0_epsilon))
  persistence[t] <- 1 - epsilon[t]
}
for (i in 1:sites) {
  z[1, i] ~ dbern(psi1)
  for (t in 2:weeks) {
    z[t, i] ~ dbern(ifelse(z[t - 1, i], persistence[t - 1], gamma[t - 1]))
  }
}
for (k in 1:visits) {
  positive[k] ~ dbin(z[week[k], site[k]] * detection[week[k]], traps[k])
}"""
_CONSTANT_DETECTION = """\
for (t in 1:weeks) {
  detection[t] <- p
}"""
_WEEKLY_DETECTION = """\
for (t in 1:weeks) {
  logit_p[t] ~ dnorm(logit_mu_p, pow(sd_logit_p, -2))
  detection[t] <- ilogit(logit_p[t])
}"""


def is_weekly(model: Declaration) -> bool:
    return model.name == "II"


def model_text(model: Declaration) -> str:
    weekly, prior = is_weekly(model), model.prior
    lines = _probability("psi1", "logit_psi1", *prior("psi1"))
    for rate in RATES:
        lines += _probability(f"level_{rate}", f"alpha_{rate}", *prior(f"alpha_{rate}"))
        lines += _season(rate, prior(f"beta_{rate}")[1], prior(f"tau0_{rate}")[1])
    name = "mu_p" if weekly else "p"
    lines += _probability(name, f"logit_{name}", *prior(name))
    if weekly:
        lines.append(f"sd_logit_p ~ {_spread(*prior('sd_logit_p'))}")
    body = "\n".join([*lines, _WEEKLY_DETECTION if weekly else _CONSTANT_DETECTION, _STATES])
    return "model {\n" + "".join(f"  {line}\n" for line in body.splitlines()) + "}\n"


def model_data(model: Declaration, data: SiteWeeks) -> dict[str, Any]:
    """Only inspected site-weeks are observations. A catch makes its state known."""
    week, site = np.nonzero(data.traps)
    given = {
        "turn": 2 * np.pi,
        "weeks": data.shape[0],
        "sites": data.shape[1],
        "visits": len(week),
        "tau": data.tau,
        "week": week + 1,
        "site": site + 1,
        "traps": data.traps[week, site],
        "positive": data.positive[week, site],
        "z": np.ma.array(np.ones(data.shape), mask=data.positive == 0),
    }
    pulled = [rate for rate in RATES if model.prior(f"tau0_{rate}")[1][1] > 0]
    return given | {f"zero_{rate}": 0 for rate in pulled}


def starting_values(
    model: Declaration, data: SiteWeeks, random: np.random.Generator
) -> dict[str, Any]:
    """Scattered, so that R-hat means something, but clear of probabilities of 0 and 1."""
    start: dict[str, Any] = {
        "z": np.ma.array(random.integers(0, 2, data.shape), mask=data.positive > 0)
    }
    name = "mu_p" if is_weekly(model) else "p"
    probabilities = [(each, each, f"logit_{each}") for each in ("psi1", name)]
    probabilities += [(f"alpha_{rate}", f"level_{rate}", f"alpha_{rate}") for rate in RATES]
    for key, probability, logit in probabilities:
        value = random.uniform(-1.5, 1.5)
        start |= {probability: expit(value)} if model.prior(key)[0] == "beta" else {logit: value}
    for rate in RATES:
        start |= {f"beta_{rate}": random.uniform(-1, 1), f"tau0_{rate}": random.random()}
    if is_weekly(model):
        family, numbers = model.prior("sd_logit_p")
        lower, upper = numbers if family == "uniform" else (0, 2 * numbers)
        start["sd_logit_p"] = lower + min(upper - lower, 2) * random.uniform(0.25, 0.75)
    return start


def _probability(name: str, logit: str, family: str, numbers: list[float]) -> list[str]:
    if family == "beta":
        a, b = numbers
        return [f"{name} ~ dbeta({a}, {b})", f"{logit} <- logit({name})"]
    mean, sd = numbers
    return [f"{logit} ~ dnorm({mean}, {sd**-2})", f"{name} <- ilogit({logit})"]


def _season(rate: str, amplitude: list[float], phase: list[float]) -> list[str]:
    (mean, sd), (centre, concentration) = amplitude, phase
    # Whole years give the same prior on the circle as one, with no wall at New Year.
    lines = [f"tau0_{rate} ~ dunif(-2, 3)"]
    if not (mean or concentration):
        return [*lines, f"beta_{rate} ~ dnorm(0, {sd**-2})"]
    # (β, τ0) and (−β, τ0 + ½) are one curve, and no chain walks from one to the other. Where
    # the prior tells them apart, `twin` says which of the two it is applied to.
    lines += [
        f"twin_{rate} ~ dbern(0.5)",
        f"beta_{rate} ~ dnorm({mean} * (1 - 2 * twin_{rate}), {sd**-2})",
    ]
    if concentration:
        # JAGS has no von Mises. A Poisson count of 0 has the likelihood exp(−mean).
        angle = f"turn * (tau0_{rate} + twin_{rate} / 2 - {centre})"
        lines.append(f"zero_{rate} ~ dpois(1 + {concentration} * (1 - cos({angle})))")
    return lines


def _spread(family: str, numbers: Any) -> str:
    if family == "uniform":
        return "dunif({}, {})".format(*numbers)
    return f"dnorm(0, {numbers**-2}) T(0, )"
