"""Simulation-based calibration of the occupancy models (Talts and others, 2018).

Draw parameters from the prior, simulate a city, and fit it. If prior, likelihood and sampler are
all right, the truth's rank among the posterior draws is uniform. The simulator here follows the
paper's equations and shares no code with the likelihood.
"""

from collections.abc import Iterable

import numpy as np
import pandas as pd
import xarray as xr
from scipy.special import expit, logit
from scipy.stats import binom, chisquare, zscore

from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import WEEK, fraction_of_year
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.likelihood.filtering import run_filter
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import declare
from aedesflow.settings.study import Settings
from aedesflow.sites.site_weeks import SiteWeeks

# The paper's families, narrowed so that every city has both catches and silence.
PRIORS: dict[str, Settings] = {
    "psi1": {"beta": [3, 3]},
    "p": {"beta": [4, 6]},
    "mu_p": {"beta": [4, 6]},
    "sd_logit_p": {"uniform": [0.2, 1.5]},
    **{f"alpha_{rate}": {"beta": [4, 12]} for rate in ("gamma", "epsilon")},
    **{f"beta_{rate}": {"normal": [0, 1]} for rate in ("gamma", "epsilon")},
}
# Beside Models I and II: a covariate of the sites, and an effect of each.
BY_SITE = "by-site"
_DEFINITIONS: dict[str, Settings] = {
    BY_SITE: {
        "colonisation": "season + cover",
        "detection": "cover + (1|site)",
        "priors": {"coefficient": {"normal": [0, 0.5]}, "sd_effect": {"half_normal": 0.7}},
    }
}
SITES, WEEKS, MOST_TRAPS = 40, 52, 4
# Ranks run from 0 to 99, and every tenth draw is kept so that they are nearly independent.
RANKS, BINS, _THINNING = 100, 10, 10
_LEVEL = 0.05
_FIRST_WEEK = np.datetime64("2021-01-03")


def rank_truths(
    model: str, data_sets: Iterable[int], seed: int, sites: int = SITES
) -> pd.DataFrame:
    """A data set depends on its number, the model and the seed, and not on its batch."""
    declaration = declare(model, {"priors": PRIORS, "definitions": _DEFINITIONS})
    rows = []
    for number in data_sets:
        random = np.random.default_rng([seed, len(model), number])
        truth = draw_truth(model, random, sites)
        data = simulate(truth, random, sites)
        cover = xr.Dataset({"cover": ("site", _cover(sites))}, {"site": list(data.sites)})
        bound = Model(declaration, data, cover)
        fit = fit_nuts(bound, 1, (RANKS - 1) * _THINNING, seed=int(random.integers(2**31)))
        kept = np.vstack([bound.coefficients(truth), fit.coefficients[::_THINNING]])
        # Of weekly or site effects the first stands for all. The likelihood tests all at once.
        values = {name: kept[:, p.start] for name, p in bound.parameters.items()}
        values["log_likelihood"] = np.array([run_filter(bound, row)[1].sum() for row in kept])
        divergences = int(fit.tree["sample_stats"]["diverging"].sum())
        rows += [
            (model, number, name, int((draws[1:] < draws[0]).sum()), divergences)
            for name, draws in values.items()
        ]
    return pd.DataFrame(rows, columns=["model", "data_set", "parameter", "rank", "divergences"])


def _cover(sites: int) -> Floats:
    """Standard scores already, so the model takes them as they are."""
    return np.asarray(zscore(np.arange(sites)))


