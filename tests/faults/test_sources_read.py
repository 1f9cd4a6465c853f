"""Every file, archive member and sheet is read or listed, and only a correction corrects."""

import gzip
import json
import random
import shutil
from contextlib import chdir
from datetime import date, timedelta
from itertools import pairwise

import pytest

from aedesflow.core.messages import kept_warnings
from aedesflow.core.wording import Wording
from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.files.tables.table_files import read_sources, read_table
from aedesflow.intake.traps.page import quality_page
from aedesflow.intake.traps.reading import read_traps
from aedesflow.settings.loading import make_study
from fault_inputs import copy_of, intake_in, totals
from packing import as_csv, as_xlsx, as_zip, members_of, write_files

HEADER = ("trap", "date", "count")
TRAPS = make_study({"study": "s", "traps": {"files": "exports"}}).get("traps")
OURS = {
    *("not_read", "large_corrections", "pending_later", "other_species", "named_for_others"),
    *("ids_within_tables", "encoding_assumed"),
}


def visits(count=lambda trap, week: (trap + week) % 3, weeks=range(3), traps=range(4), more=None):
    """12 visits with a catch of 12. `more` maps other columns to a function of the trap."""
    more = more or {}
    return [(*HEADER, *more)] + [
        (
            f"T{trap}",
            f"{date(2023, 1, 17) + timedelta(weeks=week)}",
            count(trap, week),
            *(cell(trap) for cell in more.values()),
        )
        for week in weeks
        for trap in traps
    ]


def fives(**given):
    return visits(lambda *_: 5, **given)


def at(latitude):
    return {"lat": lambda trap: round(latitude + trap / 500, 4), "lon": lambda _: -51.2}


def size(intake):
    return totals(intake)["inspections"], totals(intake)["total"]


def found(intake):
    return {f["kind"]: f for f in intake.quality["findings"] if f["kind"] in OURS}


def unread(intake):
    return {each["name"]: each["reason"] for each in intake.quality["unread"]}


@pytest.fixture
def read(tmp_path):
    def read(files, entry="exports", **settings):
        write_files(tmp_path / "exports", files)
        with chdir(tmp_path):
            return read_traps(resolve(entry, "s"), TRAPS | settings)

    return read


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "inspections", "total", "findings"),
    [
        ("subfolder", 96, 107, set()),
        ("zip-drops-members", 96, 107, set()),
        ("zip-order", 96, 107, {"large_corrections"}),
        ("hidden-sheet", 96, 107, {"not_read"}),
        ("sheet-per-area", 96, 107, {"ids_within_tables"}),
        ("sheet-per-species", 96, 107, {"other_species"}),
        ("pending-over-done", 12, 12, {"pending_later"}),
        ("legacy-encoding", 111, 118, {"encoding_assumed"}),
    ],
)
def test_faults(name, inspections, total, findings, tmp_path):
    intake = intake_in(copy_of(name, tmp_path))
    assert (size(intake), set(found(intake))) == ((inspections, total), findings)
    if name == "sheet-per-area":
        assert intake.inspections["trap"].nunique() == 16
        assert "Glória / 1" in set(intake.inspections["trap"])


def test_an_archive_in_an_archive(tmp_path):
    folder = copy_of("zip-drops-members", tmp_path)
    shutil.move(folder / "nested-variant.zip", folder / "exports/a.zip")
    intake = intake_in(folder)
    assert size(intake) == (96, 107)
    assert intake.quality["files"][1]["name"].startswith("exports/a.zip/b.zip/")


