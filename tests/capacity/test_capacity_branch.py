from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from aedesflow.capacity.adults import associations
from aedesflow.capacity.adults.trapping import Trapping
from aedesflow.capacity.labels import CITY
from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import in_english
from aedesflow.core.weeks import week_start
from aedesflow.errors import UserError
from aedesflow.exhibits.lana2018 import fig2_series as capacity_series
from aedesflow.exhibits.lana2018 import fig3_fit as capacity_fit
from aedesflow.exhibits.lana2018 import fig6_maps as capacity_maps
from aedesflow.exhibits.lana2018 import table2_regressions as capacity_regressions
from aedesflow.results import read_table, write_table
from aedesflow.settings.loading import make_study
from aedesflow.simulate.capacity import simulate_city
from helpers import ROOT, run_workflow, shared
from offered import plan
from stated_claims import assert_stated

WEEKLY = {"file": "weekly.csv"}


@pytest.fixture
def weather(coast):
    return coast[0].assign(filled=False)


@pytest.fixture
def exact(coast, defaults):
    """The index of an area with no noise."""

    def index(capacity, households=9000, density=0.01, warmth=0):
        weather = coast[0].assign(temperature=coast[0]["temperature"] + warmth)
        return capacity * Trapping(defaults["model"], weather, households, density).index(coast[1])

    return index


def write_weekly(weeks, **columns):
    pd.DataFrame({"date": weeks, **columns}).to_csv("weekly.csv", index=False)


def inspect(weeks, area, traps, counts):
    rows = [
        (f"{area}{trap}", week, count)
        for week, count in zip(weeks, counts, strict=True)
        for trap in range(traps)
    ]
    table = pd.DataFrame(rows, columns=["trap", "week_start", "count"])
    return table.assign(area=area, site=None, latitude=np.nan, longitude=np.nan, days=7)


def small_city(defaults, **changes):
    settings = {"areas": 12, "traps": 200, "weeks": 156, "seasonality": 0, "seed": 1} | changes
    city = simulate_city(settings, defaults["model"])
    write_shapes(city.areas, Path("areas.geojson"))
    city.descriptors.to_csv("descriptors.csv", index=False)
    city.satellite.to_csv("satellite.csv", index=False)
    files = {key: {"file": f"{key}.csv"} for key in ("descriptors", "satellite")}
    inspections = city.traps.assign(week_start=week_start(city.traps["date"]), days=7)
    config = {"areas": {"polygons": "areas.geojson"}, "capacity": files}
    return city, (
        config,
        city.station.assign(filled=False),
        inspections.assign(site=None, area=None),
    )


@pytest.mark.slow
def test_the_simulated_city_gives_back_its_k_and_every_exhibit(branch, exhibit, defaults):
    city, inputs = small_city(defaults)
    found = branch(*inputs, varying=True)
    truth = city.truth.set_index("area")
    for column in ("K", "K_nb"):
        ratio = found.estimates[column].drop(CITY) / (truth["K"] * truth["mean_spell"])
        assert ratio.mean() == pytest.approx(1, abs=0.05)
        assert ratio.between(0.8, 1.25).all()
    assert found.estimates.at[CITY, "households"] == truth["households"].sum()
    assert found.plan.left_out == []
    names = [*found.plan.figures, *found.plan.tables]
    paper = [f"lana2018-fig{n}" for n in range(1, 7)] + ["lana2018-table1", "lana2018-table2"]
    assert set(paper) < set(names)
    numbers = {name: exhibit(found.plan, name) for name in names}
    assert all(len(table) for table in numbers.values())
    parameters = numbers["lana2018-table1"].dropna(subset="published")
    assert parameters["value"].tolist() == pytest.approx(parameters["published"].tolist())
    by_season = found.seasons.groupby("area")["K_relative"].mean()
    assert by_season[CITY] == pytest.approx(1)
    assert by_season.to_dict() == pytest.approx(found.estimates["K_relative"].to_dict(), rel=0.1)
    # Eq. 8 ignores the seasons, so it is near the refitted K and not equal to it.
    assert (
        (found.attractiveness["equilibrium"] / found.attractiveness["value"])
        .between(0.9, 1.1)
        .all()
    )


