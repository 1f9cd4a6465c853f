"""What the page and the advice say of thin data, another species, a long winter or a wide city."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from aedesflow.capacity.ovitraps.catches import weekly_catches
from aedesflow.capacity.ovitraps.maps import EggMaps
from aedesflow.core.messages import to_json
from aedesflow.core.wording import Wording
from aedesflow.decisions.campaign_tables import campaign_tables
from aedesflow.decisions.effort import detection_draws, traps_by_season
from aedesflow.decisions.indices import from_trap_weeks, this_week, weekly_indices
from aedesflow.decisions.outlook.expected_catch import forecast_table, look_ahead
from aedesflow.decisions.outlook.network import network_of_sites
from aedesflow.decisions.precision import precision_table
from aedesflow.errors import UserError
from aedesflow.occupancy.checks.convergence import thin_data
from aedesflow.occupancy.model.bound import Model
from aedesflow.report.contents import Contents
from aedesflow.report.methods import methods
from aedesflow.report.page import render
from aedesflow.results import write_table
from aedesflow.settings.declaration import declare
from aedesflow.sites.site_weeks import SiteWeeks
from fault_inputs import copy_of, intake_in, study_in
from made_fits import fit_at

SAY = Wording("en")
ABOUT = {"model": "I", "unit": "adults", "forecast_weeks": 4, "provisional": False}


@pytest.fixture
def fault(tmp_path, monkeypatch):
    """Gives a fault's study and intake, and moves into its folder."""

    def read(name):
        monkeypatch.chdir(folder := copy_of(name, tmp_path))
        return study_in(folder), intake_in(folder)

    return read


def site_weeks(inspections):
    """With each trap as a site."""
    counts = inspections.pivot_table("count", "week_start", "trap", "sum")
    weeks = pd.date_range(counts.index[0], counts.index[-1], freq="7D")
    counts = counts.reindex(weeks).stack().rename_axis(["week_start", "site"])
    table = counts.reset_index(name="count").assign(traps=lambda rows: 1 * rows["count"].notna())
    table = table.assign(positive=1 * (table["count"] > 0), count=table["count"].fillna(0))
    tau = (table["week_start"].dt.day_of_year + 3) / 366 % 1
    write_table(table.assign(tau=tau), "site_weeks.csv")
    return SiteWeeks.read("site_weeks.csv")


def contents_of(study, files):
    files = files | {"occupancy/sites.geojson": {"features": []}}
    for name, content in files.items():
        (path := Path(study.path(name))).parent.mkdir(parents=True, exist_ok=True)
        if name.endswith(".csv"):
            write_table(content, path)
        else:
            path.write_text(to_json(content))
    planned = dict.fromkeys(("models", "intake_folders", "exhibits", "withheld", "left_out"), ())
    planned |= {"sources": (), "section_folders": {}, "weather_facts": {}, "study": study.name}
    listed = {"settings": study.settings, "files": map(study.path, files)}
    return Contents(planned | listed)


def advice(data):
    model = Model(declare("I"), data)
    fit = fit_at(model, np.full(model.size, 0.4), spread=0.05)
    tables = campaign_tables(fit, {"weeks": 4, "extinction": 0.2, "colonisation": 0.2})
    tables["traps_by_season"] = traps_by_season(data, detection_draws(fit)[0], [0.75])
    return fit, tables


def cards(study, data):
    fit, tables = advice(data)
    tables["precision"] = precision_table(fit, 1)
    tables["forecast"] = forecast_table(look_ahead(data, network_of_sites(data), fit, 0.75))
    files = {f"decisions/{name}.csv": table for name, table in tables.items()}
    files |= {"decisions/outlook.json": ABOUT, "occupancy/I/warnings.json": thin_data(data)}
    page = render(contents_of(study, files), SAY).replace("&#39;", "'")
    sections = re.findall(r'<section id="(\w+)">.*?</h2>(.*?)</section>', page, re.DOTALL)
    return page, {name: re.sub("<[^>]*>", "", text) for name, text in sections}


@pytest.mark.slow
def test_a_city_of_zeros_gets_no_number_of_traps(fault):
    study, intake = fault("all-zeros")
    page, found = cards(study, site_weeks(intake.inspections))
    for card in ("traps", "when"):
        assert "can't tell" in found[card] and "No catch at all" in found[card]
        assert not re.search("[0-9]", found[card])
    assert "Infestations found" not in page


