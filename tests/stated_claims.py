"""Holds the README's and the docs' tables of what replicates to a study's ledger."""

import runpy

from helpers import ROOT


def assert_stated(study, claims):
    counts, main = runpy.run_path(str(ROOT / "validation/replication_summary.py"))["rows"](
        study, claims
    )
    readme, docs = (
        (ROOT / name).read_text().splitlines()
        for name in ("README.md", "docs/validation/replication.md")
    )
    advice = "Run: python validation/replication_summary.py"
    assert counts and set(counts) <= set(readme), advice
    assert main and set(map(_without_our_value, main)) <= set(map(_without_our_value, docs)), advice


def _without_our_value(line):
    """Its last digit may differ between machines."""
    cells = line.split(" | ")
    return (*cells[:3], *(cell.partition(":")[0] for cell in cells[3:]))
