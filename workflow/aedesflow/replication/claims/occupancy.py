"""Our values for the claims of Mores 2020 and the thesis."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats
from aedesflow.core.messages import read_messages
from aedesflow.decisions.thin_data import ruling_out
from aedesflow.occupancy.checks.verdict import NOT_CONVERGED
from aedesflow.occupancy.metrics.cycle import DAYS
from aedesflow.occupancy.metrics.detection import detection_chance
from aedesflow.replication.claims.evidence import Evidence, Measures, Results, correlation, ratio
from aedesflow.replication.claims.ledger import term
from aedesflow.replication.claims.rules import YEAR, Z_95, Value, day_of
from aedesflow.replication.mores2020 import on_published_branch, published_means
from aedesflow.sites.site_weeks import SiteWeeks

MODELS = ("I", "II")
# A year with this many weeks of inspections has some in each season.
_WHOLE_YEAR_WEEKS = 44
_WARM_WINTER = range(150, 157)
_SENSITIVITIES = ("s_gamma", "s_epsilon")


def occupancy_evidence(results: Results) -> Evidence:
    evidence = Evidence()
    evidence.needs = {"design": term("needs", "site_weeks"), "both": term("needs", "both_models")}
    if len(site_weeks := results.table("occupancy/site_weeks.csv")):
        evidence.add("design", _design(SiteWeeks.from_table(site_weeks)))
        evidence.weeks = site_weeks["week_start"].drop_duplicates()
        # Only the authors' own file comes with an offset.
        evidence.is_authors_file = results.json("occupancy/design.json")["offset"] is not None
    cycles = {}
    for model in MODELS:
        flags = results.json(f"occupancy/{model}/warnings.json")
        if flags is None:
            evidence.needs[model] = term("needs", "model", model=model)
        elif faults := _faults(flags):
            evidence.needs[model] = term("needs", "sound_fit", model=model, warning=faults[0])
        else:
            evidence.needs[model] = term("needs", "occupancy")
            cycles[model] = _add_fit(evidence, results, model)
    if len(cycles) == len(MODELS):
        evidence.add("both", _between_models(cycles["I"], cycles["II"], evidence.values))
    for row in results.table("replication/turnover.csv").to_dict("records"):
        supported = Value(float(row["verdict"] == "supported"), text=row["verdict"])
        evidence.add(row["model"], {"turnover": supported})
    return evidence


def extreme_measures(extremes: pd.DataFrame) -> Measures:
    found: Measures = {}
    for row in extremes.to_dict("records"):
        found[row["metric"]] = Value(row["mean"], row["lower"], row["upper"])
        found[f"{row['metric']}_day"] = Value(row["day"], row["first_day"], row["last_day"])
        if row["metric"] in ("max_gamma", "max_epsilon"):
            # A cosine's low is half a year from its high.
            days = (
                (row[key] + YEAR // 2 - 1) % YEAR + 1 for key in ("day", "first_day", "last_day")
            )
            found[f"{row['metric'].replace('max', 'min')}_day"] = Value(*days)
    return found


def _faults(stored: list[object]) -> list[str]:
    """The warnings under which a fit's values would only echo the priors, or its chains."""
    flags = read_messages(stored)
    unsound = [flag for flag in flags if flag.code in (NOT_CONVERGED, "warning.no_replicates")]
    return [str(flag).rstrip(".") for flag in (*ruling_out("when", flags), *unsound)]


def _add_fit(evidence: Evidence, results: Results, model: str) -> dict[str, Floats]:
    summary, extremes, cycle, weekly, checks = (
        results.table(f"occupancy/{model}/{name}.csv")
        for name in ("summary", "extremes", "cycle", "weekly", "fit")
    )
    found = _parameters(model, summary.set_index("parameter")) | extreme_measures(extremes)
    for rate in ("gamma", "epsilon"):
        found[f"min_{rate}"] = _extreme_row(cycle, rate, lowest=True)
    found["min_psi_fs"] = _extreme_row(weekly, "psi_fs", lowest=True)
    found["max_psi_fs"] = _extreme_row(weekly, "psi_fs", lowest=False)
    for check in checks.to_dict("records"):
        found[f"{check['variant']}.{check['statistic']}"] = check["p_value"]
    curves = {str(name): rows["mean"].to_numpy() for name, rows in cycle.groupby("metric")}
    evidence.add(model, found | _cycle(curves) | _weekly(weekly))
    return curves


def _parameters(model: str, summary: pd.DataFrame) -> Measures:
    means = on_published_branch(model, summary["mean"].to_dict())
    found: Measures = {}
    for name in summary.index.intersection(list(published_means(model))):
        half = Z_95 * summary["sd"][name]
        found[name] = Value(means[name], means[name] - half, means[name] + half)
    if "p" in means:
        found["three_traps"] = float(detection_chance(np.array(means["p"]), 3))
    return found


def _extreme_row(table: pd.DataFrame, metric: str, lowest: bool) -> Value:
    row = table[table["metric"] == metric].sort_values("mean", ascending=lowest).iloc[0]
    return Value(row["mean"], row["lower"], row["upper"])


