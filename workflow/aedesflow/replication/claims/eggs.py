"""Our values for the claims of Lana 2011."""

import pandas as pd

from aedesflow.capacity.labels import CITY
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
from aedesflow.replication.claims.rules import Value


def egg_evidence(results: Results) -> Evidence:
    evidence = Evidence(needs={"eggs": term("needs", "eggs")})
    weeks = results.table("capacity/ovitrap_weeks.csv")
    if weeks.empty:
        return evidence
    weeks = weeks.dropna(subset=["eggs", "modelled"])
    months = monthly_means(weeks, ["eggs", "modelled"])
    seasons = weeks.groupby("season")[["eggs", "modelled"]].mean()
    if months.empty or len(seasons) < 2:
        return evidence
    estimates, fits = (results.table(f"capacity/ovitrap_{n}.csv") for n in ("estimates", "fit"))
    tracts, fit = (
        estimates[estimates["area"] != CITY].dropna(subset="C"),
        fits[fits["used"]].iloc[0],
    )
    evidence.weeks, evidence.places = weeks["week_start"], len(tracts)
    evidence.needs["eggs"] = term("needs", "egg_areas", least=FEWEST_PLACES)

    forms = column_by(results.table("capacity/ovitrap_scores.csv"), "form", "held_out_mse")
    maps = column_by(results.table("capacity/ovitrap_map_scores.csv"), "map", "misplaced")
    eggs, modelled = seasons["eggs"], seasons["modelled"]
    found: Measures = {
        **{name: fit[name] for name in ("traps", "weeks", "explained")},
        "splits_passing": fit["share_of_splits_passing"],
        "seasonal_correlation": correlation(months["eggs"], months["modelled"]),
        "warm_over_cold": ratio(eggs["summer"], eggs["winter"]),
        **{f"{name}_ratio": ratio(modelled[name], eggs[name]) for name in seasons.index},
        "rain_error_ratio": against(forms, "rain", "constant"),
        "two_seasons_error_ratio": against(forms, "two_seasons", "constant"),
        "one_map_ratio": against(maps, "one_map", "baseline_traps_alike"),
        "season_maps_ratio": against(maps, "map_per_season", "one_map"),
    }
    if len(tracts) >= FEWEST_PLACES:
        found |= _across_tracts(results, tracts, weeks)
    evidence.add("eggs", found)
    return evidence


def _across_tracts(results: Results, tracts: pd.DataFrame, weeks: pd.DataFrame) -> Measures:
    line = results.table("capacity/ovitrap_regression.csv").iloc[0]
    tests = results.table("capacity/ovitrap_clustering.csv")
    test = tests[tests["scale"] == "tracts"].iloc[0]
    return {
        **{name: line[name] for name in ("intercept", "slope", "r_squared")},
        "highest_over_lowest": ratio(tracts["C"].max(), tracts["C"].min()),
        "space_over_time": ratio(tracts["mean_eggs"].std(), weeks["eggs"].std()),
        "clustering": Value(test["morans_i"], p=test["p_value"]),
    }
