"""A bulletin's figures against plain sums, and its verdicts where there is nothing to find."""

import json

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.messages import kept_warnings
from aedesflow.decisions.indices import from_trap_weeks, weekly_indices
from aedesflow.report.bulletin import archive, city, places
from bulletin_cities import export, publish

AREAS = ["Centro", "Norte", "Sul", "Leste"]


@pytest.fixture(scope="module")
def replay(tmp_path_factory):
    """Three Mondays: a week with three traps late; a week under way; and a correction."""
    folder, rows = tmp_path_factory.mktemp("replay"), export(AREAS, traps=6, weeks=58, mean=1)
    first, second, third = sorted(rows["date"].unique())[-3:]
    date, late = rows["date"], rows["trap"].isin(["T7", "T8", "T20"])
    begun = (date == third) & (rows["area"] == "Sul")
    corrected = rows.assign(count=rows["count"] + 5 * ((date == second) & (rows["trap"] == "T9")))
    days = [
        rows[(date < first) | ((date == first) & ~late)],
        rows[(date <= second) | begun],
        corrected,
    ]
    exports = [days[0], days[1][days[1]["date"] >= first], corrected[date >= second]]
    issues = [publish(folder, each).facts for each in exports]
    return folder / "results/city/bulletins", days, [first, second, third], issues


@pytest.mark.slow
def test_each_issue_has_the_sums_of_the_rows_known_that_day(replay):
    _, days, weeks, issues = replay
    for known, week, facts in zip(days, weeks, issues, strict=True):
        own = known[known["date"] == week]
        assert facts["week"]["week_start"] == f"{week:%Y-%m-%d}"
        assert (facts["week"]["count"], facts["visits"]["made"]) == (own["count"].sum(), len(own))
        means = known[known["date"] <= week].groupby("date")["count"].mean()
        drawn = [point["value"] for point in facts["year"] if point["value"] is not None]
        assert drawn == pytest.approx(list(means[-39:]), abs=1e-6)
        year_before = means.iloc[-54:-51]
        usual = [facts["usual"]["low"], facts["usual"]["high"]]
        assert usual == pytest.approx([year_before.min(), year_before.max()], abs=1e-6)
        month = known[known["date"].isin(means.index[-4:])].groupby("area")["count"].mean()
        found = {area["area"]: area["four_weeks"] for area in facts["areas"]}
        assert found == pytest.approx(month.to_dict(), abs=1e-6)
        assert facts["crews"]["areas"] == ["Centro"]
    assert [facts["visits"]["missed"] for facts in issues] == [3, 0, 0]
    assert [(facts["under_way"] or {}).get("inspections") for facts in issues] == [None, 6, None]


@pytest.mark.slow
def test_late_visits_and_corrections_are_told_as_revisions(replay):
    folder, _, weeks, (first, second, third) = replay
    assert first["changes"] is None
    for facts, week, key, gain in ((second, 0, "inspections", 3), (third, 1, "count", 5)):
        [revised] = facts["changes"]["revised"]
        assert revised["week_start"] == f"{weeks[week]:%Y-%m-%d}"
        assert revised["now"][key] - revised["was"][key] == gain
    kept = json.loads((folder / "2024-W06.json").read_bytes())
    assert kept["week"]["inspections"] == 21


@pytest.mark.slow
def test_a_forecast_is_checked_as_it_was_published(replay):
    _, days, weeks, (first, second, third) = replay
    assert first["checked"] is None
    # The second issue saw a part of the third week, so only the first had forecast it.
    for facts, said in ((second, first["forecast"][0]), (third, first["forecast"][1])):
        assert facts["checked"]["forecast"]["value"] == said["value"]
        within = said["low"] <= facts["week"]["value"] <= said["high"]
        assert (facts["checked"]["verdict"] == "within") == within
    own = days[2][days[2]["date"] == weeks[2]]
    means = own.groupby(own["area"] == "Centro")["count"].mean()
    assert third["checked"]["crews"] == {"listed": means[True], "elsewhere": means[False]}


