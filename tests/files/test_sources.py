import pytest

from aedesflow.files.sources import as_inputs, resolve


def test_a_folder_gives_its_files_in_name_order(tmp_path):
    for name in ("week-10.csv", "week-9.csv", "~$week-9.csv", ".hidden", "odd{name}.csv"):
        (tmp_path / name).write_text(name)
    sources = resolve([str(tmp_path), str(tmp_path / "absent.csv")], "x")
    names = [source["path"].rpartition("/")[2] for source in sources]
    assert names == ["odd{name}.csv", "week-9.csv", "week-10.csv", "absent.csv"]
    assert as_inputs(sources) == [source["path"] for source in sources[1:3]]


@pytest.mark.parametrize(
    "names",
    [
        ["export.csv", "export (1).csv", "export (2).xlsx"],
        ["a 29-12-2020.csv", "a 09-01-2021.csv", "a 02-02-2021.csv"],
        ["12_29_2020.csv", "01_09_2021.csv", "02_02_2021.csv"],
    ],
)
def test_later_exports_come_later(tmp_path, names):
    for name in names:
        (tmp_path / name).touch()
    assert [s["path"].rpartition("/")[2] for s in resolve(str(tmp_path), "x")] == names
