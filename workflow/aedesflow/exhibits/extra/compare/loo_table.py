"""The models ranked by leave-one-site-out."""

import pandas as pd

from aedesflow.exhibits.latex import Table
from aedesflow.results import read_table


def build(ranking: str) -> Table:
    numbers = read_table(ranking)
    rows = [
        {
            "Model": row.model,
            "elpd": _with_error(row.elpd, row.se),
            "Less the best": _with_error(row.difference, row.difference_se),
            "Log loss": f"{row.log_loss:.4f}",
            "Highest k": f"{row.max_pareto_k:.2f}",
            "Unreliable sites": f"{row.unreliable_sites} of {row.sites}",
            "Also sees": row.also_sees,
        }
        for row in numbers.itertuples()
    ]
    return Table(numbers, pd.DataFrame(rows))


def _with_error(value: float, error: float) -> str:
    text = f"{value:,.1f}".replace("-", "−")
    return text if pd.isna(error) else f"{text} ± {error:,.1f}"
