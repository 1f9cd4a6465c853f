#!/usr/bin/env python3
"""Rebuilds this deposit's results in a new environment, and says whether they match.

It exits with 0 if they match, 1 if they don't, and 2 if they could not be rebuilt.
"""

# This file is copied into each deposit, so it uses nothing but Python's own library.
from __future__ import annotations

import argparse
import csv
import hashlib
import json
import math
import os
import platform
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

# The columns that say which row a row is, in any table.
NAMING = (
    *("site", "area", "week_start", "day", "season", "parameter", "metric", "statistic", "variant"),
    *("quantity", "response", "descriptor", "form", "compared_with", "method", "level", "horizon"),
    *("action", "model", "paper", "claim"),
)
# Warnings about the original exports are not raised again by the cleaned tables.
NOT_COMPARED = ("caution",)
SHOWN = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cores", default="all", help="how many to use")
    parser.add_argument(
        "--installed", action="store_true", help="use the aedesflow that this Python already has"
    )
    given = parser.parse_args()
    os.chdir(Path(__file__).resolve().parent)
    plan = json.loads(Path("rebuild.json").read_bytes())
    python = sys.executable if given.installed else new_environment(plan)
    targets = [table["result"] for table in plan["tables"]]
    print(f"Rebuilding {len(targets)} tables.", flush=True)
    options = ["--configfile", "study.yaml", "--cores", given.cores]
    if subprocess.run([python, "-m", "aedesflow", "run", *targets, *options]).returncode:
        give_up(" ".join(["The run failed, for the reason above.", *edited(Path())]))
    matches, lines = judge(Path())
    print("", *lines, sep="\n")
    sys.exit(0 if matches else 1)


def give_up(reason: str) -> NoReturn:
    print(f"NOT REBUILT. {reason}", file=sys.stderr)
    sys.exit(2)


def new_environment(plan: dict[str, Any]) -> str:
    """Makes .venv, or finishes one that an earlier attempt began, and gives its Python."""
    wanted, own = plan["python"].split(".")[:2], platform.python_version_tuple()[:2]
    advice = f"The results were made with Python {plan['python']}: try python{'.'.join(wanted)}."
    if tuple(map(int, own)) < (3, 12):
        give_up(f"This is Python {platform.python_version()}. {advice}")
    # Another aedesflow on this path would be run in place of the deposit's.
    os.environ.pop("PYTHONPATH", None)
    python, done = ".venv/bin/python", Path(".venv/installed")
    if not done.exists():
        print("Making a new environment in .venv, which takes a minute or two.", flush=True)
        pins = ["--prefer-binary", "--no-compile", "--constraint", "code/constraints.txt"]
        with Path("install.log").open("w") as log:
            for command in (
                [sys.executable, "-m", "venv", "--clear", ".venv"],
                [python, "-m", "pip", "install", *pins, plan["install"]],
            ):
                if subprocess.run(command, stdout=log, stderr=log).returncode:
                    give_up(f"Installing failed: see install.log, and check the network. {advice}")
        done.touch()
    return python


def judge(folder: Path) -> tuple[bool, list[str]]:
    """Whether the rebuilt tables match and the deposit is as it was made, and what to say."""
    plan = json.loads((folder / "rebuild.json").read_bytes())
    lines, outcomes = [], Counter[str]()
    for table in plan["tables"]:
        expected, found = (read(folder / table[side]) for side in ("expected", "result"))
        faults = list(differences(expected, found, table))
        outcome = "DIFFERS" if faults else "identical" if expected == found else "within tolerance"
        outcomes[outcome] += 1
        lines += [f"{outcome:17}{table['result']}", *(f"    {each}" for each in faults[:SHOWN])]
        lines += [f"    and {len(faults) - SHOWN:,} more"] * (len(faults) > SHOWN)
    lines += [f"{'not rebuilt':17}{name} (needs traps' positions)" for name in plan["not_rebuilt"]]
    changed, total = edited(folder), len(plan["tables"])
    if outcomes["DIFFERS"]:
        verdict = f"THE RESULTS DO NOT MATCH: {outcomes['DIFFERS']} of {total} tables differ."
    elif changed:
        verdict = "THE DEPOSIT WAS CHANGED, though its results are within tolerance."
    else:
        verdict = (
            f"THE RESULTS MATCH: all {total} tables, {outcomes['identical']} to the last digit."
        )
    marks = ["Simulated data."] * plan["simulated"]
    return not (outcomes["DIFFERS"] or changed), [*lines, "", *marks, *changed, verdict]


def edited(folder: Path) -> list[str]:
    lines = (folder / "SHA256SUMS").read_text(encoding="utf-8").splitlines()
    return [
        f"{name} is not as it was deposited."
        for checksum, name in (line.split("  ", 1) for line in lines)
        if not (folder / name).is_file()
        or hashlib.sha256((folder / name).read_bytes()).hexdigest() != checksum
    ]


def read(path: Path) -> dict[str, dict[str, str]]:
    """Each row under its name. A quotation mark that keeps text from a spreadsheet is dropped."""
    if not path.is_file():
        give_up(f"{path} is missing. Unpack the deposit again, in an empty folder.")
    rows, seen = {}, Counter[str]()
    with path.open(encoding="utf-8", newline="") as file:
        for written in csv.DictReader(file, restval=""):
            row = {k: v.lstrip("'") for k, v in written.items() if k and k not in NOT_COMPARED}
            # Among the extremes, the day is a result and not a name.
            naming = [key for key in NAMING if key in row and (key != "day" or "dates" not in row)]
            name = ", ".join(row[key] for key in naming) or "row"
            seen[name] += 1
            rows[name if seen[name] == 1 else f"{name} ({seen[name]})"] = row
    return rows


def differences(
    expected: dict[str, dict[str, str]], found: dict[str, dict[str, str]], table: dict[str, Any]
) -> Iterator[str]:
    yield from (f"{name}: this row is new" for name in found if name not in expected)
    for name, row in expected.items():
        if name not in found:
            yield f"{name}: this row is missing"
            continue
        for column in compared(row, table):
            was, now = row[column], found[name].get(column, "no such column")
            limit = allowed(row, found[name], column, table)
            if was != now and not abs(number(was) - number(now)) <= limit:
                yield f"{name}: {column} is {now or 'empty'}, and was {was or 'empty'}"


def compared(row: dict[str, str], table: dict[str, Any]) -> list[str]:
    # A season can be written two ways in these terms. Its cosine and sine are compared instead.
    if row.get("parameter") in table.get("folded", []):
        return []
    # The ends of this share of the sites jump by a whole site.
    if row.get("metric") == "psi_fs":
        return ["mean"]
    return list(table.get("columns", row))


def allowed(
    row: dict[str, str], rebuilt: dict[str, str], column: str, table: dict[str, Any]
) -> float:
    value = number(row[column])
    # The observed share of positive sites stands among the sampled ones, but is only counted.
    if "share_of_sd" not in table or row.get("metric") == "observed":
        return float(table.get("absolute", 0) + table.get("relative", 1e-8) * abs(value))
    if column == "mean":
        # With a long tail, either run may have the one draw that moves both its mean and its sd.
        spread = max(number(row["sd"]), number(rebuilt.get("sd", "")))
    else:
        spread = 2 * max(number(row["sd"]), abs(value - number(row["mean"])))
    return float(table["share_of_sd"] * spread + 1e-8 * abs(value))


def number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return math.nan


if __name__ == "__main__":
    main()
