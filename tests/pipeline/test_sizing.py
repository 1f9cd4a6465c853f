import re

from aedesflow.paths import ROOT
from aedesflow.pipeline.sizing import fit_threads, needs


def file_of(folder, name, megabytes):
    with (folder / name).open("wb") as file:
        file.truncate(megabytes * 1_000_000)
    return str(folder / name)


def test_memory_and_time_follow_the_unpacked_input_and_double_on_retry(tmp_path):
    asked = needs(mem_mb=700, minutes=5, mem_per_mb=20, minutes_per_mb=0.5)
    plain, packed = file_of(tmp_path, "a.csv", 10), file_of(tmp_path, "b.XLSX", 1)
    assert asked["mem_mb"](None, [str(tmp_path / "to-be-made.csv")], 1) == 1100
    assert asked["mem_mb"](None, [plain], 1) == asked["mem_mb"](None, [packed], 1) == 1300
    assert [asked["runtime"](None, [plain, packed], attempt) for attempt in (1, 2, 3)] == [
        15,
        30,
        60,
    ]


def test_a_rule_may_state_its_own_size():
    assert needs(minutes=5, minutes_per_mb=1, size=len)["runtime"]("abc", [], 1) == 8


def test_only_large_fits_ask_for_threads(tmp_path):
    assert [fit_threads([file_of(tmp_path, "a.csv", size)]) for size in (2, 14, 120)] == [1, 4, 8]


def test_every_rule_with_a_script_says_what_it_needs():
    text = "\n".join(path.read_text() for path in (ROOT / "workflow" / "rules").rglob("*.smk"))
    rules = re.findall(r"^(?:rule|checkpoint) (\w+):\n((?: .*\n)+)", text, re.MULTILINE)
    working = {name: body for name, body in rules if "    output:" in body}
    assert {"read_traps", "fit_nuts", "figure"} <= set(working)
    for name, body in working.items():
        assert "threads:" in body and "needs(" in body, name
