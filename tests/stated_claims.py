"""Holds the README's and the docs' tables of what replicates to a study's ledger."""

import runpy

import numpy as np

from helpers import ROOT

# Another processor makes other draws, which can tip a claim that lies at its limit.
_AT_THEIR_LIMIT = 2


def assert_stated(study, claims):
    counts, main = runpy.run_path(str(ROOT / "validation/replication_summary.py"))["rows"](
        study, claims
    )
    readme, docs = (
        (ROOT / name).read_text().splitlines()
        for name in ("README.md", "docs/validation/replication.md")
    )
    advice = "Run: python validation/replication_summary.py"
    stated = dict(_counts(line) for line in readme if line.startswith(("| Mores", "| Lana")))
    assert counts
    for (paper, data), found in map(_counts, counts):
        moved = np.abs(found - stated[paper, data]).max()
        assert moved <= (_AT_THEIR_LIMIT if "Mores" in paper else 0), advice
        assert found.sum() == stated[paper, data].sum(), advice
    assert main and set(map(_without_our_value, main)) <= set(map(_without_our_value, docs)), advice


def _counts(line):
    paper, data, *counts = line.strip("| ").split(" | ")
    return (paper, data), np.array(counts, dtype=int)


def _without_our_value(line):
    """Its last digit may differ between machines."""
    cells = line.split(" | ")
    return (*cells[:3], *(cell.partition(":")[0] for cell in cells[3:]))
