"""Go back to each past week, forecast from what was known then, and score what came."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from aedesflow.catch.backtest.period import HORIZONS, tested_weeks
from aedesflow.catch.backtest.regression import Regression
from aedesflow.catch.backtest.rules_of_thumb import imfap, last_catch
from aedesflow.catch.backtest.scores import Tally
from aedesflow.catch.model import Forecast, rolling
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats

FORECAST_COLUMNS = [
    *("trap", "week_start", "horizon", "observed", "expected_catch", "chance_positive")
]
SCORE_COLUMNS = [
    *("method", "level", "horizon", "log_loss", "count_log_score", "calibration_error"),
    *("top_tenth_share", "coverage", "coverage_lower", "coverage_upper", "weeks", "forecasts"),
    *("lead_lower", "lead_upper", "mean_absolute_error"),
]
METHODS = ("model", "last_catch", "imfap", "regression")
# The city's one rival: the same catch per trap as in the last week with inspections.
LAST_WEEK = "last_week"
# With the count itself they make 100, so the interval's ends fall between ranks.
_DRAWS = 99


class Backtest(NamedTuple):
    forecasts: pd.DataFrame
    scores: pd.DataFrame


def backtest(
    panel: Panel, places: Mapping[str, pd.Series], backtest_from: str | None = None
) -> Backtest:
    """`places` names each column's place at each level below the city.

    Its first level is that of the columns themselves: traps, or ready-made sites.
    """
    tested = tested_weeks(panel, backtest_from)
    if not tested:
        return Backtest(pd.DataFrame(columns=FORECAST_COLUMNS), pd.DataFrame(columns=SCORE_COLUMNS))
    scorer = _Scorer(panel, places)
    tables = [
        scorer.add(forecast, horizon)
        for forecast in rolling(panel, list(tested), HORIZONS)
        for horizon in tested[forecast.origin]
    ]
    forecasts = pd.concat(tables).sort_values(["week_start", "horizon"], kind="stable")
    return Backtest(forecasts.reset_index(drop=True), scorer.table())


class _Scorer:
    def __init__(self, panel: Panel, places: Mapping[str, pd.Series]) -> None:
        self._panel = panel
        self._names = np.array(panel.traps, dtype=object)
        self._rules = {"last_catch": last_catch(panel), "imfap": imfap(panel)}
        self._regression = Regression(panel)
        weekly = pd.Series(panel.count.sum(axis=1)) / panel.exposure.sum(axis=1)
        self._city_catch = weekly.ffill().to_numpy()
        city = pd.Series(np.zeros(len(panel.traps)))
        groups = {level: _membership(names) for level, names in {**places, "city": city}.items()}
        self._levels = list(groups)
        self._groups = sparse.hstack(list(groups.values()), format="csc")
        self._level_of = np.repeat(self._levels, [each.shape[1] for each in groups.values()])
        self._tallies: dict[tuple[str, str, int], Tally] = defaultdict(Tally)

    def add(self, forecast: Forecast, horizon: int) -> pd.DataFrame:
        """Score one week's forecasts, and return the model's."""
        origin, week = forecast.origin, forecast.origin - 1 + horizon
        count, exposure = self._panel.count[week], self._panel.exposure[week]
        seen = exposure > 0
        chances = {
            "model": forecast.chance_positive(horizon, exposure),
            "regression": self._regression.chance_positive(origin, horizon, exposure),
        }
        for method, chance in chances.items():
            self._tallies[method, self._levels[0], horizon].add_chances(chance[seen], count[seen])
        self._tallies["model", self._levels[0], horizon].add_log_probabilities(
            forecast.log_probability(horizon, count, exposure)[seen]
        )
        # A list is drawn up before anyone knows how long each trap will be out.
        usual = np.full(len(seen), np.median(exposure[seen]))
        rankings = {method: values[origin - 1] for method, values in self._rules.items()}
        rankings["model"] = forecast.expected[horizon - 1]
        rankings["regression"] = self._regression.chance_positive(origin, horizon, usual)
        self._add_places(forecast, horizon, rankings, count, exposure)
        return pd.DataFrame(
            {
                "trap": self._names[seen],
                "week_start": self._panel.week_start[week],
                "horizon": horizon,
                "observed": count[seen],
                "expected_catch": (rankings["model"] * exposure)[seen],
                "chance_positive": chances["model"][seen],
            }
        )

    def _add_places(
        self,
        forecast: Forecast,
        horizon: int,
        rankings: Mapping[str, Floats],
        count: Floats,
        exposure: Floats,
    ) -> None:
        inspected = np.flatnonzero(exposure @ self._groups)
        groups, level_of = self._groups[:, inspected], self._level_of[inspected]
        effort, caught = exposure @ groups, count @ groups
        seed = forecast.origin * HORIZONS + horizon
        _, draws = forecast.draws(horizon, exposure, groups, _DRAWS, seed)
        means = {method: values * exposure @ groups / effort for method, values in rankings.items()}
        for level in self._levels:
            own = level_of == level
            if not own.any():
                continue
            self._tallies["model", level, horizon].add_draws(draws[:, own], caught[own])
            catch = (caught / effort)[own]
            if level == "city":
                last = self._city_catch[forecast.origin - 1]
                for method, value in (("model", means["model"][own].item()), (LAST_WEEK, last)):
                    self._tallies[method, level, horizon].add_city(value, catch.item())
                continue
            for method in METHODS:
                self._tallies[method, level, horizon].add_ranking(means[method][own], catch)

    def table(self) -> pd.DataFrame:
        rows = [
            {"method": method, "level": level, "horizon": horizon, **tally.scores()}
            | self._tallies["model", level, horizon].lead_over(tally)
            for level in self._levels
            for horizon in range(1, HORIZONS + 1)
            for method in (*METHODS, LAST_WEEK)
            if (tally := self._tallies.get((method, level, horizon)))
        ]
        return pd.DataFrame(rows, columns=SCORE_COLUMNS)


def _membership(names: pd.Series) -> sparse.csr_array:
    """As (columns, places). A column with no name is in no place."""
    place, places = pd.factorize(names)
    column = np.flatnonzero(place >= 0)
    cells = np.ones(len(column)), (column, place[column])
    return sparse.csr_array(cells, shape=(len(names), len(places)))
