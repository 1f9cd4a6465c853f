"""Which columns are read, and what counts as a visit and as a zero."""

import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.intake.traps.trap_weeks import trap_weeks


def counts(intake):
    return list(zip(intake.inspections["trap"], intake.inspections["count"], strict=True))


@pytest.mark.parametrize(
    ("header", "kind"),
    [
        ("Código da Armadilha,BAIRRO,Data da coleta,Nº de ovos", "eggs"),
        ("ID trampa,Barrio,Fecha de recolección,Hembras", "adults"),
        ("TrapID,Neighborhood,collection_date,Ae. aegypti (n)", "adults"),
    ],
)
def test_usual_names_need_no_map(header, kind, read_text):
    intake = read_text(f"{header}\nA,Centro,2021-03-02,4")
    assert intake.inspections.loc[0, ["trap", "area", "count"]].tolist() == ["A", "Centro", 4]
    assert intake.facts["kind"] == kind


def test_females_are_counted_from_rows_by_sex(read_text):
    intake = read_text(
        """trap,date,especie,sexo,cantidad
        A,2021-03-02,Ae. aegypti,H,2
        A,2021-03-02,Ae. aegypti,M,5
        B,2021-03-02,Aedes aegypti,Female gravid,1
        B,2021-03-02,Aedes aegypti,Female unfed,1
        C,2021-03-02,Aedes aegypti,Male,3
        D,2021-03-02,Aedes albopictus,F,3"""
    )
    assert counts(intake) == [("A", 2), ("B", 2), ("C", 0), ("D", 0)]


def test_an_unusable_row_of_our_species_does_not_leave_a_zero(read_text):
    export = """trap,date,species,count
        A,2021-03-02,Aedes aegypti,many
        A,2021-03-02,Culex,1
        B,2021-03-02,Aedes aegypti,50
        B,2021-03-02,Aedes aegypti,7
        B,2021-03-02,Culex,1
        C,2021-03-02,No captures,"""
    assert counts(read_text(export)) == [("C", 0)]
    assert counts(read_text(export, repeated_rows="add")) == [("B", 57), ("C", 0)]
    assert counts(read_text(export, species="Culex sp")) == [("A", 1), ("B", 1), ("C", 0)]


def test_two_possible_counts_are_asked_about(read_text):
    export = "trap,date,aegypti femeas gravidas,aegypti femeas outras\nA,2021-03-02,1,2"
    with pytest.raises(UserError, match=r"traps\.columns\.count"):
        read_text(export)
    both = ["aegypti femeas gravidas", "aegypti femeas outras"]
    assert counts(read_text(export, columns={"count": both})) == [("A", 3)]


def test_a_total_of_other_species_is_not_ours(read_text):
    with pytest.raises(UserError, match="count of Aedes aegypti"):
        read_text("trap,date,Culex,Aedes albopictus,Total\nA,2021-03-02,1,2,3")


def test_column_per_trap_skips_sums_and_averages(read_text):
    intake = read_text("Date,T1,Mean,T2,Total,Temp\n2021-03-02,1,2,3,4,25\n2021-03-09,,0,0,0,26")
    assert counts(intake) == [("T1", 1), ("T2", 3), ("T2", 0)]
    assert intake.problems[["row", "column"]].to_numpy().tolist() == [[3, "T1"]]


def test_column_per_week_beside_a_year(read_text):
    intake = read_text("Armadilha,Ano,SE 1,SE 2,Total\nA,2021,1,0,1\nB,2021,2,3,5\n,,3,3,6")
    assert counts(intake) == [("A", 1), ("B", 2), ("A", 0), ("B", 3)]
    assert (intake.facts["first_week"], intake.facts["weeks"]) == ("2021-01-03", 2)


def test_exposure_is_kept(read_text):
    intake = read_text(
        """trap,data de instalação,data de coleta,count
        A,01/03/2021,15/03/2021,1
        B,,15/03/2021,1
        C,16/03/2021,15/03/2021,1"""
    )
    assert intake.inspections["days"].tolist() == [14, 7, 7]
    assert intake.problems["kind"].tolist() == ["bad_days"]
    assert [finding["kind"] for finding in intake.quality["findings"]] == ["exposure"]