def test_all_that_is_not_read_is_listed(read):
    sheets = {"a": visits(), "old": fives(), "blank": [], "streets": [("Rua", "No"), ("A", 1)]}
    intake = read(
        {
            "a.zip": as_zip({"a.xlsx": as_xlsx(sheets, ["old"]), "a.dbf": "x", "eml.xml": "<a/>"}),
            "LEIAME.txt": b"Dados",
            "s.yaml": b"study: s",
            ".a.csv": as_csv(fives()),
            "weather/2023.csv": b"day,rain\n2023-01-17,1\n",
            "weather/<b>.bin": bytes(range(256)),
            "copy/s/intake/quality.json": b"{}",
            "copy/s/intake/inspections.csv": as_csv(fives()),
        }
    )
    assert size(intake) == (12, 12)
    assert {name.removeprefix("exports/"): why for name, why in unread(intake).items()} == {
        "a.zip/a.xlsx [old]": "hidden_sheet",
        "a.zip/a.xlsx [blank]": "empty",
        "a.zip/a.xlsx [streets]": "other_table",
        "a.zip/a.dbf": "other_format",
        "a.zip/eml.xml": "document",
        "LEIAME.txt": "document",
        "s.yaml": "study_file",
        ".a.csv": "hidden_file",
        "weather/2023.csv": "unreadable",
        "weather/<b>.bin": "unreadable",
        "copy/s": "results",
    }
    intake.quality = json.loads(json.dumps(intake.quality))
    page = quality_page(intake, "s", Wording("pt"))
    assert page.count("planilha oculta") == 2
    assert "exports/LEIAME.txt" in page
    assert "<b>" not in page


@pytest.mark.parametrize("entry", [".", "*", "**/*.csv"])
def test_a_run_in_the_exports_folder_changes_none_of_its_sources(entry, tmp_path):
    write_files(tmp_path, {"a.csv": as_csv(visits()), "s.yaml": b"", "results/README.md": b""})
    with chdir(tmp_path):
        before = resolve(entry, "s")
        made = ("results/s/simulated/b.csv", ".snakemake/log/c.csv", "~$a.csv", "s.yaml")
        write_files(tmp_path, dict.fromkeys(made, as_csv(fives())))
        assert resolve(entry, "s") == before
        assert size(read_traps(before, TRAPS)) == (12, 12)
        named = resolve(["a.csv", "results", "s.yaml", "~$a.csv"], "s")
        assert size(read_traps(named, TRAPS)) == (12, 12)


@pytest.mark.parametrize("pack", [dict, lambda files: {"a.zip": as_zip(files)}])
def test_a_subfolder_corrects_nothing_above_it(pack, read):
    intake = read(pack({"2023.csv": as_csv(visits()), "old/2023.csv": as_csv(fives())}))
    assert size(intake) == (12, 12)


def test_eggs_in_a_subfolder_are_not_added_to_adults(read):
    eggs = [("trap", "date", "ovos"), *fives(traps=[8, 9])[1:]]
    intake = read({"a.csv": as_csv(visits()), "ovitrampas/a.csv": as_csv(eggs)}, kind="adults")
    assert (size(intake), list(unread(intake))) == ((12, 12), ["exports/ovitrampas/a.csv"])


def test_other_inputs_warn_of_what_they_pass_over(tmp_path):
    book = as_xlsx({"new": visits(), "old": fives(weeks=range(9))}, hidden=["old"])
    write_files(tmp_path, {"a.zip": as_zip({"a.xlsx": book, "b.sav": "x"})})
    with kept_warnings() as warnings:
        (table,) = read_sources(resolve(str(tmp_path), "s"))
    assert (table.file, table.sheet) == (f"{tmp_path}/a.zip/a.xlsx", "new")
    assert sorted(each.values["why"].code for each in warnings) == [
        "unread.hidden_sheet",
        "unread.other_format",
    ]


def test_a_hidden_sheet_is_read_when_named(read):
    book = {"a.xlsx": as_xlsx({"new": visits(), "old": fives()}, hidden=["old"])}
    intake = read(book, {"path": "exports", "sheet": "old"})
    assert (size(intake), found(intake)) == ((12, 60), {})


