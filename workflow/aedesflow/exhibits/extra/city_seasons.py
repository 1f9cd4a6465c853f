"""The cities' seasons and sensitivities, as printed."""

from typing import Any

import pandas as pd

from aedesflow.cities.seasons import FINISHED

CAPTION = (
    "Each city's highest and lowest equilibrium infestation (ψeq), and its highest sensitivity to "
    "colonisation (sγ) and to local extinction (sε): the posterior mean and 95% interval, above "
    "the 95% interval of the date."
)
_HEADINGS = {
    "max_psi_eq": "Highest ψeq",
    "min_psi_eq": "Lowest ψeq",
    "max_s_gamma": "Highest sγ",
    "max_s_epsilon": "Highest sε",
}


def display(seasons: pd.DataFrame) -> pd.DataFrame:
    rows: list[list[Any]] = []
    for row in seasons.to_dict("records"):
        if row["status"] == FINISHED:
            rows.append([row["study"], row["model"], *(_value(row, name) for name in _HEADINGS)])
            rows.append(["", "", *(row[f"{name}_dates"] for name in _HEADINGS)])
        else:
            rows.append([row["study"], "", row["status"], "", "", ""])
    return pd.DataFrame(rows, columns=["Study", "Model", *_HEADINGS.values()])


def _value(row: dict[Any, Any], name: str) -> str:
    mean, lower, upper = (
        f"{value:.2f}" if value < 100 else f"{value:.3g}"
        for value in (row[name], row[f"{name}_lower"], row[f"{name}_upper"])
    )
    return f"{mean} ({lower}–{upper})"
