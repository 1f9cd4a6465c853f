"""Our values for the claims of Lana 2018."""

import calendar

import numpy as np
import pandas as pd
from scipy import stats

from aedesflow.capacity.labels import CITY
from aedesflow.core.messages import read_messages
from aedesflow.replication.claims.evidence import (
    FEWEST_PLACES,
    Evidence,
    Measures,
    Results,
    against,
    column_by,
    correlation,
    monthly_means,
    ratio,
)
from aedesflow.replication.claims.ledger import term
from aedesflow.replication.claims.rules import Value, day_of

_RESPONSES = {"K_reference": "K", "mean_index": "index", "traps": "traps"}
_LARGE_ERROR = 30


def adult_evidence(results: Results) -> Evidence:
    evidence = Evidence(needs={"adults": term("needs", "adults")})
    estimates = results.table("capacity/estimates.csv")
    if estimates.empty or not (estimates["K_reference"] > 0).any():
        return evidence
    fitted = results.table("capacity/fitted.csv")
    city = fitted[fitted["area"] == CITY]
    areas = estimates[estimates["area"] != CITY].dropna(subset="K_reference").set_index("area")
    evidence.weeks, evidence.places = city["week_start"], len(areas)
    if seasons := _seasons(city):
        evidence.needs["adults"] = term("needs", "adult_areas", least=FEWEST_PLACES)

    summary = column_by(results.table("capacity/summary.csv"), "quantity", "value")
    forms = column_by(results.table("capacity/forms.csv"), "form", "held_out_mse")
    daily = results.table("capacity/temperature.csv")
    daily = daily[daily["area"] == CITY]
    found = seasons | {
        "city_explained": summary["city_explained"],
        "rain_error_ratio": against(forms, "rain", "constant"),
        "surface_excess": (daily["surface"] - daily["temperature"]).mean(),
    }
    flags = read_messages(results.json("capacity/input_flags.json"))
    if any(flag.code == "warning.no_scale" for flag in flags):
        # Bare catches grow with an area's traps, so they compare no two areas.
        evidence.needs["adults"] = term("needs", "scale")
        evidence.add("adults", found)
        return evidence
    found |= {name: summary[name] for name in ("traps", "city_K_reference", "city_sse")}
    if len(areas) >= FEWEST_PLACES:
        found |= summary | _slopes(results.table("capacity/regressions.csv")) | _across_areas(areas)
        if areas["traps"].notna().all():
            # With no trap numbers the city is the mean of its areas, and so is its K.
            found["city_over_mean"] = against(summary, "city_K_reference", "mean_K_reference")
            found |= _effort(areas, fitted, results.table("capacity/fit_quality.csv"))
    evidence.add("adults", found)
    return evidence


def _seasons(city: pd.DataFrame) -> Measures:
    months = monthly_means(city, ["index", "fitted"])
    if months.empty or not months["index"].any():
        return {}
    index = months["index"]
    return {
        "seasonal_correlation": correlation(index, months["fitted"]),
        "highest_month": _month(int(index.idxmax())),
        "lowest_month": _month(int(index.idxmin())),
        "october_rise": ratio(index[10], index[9]),
    }


def _month(month: int) -> Value:
    first = day_of(f"{month:02}-01")
    return Value(first, first, first + calendar.monthrange(2001, month)[1] - 1)


def _slopes(lines: pd.DataFrame) -> Measures:
    slopes = {
        (line["response"], line["descriptor"]): Value(line["slope"], p=line["p_value"])
        for line in lines.to_dict("records")
        if line["areas"] >= FEWEST_PLACES
    }
    return {
        f"{_RESPONSES[response]}_on_{descriptor}": slope._replace(
            other=slopes.get(("K", descriptor)) if response == "K_reference" else None
        )
        for (response, descriptor), slope in slopes.items()
        if response in _RESPONSES
    }


def _across_areas(areas: pd.DataFrame) -> Measures:
    capacity, errors = areas["K_reference"], areas["sse"]
    ends = areas[["K_relative_lower", "K_relative_upper"]].dropna().to_numpy()
    return {
        "areas_unlike_city": ratio(((ends[:, 0] > 1) | (ends[:, 1] < 1)).sum(), len(ends)),
        "normality": stats.shapiro(capacity).pvalue if np.ptp(capacity) else np.nan,
        "min_mean_index": areas["mean_index"].min(),
        "max_mean_index": areas["mean_index"].max(),
        "lower_sse": errors.quantile(0.25),
        "upper_sse": errors.quantile(0.75),
        "large_errors": (errors > _LARGE_ERROR).sum(),
    }


def _effort(areas: pd.DataFrame, fitted: pd.DataFrame, quality: pd.DataFrame) -> Measures:
    traps, errors = areas["traps"], areas["mse"]
    noise = (fitted["index"] - fitted["smoothed"]).groupby(fitted["area"]).std()[areas.index]
    return {
        **{f"{how}_traps": traps.agg(how) for how in ("min", "max", "median")},
        "error_on_traps": _rank_correlation(traps, errors),
        "noise_on_traps": _rank_correlation(traps, noise),
        "traps_of_poorest": traps[errors >= errors.quantile(0.9)].median(),
        "fewest_traps_of_good": quality.loc[quality["good"], "traps"].min(),
    }


def _rank_correlation(one: pd.Series, other: pd.Series) -> Value:
    if one.nunique() < 2 or other.nunique() < 2:
        return Value(np.nan)
    test = stats.spearmanr(one, other)
    return Value(test.statistic, p=test.pvalue)
