from types import SimpleNamespace

import pandas as pd
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from aedesflow import results
from aedesflow.core.messages import Message, to_json
from aedesflow.errors import UserError
from aedesflow.exhibits.latex import to_latex
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table, write_table


def handed(folder, simulated=False, **inputs):
    return SimpleNamespace(
        input=inputs,
        output={"table": str(folder / "table.csv")},
        log=[str(folder / "job.log")],
        params=SimpleNamespace(job={"simulated": simulated}),
        wildcards=None,
        threads=1,
    )


@pytest.mark.parametrize("error", [UserError("a.csv, row 3: mend it."), KeyError("ours")])
def test_a_failed_job_leaves_no_output_and_no_traceback(tmp_path, capsys, error):
    with pytest.raises(SystemExit), Job(handed(tmp_path)) as job:
        job.write_text("table", "half")
        assert not (tmp_path / "table.csv").exists()
        raise error
    assert [path.name for path in tmp_path.iterdir()] == ["job.log"]
    said = capsys.readouterr().err
    assert str(error) in said and "Traceback" not in said


def test_tables_carry_the_marks_of_their_job(tmp_path):
    (tmp_path / "flags.json").write_text(to_json([Message("warning.unfinished")]))
    with Job(handed(tmp_path, True, flags=[str(tmp_path / "flags.json")])) as job:
        job.write_table("table", pd.DataFrame({"x": [1]}))
    assert (tmp_path / "table.csv").read_text() == "x,caution\n1,Simulated data; Did not finish\n"


@given(st.lists(st.text("=+-@'\"\t\n,a07é NA", min_size=1), min_size=1, max_size=5))
@example(["007", "NA", "=1+1", "'=1", "-3"])
def test_names_come_back_as_written_and_never_open_a_formula(tmp_path_factory, names):
    path = tmp_path_factory.mktemp("tables") / "table.csv"
    write_table(pd.DataFrame({"site": names, "value": -1.5}), path)
    assert read_table(path).to_dict("list") == {"site": names, "value": [-1.5] * len(names)}
    raw = pd.read_csv(path, dtype=str, keep_default_na=False)
    assert not raw["site"].str.startswith(("=", "+", "-", "@")).any()


@pytest.mark.parametrize("rows", [0, 5])
def test_a_table_read_in_chunks_is_the_table_read_whole(tmp_path, monkeypatch, rows):
    dates = pd.to_datetime([None, None, "2020-01-05", "2020-01-12", None])
    table = pd.DataFrame({"date": dates, "why": [None, None, "=a", "b", None], "n": range(5)})
    write_table(table.head(rows), tmp_path / "table.csv")
    whole = read_table(tmp_path / "table.csv")
    monkeypatch.setattr(results, "_CHUNK_ROWS", 2)
    pd.testing.assert_frame_equal(read_table(tmp_path / "table.csv"), whole)
    assert whole["why"].dropna().tolist() == ["=a", "b"][:rows]


@pytest.mark.parametrize("chunk_rows", [3, 100])
def test_every_kind_of_column_is_written_as_pandas_writes_it(tmp_path, monkeypatch, chunk_rows):
    monkeypatch.setattr(results, "_CHUNK_ROWS", chunk_rows)
    columns = {
        "float": [1 / 3, None, 1e-20, float("inf")],
        "single": pd.array([0.1, 2, 0.1, None], dtype="float32"),
        "whole": [10**12, -1, 0, 0],
        "with gaps": pd.array([1, None, 3, 1], dtype="Int64"),
        "flag": [True, False, True, True],
        "day": pd.to_datetime(["2020-01-05", None, "2020-01-05", "1999-12-31"]),
        "moment": pd.to_datetime(["2020-01-05 10:30", None, "2020-01-05 00:00", None]),
        'a "name", quoted': ['São "João"', "a,b", "two\nlines", None],
        "mixed": pd.array([1, 1.0, True, None], dtype=object),
        "kind": pd.Categorical(["b", None, "a,", "b"]),
    }
    for table in (whole := pd.DataFrame(columns), whole[["float"]], whole.head(0), pd.DataFrame()):
        write_table(table, tmp_path / "table.csv")
        expected = table.to_csv(index=False, float_format="%.10g", lineterminator="\n")
        assert (tmp_path / "table.csv").read_bytes() == expected.encode()


def test_latex_cells_are_text():
    text = to_latex(pd.DataFrame({"area": [r"50% & $x_1$ \input{a}"]}), "ψ", ["Simulated data"])
    assert r"50\% \& \$x\_1\$ \textbackslash{}input\{a\} \\" in text
    assert r"\caption{$\psi$ \textbf{Simulated data.}}" in text