def draw_truth(
    model: str, random: np.random.Generator, sites: int = SITES
) -> dict[str, Floats | float]:
    truth: dict[str, Floats | float] = {"psi1": random.beta(*PRIORS["psi1"]["beta"])}
    for rate in ("gamma", "epsilon"):
        truth[f"alpha_{rate}"] = logit(random.beta(*PRIORS[f"alpha_{rate}"]["beta"]))
        beta, angle = random.normal(*PRIORS[f"beta_{rate}"]["normal"]), random.uniform(0, 2 * np.pi)
        truth |= {f"cos_{rate}": beta * np.cos(angle), f"sin_{rate}": beta * np.sin(angle)}
    if model == BY_SITE:
        own = _DEFINITIONS[BY_SITE]["priors"]
        for rate in ("gamma", "p"):
            truth[f"b_cover_{rate}"] = random.normal(*own["coefficient"]["normal"])
        spread = abs(random.normal(0, own["sd_effect"]["half_normal"]))
        truth |= {"sd_site_p": spread, "site_p": random.normal(0, spread, sites)}
    if model != "II":
        return truth | {"p": random.beta(*PRIORS["p"]["beta"])}
    mean, sd = (
        random.beta(*PRIORS["mu_p"]["beta"]),
        random.uniform(*PRIORS["sd_logit_p"]["uniform"]),
    )
    return truth | {"mu_p": mean, "sd_logit_p": sd, "week_p": random.normal(0, sd, WEEKS)}


def simulate(
    truth: dict[str, Floats | float], random: np.random.Generator, sites: int = SITES
) -> SiteWeeks:
    """A year of a small city, in which a fifth of the site-weeks have no inspection."""
    starts = _FIRST_WEEK + np.arange(WEEKS) * WEEK
    tau = fraction_of_year(starts)
    cos, sin = np.cos(2 * np.pi * tau)[:, None], np.sin(2 * np.pi * tau)[:, None]
    own = {
        rate: truth.get(f"b_cover_{rate}", 0) * _cover(sites) for rate in ("gamma", "epsilon", "p")
    }
    colonisation, extinction = (
        expit(
            truth[f"alpha_{rate}"]
            + truth[f"cos_{rate}"] * cos
            + truth[f"sin_{rate}"] * sin
            + own[rate]
        )
        for rate in ("gamma", "epsilon")
    )
    weekly = logit(truth["p"]) if "p" in truth else logit(truth["mu_p"]) + truth["week_p"]
    detection = expit(np.reshape(weekly, (-1, 1)) + own["p"] + truth.get("site_p", 0))
    infested, chance = np.empty((WEEKS, sites), dtype=bool), truth["psi1"]
    for week in range(WEEKS):
        infested[week] = random.random(sites) < chance
        chance = np.where(infested[week], 1 - extinction[week], colonisation[week])
    traps = random.integers(MOST_TRAPS + 1, size=infested.shape, dtype=np.int32)
    positive = random.binomial(traps, infested * detection).astype(np.int32)
    return SiteWeeks(tuple(map(str, range(sites))), starts, tau, traps, positive)


def histograms(ranks: pd.DataFrame) -> pd.DataFrame:
    """Data sets in each tenth of the ranks, with the range that holds 99% of uniform counts."""
    tables = {}
    for key, rows in ranks.groupby(["model", "parameter"], sort=False):
        counts = np.bincount(rows["rank"] * BINS // RANKS, minlength=BINS)
        lower, upper = binom.interval(0.99, len(rows), 1 / BINS)
        columns = {"bin": np.arange(BINS) + 1, "data_sets": counts, "lower": lower, "upper": upper}
        tables[key] = pd.DataFrame(columns)
    keys = ["model", "parameter"]
    return pd.concat(tables, names=keys).reset_index(keys).reset_index(drop=True)


def uniformity(bins: pd.DataFrame) -> pd.DataFrame:
    """A χ² test of each histogram. They share one 5% chance of a false alarm (Bonferroni)."""
    counts = bins.groupby(["model", "parameter"], sort=False)["data_sets"]
    table = counts.agg(data_sets="sum", p_value=lambda each: chisquare(each).pvalue)
    table["p_value"] = table["p_value"].astype(float)
    return table.assign(uniform=table["p_value"] >= _LEVEL / len(table)).reset_index()