@pytest.mark.slow
def test_a_rerun_replaces_its_own_issue_and_a_failure_leaves_the_archive_whole(replay):
    folder, _, _, issues = replay

    def contents():
        return {path.name: path.read_bytes() for path in folder.iterdir()}

    before = contents()
    assert sorted(before) == [f"2024-W0{n}.{end}" for n in (6, 7, 8) for end in ("html", "json")]
    with pytest.raises(UnicodeError):
        archive.keep_issue(folder, issues[2] | {"areas": []}, "cannot be written \ud800")
    assert contents() == before
    archive.keep_issue(folder, issues[2], "again")
    assert contents() == before | {"2024-W08.html": b"again"}


@pytest.mark.slow
def test_a_week_under_way_does_not_take_away_the_forecast_that_was_sent(tmp_path):
    rows = export(AREAS, traps=6, weeks=12, mean=1)
    is_last = rows["date"] == rows["date"].max()
    sent = publish(tmp_path, rows[~is_last]).facts["forecast"][0]
    for _ in range(2):
        facts, page, _ = publish(tmp_path, rows[is_last][:6])
        assert facts["forecast"][0]["week"] == sent["week"] + 1
        assert f"Its earlier forecast was {sent['value']:.2f} per trap" in page
        assert (tmp_path / "results/city/bulletins/2024-W07.html").read_text() == page
    checked = publish(tmp_path, rows[is_last]).facts["checked"]
    assert checked["forecast"] == {key: sent[key] for key in ("value", "low", "high")}


@pytest.mark.parametrize(
    ("runs", "scored"),
    [
        ([(1, 2), (1, 2)], 1),
        ([(1, 2), (1, 3)], 0),
        ([(1, 2), (1, 2), (1, 3), (1, 3)], 1),
        ([(1, 2), (1, 3), (1, 2)], 0),
        ([(1, 2), (2, 3), (1, 2)], 0),
        ([(1, 3)], None),
    ],
    ids=["corrected", "begun", "both", "begun and taken out", "gone back", "never forecast"],
)
def test_the_last_forecast_from_before_any_result_is_scored_with_its_crews(tmp_path, runs, scored):
    """Each run has its issue's week and the first week of its forecast. Week 2 is scored."""

    def week(number):
        start = pd.Timestamp("2023-12-24") + pd.Timedelta(weeks=number)
        return {"year": 2024, "week": number, "week_start": f"{start:%Y-%m-%d}"}

    for run, (number, first) in enumerate(runs):
        facts = dict.fromkeys(("simulated", "sums", "areas", "checked")) | {
            "kind": "adults",
            "week": week(number),
            "crews": {"areas": [AREAS[run]]},
            "forecast": [week(first + n) | {"value": run, "low": 0, "high": 9} for n in range(4)],
        }
        facts["to_score"] = archive.forecasts_to_score(tmp_path, facts)
        archive.keep_issue(tmp_path, facts, "")
    found = week(2) | {"value": 1.5, "count": 6, "inspections": 4}
    by_area = {area: {"count": count, "inspections": 1} for count, area in enumerate(AREAS)}
    check = archive.check_forecast(
        found, by_area, archive.earlier_issues(tmp_path, found, "adults")
    )
    if scored is None:
        assert check is None
    else:
        assert check["forecast"]["value"] == check["crews"]["listed"] == scored


def test_a_damaged_issue_is_passed_over_with_a_warning(tmp_path):
    (tmp_path / "2024-W01.json").write_text("{")
    with kept_warnings() as warnings:
        assert archive.earlier_issues(tmp_path, {"year": 2024, "week": 2}, "adults") == []
    assert "2024-W01.json" in str(warnings[0])


def weeks_of(rows):
    rows = rows.assign(week_start=rows["date"], days=7, provisional=False)
    index = weekly_indices(from_trap_weeks(rows), "adults", [0.15, 0.3, 0.6], only="imfa")
    return city.city_weeks(rows, index)


