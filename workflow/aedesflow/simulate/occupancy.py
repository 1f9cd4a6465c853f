"""A city of adult traps whose infestation is known, by default that of Mores 2020's Model II."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import yaml
from scipy.special import expit, logit

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.core.fingerprint import watched
from aedesflow.core.weeks import WEEK, fraction_of_year, week_start
from aedesflow.occupancy.model.rates import Rates
from aedesflow.paths import RESOURCES
from aedesflow.settings.loading import schema
from aedesflow.sites.site_weeks import SiteWeeks

# Porto Alegre's weekly catches of 2012 to 2016 peak on 17 February.
_DETECTION_PEAK = 48 / 365
# Traps are added fastest at first. 1.65 follows from the paper's first, last and mean numbers.
_GROWTH = 1.65
# The variance of traps per site over its mean, less one, is mean / shape; the paper's sd is 2.1.
_CLUSTERING_SHAPE = 2.0


@dataclass(frozen=True)
class City:
    """What was seen, and the truth behind it. `infested` is (weeks, sites)."""

    data: SiteWeeks
    truth: dict[str, float]
    rates: Rates
    infested: Booleans
    trap_site: Integers
    # These two are (weeks, traps).
    inspected: Booleans
    catch: Integers
    seed: int


def simulate_city(**settings: Any) -> City:
    """Simulate from the keys of `simulate.occupancy`; those not given take their defaults."""
    keys = schema("simulate_occupancy")["properties"]
    if unknown := settings.keys() - keys.keys():
        raise TypeError(f"simulate_city has no setting {', '.join(sorted(unknown))}")
    settings = {name: key["default"] for name, key in keys.items()} | settings
    # Separate streams, so that another model leaves the network as it was.
    network, season, states, catches = np.random.default_rng(settings["seed"]).spawn(4)
    sites, weeks = settings["sites"], settings["weeks"]
    starts = week_start(settings["first_week"]) + np.arange(weeks) * WEEK
    tau = fraction_of_year(starts)
    truth = true_parameters(settings["model"], settings["parameters"])
    rates = _rates(truth, tau, settings["seasonal_share"], season)
    infested = _infestation(rates, sites, states)
    trap_site, inspected = _network(settings, network)
    # A Poisson catch with this mean is above zero with probability p, so the model holds exactly.
    mean_catch = -np.log1p(-np.minimum(rates.detection, 1 - 1e-12))
    catch = catches.poisson(mean_catch * (inspected & infested[:, trap_site])).astype(np.int32)
    first_trap = np.searchsorted(trap_site, np.arange(sites))
    traps, positive, count = (
        np.add.reduceat(cells, first_trap, axis=1, dtype=np.int32)
        for cells in (inspected, catch > 0, catch)
    )
    data = SiteWeeks(numbered("S", sites), starts, tau, traps, positive, count)
    return City(data, truth, rates, infested, trap_site, inspected, catch, settings["seed"])


def true_parameters(model: str, overrides: Mapping[str, float]) -> dict[str, float]:
    """Table 1's means with the overrides, and the parameters that follow from them."""
    published = yaml.safe_load(watched(RESOURCES / "mores2020.yaml").read_bytes())["table1"][model]
    truth = {name: row["mean"] for name, row in published.items() if "dates" not in row}
    if model == "II":
        # The paper gives the sd on the probability scale, by the delta method.
        truth["sd_logit_p"] = truth["sigma_p"] / (truth["mu_p"] * (1 - truth["mu_p"]))
    truth |= overrides
    if model == "II":
        truth["sigma_p"] = truth["sd_logit_p"] * truth["mu_p"] * (1 - truth["mu_p"])
    for rate in ("gamma", "epsilon"):
        angle = 2 * np.pi * truth[f"tau0_{rate}"]
        truth[f"cos_{rate}"] = truth[f"beta_{rate}"] * np.cos(angle)
        truth[f"sin_{rate}"] = truth[f"beta_{rate}"] * np.sin(angle)
    return {name: float(value) for name, value in truth.items()}


def numbered(prefix: str, count: int) -> tuple[str, ...]:
    return tuple(f"{prefix}{number:0{len(str(count))}}" for number in range(1, count + 1))


def _rates(
    truth: Mapping[str, float], tau: Floats, seasonal_share: float, random: np.random.Generator
) -> Rates:
    def cosine(peak: float) -> Floats:
        return np.cos(2 * np.pi * (tau - peak))

    colonisation, extinction = (
        expit(truth[f"alpha_{rate}"] + truth[f"beta_{rate}"] * cosine(truth[f"tau0_{rate}"]))
        for rate in ("gamma", "epsilon")
    )
    if "mu_p" in truth:
        # A cosine's variance is a half.
        effect = np.sqrt(2 * seasonal_share) * cosine(_DETECTION_PEAK)
        effect += np.sqrt(1 - seasonal_share) * random.standard_normal(len(tau))
        detection = expit(logit(truth["mu_p"]) + truth["sd_logit_p"] * effect)
    else:
        detection = np.full(len(tau), truth["p"])
    initial = np.array([[truth["psi1"]]])
    return Rates(initial, colonisation[:, None], extinction[:, None], detection[:, None])


def _infestation(rates: Rates, sites: int, random: np.random.Generator) -> Booleans:
    infested = np.empty((len(rates.detection), sites), dtype=bool)
    chance = rates.initial[0]
    for week in range(len(infested)):
        infested[week] = random.random(sites) < chance
        chance = np.where(infested[week], 1 - rates.extinction[week], rates.colonisation[week])
    return infested


def _network(settings: Mapping[str, Any], random: np.random.Generator) -> tuple[Integers, Booleans]:
    """Each trap's site, and the weeks in which it was inspected."""
    sites, weeks = settings["sites"], settings["weeks"]
    per_site = _traps_per_site(sites, settings["traps_per_site"], settings["max_traps"], random)
    trap_site = np.repeat(np.arange(sites), per_site)
    traps = len(trap_site)
    # Sites are numbered from the centre, and the network spreads outwards, roughly.
    order = np.argsort(np.argsort(trap_site / sites + random.normal(0, 0.4, traps)))
    starting = max(round(settings["starting_share"] * traps), 1)
    lateness = np.maximum(order + 1 - starting, 0) / max(traps - starting, 1)
    installed = np.ceil((weeks - 1) * lateness**_GROWTH).astype(int)
    kept = np.sqrt(1 - settings["missed_share"])
    inspected = (random.random((weeks, sites)) < kept)[:, trap_site]
    inspected &= random.random((weeks, traps), dtype=np.float32) < kept
    inspected &= np.arange(weeks)[:, None] >= installed
    # Every trap, the first week and the last are all in the export.
    inspected[installed, np.arange(traps)] = True
    inspected[-1, 0] = True
    return trap_site, inspected


def _traps_per_site(sites: int, mean: float, most: int, random: np.random.Generator) -> Integers:
    per_site = np.ones(sites, dtype=np.int64)
    priority = random.gamma(_CLUSTERING_SHAPE, size=sites)
    while (left := round(min(mean, most) * sites) - per_site.sum()) > 0:
        weight = priority * (per_site < most)
        per_site = np.minimum(per_site + random.multinomial(left, weight / weight.sum()), most)
    return per_site