def test_a_strict_workbook_is_read(tmp_path):
    def strict(part):
        for name in (b"spreadsheetml", b"officeDocument"):
            usual = b"http://schemas.openxmlformats.org/%b/2006/" % name
            part = part.replace(usual, b"http://purl.oclc.org/ooxml/%b/" % name)
        return part.replace(b't="n"><v>777<', b't="d"><v>2023-01-17<')

    parts = members_of(as_xlsx({"a": [HEADER, ("A", 777, 3)]}))
    (tmp_path / "a.xlsx").write_bytes(as_zip({name: strict(p) for name, p in parts.items()}))
    assert read_table(tmp_path / "a.xlsx").cells.to_numpy().tolist() == [["A", "2023-01-17", "3"]]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ours", "other"),
    [
        ("aegypti.csv", "albopictus.csv"),
        ("capturas.csv", "Cx_2023.csv"),
        ("aegypti/2023.csv", "culex/2023.csv"),
        ("hembras.csv", "machos.csv"),
    ],
)
def test_a_file_named_for_another_species_or_sex(ours, other, read):
    intake = read({ours: as_csv(visits()), other: as_csv(fives(weeks=range(4)))})
    assert (size(intake), set(found(intake))) == ((12, 12), {"other_species"})


def test_a_sheet_beside_that_of_our_species(read):
    intake = read({"a.xlsx": as_xlsx({"Ae. aegypti": visits(), "Outros": fives()})})
    assert (size(intake), set(found(intake))) == ((12, 12), {"other_species"})


def test_a_list_of_several_other_species(read):
    others = {"species": lambda trap: ("Culex pipiens", "Culex tarsalis")[trap % 2]}
    ours = visits(more={"species": lambda _: "Aedes aegypti"})
    assert size(read({"a.csv": as_csv(ours), "b.csv": as_csv(fives(more=others))})) == (12, 12)


def test_a_lone_file_named_for_another_species_is_doubted(read):
    assert set(found(read({"albopictus.csv": as_csv(visits())}))) == {"named_for_others"}


@pytest.mark.parametrize(
    ("north", "south"),
    [(at(-30.0), at(-30.05)), ({}, {})],
    ids=["by coordinates", "by name and catch"],
)
def test_areas_keep_their_traps_through_weekly_files(north, south, read):
    files = {
        f"{name}-{last}.csv": as_csv(rows(weeks=range(last), more=place))
        for name, rows, place in (("norte", visits, north), ("sul", fives, south))
        for last in (2, 3)
    }
    intake = read(files)
    assert (size(intake), intake.inspections["trap"].nunique()) == ((24, 72), 8)


def test_sheets_for_areas_with_neither_ids_nor_places(read):
    sheets = {"Zona 1": visits(), "Zona 2": fives()}
    book = as_xlsx({title: [row[1:] for row in rows] for title, rows in sheets.items()})
    assert size(read({"a.xlsx": book})) == (24, 72)


def test_two_rounds_a_week_are_not_two_areas(read):
    thursdays = fives(weeks=[2 / 7, 9 / 7, 16 / 7])
    intake = read({"martes.csv": as_csv(visits()), "jueves.csv": as_csv(thursdays)})
    assert (size(intake), intake.inspections["trap"].nunique()) == ((24, 72), 4)


def test_new_coordinates_for_the_same_catches_are_a_correction(read):
    exports = {"a.csv": visits(more=at(-30.0)), "b.csv": visits(more=at(-30.05))}
    intake = read({name: as_csv(rows) for name, rows in exports.items()})
    assert (size(intake), found(intake)) == ((12, 12), {})


@pytest.mark.slow
@pytest.mark.parametrize("names", [("a", "b"), ("dados", "dados_corrigidos"), ("first", "second")])
def test_a_large_correction_is_said_however_long_the_export(names, read):
    rows = visits(weeks=range(-60, 3)), fives(weeks=[1, 2])
    intake = read({f"{name}.csv": as_csv(each) for name, each in zip(names, rows, strict=True)})
    values = found(intake)["large_corrections"]["values"]
    assert (values["visits"], values["before"], values["after"]) == (8, 9, 40)


