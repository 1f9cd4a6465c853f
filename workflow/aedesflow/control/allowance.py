"""The effects that were shown, at the traps and weeks where a forecast should allow for them."""

import numpy as np
import pandas as pd

from aedesflow.catch.panel import Panel
from aedesflow.control.comparison import CANNOT_TELL
from aedesflow.control.reach import FIRST_WEEKS
from aedesflow.core.weeks import WEEK

# No catch at all after a few treatments does not show that there will never be one.
_LEAST_RATIO = 0.05


def shown_effects(effects: pd.DataFrame, pairs: pd.DataFrame, panel: Panel) -> pd.DataFrame:
    """`trap, week_start, ratio` for the first weeks after each action that has a verdict.

    Where treatments overlap, the latest one counts: their effects were not shown to multiply.
    """
    shown = effects[effects["verdict"] != CANNOT_TELL].set_index("action")["ratio"]
    kinds = pairs.drop_duplicates(["column", "start", "action"]).sort_values(["start", "action"])
    began = kinds.groupby(["start", "column"])["action"].agg(" + ".join).reset_index()
    began = began[began["action"].isin(shown.index)]
    cells = began.loc[began.index.repeat(FIRST_WEEKS)]
    week = cells["start"].to_numpy(int) + np.tile(np.arange(FIRST_WEEKS), len(began))
    table = pd.DataFrame(
        {
            "trap": np.array(panel.traps)[cells["column"].to_numpy(int)],
            "week_start": panel.week_start[0] + week * WEEK,
            "ratio": cells["action"].map(shown).to_numpy(float).clip(_LEAST_RATIO),
        }
    )
    return table.drop_duplicates(["trap", "week_start"], keep="last", ignore_index=True)