def test_exhibits_name_what_they_show_and_warnings_become_flags(branch, defaults):
    city, (config, station, inspections) = small_city(defaults, areas=6, traps=24, weeks=60)
    city.descriptors.iloc[:, :1].assign(pracas=range(6)).to_csv("descriptors.csv", index=False)
    described = {"file": "descriptors.csv", "labels": {"Praças": "Squares"}}
    config["capacity"] = {"descriptors": described}
    found = branch(config, station, inspections.assign(days=14))
    assert str(found.flags[0]).startswith("Traps were out for 14.0 days")

    def made(make, entry):
        inputs = {key: path for key, path in entry.inputs.items() if key != "flags"}
        return make(**inputs, **entry.options)

    table = made(capacity_regressions.build, found.plan.tables["lana2018-table2"])
    assert "Squares" in table.display["Descriptor"].tolist()
    estimates = found.estimates.reset_index()
    write_table(estimates[:-1], "results/test/capacity/estimates.csv")
    maps = made(capacity_maps.draw, found.plan.figures["lana2018-fig6"]).figure
    assert "C  Squares" in [axes.get_title() for axes in maps.axes]
    assert maps.legends[0].get_texts()[0].get_text().startswith("No value")

    figures = found.plan.figures
    for only_females, caught in (("false", "adults"), ("true", "females")):
        Path("results/test/intake/traps.json").write_text(f'{{"only_females": {only_females}}}')
        for module, name in ((capacity_series, "lana2018-fig2"), (capacity_fit, "lana2018-fig3")):
            label = made(module.draw, figures[name]).figure.axes[1].get_ylabel()
            assert label == f"IMFA ({caught} per trap inspected)"


def test_a_cold_city_gets_no_k_and_says_so(branch, exhibit, defaults, caplog):
    _, (config, station, inspections) = small_city(defaults, areas=4, traps=8, weeks=60)
    del config["capacity"]["satellite"]
    found = branch(config, station.assign(temperature=4.0), inspections, varying=True)
    assert found.estimates.filter(regex="^K").isna().all(axis=None)
    assert in_english(found.flags) == ["No K for the city: the model population dies out"]
    assert "dies out in this climate" in caplog.text
    numbers = {
        name: exhibit(found.plan, name) for name in [*found.plan.figures, *found.plan.tables]
    }
    assert numbers["capacity-seasons"].empty
    assert numbers["lana2018-fig3"]["fitted"].isna().all()


def test_the_index_divides_by_traps_inspected_and_merges_areas(branch, coast, weather):
    weeks = coast[1][:2]
    visits = [
        inspect(weeks, "A", 2, [1, 0]),
        inspect(weeks[:1], "B", 3, [2]),
        inspect(weeks, "C", 1, [4, 6]),
    ]
    # A second visit to one trap in one week adds its catch, and no trap.
    visits.append(inspect(weeks[:1], "A", 1, [5]))
    found = branch(
        {"areas": {"merge": {"AB": ["A", "B"]}}}, weather, pd.concat(visits, ignore_index=True)
    )
    assert found.area_weeks["area"].tolist() == [CITY, CITY, "AB", "AB", "C", "C"]
    assert found.area_weeks["index"].tolist() == pytest.approx([17 / 6, 2, 13 / 5, 0, 4, 6])
    assert set(found.estimates["no_estimate"]) == {"too few weeks"}


def test_k_follows_households_and_k_reference_does_not(branch, coast, weather, exact):
    write_weekly(
        coast[1], Small=exact(100, 300, 0.01), Large=exact(3000, 9000, 0.01), Other=exact(1)
    )
    Path("census.csv").write_text("name;Domicílios;traps\nSMALL;300;3\nlarge;9.000;90\nOther;;5\n")
    config = {"weekly": WEEKLY, "descriptors": {"file": "census.csv"}, "loess": {"span": 0}}
    found = branch({"capacity": config}, weather).estimates
    assert found.loc[["Small", "Large"], "K"].tolist() == pytest.approx([100, 3000])
    assert found.loc[["Small", "Large"], "K_reference"].tolist() == pytest.approx([3000, 3000])
    assert found.at["Small", "K_per_household"] == pytest.approx(1 / 3)
    assert found.loc[[CITY, "Other"], "K"].isna().all()
    assert found.at[CITY, "K_reference"] == pytest.approx((93 * 3000 + 5) / 98)


