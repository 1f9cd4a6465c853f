"""Files that would exhaust the machine are refused, by the limit that they pass."""

import gzip
import subprocess
import sys

import pytest

from aedesflow.errors import UserError
from aedesflow.files.tables import limits, table_files
from aedesflow.files.tables.table_files import read_table
from fault_inputs import copy_of
from packing import as_zip, write_files

HEADER = b"trap,date,count\n"
ROW = b"A,2023-01-17,1\n"
INIT_EACH = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (4_096_000_000,) * 2)
from aedesflow.errors import UserError
from aedesflow.pipeline import init
for file in sys.argv[1:]:
    try:
        init.main([file, "--study", "x"])
    except UserError as error:
        print(error)
"""


@pytest.mark.slow
def test_each_is_refused_in_4_gb(tmp_path):
    large = {
        # A gzip file may be several in a row.
        "bomb.csv.gz": gzip.compress(HEADER) + gzip.compress(ROW * 1_000_000) * 127,
        "wide.csv": HEADER + ROW + b"1," * 3_000_000,
        "wide-header.csv": b"cell," * 3_000_000,
        "wide-late.csv": HEADER + ROW * 20_000 + b"cell," * 3_000_000,
        "long.csv": HEADER + ROW + b"x" * 20_000_000,
    }
    folder = write_files(copy_of("limits", tmp_path), large)
    named = {
        "corner90.ods": "limit of 20,000,000 cells",
        "deep.json": "limit of 30 levels",
        "bomb.csv.gz": "limit of 100 MB",
        "long.csv": "limit of 8 MB",
    } | dict.fromkeys(list(large)[1:-1], "limit of 16,384 columns")
    command = [sys.executable, "-c", INIT_EACH, *named]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    for (file, limit), refusal in zip(named.items(), done.stdout.splitlines(), strict=True):
        assert refusal.startswith(file)
        assert limit in refusal


def test_nested_archives_share_their_limits(tmp_path, monkeypatch):
    inner = as_zip({f"{n}.csv": HEADER + ROW for n in range(3)})
    write_files(tmp_path, {"a.zip": as_zip({"1.zip": inner, "2.zip": inner})})
    monkeypatch.setattr(limits, "FILES_IN_ARCHIVE", 6)
    with pytest.raises(UserError, match="limit of 6 files"):
        read_table(tmp_path / "a.zip")
    for _ in range(limits.ARCHIVE_DEPTH):
        inner = as_zip({"a.zip": inner})
    monkeypatch.undo()
    with pytest.raises(UserError, match="limit of 4 archives"):
        read_table(write_files(tmp_path, {"a.zip": inner}) / "a.zip")


def test_running_out_of_memory_names_the_file(monkeypatch):
    monkeypatch.setattr(table_files, "read_grids", lambda *_: bytearray(1 << 60))
    with pytest.raises(UserError, match=r"a\.csv does not fit within the limit of .* memory"):
        read_table("a.csv")
