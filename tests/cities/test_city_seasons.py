import numpy as np
import pandas as pd
import pytest

from aedesflow.cities.seasons import City, as_drawn, cautions, cycle_table, season_table
from aedesflow.core.messages import SIMULATED, in_english
from aedesflow.exhibits.extra.city_cycles import draw
from aedesflow.exhibits.extra.city_seasons import display
from aedesflow.occupancy.metrics import cycle
from aedesflow.results import write_table


@pytest.fixture
def fitted(tmp_path):
    def files(peak_day, first_week="2021-01-03", weeks=52, marks=(), p_value=0.5):
        """A model whose colonisation runs from 0.1 to 0.3 against an extinction of 0.2."""
        colonisation = 0.2 + 0.1 * np.cos(2 * np.pi * (cycle.DAYS - peak_day) / 365)[None]
        curves = cycle.dynamics(colonisation, np.full_like(colonisation, 0.2))
        starts = pd.date_range(first_week, periods=weeks, freq="7D")
        tables = {
            "cycles": cycle.cycle_table(curves),
            "extremes": cycle.extremes_table(curves),
            "weekly": pd.DataFrame({"week_start": starts, "metric": "observed"}),
            "checks": pd.DataFrame(
                {
                    "statistic": ["open_chi_square", "closed_chi_square"],
                    "variant": "inspected_only",
                    "p_value": [0, p_value],
                }
            ),
        }
        paths = {name: str(tmp_path / f"{name}-{peak_day}.csv") for name in tables}
        for name, table in tables.items():
            write_table(table, paths[name])
        return {**paths, "marks": list(marks)}

    return files


def test_each_city_has_its_own_season_and_its_own_warnings(fitted):
    cities = [
        City("south", {"I": fitted(46, marks=[SIMULATED])}),
        City("north", {"I": fitted(227)}),
        City("eggs"),
        City("lost", failure="No such file."),
    ]
    table = season_table(cities)
    assert list(table["status"]) == ["finished", "finished", "no occupancy model", "did not finish"]
    assert list(table["max_psi_eq_dates"][:2]) == ["15 Feb", "15 Aug"]
    assert list(table["max_psi_eq"][:2]) == pytest.approx([0.3 / 0.5] * 2)
    assert list(table["max_s_gamma"][:2]) == pytest.approx([0.2 / 0.3**2] * 2, rel=1e-4)
    assert list(table["note"][:2]) == ["Simulated data", ""]
    assert list(display(table).iloc[0])[:3] == ["south", "I", "0.60 (0.60–0.60)"]
    assert in_english(cautions(cities)) == [
        "south: Simulated data",
        "eggs: No occupancy model",
        "lost: Did not finish",
    ]


def test_the_figure_compares_like_with_like_and_shows_the_unsampled_season(fitted):
    summer = fitted(20, first_week="2020-12-06", weeks=8)
    cities = [City("a", {"I": fitted(46), "II": fitted(47)}), City("b", {"I": summer})]
    curves = cycle_table(cities)
    assert set(curves["model"]) == {"I"}
    sampled = curves[curves["sampled"]].groupby("study")["day"].agg(set)
    assert len(sampled["a"]) == 365
    # The middles of b's weeks run from 9 December (day 344 of a leap year) to 27 January.
    assert sampled["b"] == {*range(344 - 14, 366), *range(1, 27 + 15)}
    assert len(draw(curves).figure.axes) == 6


def test_a_poor_fit_is_named_and_the_figure_warns_only_of_what_it_draws(fitted):
    cities = [
        City("a", {"I": fitted(46, p_value=0.01), "II": fitted(47, marks=[SIMULATED])}),
        City("b", {"I": fitted(227)}),
    ]
    notes = ["Model I fits the catches poorly", "Simulated data", ""]
    assert list(season_table(cities)["note"]) == notes
    assert in_english(cautions(as_drawn(cities))) == ["a: Model I fits the catches poorly"]


def test_a_comparison_with_no_finished_city_says_so():
    cities = [City("lost", failure="No such file.")]
    assert "did not finish" in list(display(season_table(cities)).iloc[0])
    assert "No study" in draw(cycle_table(cities)).figure.texts[0].get_text()