def test_relative_k_compares_the_same_weeks(branch, coast, weather, exact):
    week = np.arange(208)
    index = exact(1000) * np.where(week < 104, 1, 3)
    write_weekly(
        coast[1],
        Old=index,
        New=np.where(week < 150, np.nan, index),
        Brief=np.where(week < 157, np.nan, index),
    )
    found = branch({"capacity": {"weekly": WEEKLY, "loess": {"span": 0}}}, weather).estimates
    assert found.at["New", "K_reference"] > 1.4 * found.at["Old", "K_reference"]
    assert found.loc[["Old", "New"], "K_relative"].tolist() == pytest.approx([1, 1])
    assert found.loc["Brief", ["weeks", "no_estimate"]].tolist() == [51, "too few weeks"]


def test_satellite_images_give_each_area_its_temperature(branch, coast, weather, exact):
    write_weekly(coast[1], Airport=exact(2000), Hill=exact(2000, warmth=-2), Unseen=exact(2000))
    surface = 2 * weather["temperature"] - 20
    images = pd.DataFrame({"date": weather["date"], "AIRPORT": surface, "Hill": surface - 4})
    images.loc[50:150, "Hill"] = np.nan
    images.to_csv("images.csv", index=False)
    satellite = {"file": "images.csv", "station_area": "airport"}
    config = {"weekly": WEEKLY, "satellite": satellite, "loess": {"span": 0}}
    found = branch({"capacity": config}, weather)
    air = found.temperature.pivot(index="date", columns="area", values="temperature")
    colder = (air["Airport"] - air["Hill"]).round(2)
    assert colder.value_counts().to_dict() == {2: len(air) - 101, 0: 101}
    assert found.estimates.loc[["Airport", "Hill"], "K_reference"].tolist() == pytest.approx(
        [2000] * 2, rel=0.001
    )
    with pytest.raises(UserError, match="Did you mean 'Airport'"):
        branch(
            {"capacity": {"weekly": WEEKLY, "satellite": satellite | {"station_area": "Airprt"}}},
            weather,
        )


def test_merged_descriptors_add_totals_and_average_shares(branch, coast, weather, caplog):
    write_weekly(coast[1][:3], A=1, B=1, C=1, D=1)
    Path("d.csv").write_text("area,households,rubbish,squares\nA,100,10,1\nB,300,2,4\nC,50,1,1\n")
    config = {
        "areas": {"merge": {"AB": ["A", "B"], "CD": ["C", "D"]}},
        "capacity": {"weekly": WEEKLY, "descriptors": {"file": "d.csv", "totals": ["squares"]}},
    }
    rows = branch(config, weather).descriptors.to_numpy().tolist()
    assert rows == [["AB", "households", 400], ["AB", "rubbish", 4], ["AB", "squares", 5]]
    assert "lacks D" in caplog.text


def test_totals_weather_and_remarks_are_no_areas(branch, coast, weather):
    write_weekly(coast[1][:3], A=1, B=2, Total=3, Temperatura=25, Vitória=1.5, Remarks="checked")
    found = branch({"capacity": {"weekly": WEEKLY | {"ignore": ["vitoria"]}}}, weather)
    assert found.estimates["mean_index"].to_dict() == {CITY: 1.5, "A": 1, "B": 2}


