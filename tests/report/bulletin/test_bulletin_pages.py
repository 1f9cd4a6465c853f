"""The page and the field sheet, as their readers get them."""

import re

import openpyxl
import pandas as pd
import pytest

from aedesflow.core.messages import Message, to_json
from aedesflow.core.wording import Wording
from aedesflow.report.bulletin.area_map import ground
from aedesflow.report.bulletin.page import render, week_in_words
from aedesflow.report.bulletin.sheet import write_workbook
from browser import PHONE, check_everywhere, opened, printed_pages
from bulletin_cities import export, publish, write_squares

ODD = ["=1+1", "<img src=x onerror=console.error(1)>", '</style><b>"Vila" d\'Água</b>', "{{ 7*7 }}"]
AREAS = [*ODD, *(f"CORONEL APARÍCIO BORGES {number}" for number in range(90))]
TITLE = "</title><i>Cidade</i>"


def text_of(page):
    return " ".join(re.sub("<style>.*</style>|<[^>]*>", " ", page, flags=re.DOTALL).split())


@pytest.fixture(scope="module")
def city(tmp_path_factory):
    """94 areas, odd names, addresses, cases, and a week under way."""
    folder, rows = tmp_path_factory.mktemp("city"), export(AREAS, traps=3, weeks=9, hot=9)
    rows = rows.assign(Endereço="=Rua " + rows["trap"], inspector="Maria")[:-270]
    cases = pd.DataFrame({"date": rows["date"].unique(), "cases": 1500, "casos_est": 1600})
    cases.to_csv(folder / "cases.csv", index=False)
    return publish(
        folder,
        rows,
        traps={"carry": ["Endereço"]},
        areas=write_squares(folder, AREAS),
        cases={"files": "cases.csv"},
        report={"title": TITLE, "language": "pt"},
    ), rows


@pytest.mark.slow
def test_the_page_fits_every_screen_and_two_sheets_and_names_stay_text(city, tmp_path):
    (tmp_path / "bulletin.html").write_text(city[0].page, encoding="utf-8")
    (tmp_path / "fullest.html").write_text(fullest(city[0].facts), encoding="utf-8")
    with opened(tmp_path / "bulletin.html") as page:
        assert page.inner_text("h1") == TITLE
        assert page.locator("#summary bdi").first.inner_text() == ODD[0]
        assert set(page.locator("#areas bdi").all_text_contents()) == set(AREAS)
        assert "A SE\xa08 ainda está em andamento, com 12 vistorias" in page.inner_text("#summary")
        assert page.locator("#summary .answer").last.bounding_box()["y"] < PHONE["height"] - 100
        check_everywhere(page)
        assert printed_pages(page) == 2
    with opened(tmp_path / "fullest.html") as page:
        assert "UBV pesado" in page.inner_text("#control")
        assert printed_pages(page) == 2


def fullest(facts):
    """With every note at its longest."""
    week, names, sums = facts["week"], AREAS[-9:], {"count": 12345, "inspections": 5000}
    lists = dict.fromkeys(("now_critical", "no_longer_critical", "new_for_crews"), names)
    revised = [{"week_start": week["week_start"], "was": sums, "now": sums}] * 9
    crews = {"listed": 1, "elsewhere": 1}
    problems = Wording("pt").texts["trap_problem"]
    warning = Message("data.steady_rows", {"weeks": 9, "first": "a", "last": "b", "rows": 9})
    effect = {"action": "Bloqueio com UBV pesado", "treatments": 9, "verdict": "cannot tell"}
    effect |= {"ratio": 0.9, "lower": 0.5, "upper": 1.2}
    more = {
        "changes": {"week": week, "revised": revised, **lists},
        "checked": {"issue": 1, "forecast": facts["forecast"][0], "verdict": "above"}
        | {"tried": 9, "within": 8, "crews": crews},
        "visits": facts["visits"]
        | {
            "moved": 9,
            "missed": 99,
            "missed_in": [{"area": name, "traps": 33} for name in names[:3]],
        },
        "health": [
            {"trap": name, "place": name, "title": Message(f"trap_problem.{problem}")}
            | {"total": 999 if problem in ("missed", "moved", "outside") else len(names)}
            for problem in problems
            for name in names
        ],
        "warnings": [warning] * 5,
        "effects": [effect | dict.fromkeys(("smallest_effect", "naive_ratio"))] * 5,
        "crews": facts["crews"] | {"areas": names[:5]},
        "others": {"eggs": week},
        "missed_side": "below",
        "heading": "down",
    }
    return rendered(facts | more, "pt")


def rendered(facts, language):
    on = ground(None, pd.DataFrame(columns=["area", "longitude", "latitude"]))
    return render(facts, on, TITLE * 9, "Aedes aegypti", Wording(language))


@pytest.mark.slow
def test_an_areas_row_has_the_two_numbers_that_give_its_index(tmp_path):
    rows = export([f"Area {number}" for number in range(12)], traps=6, mean=3)
    is_last = rows["date"] == rows["date"].max()
    rows = rows[~(is_last & rows["trap"].isin([f"T{number}" for number in range(8)]))]
    text = text_of(publish(tmp_path, rows).page)
    assert "Area 0 – – " in text
    for area, counts in rows[rows["date"] == rows["date"].max()].groupby("area")["count"]:
        assert f"{area} {counts.sum()}/{len(counts)} {counts.mean():.2f} " in text


