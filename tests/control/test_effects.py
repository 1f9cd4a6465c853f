import numpy as np
import pandas as pd
import pytest
from scipy import stats

from aedesflow.catch.model import Constants, forecast
from aedesflow.control.allowance import shown_effects
from aedesflow.control.catches import Catches
from aedesflow.control.comparison import interval, smallest_effect
from aedesflow.control.effects import Effects
from aedesflow.control.expectation import expect_untreated
from aedesflow.control.look_alikes import LookAlikes
from aedesflow.control.reach import find_reach, weeks_covered
from aedesflow.control.traps import Traps
from aedesflow.core.wording import LANGUAGES, Wording
from aedesflow.decisions.outlook.treated import forecast_with, scaled
from aedesflow.exhibits.extra.control_effects import draw
from aedesflow.report.contents import records
from aedesflow.report.control import effect_sentences
from aedesflow.results import write_table
from aedesflow.simulate.catch import simulate_catch
from aedesflow.sites.survey import count_site_weeks
from treated_city import city, effects_of, highest, listed, with_counts

pytestmark = pytest.mark.slow
EGGS = {"constants": Constants(crowding=0.05), "typical_catch": 30.0}


def thinned(traps, treatments, kept, weeks=3):
    after = weeks_covered(find_reach(treatments, traps).pairs, traps.panel.shape, weeks)
    count = traps.panel.count.astype(int)
    return with_counts(traps, np.random.default_rng(1).binomial(count, np.where(after, kept, 1)))


@pytest.fixture(scope="module")
def halved():
    traps = city()
    treatments = highest(traps)
    traps = thinned(traps, treatments, 0.5)
    return traps, effects_of(treatments, traps)


@pytest.mark.parametrize(
    "options", [{}, {"located": False}, EGGS], ids=["adults", "unplaced", "eggs"]
)
def test_before_and_after_is_fooled_by_the_highest_traps_and_we_are_not(options):
    traps, constants = city(**options), options.get("constants", Constants())
    treatments = highest(traps)
    pretend, real = (
        Effects(treatments, each, constants).overall().iloc[0]
        for each in (traps, thinned(traps, treatments, 0.5))
    )
    assert pretend["verdict"] == "cannot tell"
    assert pretend["naive_ratio"] < pretend["lower"]
    assert real["verdict"] == "fewer"
    assert real["lower"] < 0.5 < real["upper"]


def test_the_effect_is_found_in_the_weeks_and_at_the_traps_where_it_was():
    traps = city(300, typical_catch=3.0)
    rows = [{"week": 8 + column % 25, "trap": traps.panel.traps[column]} for column in range(100)]
    treatments = listed(traps, *rows)
    found = effects_of(treatments, thinned(traps, treatments, 0.3, weeks=2))
    weeks, rings = found.by_week(), found.by_distance()
    assert weeks["verdict"].tolist()[:2] == ["fewer"] * 2
    assert weeks["ratio"][2:].min() > weeks["upper"][:2].max()
    assert rings["to_metres"].tolist() == [0, 200, 500, 1000]
    assert rings["verdict"].tolist() == ["fewer", *["cannot tell"] * 3]
    placebos = found.placebos()["ratio"]
    assert placebos.mean() == pytest.approx(found.overall()["placebo_ratio"][0], abs=0.03)
    assert placebos.min() > found.overall()["ratio"][0]


