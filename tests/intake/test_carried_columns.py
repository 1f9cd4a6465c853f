"""Inspectors, routes and addresses reach the private tables, and nothing else."""

import json

import pytest

from aedesflow.core.messages import to_json
from aedesflow.errors import UserError
from aedesflow.intake.traps.carried import read_carried
from aedesflow.results import write_table

EXPORT = """
    trap,date,count,{inspector},{route},Endereço
    A,2026-01-05,1,Odete Prado,007,Rua Velha 1
    B,2026-01-05,0,Ivo Maia,008,=Rua Funda 2
    A,2026-01-12,2,Ivo Maia,007,Rua Nova 9
    B,2026-01-12,0,,008,
    C,2026-01-12,Odete Prado,009,Rua Torta 3
"""
USUAL = EXPORT.format(inspector="Agente", route="Rota")


@pytest.mark.parametrize(
    ("inspector", "route", "columns"),
    [
        ("Inspected by", "Route no.", {}),
        ("Nome do agente", "Roteiro", {}),
        ("Brigadista", "Ruta", {}),
        ("Quem", "Volta", {"inspector": "quem", "route": "Volta"}),
    ],
)
def test_names_reach_only_the_private_tables(read_text, inspector, route, columns):
    export = EXPORT.format(inspector=inspector, route=route)
    intake = read_text(export, columns=columns, carry=["endereco"])
    assert intake.carried.to_numpy().tolist() == [
        ["A", "Ivo Maia", "007", "Rua Nova 9"],
        ["B", "Ivo Maia", "008", "=Rua Funda 2"],
    ]
    assert intake.rounds["inspector"].fillna("").tolist() == [
        "Odete Prado",
        "Ivo Maia",
        "Ivo Maia",
        "",
    ]
    tables = (intake.inspections, intake.problems, intake.effort)
    public = "".join(table.to_csv() for table in tables) + to_json(intake.quality)
    public += json.dumps(intake.facts)
    assert "bad_count" in public
    assert not [name for name in ("Odete", "Ivo", "Rua ", "007") if name in public]


def test_null_leaves_a_recognised_column_unread(read_text):
    intake = read_text(USUAL, columns={"inspector": None, "route": None})
    assert list(intake.carried) == ["trap"] and intake.rounds.empty


def test_an_address_alone_makes_no_rounds(read_text):
    intake = read_text(EXPORT.format(inspector="p", route="q"), carry=["Endereço"])
    assert len(intake.carried) == 2 and intake.rounds.empty


@pytest.mark.parametrize("more", ["", ",bairro"])
def test_a_list_of_traps_lends_its_addresses(read_text, more):
    catches = "trap,date,count\nA,2026-01-05,1\nB,2026-01-05,0"
    area = ",Centro" if more else ""
    traps = f"trap,address,rota{more}\nB,2 Low Road,n{area}\nA,1 High Road,s{area}"
    carried = read_text(catches, traps, carry=["address"]).carried
    assert carried.to_numpy().tolist() == [["A", "s", "1 High Road"], ["B", "n", "2 Low Road"]]


def test_an_older_export_may_lack_the_column(read_text):
    intake = read_text("trap,date,count\nZ,2025-12-29,1", USUAL, carry=["Endereço"])
    assert intake.carried["Endereço"].isna().tolist() == [False, False, True]


@pytest.mark.parametrize(
    ("settings", "key"),
    [({"carry": ["Street"]}, "traps.carry"), ({"columns": {"route": "Street"}}, "columns.route")],
)
def test_a_name_that_no_export_has_is_refused(read_text, settings, key):
    with pytest.raises(UserError, match=f"{key}: no export has a column 'Street'.*Endereço"):
        read_text(USUAL, **settings)


def test_carried_values_come_back_as_text(read_text, tmp_path):
    carried = read_text(USUAL, carry=["Endereço", "date"]).carried
    write_table(carried, tmp_path / "carried.csv")
    assert "'=Rua Funda" in (tmp_path / "carried.csv").read_text()
    assert read_carried(tmp_path / "carried.csv").to_dict() == carried.to_dict()
