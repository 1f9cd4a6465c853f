"""What the published values imply on their own. This is the same for every study."""

import datetime
import math

import numpy as np

from aedesflow.capacity.ode.model import (
    LifeCycle,
    adult_model,
    egg_model,
    equilibrium_adults,
    rates,
)
from aedesflow.occupancy.metrics.cycle import TAU
from aedesflow.occupancy.metrics.detection import detection_chance, traps_needed
from aedesflow.replication.claims.evidence import Evidence, Measures
from aedesflow.replication.claims.ledger import published_values
from aedesflow.replication.claims.occupancy import MODELS, extreme_measures
from aedesflow.replication.claims.rules import YEAR, day_of
from aedesflow.replication.mores2020 import extremes_at, published_means, rates_at
from aedesflow.settings.loading import make_study
from aedesflow.settings.study import Settings

# Near the yearly mean of both Vitória and Rio de Janeiro.
_CELSIUS = 25.0


def printed_evidence() -> Evidence:
    evidence = Evidence()
    for model in MODELS:
        evidence.add(f"printed.{model}", _table_1(model))
    # A study's default constants are the published ones.
    defaults = make_study({"study": "defaults"})
    evidence.add("printed", _mores() | _lana2018(defaults.get("capacity", "model")))
    eggs = egg_model(defaults.get("ovitraps", "model"))
    stock = equilibrium_adults(eggs, _CELSIUS) * _eggs_per_adult(eggs)
    evidence.add("printed", {"capacity_per_egg": 1 / stock})
    return evidence


def _table_1(model: str) -> Measures:
    means = published_means(model)
    extremes, cycle = extremes_at(means), rates_at(means, TAU)
    apart = (extremes["day"]["max_gamma"] - YEAR * means["tau0_gamma"]) % YEAR
    found = extreme_measures(extremes.reset_index()) | {
        "min_gamma": cycle.colonisation.min(),
        "min_epsilon": cycle.extinction.min(),
        "tau0_from_peak": min(apart, YEAR - apart),
    }
    if "p" in means:
        found |= {"p": means["p"], "three_traps": float(detection_chance(np.array(means["p"]), 3))}
    return found


def _mores() -> Measures:
    paper = published_values("mores2020")
    design, few, many = paper["design"], paper["detection_chance"][1], paper["traps_needed"][0]
    first, fullest = (
        datetime.date.fromisoformat(design[key]) for key in ("first_week", "date_of_most_traps")
    )
    last = first + datetime.timedelta(weeks=design["weeks"] - 1)
    smallest, largest = design["site_hectares_range"]
    return {
        "winter_three_traps": float(detection_chance(few["p"], few["traps"])),
        "winter_traps_needed": float(traps_needed(many["p"], many["chance"])),
        "positivity": design["positive"] / design["inspections"],
        "last_week": day_of(f"{last:%m-%d}"),
        "most_traps_after_end": (fullest - last).days,
        "events_per_site_week": design["inspections"] / (design["sites"] * design["weeks"]),
        "sites": design["sites"],
        "orders_of_size": math.log10(largest / smallest),
    }


def _lana2018(constants: Settings) -> Measures:
    paper = published_values("lana2018")
    results, ranges, city = paper["results"], paper["ranges"], paper["city"]
    smallest, largest = zip(ranges["traps"], ranges["households"], strict=True)

    def index_per_k(traps: int, households: int, share: float = 1) -> float:
        alpha = share * constants["attractiveness"]
        model = adult_model(constants | {"attractiveness": alpha}, traps / households)
        return float(7 * alpha / households * equilibrium_adults(model, _CELSIUS))

    model = adult_model(constants, largest[0] / largest[1])
    laying, hatching, *_ = rates(model, _CELSIUS)
    # Equation 8, for one adult.
    capacity = 1 / (1 / _eggs_per_adult(model) - (hatching + model.mortality[0]) / laying)
    return {
        "smallest_area_index": results["min_K_reference"] * index_per_k(*smallest),
        "largest_area_index": results["mean_K_reference"] * index_per_k(*largest),
        "equation_8_ratio": capacity * equilibrium_adults(model, _CELSIUS),
        "half_attractiveness_ratio": index_per_k(*largest) / index_per_k(*largest, share=0.5),
        "error_over_index": math.sqrt(results["city_sse"]) / ranges["mean_index"][1],
        "density": city["inhabitants"] / city["km2"],
        "mean_traps": results["traps"] / results["areas"],
    }


def _eggs_per_adult(model: LifeCycle) -> float:
    """At equilibrium: ΦL ΦP (μ4 + trapping) / σ3."""
    _, hatching, pupation, emergence = rates(model, _CELSIUS)
    _, larvae, pupae, adults = model.mortality
    stages = (pupation + larvae) / hatching * (emergence + pupae) / pupation
    return float(stages * (adults + model.trapping) / emergence)