def test_the_weekly_routine_brings_no_warning(read):
    monday = visits(more={"status": lambda trap: "pendiente" if trap else "realizada"})
    friday = visits(lambda trap, week: (trap + week) % 3 + (trap == week == 0))
    intake = read({"1.csv": as_csv(monday), "2.csv": as_csv(friday)})
    assert (size(intake), found(intake)) == ((12, 13), {})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("big5", "中西區"),
        ("shift_jis", "表参道"),
        ("gb18030", "天河区"),
        ("cp874", "บางรัก"),
        ("cp1250", "Łódź"),
        ("cp850", "São João"),
        ("mac_roman", "Glória"),
    ],
)
def test_the_user_is_told_of_the_key_encoding_and_it_works(encoding, name, read):
    files = {"a.csv": as_csv(visits(more={"area": lambda _: name}), encoding=encoding)}
    assert "`encoding`" in found(read(files))["encoding_assumed"]["text"]["en"]
    intake = read(files, {"path": "exports", "encoding": encoding})
    assert (set(intake.inspections["area"]), found(intake)) == ({name}, {})
    with pytest.raises(UserError, match="`encoding`"):
        read({"a.csv": as_csv([(name, name, name), *visits()[1:]], encoding=encoding)})


def scattered(tables, chance):
    """Files that hold the tables in any form, and the rows that were put where none is read."""
    files, lost = {}, {}
    for number, rows in enumerate(tables):
        form = chance.choice(["csv", "tsv", "csv.gz", "xlsx", "xlsx", "bak"])
        name = f"{chance.choice(['', '', 'sub/', 'sub/deep/'])}part-{number}.{form}"
        data = as_csv([HEADER, *rows], "\t" if form == "tsv" else chance.choice(",;"))
        if form == "xlsx":
            sheets = {f"week {n}": [HEADER, *rows[n::2]] for n in range(2)}
            hidden = chance.choice([[], ["week 1"]])
            data = as_xlsx(sheets, hidden)
            lost |= {f"part-{number}.xlsx [{title}]": sheets[title][1:] for title in hidden}
        data = gzip.compress(data) if form == "csv.gz" else data
        for depth in range(chance.choice([0, 0, 1, 2])):
            name, data = (
                f"pack-{number}-{depth}.zip",
                as_zip({name: data, "e.csv": as_csv([HEADER])}),
            )
            if form == "bak":
                lost[f"part-{number}.bak"] = rows
        files[name] = data
    return files, lost


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_the_catch_is_conserved_or_the_difference_is_listed(seed, read):
    chance = random.Random(seed)
    rows = visits(lambda *_: chance.choice([0, 0, 1, 2, 7]), range(4), range(8))[1:]
    chance.shuffle(rows)
    cuts = [0, *sorted(chance.sample(range(1, len(rows)), 3)), len(rows)]
    tables = [rows[start:end] for start, end in pairwise(cuts)]
    # Odd seeds export some visits twice, a few of them with another count.
    again = chance.sample(rows, 10 * (seed % 2))
    tables.append([(trap, day, count + (chance.random() < 0.2)) for trap, day, count in again])
    files, lost = scattered(tables, chance)
    intake = read(files)

    gone = intake.problems[intake.problems["action"] == "left out"]
    listed = [rows for end, rows in lost.items() if any(n.endswith(end) for n in unread(intake))]
    in_unread = sum(row[2] for rows in listed for row in rows)
    written = sum(row[2] for table in tables for row in table)
    assert size(intake)[1] + gone["value"].astype(int).sum() + in_unread == written
    assert size(intake)[0] <= len(rows)
    if not lost and not again:
        assert size(intake) == (len(rows), written)