def _cycle(curves: Mapping[str, Floats]) -> Measures:
    """From the posterior mean of each curve, on each day of the year."""
    infested = curves["psi_eq"]
    peak, trough, change = infested.argmax(), infested.argmin(), np.diff(infested)
    later = max((curves[name].argmax() - peak) % YEAR for name in _SENSITIVITIES)
    autumn = _between("03-01", "07-31")
    # The southern summer and autumn.
    warm, extinction_leads = ~_between("06-21", "12-20"), curves["s_epsilon"] > curves["s_gamma"]
    return {
        "sensitive_after_trough": later - (trough - peak) % YEAR,
        "rising_days": (peak - trough) % YEAR,
        "fall_over_rise": ratio(-change.min(), change.max()),
        "rate_range_ratio": ratio(np.ptp(curves["epsilon"]), np.ptp(curves["gamma"])),
        "sensitivity_range_ratio": ratio(np.ptp(curves["s_epsilon"]), np.ptp(curves["s_gamma"])),
        "extinction_lag": _days_later(curves["epsilon"].argmax(), curves["gamma"].argmin()),
        "lowest_in_summer": infested[_between("01-01", "03-31")].min(),
        "march_to_july_ratio": min(
            ratio(curves[name][autumn].mean(), curves[name][~autumn].mean())
            for name in _SENSITIVITIES
        ),
        "seasons_as_stated": min(extinction_leads[warm].mean(), 1 - extinction_leads[~warm].mean()),
    }


def _weekly(table: pd.DataFrame) -> Measures:
    weeks = table.pivot(index=["week", "week_start"], columns="metric", values="mean")
    weeks = weeks.dropna(subset="observed").reset_index("week_start")
    middle = weeks["week_start"] + pd.Timedelta(days=3)
    years = weeks.groupby(middle.dt.year)
    whole = years.size() >= _WHOLE_YEAR_WEEKS
    spread = years["psi_fs"].var()[whole]
    observed, expected = weeks["observed"], weeks[["psi", "psi_eq"]]
    follows = {name: correlation(observed, weeks[name]) for name in ("psi_fs", "psi", "psi_eq")}
    peaks = [_peak_day(middle.dt.day_of_year.to_numpy(), weeks[name]) for name in expected]
    found: Measures = {
        "lowest_yearly_top": years["p"].max()[whole].min(),
        "highest_yearly_bottom": years["p"].min()[whole].max(),
        "weeks_observed_below": (observed < expected.min(axis=1)).mean(),
        "equilibrium_correlation": correlation(weeks["psi"], weeks["psi_eq"]),
        "equilibrium_lead": _days_later(*peaks),
        "finite_sample_gain": follows["psi_fs"] - max(follows["psi"], follows["psi_eq"]),
        "warm_winter_excess": (observed - expected.max(axis=1)).reindex(_WARM_WINTER).mean(),
    }
    if len(spread):
        found["steadiest_year"] = Value(float(spread.idxmin()), text=str(spread.idxmin()))
    return found


def _between_models(
    one: Mapping[str, Floats], two: Mapping[str, Floats], values: Mapping[str, Value]
) -> Measures:
    def lag(name: str, sign: int = 1) -> float:
        return _days_later((sign * two[name]).argmax(), (sign * one[name]).argmax())

    leads = [values[f"{model}.equilibrium_lead"].value for model in MODELS]
    return {
        "sensitivity_ratio": min(ratio(two[n].max(), one[n].max()) for n in _SENSITIVITIES),
        "sensitivity_lag": min(map(lag, _SENSITIVITIES)),
        "psi_eq_lag": (lag("psi_eq") + lag("psi_eq", -1)) / 2,
        "psi_eq_range_ratio": ratio(np.ptp(one["psi_eq"]), np.ptp(two["psi_eq"])),
        "gamma_range_ratio": ratio(np.ptp(one["gamma"]), np.ptp(two["gamma"])),
        "lead_difference": leads[1] - leads[0],
    }


def _design(data: SiteWeeks) -> Measures:
    sampled = data.traps.any(axis=1)
    traps, positive = data.traps[sampled], data.positive[sampled]
    positivity = positive.sum(axis=1) / traps.sum(axis=1)
    observed = (positive > 0).sum(axis=1) / (traps > 0).sum(axis=1)
    return {
        "weeks": data.shape[0],
        "sites": data.shape[1],
        "inspections": traps.sum(),
        "positive": positive.sum(),
        "first_traps": traps[0].sum(),
        "most_traps": traps.sum(axis=1).max(),
        "mean_traps": traps[traps > 0].mean(),
        "sd_traps": traps[traps > 0].std(),
        "max_traps": traps.max(),
        "top_positivity": positivity.max(),
        "peak_week": np.flatnonzero(sampled)[positivity.argmax()] + 1,
        "weeks_without_catch": (positivity == 0).sum(),
        "mean_observed": observed.mean(),
        "max_observed": observed.max(),
    }


def _between(first: str, last: str) -> np.ndarray:
    return np.asarray((day_of(first) <= DAYS) & (day_of(last) >= DAYS))


def _days_later(day: float | np.integer, than: float | np.integer) -> float:
    return float((day - than + YEAR / 2) % YEAR - YEAR / 2)


def _peak_day(days: Floats, values: pd.Series) -> float:
    """That of the yearly cosine which fits the values best."""
    angle = 2 * np.pi * days / YEAR
    terms = np.column_stack([np.cos(angle), np.sin(angle), np.ones(len(days))])
    cosine, sine, _ = np.linalg.lstsq(terms, values.to_numpy())[0]
    return float(np.arctan2(sine, cosine) * YEAR / (2 * np.pi))