@pytest.mark.slow
def test_a_shortened_list_gives_its_whole_count(city):
    text = text_of(fullest(city[0].facts))
    assert "Fora do seu bairro (999; listadas as 9 piores)" in text
    assert "Sem captura (9):" in text


@pytest.mark.slow
@pytest.mark.parametrize(
    ("years", "compared", "usual"), [(1.2, False, 0), (1.9, True, 0), (3, False, 0), (3, True, 1)]
)
def test_a_high_season_is_usual_only_if_it_has_come_again(city, years, compared, usual):
    earlier = {"began": 2023, "until": 2024, "weeks": 9, "value": 1, "critical": 2}
    more = {
        "season": {"month": 8, "seasons": [earlier] * 2} if compared else None,
        "high_season": {"begins": 29, "peaks": 81, "ends": 140, "years": years},
    }
    text = text_of(rendered(city[0].facts | more, "en"))
    assert (text.count("has usually run"), text.count("The next may differ")) == (usual, 1 - usual)


@pytest.mark.slow
def test_the_sheet_has_what_a_crew_needs_and_the_page_has_none_of_it(city, tmp_path):
    (facts, page, to_visit), rows = city
    write_workbook(to_visit, facts, TITLE, Wording("pt"), tmp_path / "sheet.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "sheet.xlsx").active
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    assert (sheet.page_setup.paperSize, sheet.page_setup.fitToHeight) == (9, 0)
    assert "Dados simulados" in sheet["A3"].value
    table = pd.read_excel(tmp_path / "sheet.xlsx", header=3, engine="calamine").set_index(
        "Armadilha"
    )
    assert list(table["Bairro"][:3]) == [ODD[0]] * 3
    assert (table["Bairro"] != table["Bairro"].shift()).sum() == table["Bairro"].nunique()
    own = rows[rows["date"] == "2024-02-11"].set_index("trap").loc[table.index]
    for heading, column in (("Endereço",) * 2, ("Latitude", "latitude"), ("SE\xa07", "count")):
        assert list(table[heading]) == list(own[column])
    assert table["Criadouros encontrados"].isna().all()
    assert "inspector" not in table
    positions = (f"{abs(degrees):.4f}"[:-1] for degrees in (*own["latitude"], *own["longitude"]))
    for private in ("Rua", "Maria", 'class="trap"', *positions):
        assert private not in page + to_json(facts)


@pytest.mark.slow
def test_traps_are_marked_only_when_asked(tmp_path):
    rows = export(AREAS[-3:]).drop(columns="area")
    _, page, to_visit = publish(tmp_path, rows, report={"trap_locations": True})
    assert page.count('<circle class="trap"') == len(to_visit) > 0


def test_without_outlines_an_area_of_two_traps_has_no_dot():
    rows = export(["Three", "Two"], traps=3, weeks=1)[:-1]
    assert list(ground(None, rows).middles) == ["Three"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("design", "columns", "said"),
    [
        ({"mean": 30}, {"trap": "trap", "area": "area", "count": "eggs"}, "100% of traps had eggs"),
        ({"mean": 0}, {"trap": "trap", "count": "count"}, "Nothing was caught in the last four"),
        ({"weeks": 1}, {"area": "area", "count": "count"}, "Traps can&#39;t be checked"),
    ],
    ids=["eggs with no coordinates", "zeros with no areas", "one week with no codes"],
)
def test_thin_data_give_a_bulletin_that_says_what_it_cannot_tell(tmp_path, design, columns, said):
    rows = export(AREAS[-3:], **design)[["date", *columns]].rename(columns=columns)
    facts, page, to_visit = publish(tmp_path, rows)
    write_workbook(to_visit, facts, TITLE, Wording("en"), tmp_path / "sheet.xlsx")
    text = text_of(page)
    assert said in text
    assert text.count("Too early to tell") == 2
    assert "Simulated data" in text
    assert not re.search(r"\b(nan|None|inf)\b", page)


@pytest.mark.slow
@pytest.mark.parametrize(("factors", "cautioned"), [((1, 1, 1), False), ((2, 5, 12), True)])
def test_the_far_week_has_a_range_and_a_run_of_misses_a_caution(tmp_path, factors, cautioned):
    rows = export(["A", "B"], traps=30, weeks=70)
    weeks = rows["date"].unique()
    for week, factor in zip(weeks[-4:-1], factors, strict=True):
        rows.loc[rows["date"] == week, "count"] *= factor
    # A week that has barely begun neither makes nor breaks a run.
    facts, page, _ = publish(tmp_path, rows[:-55])
    far, said = facts["forecast"][-1], text_of(page)
    assert facts["under_way"] and far["high"] < 100
    assert "({} to {}).".format(*map(Wording("en").number, (far["low"], far["high"]))) in said
    assert ("the last 3 weeks all caught more than expected" in said) is cautioned


def test_a_week_is_named_as_its_readers_write_it():
    assert week_in_words("2024-02-18", Wording("pt")) == "18 a 24 de fevereiro de 2024"
    assert week_in_words("2024-02-25", Wording("en")) == "25 February to 2 March 2024"