def test_ready_made_site_weeks_are_treated_by_the_sites_names():
    rows = simulate_catch(120, 30, seed=1, typical_catch=1.0).inspections()
    rows["site"] = (rows["trap"].cat.codes // 3).astype(str)
    traps = Traps.from_site_weeks(count_site_weeks(rows))
    treatments = listed(traps, *({"week": 5 + site, "area": str(site)} for site in range(20)))
    effect = effects_of(treatments, thinned(traps, treatments, 0.3)).overall().iloc[0]
    assert (effect["traps"], effect["verdict"]) == (20, "fewer")


def test_the_expectation_learns_nothing_from_treated_catches():
    traps = city(30, 16)
    pairs = find_reach(listed(traps, {"week": 8, "area": "Área 2"}), traps).pairs
    hidden = weeks_covered(pairs, traps.panel.shape, 4)
    changed = with_counts(traps, traps.panel.count + 50 * hidden)
    one, other = (expect_untreated(each.panel, hidden, 3).ahead for each in (traps, changed))
    assert one[0][hidden].any()
    assert np.array_equal(one, other)


def test_look_alikes_had_jumped_as_far_though_visits_were_missed_and_the_season_moved():
    traps = city(300, missed=0.3)
    panel = traps.panel
    expectation = expect_untreated(panel, np.zeros(panel.shape, bool), 3, Constants())
    jump = np.log((panel.count + 1) / (expectation.ahead[0] + 1))
    week, column = np.nonzero(jump[:-3] > np.quantile(jump, 0.98))
    start, others = LookAlikes(expectation, traps.district).of(week + 1, column)
    assert jump[start - 1, others].mean() > 0.8 * jump[week, column].mean()


def test_one_operation_is_no_surer_for_being_listed_trap_by_trap():
    traps = city()
    names = traps.places.query("area == 'Área 4'")["trap"]
    lists = [[{"week": 12, "area": "Área 4"}], [{"week": 12, "trap": name} for name in names]]
    whole, apart = (effects_of(listed(traps, *rows), traps).overall().iloc[0] for rows in lists)
    assert (whole["treatments"], apart["treatments"]) == (1, 15)
    assert (whole["lower"], whole["upper"]) == (apart["lower"], apart["upper"])


@pytest.mark.parametrize("case", ["all zeros", "all treated", "none reached", "last week", "empty"])
def test_with_nothing_to_compare_every_table_is_made_and_cannot_tell(case, tmp_path):
    traps = city(12, 4)
    rows = {
        "all treated": [{"week": 1, "area": f"Área {number}"} for number in range(10)],
        "none reached": [{"week": 1, "area": "Elsewhere"}],
        "last week": [{"week": 3, "area": "Área 1"}],
    }.get(case, [{"week": 1, "area": "Área 1"}])
    traps = with_counts(traps, traps.panel.count * (case != "all zeros"))
    found = Effects(listed(traps, *rows)[: 0 if case == "empty" else None], traps)
    tables = [found.overall(), found.by_week(), found.by_distance(), found.placebos()]
    assert tables[0]["verdict"].tolist() == ["cannot tell"] * (case != "empty")
    assert tables[0]["ratio"].isna().all()
    assert shown_effects(tables[0], found.reach.pairs, traps.panel).empty
    for effect in records(tables[0]):
        assert "cannot tell" in effect_sentences(effect, Wording("en"))[0]
    for number, table in enumerate(tables):
        write_table(table, tmp_path / f"{number}.csv")
    assert "No treatment" in draw(*sorted(tmp_path.iterdir())).figure.texts[0].get_text()


@pytest.mark.parametrize("kept", [0.2, 1.0])
def test_damping_keeps_the_ratio_and_bounds_a_wild_count(kept):
    rng = np.random.default_rng(2)
    expected = rng.lognormal(0, 1, (20_000, 3))
    count = rng.binomial(rng.geometric(1 / (1 + expected)) - 1, kept)
    count[0, 0] = 1_000_000
    assert Catches(count, expected, 0 * expected, expected + 0.5).ratio(1) == pytest.approx(
        kept, 0.03
    )


def test_the_limits_and_the_smallest_effect_hold_for_poisson_counts():
    expected, counts = 40, np.arange(200)
    lower, upper = np.array([interval(count / expected, 1 / expected) for count in counts]).T
    assert stats.poisson.pmf(counts, expected) @ ((lower < 1) & (upper > 1)) == pytest.approx(
        0.95, 0.02
    )
    fallen = expected * (1 - smallest_effect(1 / expected))
    assert stats.poisson.pmf(counts, fallen) @ (upper < 1) == pytest.approx(0.8, abs=0.05)


def test_forecasts_allow_for_a_treatment_only_if_its_effect_was_shown(halved):
    traps, found = halved
    panel, overall = traps.panel, found.overall()
    latest = find_reach(listed(traps, {"week": 39, "trap": panel.traps[5]}), traps).pairs
    assert shown_effects(overall.assign(verdict="cannot tell"), latest, panel).empty
    allowed = forecast_with(panel, 4, shown_effects(overall, latest, panel))
    wanted = np.ones((4, panel.shape[1]))
    wanted[:3, 5] = overall["ratio"][0]
    assert allowed.expected / forecast(panel).expected == pytest.approx(wanted)


def test_a_fall_that_has_passed_does_not_lower_the_forecast():
    traps = city(60, 20, typical_catch=10.0, season=0.0)
    treatments = listed(traps, {"week": 16, "area": "Área 1"})
    pairs, panel = find_reach(treatments, traps).pairs, thinned(traps, treatments, 0.2).panel
    effects = pd.DataFrame({"action": ["fog"], "ratio": 0.2, "verdict": "fewer"})
    untreated, unaware, aware = (
        forecast_with(each, 1, shown).expected[0, pairs["column"]].sum()
        for each, shown in (
            (traps.panel, None),
            (panel, None),
            (panel, shown_effects(effects, pairs, panel)),
        )
    )
    assert unaware < 0.7 * untreated
    assert aware == pytest.approx(untreated, rel=0.2)


def test_a_forecast_of_eggs_is_scaled_in_proportion_too():
    made = forecast(city(20, 10, **EGGS).panel, 2, EGGS["constants"])
    assert scaled(made, np.full((2, 20), 0.4)).expected == pytest.approx(0.4 * made.expected, 1e-4)


@pytest.mark.parametrize("language", sorted(folder.name for folder in LANGUAGES.glob("??")))
def test_the_sentences_give_our_figure_the_naive_one_and_the_smallest_effect(halved, language):
    (effect,), say = records(halved[1].overall()), Wording(language)
    ours, smallest, naive, why = effect_sentences(effect, say)
    assert all(f"{effect[name]:.0%}" in ours for name in ("ratio", "lower", "upper"))
    assert f"{effect['smallest_effect']:.0%}" in smallest
    assert f"{effect['naive_ratio']:.0%}" in naive
    assert why == say("control.naive_lower")
