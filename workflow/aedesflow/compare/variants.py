"""The fits that are compared: candidate models, other priors and sites of other sizes."""

import math

from aedesflow.settings.declaration import declare
from aedesflow.settings.study import DEFAULT_GRID_METRES, Settings, Study

AS_FITTED = "as fitted"
SBC_MODELS = ("I", "II")
# The built-in covariates that are the same for sites of any size.
_CITY_WIDE = {"temperature", "rain", "adults"}
_LEVELS = ("psi1", "p", "mu_p", "alpha_gamma", "alpha_epsilon")
_PRIORS: dict[str, Settings] = {
    "narrow": {
        **{name: {"normal": [0, 1]} for name in (*_LEVELS, "beta_gamma", "beta_epsilon")},
        "sd_logit_p": {"half_normal": 0.5},
        "coefficient": {"normal": [0, 0.5]},
        "sd_effect": {"half_normal": 0.25},
    },
    "wide": {
        **{name: {"normal": [0, 10]} for name in (*_LEVELS, "coefficient")},
        "sd_logit_p": {"half_normal": 10},
        "sd_effect": {"half_normal": 5},
    },
}


def candidates(study: Study) -> list[str]:
    named = study.get("compare", "models")
    return list(study.get("occupancy", "models") if named is None else named)


def dates(study: Study) -> Settings:
    return {key: study.get("compare", key) for key in ("validation_from", "test_from")}


def prior_sets(study: Study) -> dict[str, Settings]:
    given: dict[str, Settings] | None = study.get("compare", "priors")
    return _PRIORS if given is None else given


def with_priors(study: Study, model: str, name: str) -> Settings:
    """The model's declaration, with a set of priors laid over its own."""
    declaration = declare(model, study.get("occupancy")).as_params()
    return declaration | {"priors": declaration["priors"] | prior_sets(study)[name]}


def grids(study: Study) -> list[int]:
    given: list[int] | None = study.get("compare", "grid_metres")
    side = study.get("sites", "grid_metres") or DEFAULT_GRID_METRES
    return [max(round(side / 2), 10), round(side * 2)] if given is None else given


def suits_any_grid(study: Study, model: str) -> bool:
    return set(declare(model, study.get("occupancy")).covariates) <= _CITY_WIDE


def refits(study: Study, located: bool) -> dict[str, tuple[str, str]]:
    """Each posterior file of the sensitivity analysis, with its model and variant."""
    found = {}
    for model in study.get("occupancy", "models"):
        folders = {AS_FITTED: "occupancy"}
        folders |= {f"{name} priors": f"compare/priors-{name}" for name in prior_sets(study)}
        if located and suits_any_grid(study, model):
            folders |= {f"{side} m grid": f"compare/grid-{side}" for side in grids(study)}
        for variant, folder in folders.items():
            found[study.path(f"{folder}/{model}/posterior.nc")] = model, variant
    return found


def sbc_batches(study: Study) -> list[str]:
    sbc = study.get("compare", "sbc")
    batches = range(1, math.ceil(sbc["data_sets"] / sbc["batch_size"]) + 1)
    return [study.path(f"compare/sbc/{m}/batch-{n}.csv") for m in SBC_MODELS for n in batches]


def sbc_data_sets(study: Study, batch: int) -> list[int]:
    sbc = study.get("compare", "sbc")
    end = min(batch * sbc["batch_size"], sbc["data_sets"])
    return list(range((batch - 1) * sbc["batch_size"] + 1, end + 1))
