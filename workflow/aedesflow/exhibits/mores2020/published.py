"""Each value that Mores 2020 prints beside ours, with the kind of comparison that it is."""

import json
from pathlib import Path

import pandas as pd

from aedesflow.exhibits.latex import Table
from aedesflow.exhibits.mores2020.table1_estimates import (
    EXTREMES,
    PARAMETERS,
    plus_minus,
    read_estimates,
)
from aedesflow.replication.mores2020 import check_rows, design_rows, estimate_rows, formula_rows
from aedesflow.results import read_table
from aedesflow.sites.site_weeks import SiteWeeks

_COLUMNS = [
    *("comparison", "model", "quantity"),
    *("published", "published_sd", "published_detail"),
    *("ours", "ours_sd", "ours_detail", "truth"),
]
_LABELS = {name: symbol for name, (symbol, _) in (PARAMETERS | EXTREMES).items()} | {
    "open_chi_square": "p-value, open χ²",
    "closed_chi_square": "p-value, closed χ²",
    "closed_freeman_tukey": "p-value, Freeman–Tukey",
}


def build(
    site_weeks: str,
    design: str,
    summaries: list[str],
    extremes: list[str],
    fits: list[str],
    models: list[str],
    comparison: str,
    truth: str | None = None,
) -> Table:
    # Only the authors' own file comes with an offset.
    if json.loads(Path(design).read_bytes())["offset"] is not None and not truth:
        comparison = "the authors' data file"
    simulated = json.loads(Path(truth).read_bytes()) if truth else {}
    source = "II" if "mu_p" in simulated else "I"
    groups = [
        ("same formulas", formula_rows()),
        ("simulated design" if truth else comparison, design_rows(SiteWeeks.read(site_weeks))),
    ]
    for model, summary, extreme, fit in zip(models, summaries, extremes, fits, strict=True):
        true = simulated if model == source else None
        rows = estimate_rows(model, read_estimates(summary, extreme), true)
        kind = f"simulation of Model {source}" if truth and not true else comparison
        groups.append((kind, rows + check_rows(model, read_table(fit))))
    numbers = pd.DataFrame(
        [row | {"comparison": kind} for kind, rows in groups for row in rows], columns=_COLUMNS
    )
    return Table(numbers, _display(numbers))


def _display(numbers: pd.DataFrame) -> pd.DataFrame:
    def cells(side: str) -> list[str]:
        return [_cell(*row) for row in numbers[[side, f"{side}_sd", f"{side}_detail"]].to_numpy()]

    kind = numbers["comparison"]
    display = pd.DataFrame(
        {
            "Comparison": kind.where(kind != kind.shift()),
            "Model": numbers["model"],
            "Quantity": numbers["quantity"].replace(_LABELS),
            "Published": cells("published"),
            "Ours": cells("ours"),
        }
    )
    if numbers["truth"].notna().any():
        display["Truth"] = numbers["truth"].map(lambda x: f"{x:.2f}".replace("-", "−"), "ignore")
    return display


def _cell(value: float, sd: float, detail: str | float | None) -> str:
    if pd.isna(value):
        return str(detail)
    if pd.notna(sd):
        return plus_minus(value, sd, detail)
    number = f"{value:,.0f}" if value == round(value) else f"{round(value, 3):g}"
    if detail in ("above", "below"):
        return f"{detail} {number}"
    return f"{number}, {detail}" if isinstance(detail, str) else number