def test_a_long_table_of_counts_treats_no_traps_as_missing(branch, weather):
    lines = "ano;semana;bairro;femeas;armadilhas\n2008;1;A;6;4\n2008;1;B;0;0\n2008;53;B;1;2\n"
    Path("weekly.csv").write_text(lines)
    found = branch({"capacity": {"weekly": WEEKLY | {"values": "counts"}}}, weather).area_weeks
    assert found["index"].tolist() == [1.5, 0.5, 1.5, 0.5]
    assert found["week_start"].astype(str).tolist()[:2] == ["2007-12-30", "2008-12-28"]


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        ("A,B\n1,2\n", {}, "has no dates"),
        ("A,B\n1,2\n,\n3,4\n", {"first_week": "2008-01-06"}, "row 3 has no values"),
        ("date,A\n2008-01-06,1\n2008-01-08,2\n", {}, "row 3: a second value for 'A'"),
        ("date,A,B\n2008-01-06,1,-2\n", {}, "row 2: B '-2' is not a number of 0 or more"),
        ("date,A,B\n2008-01-06,1,wet\n2008-01-13,1,2\n", {}, "capacity.weekly.ignore"),
        ("date,A\n2008-01-06,1\n", {"last_week": "2008-02-30"}, "no such day"),
        ("date,A\n2020-01-05,1\n", {}, "cover the traps' weeks"),
    ],
)
def test_bad_weekly_tables_are_named(branch, weather, text, settings, message):
    Path("weekly.csv").write_text(text)
    with pytest.raises(UserError, match=message):
        branch({"capacity": {"weekly": WEEKLY | settings}}, weather)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("area,households\nX,1\nY,2\n", "names none of the study's areas"),
        ("area,households\nA,1\na,2\n", "row 3: area 'a' is given twice"),
        ("area,households\nA,many\nB,2\n", "row 2: households 'many'"),
        ("area,slope\nA,1\nB,2\nC,steep\n", "row 4: slope 'steep' is not a number"),
    ],
)
def test_bad_descriptors_are_named(branch, coast, weather, text, message):
    write_weekly(coast[1][:3], A=1, B=1, C=1)
    Path("d.csv").write_text(text)
    with pytest.raises(UserError, match=message):
        branch({"capacity": {"weekly": WEEKLY, "descriptors": {"file": "d.csv"}}}, weather)


def test_roc_and_regression_against_direct_counts():
    rng = np.random.default_rng(0)
    traps = rng.integers(2, 40, 60).astype(float)
    estimates = pd.DataFrame({"area": [CITY, *map(str, range(59))], "traps": traps})
    estimates["mse"] = rng.lognormal(0, 0.5, 60) / traps
    estimates[["K_reference", "K", "mean_index", "sse", "explained", "weeks"]] = rng.random((60, 6))
    quality = associations.fit_quality(estimates)
    good, poor = (quality.loc[quality["good"] == kind, "traps"] for kind in (True, False))
    best = max(sorted(set(traps[1:])), key=lambda n: (good >= n).mean() + (poor < n).mean())
    sizes = estimates.assign(descriptor="km2", value=traps / 20 + rng.random(60))
    lines = associations.regressions(associations.by_area(estimates, sizes))
    found = associations.summary(estimates, lines, associations.roc(quality))
    found = found.set_index("quantity")["value"]
    assert found["trap_threshold"] == best
    assert found["roc_area"] == pytest.approx(
        stats.mannwhitneyu(good, poor)[0] / len(good) / len(poor)
    )
    line = np.polyfit(sizes["value"][1:], traps[1:], 1)
    assert found[["traps_slope", "traps_intercept"]].tolist() == pytest.approx(line)


@pytest.mark.parametrize(
    ("config", "kind", "wanted"),
    [({}, "adults", "weather.files"), ({"weather": {"files": "w.csv"}}, "eggs", "adult catches")],
)
def test_a_study_without_the_inputs_is_told_which(config, kind, wanted):
    planned = plan(
        make_study({"study": "x", "traps": {"files": "a"}} | config),
        "capacity",
        traps={"kind": kind},
    )
    assert planned.paths == []
    assert wanted in planned.left_out[0]


@pytest.mark.slow
def test_vitoria(tmp_path):
    study = {"studies": [str(ROOT / "config/vitoria.yaml")], "mirror": str(shared("data"))}
    done = run_workflow(tmp_path, study, "capacity", "results/vitoria/replication/claims.csv")
    results = tmp_path / "results/vitoria"
    assert_stated("vitoria", read_table(results / "replication/claims.csv"))
    estimates = read_table(results / "capacity/estimates.csv")
    catches = pd.read_csv(shared("data/vitoria/Vitoria_BR_top15RG_2008_2012.csv"))[:209]
    assert estimates.set_index("area")["mean_index"].drop(CITY).to_dict() == pytest.approx(
        catches.mean().to_dict()
    )
    assert estimates["K"].isna().all()
    # As in the paper's Figure 3, the model follows the seasons, also in weeks that it never saw.
    forms = read_table(results / "capacity/forms.csv")
    assert forms["form"].tolist() == ["constant", "season", "rain"]
    assert (forms["held_out_explained"] > 0).all()
    assert "no absolute scale" in (results / "figures/lana2018-fig3.csv").read_text()
    assert "lana2018-fig6; capacity-seasons. That needs the areas' outlines" in done.stdout
