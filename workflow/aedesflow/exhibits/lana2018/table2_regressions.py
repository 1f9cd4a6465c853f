"""Simple regressions of the mean index and K on each descriptor (Table 2 of Lana 2018)."""

import numpy as np
import pandas as pd

from aedesflow.capacity.labels import label
from aedesflow.exhibits.latex import Table
from aedesflow.results import read_table

_RESPONSES = {"mean_index": "Mean IMFA", "K_reference": "K, reference", "K": "K, own households"}


def build(regressions: str, labels: dict[str, str]) -> Table:
    lines = read_table(regressions)
    lines = lines[lines["response"].isin(_RESPONSES)]
    if lines.empty:
        return Table(lines, pd.DataFrame({"Descriptor": ["Regressions need four areas with a K."]}))
    rows = []
    for name in dict.fromkeys([*_RESPONSES, *lines["descriptor"]]):
        if (fits := lines[lines["descriptor"] == name]).empty:
            continue
        extent = f"{_short(fits['minimum'].min())} to {_short(fits['maximum'].max())}"
        row = {"Descriptor": label(str(name), labels), "Range": extent}
        for fit in fits.itertuples():
            stars = "***" if fit.p_value < 0.05 else "**" if fit.p_value < 0.1 else ""
            row[_RESPONSES[fit.response]] = f"{_short(fit.slope)} ({fit.r2:.2f}){stars}"
        rows.append(row)
    display = pd.DataFrame(rows, columns=["Descriptor", "Range", *_RESPONSES.values()])
    return Table(lines, display.dropna(axis=1, how="all"))


def _short(value: float) -> str:
    digits = np.format_float_positional(value, 3, fractional=False, trim="-")
    return (f"{value:,.0f}" if abs(value) >= 1000 else digits).replace("-", "−")
