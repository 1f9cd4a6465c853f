"""From `aedesflow init` to the intake target, and what may and may not reach the results."""

import pytest
import yaml

from aedesflow.errors import UserError
from aedesflow.pipeline.init import main as init
from aedesflow.results import read_table
from aedesflow.settings.loading import make_study
from helpers import run_workflow

EXPORT = """Record ID,Bairro,Morador,Data,Aedes aegypti
7,<script>alert(1)</script>,PRIVATE TEXT,22/12/2020,1
8,=1+1,PRIVATE TEXT,22/12/2020,0
7,<SCRIPT>alert(1)</script>,PRIVATE TEXT,29/12/2020,2
8,=1+1,PRIVATE TEXT,29/12/2020,<b>
9,Centro,PRIVATE,TEXT,29/12/2020,1
"""


@pytest.mark.slow
def test_init_to_results(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my city: 2020.csv").write_text(EXPORT)
    init(["my city: 2020.csv", "--language", "pt"])
    written = (tmp_path / "my-city.yaml").read_text()
    study = yaml.safe_load(written)
    assert study["traps"]["columns"]["trap"] == "Record ID"
    assert study["sites"] == {"column": "area"}

    done = run_workflow(tmp_path, study, "intake", "--cores", "1")
    assert "Qualidade dos dados: results/my-city/intake/quality.html" in done.shown
    assert "Job stats" in done.stdout and "Job stats" not in done.shown
    folder = tmp_path / "results" / "my-city" / "intake"
    assert read_table(folder / "inspections.csv")["count"].tolist() == [1, 0, 2]
    assert ",'=1+1," in (folder / "inspections.csv").read_text()
    page = (folder / "quality.html").read_text()
    assert "&lt;script&gt;" in page
    assert not any(tag in page.lower() for tag in ("<script", "<b>", "http"))
    results = [path.read_text() for path in (tmp_path / "results").rglob("*") if path.is_file()]
    assert "PRIVATE" not in "".join([written, capsys.readouterr().out, done.stdout, *results])


@pytest.mark.parametrize(("launcher", "command"), [("./run", "./run"), ("", "aedesflow run")])
def test_init_gives_the_users_own_command_and_the_real_defaults(
    tmp_path, cases, monkeypatch, capsys, launcher, command
):
    monkeypatch.setenv("AEDESFLOW_COMMAND", launcher)
    init([str(cases / "clean.csv"), "--output", str(tmp_path / "study.yaml")])
    assert f"Next: {command} bulletin --configfile" in capsys.readouterr().out
    assert "chains: 4, draws: 2000," in (tmp_path / "study.yaml").read_text()


@pytest.mark.parametrize(
    ("header", "cells", "only_females"),
    [
        ("Aedes aegypti", "1", False),
        ("Aedes aegypti machos e fêmeas", "1", False),
        ("Aedes aegypti fêmeas,Aedes aegypti machos", "1,2", True),
        ("sex,count", "F,1", True),
        ("sex,count", ",1", False),
    ],
)
def test_a_count_is_of_females_only_if_the_export_says_so(
    tmp_path, read_files, header, cells, only_females
):
    (tmp_path / "a.csv").write_text(f"trap,date,{header}\nT1,2024-01-15,{cells}\n")
    assert read_files(tmp_path / "a.csv").facts["only_females"] is only_females


@pytest.mark.parametrize(
    ("locale", "language", "comment"),
    [
        ("pt_BR.UTF-8", "pt", "os resultados vão"),
        ("es_CO.UTF-8", "es", "los resultados se guardan"),
        ("vi_VN", "en", "results go"),
    ],
)
def test_init_writes_in_the_locales_language(
    tmp_path, cases, monkeypatch, locale, language, comment
):
    monkeypatch.delenv("LANGUAGE")
    monkeypatch.setenv("LC_ALL", locale)
    init([str(cases / "clean.csv"), "--output", str(tmp_path / "study.yaml")])
    text = (tmp_path / "study.yaml").read_text(encoding="utf-8")
    assert make_study(yaml.safe_load(text)).get("report", "language") == language
    assert f"# {comment}" in text


def test_init_overwrites_nothing(tmp_path, cases):
    (tmp_path / "study.yaml").write_text("mine")
    with pytest.raises(UserError, match="exists already"):
        init([str(cases / "clean.csv"), "--output", str(tmp_path / "study.yaml")])
    assert (tmp_path / "study.yaml").read_text() == "mine"


def test_init_says_which_line_to_edit(tmp_path, cases, read_files):
    output = tmp_path / "study.yaml"
    with pytest.raises(UserError, match=r"traps\.date_order.*edit it"):
        init([str(cases / "ambiguous-dates.csv"), "--output", str(output)])
    edited = yaml.safe_load(output.read_text().replace("# date_order:", "date_order:"))
    assert read_files(**make_study(edited).get("traps")).facts["inspections"] == 9


def test_every_commented_setting_is_valid(tmp_path, cases):
    output = tmp_path / "study.yaml"
    init([str(cases / "revised"), "--output", str(output)])
    text = output.read_text()
    keys = (
        "species",
        "crs",
        "repeated_rows",
        "not_inspected",
        "first_date",
        "weather",
        "occupancy",
    )
    for key in keys:
        assert f"# {key}:" in text
        text = text.replace(f"# {key}:", f"{key}:")
    assert make_study(yaml.safe_load(text)).get("traps", "repeated_rows") == "add"
