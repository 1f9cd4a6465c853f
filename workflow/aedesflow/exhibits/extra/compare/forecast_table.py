"""Each model's and baseline's forecasts one week ahead, in the validation and the test weeks."""

import pandas as pd

from aedesflow.compare.labels import label, read_choice
from aedesflow.compare.scores import against_best_baseline
from aedesflow.exhibits.latex import Table
from aedesflow.results import read_table


def build(validation: str, test: str, differences: str, choice: str) -> Table:
    earlier, numbers = (
        read_table(path).query("horizon == 1").set_index("model") for path in (validation, test)
    )
    numbers.insert(1, "validation_log_loss", earlier["log_loss"])
    gaps = against_best_baseline(read_table(differences)).drop(columns="horizon")
    numbers, chosen = numbers.join(gaps).reset_index(), read_choice(choice)
    rows = [
        {
            "": label(row.model, chosen),
            "Validation log loss": f"{row.validation_log_loss:.4f}",
            "Test log loss": f"{row.log_loss:.4f}",
            "Brier": f"{row.brier:.4f}",
            "Calibration error": f"{row.calibration_error:.3f}",
            "Less the best baseline": _gap(row.difference, row.lower, row.upper),
        }
        for row in numbers.itertuples()
    ]
    return Table(numbers, pd.DataFrame(rows))


def _gap(difference: float, lower: float, upper: float) -> str:
    interval = "" if pd.isna(lower) else f" ({lower:+.4f} to {upper:+.4f})"
    return "" if pd.isna(difference) else f"{difference:+.4f}{interval}".replace("-", "−")