def test_two_visits_add_their_exposure_only_where_it_is_known(read_text):
    intake = read_text(
        """trap,date,days,count
        A,2021-03-01,3,1
        A,2021-03-04,3,2
        B,2021-03-01,,1
        B,2021-03-04,,0"""
    )
    merged = trap_weeks(intake.inspections)
    assert merged[["trap", "count", "days"]].to_numpy().tolist() == [["A", 3, 6], ["B", 1, 7]]


def test_statuses(read_text):
    export = """trap,date,count,Situação
        A,2021-03-02,0,Não realizada
        B,2021-03-02,0,Casa fechada
        C,2021-03-02,1,Vistoriada
        D,2021-03-02,2,Seca"""
    assert read_text(export).problems["kind"].tolist()[1:] == ["not_inspected", "unknown_status"]
    assert counts(read_text(export, statuses={"inspected": ["seca"]})) == [("C", 1), ("D", 2)]


def test_look_alike_columns_are_not_read(read_text):
    intake = read_text("trap,date,count,Estado,Local\nA,2021-03-02,1,RS,Rua das Flores 12")
    assert intake.quality["files"][0]["roles"] == {"date": "date", "trap": "trap"}


def test_each_file_has_its_own_map(tmp_path, read_files):
    (tmp_path / "old.csv").write_text("pote,quando,achados\nA,02/03/2021,1\n")
    (tmp_path / "new.csv").write_text("trap,2021-03-09\nA,2\n")
    columns = {"trap": "pote", "date": "quando", "count": "achados"}
    old = {"path": str(tmp_path / "old.csv"), "columns": columns, "date_order": "day-first"}
    intake = read_files([old, str(tmp_path / "new.csv")])
    assert counts(intake) == [("A", 1), ("A", 2)]
    assert intake.inspections["date"].min() == pd.Timestamp("2021-03-02")


def test_ids_that_restart_in_each_area(read_text):
    rows = [f"{trap},{area},2021-03-02,0" for trap in "123" for area in ("Norte", "Sul")]
    intake = read_text("\n".join(["trap,area,date,count", *rows]))
    assert intake.inspections["trap"].nunique() == 6


def test_ids_that_differ_in_punctuation_stay_apart(read_text):
    intake = read_text("trap,date,count\n1-11,2021-03-02,0\n11-1,2021-03-02,1\n111,2021-03-02,2")
    assert len(intake.inspections) == 3


def test_too_many_unusable_rows_stop_the_run(read_text):
    def export(bad, good):
        rows = [f"T{n},2021-03-02,{'x' if n < bad else 0}" for n in range(bad + good)]
        return "\n".join(["trap,date,count", *rows])

    assert len(read_text(export(10, 1)).inspections) == 1
    with pytest.raises(UserError, match=r"11 of 31 rows.*max_unusable.*row 2, count 'x'"):
        read_text(export(11, 20))
    assert len(read_text(export(11, 20), max_unusable=0.5).inspections) == 20
    with pytest.raises(UserError, match="1 of 21 rows"):
        read_text(export(1, 20), max_unusable=0)


@pytest.mark.parametrize("header", ["trap,date,ovos,Aedes aegypti", "trap,date,count,count"])
def test_rival_counts_are_not_guessed(header, read_text):
    with pytest.raises(UserError, match="may be any of"):
        read_text(f"{header}\nA,2021-03-02,30,1")


def test_unknown_columns_are_not_taken_for_traps(read_text):
    with pytest.raises(UserError, match=r"traps\.columns\.count"):
        read_text("date,bichos,agente\n2021-03-02,1,17\n2021-03-02,0,17")


def test_a_trap_may_be_called_total(read_text):
    intake = read_text("trap,date,count\nPosto Total,2021-03-02,1\nB,2021-03-02,2\nB Total,,2")
    assert counts(intake) == [("B", 2), ("Posto Total", 1)]
    assert intake.problems["kind"].tolist() == ["total"]
