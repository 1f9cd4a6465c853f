"""The values that Mores 2020 prints, each beside ours."""

import datetime
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
import yaml
from scipy.special import expit

from aedesflow.core.arrays import Floats
from aedesflow.core.fingerprint import watched
from aedesflow.occupancy.metrics.cycle import TAU, date_range, dynamics, extremes_table
from aedesflow.occupancy.metrics.detection import detection_chance, traps_needed
from aedesflow.occupancy.model.rates import Rates
from aedesflow.paths import RESOURCES
from aedesflow.sites.site_weeks import SiteWeeks

type Row = dict[str, Any]

_CHECKS = {
    "open": "open_chi_square",
    "chi_square": "closed_chi_square",
    "freeman_tukey": "closed_freeman_tukey",
}


@cache
def published() -> dict[str, Any]:
    values: dict[str, Any] = yaml.safe_load(watched(RESOURCES / "mores2020.yaml").read_bytes())
    return values


def published_means(model: str) -> dict[str, float]:
    return {name: row["mean"] for name, row in published()["table1"][model].items()}


def rates_at(values: Mapping[str, float], tau: Floats) -> Rates:
    """The rates that Table 1's parameters give, with Model II's detection at its median."""
    colonisation, extinction = (
        expit(
            values[f"alpha_{rate}"]
            + values[f"beta_{rate}"] * np.cos(2 * np.pi * (tau - values[f"tau0_{rate}"]))
        )[:, None]
        for rate in ("gamma", "epsilon")
    )
    detection = values["p"] if "p" in values else values["mu_p"]
    return Rates(np.array([[values["psi1"]]]), colonisation, extinction, np.array([[detection]]))


def extremes_at(values: Mapping[str, float]) -> pd.DataFrame:
    rates = rates_at(values, TAU)
    return extremes_table(dynamics(rates.colonisation.T, rates.extinction.T)).set_index("metric")


def on_published_branch(model: str, values: Mapping[str, float]) -> dict[str, float]:
    """(β, τ0) and (−β, τ0 + ½) are one curve: take the form nearer the published one."""
    values = dict(values)
    for rate in ("gamma", "epsilon"):
        target = published_means(model)[f"tau0_{rate}"]
        half_years = round(2 * (target - values[f"tau0_{rate}"]))
        values[f"tau0_{rate}"] += half_years / 2
        values[f"beta_{rate}"] *= (-1) ** half_years
    return values


def formula_rows() -> list[Row]:
    """Published inputs through our formulas. These rows are the same for every study."""
    rows = []
    for model, table in published()["table1"].items():
        ours = extremes_at(published_means(model))
        rows += [
            _printed(model, name) | {"ours": found["mean"], "ours_detail": found["dates"]}
            for name, found in ours.iterrows()
            if name in table
        ]
    for case in published()["detection_chance"]:
        quantity = f"chance with {case['traps']} traps at p = {case['p']}"
        chance = float(detection_chance(case["p"], case["traps"]))
        rows.append({"quantity": quantity, "published": case["chance"], "ours": chance})
    for case in published()["traps_needed"]:
        quantity = f"traps for {case['chance']} at p = {case['p']}"
        traps = int(traps_needed(case["p"], case["chance"]))
        rows.append({"quantity": quantity, "published": case["traps"], "ours": traps})
    return rows


def design_rows(data: SiteWeeks) -> list[Row]:
    sampled = (data.traps > 0).sum(axis=1)
    observed = (data.positive > 0).sum(axis=1)[sampled > 0] / sampled[sampled > 0]
    design, shares = published()["design"], published()["observed"]
    pairs = {
        "sites": (design["sites"], data.shape[1]),
        "weeks": (design["weeks"], data.shape[0]),
        "inspections": (design["inspections"], data.traps.sum()),
        "positive inspections": (design["positive"], data.positive.sum()),
        "mean observed infestation": (shares["mean"], observed.mean()),
        "max observed infestation": (shares["max"], observed.max()),
    }
    return [{"quantity": name, "published": a, "ours": b} for name, (a, b) in pairs.items()]


def estimate_rows(
    model: str, estimates: pd.DataFrame, truth: Mapping[str, float] | None
) -> list[Row]:
    """`estimates` has mean, sd and dates by quantity; `truth` is what the data were made from."""
    means = on_published_branch(model, estimates["mean"].to_dict())
    true = on_published_branch(model, truth) | extremes_at(truth)["mean"].to_dict() if truth else {}
    return [
        _printed(model, name)
        | {"ours": means[name], "ours_sd": estimates["sd"][name], "truth": true.get(name)}
        | {"ours_detail": estimates["dates"][name]}
        for name in published()["table1"][model]
    ]


def check_rows(model: str, fit: pd.DataFrame) -> list[Row]:
    """The paper gives its p-values as bounds, for the variant that fills unused trap slots."""
    ours = fit[fit["variant"] == "as_published"].set_index("statistic")["p_value"]
    return [
        {
            "model": model,
            "quantity": _CHECKS[name],
            "published": limit,
            "published_detail": side,
            "ours": ours[_CHECKS[name]],
            "ours_detail": "not checked" if pd.isna(ours[_CHECKS[name]]) else None,
        }
        for name, bound in published()["p_values"][model].items()
        for side, limit in bound.items()
    ]


def _printed(model: str, name: str) -> Row:
    entry = published()["table1"][model][name]
    dates = [datetime.date.fromisoformat(f"2001-{date}") for date in entry.get("dates", [])]
    days = [date.timetuple().tm_yday for date in dates]
    return {
        "model": model,
        "quantity": name,
        "published": entry["mean"],
        "published_sd": entry["sd"],
        "published_detail": date_range(*days) if days else None,
    }