def test_a_year_like_the_others_is_seldom_unusual_and_a_worse_one_is():
    rows = export(AREAS, traps=25, weeks=170, hot=1)
    last_year = rows["date"] > "2023-02-18"
    verdicts = []
    for weeks in map(weeks_of, (rows, rows.assign(count=rows["count"] * (1 + 3 * last_year)))):
        found = [city.against_earlier_years(weeks, now)["verdict"] for now in weeks.index[-52::2]]
        verdicts.append(pd.Series(found).value_counts(normalize=True))
    assert verdicts[0]["usual"] >= 0.95
    assert verdicts[1]["above"] > 0.5


def test_a_season_is_set_beside_the_same_stretch_of_earlier_years():
    rows = export(AREAS, traps=25, weeks=140, mean=5)
    weeks = weeks_of(rows)
    season = city.seasons_so_far(weeks, weeks.index[-1])
    assert season["month"] in (8, 9)
    assert [each["began"] for each in season["seasons"]] == [2023, 2022, 2021]
    middle = rows["date"] + pd.Timedelta(days=3)
    before = rows[middle.between(f"2022-{season['month']}-01", "2023-02-24")]
    assert season["seasons"][1]["value"] == pytest.approx(before["count"].mean())


@pytest.mark.parametrize(
    ("value", "low", "high", "heading"),
    [(1, 0.5, 1.8, "level"), (1, 0.2, 1.1, "down"), (1, 0.9, 3, "up"), (0, 0, 0.2, "level")],
)
def test_a_direction_is_given_only_where_the_forecast_leans_to_it(value, low, high, heading):
    ahead = [{"value": (low + high) / 2, "low": low, "high": high, "unseen_season": False}]
    sure, unsure = ({"value": value, "lower": value / by, "upper": value * by} for by in (1.1, 2))
    assert city.heading(sure, ahead) == heading
    assert city.heading(unsure, ahead) == "level"


@pytest.mark.parametrize("has_ids", [True, False])
def test_traps_visited_in_turn_are_not_missed_in_their_week_off(has_ids):
    rows = export(AREAS, weeks=8).rename(columns={"date": "week_start"})
    rows = rows[(np.arange(len(rows)) + np.arange(len(rows)) // 16) % 2 == 0]
    now = rows["week_start"].max()
    assert places.visits(rows, now, has_ids)["missed"] == 0
    assert places.visits(rows[:-1], now, has_ids)["missed"] == 1
    assert places.visits(rows, now, has_ids)["moved"] == 0


def relocated(rows, trap, weeks, degrees):
    """As an export with no ids shows it: under a new name."""
    there = (rows["trap"] == trap) & rows["week_start"].isin(rows["week_start"].unique()[weeks])
    latitude = rows["latitude"] + degrees * there
    return rows.assign(trap=rows["trap"].mask(there, f"{trap} {weeks}"), latitude=latitude)


@pytest.mark.parametrize(
    ("moves", "missed", "moved"),
    [
        ([([-1], 0.001)], 0, 1),
        ([([-2, -1], 0.001)], 0, 0),
        ([([-2], 0.001)], 0, 1),
        ([([-1], 0.002), ([-2], 0.001)], 0, 1),
        ([([-1], 0.1)], 1, 0),
    ],
    ids=["this week", "last week", "and back", "twice", "too far"],
)
def test_a_trap_with_no_id_that_moved_is_no_missed_visit(moves, missed, moved):
    rows = export(AREAS, weeks=8).rename(columns={"date": "week_start"})
    now = rows["week_start"].max()
    for weeks, degrees in moves:
        rows = relocated(rows, "T0", weeks, degrees)
    # One neighbour is missed this week, and another is back after a miss.
    ago = (now - rows["week_start"]).dt.days // 7
    rows = rows[ago != rows["trap"].map({"T1": 0, "T2": 1})]
    found = places.visits(rows, now, has_ids=False)
    assert (found["made"], found["missed"], found["moved"]) == (15, 1 + missed, moved)
    assert places.visits(rows, now, has_ids=True)["moved"] == 0


@pytest.mark.slow
def test_where_all_traps_are_alike_no_area_is_named(tmp_path):
    facts = publish(tmp_path, export(AREAS, traps=12, weeks=20, hot=1)).facts
    assert facts["crews"]["areas"] == []