@pytest.mark.slow
def test_eight_weeks_get_no_best_date_and_say_that_the_season_ahead_is_unseen(fault):
    study, intake = fault("eight-weeks")
    page, found = cards(study, site_weeks(intake.inspections))
    assert "can't tell when" in found["when"] and "Only 8 weeks" in found["when"]
    assert "Best start" not in page
    assert "4 weeks at a time of year that was never trapped" in found["where"]


@pytest.mark.parametrize(
    ("trapped", "catches", "dated", "numbered"),
    [
        (range(53), 500, True, True),
        ([*range(20), *range(24, 53)], 500, True, True),
        (range(45), 500, False, True),
        ([*range(8), *range(52, 60)], 100, False, True),
        (range(53), 3, False, False),
        (range(53), 0, False, False),
    ],
)
def test_the_tables_hold_only_advice_that_the_data_bear(
    trapped, catches, dated, numbered, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    weeks = pd.Timestamp("2023-01-01") + pd.to_timedelta(7 * np.array(trapped), "D")
    rows = pd.MultiIndex.from_product([weeks, range(20)], names=["week_start", "trap"]).to_frame()
    counts = 1 * (np.random.default_rng(1).permutation(len(rows)) < catches)
    _, tables = advice(site_weeks(rows.reset_index(drop=True).assign(count=counts)))
    days = tables["best_starts"][["start_day", "good_from", "next_start"]]
    assert set(days.notna().to_numpy().ravel()) == {dated}
    assert set(tables["traps_by_season"]["traps"].notna()) == {numbered}


@pytest.mark.slow
@pytest.mark.parametrize(("only_females", "word"), [(True, "females"), (False, "adults")])
def test_the_page_names_what_the_study_counts(fault, only_females, word):
    study, intake = fault("other-species-called-aegypti")
    rows = from_trap_weeks(intake.inspections.assign(days=14))
    indices = weekly_indices(rows, "adults", [0.15, 0.3, 0.6])
    files = {
        "decisions/adults/indices.csv": indices,
        "decisions/adults/this_week.csv": this_week(indices),
        "decisions/outlook.json": ABOUT | {"model": None},
        "intake/traps.json": intake.facts | {"only_females": only_females},
        "intake/quality.json": {"findings": [], "warnings": []},
    }
    contents = contents_of(study, files)
    contents.section_folders = dict.fromkeys(("adults", "where"), "intake")
    page = render(contents, SAY)
    assert "<title>S: Aedes albopictus</title>" in page
    assert "aegypti" not in page.partition('<section id="research">')[0]
    assert f"{word} of Aedes albopictus" in methods(contents, SAY)
    imfa = rows.groupby("week_start")["count"].mean().iloc[-1]
    assert re.search(rf"IMFA is {imfa:.2f} \S+ {word} per trap inspected", page)
    assert f"per trap-week is {imfa / 2:.2f} (" in page
    assert ("whether males are in the count" in page) is not only_females


@pytest.mark.parametrize("weeks", [87, 54])
def test_a_forecast_from_nearly_empty_weeks_stays_near_them(fault, weeks):
    data = site_weeks(fault("forecast-into-unseen-season")[1].inspections)
    assert "warning.unseen_season" in [each.code for each in thin_data(data)]
    cut = ("week_start", "tau", "traps", "positive", "count")
    data = replace(data, **{name: getattr(data, name)[:weeks] for name in cut})
    table = forecast_table(look_ahead(data, network_of_sites(data), None, 0.75))
    assert table["unseen_season"].any() == (weeks == 87)
    assert table["expected_catch"].max() <= 1
    assert table["expected_catch"].between(table["lower"], table["upper"]).all()


def test_the_default_cell_follows_the_city_and_a_chosen_one_stays(fault):
    study, intake = fault("egg-map-stops-large-city")
    catches = weekly_catches(intake.inspections, intake.inspections["area"])
    weeks = catches[["week_start"]].drop_duplicates().assign(season="summer")
    catches, settings = catches.head(32), study.get("ovitraps", "maps")
    assert EggMaps(catches, weeks, settings).grid.cell == 50
    assert EggMaps(catches, weeks, settings | {"cell_metres": 333}).grid.cell == 333
    with pytest.raises(UserError, match="cells of 10 m"):
        EggMaps(catches, weeks, settings | {"cell_metres": 10})
    places = catches[["longitude", "latitude"]]
    small = catches.assign(**(places.mean() + (places - places.mean()) / 20))
    assert EggMaps(small, weeks, settings).grid.cell == 10
