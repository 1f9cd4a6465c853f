"""The traps that would have been named some months ago, against random ones, on the weeks since."""

import numpy as np
import pandas as pd

from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Booleans
from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.network.removal import traps_to_remove
from aedesflow.decisions.network.thinning import Weeks

COLUMNS = ["metric", "since", "weeks", "traps", "named", "random", "lower", "upper", "beaten"]
COLUMNS += ["verdict"]
_MOST_WEEKS, _FEWEST_WEEKS = 26, 4
_DRAWS = 200
_CLEAR_WIN = 0.95


def check_removal(
    rows: pd.DataFrame, panel: Panel, min_traps: int, rng: np.random.Generator
) -> pd.DataFrame:
    """A row for the areas' indices and one for the weekly list; none if the data are too thin."""
    worked = np.flatnonzero(panel.exposure.any(axis=1))
    weeks = min(len(worked) // 3, _MOST_WEEKS)
    if weeks < _FEWEST_WEEKS:
        return pd.DataFrame(columns=COLUMNS)
    since = panel.week_start[worked[-weeks]]
    earlier = read_record(rows[rows["week_start"] < since])
    named = traps_to_remove(earlier, min_traps)["trap"]
    if named.empty:
        return pd.DataFrame(columns=COLUMNS)
    later = Weeks.last(panel.shape[0] - worked[-weeks], rows, panel, min_traps)
    then = pd.Index(earlier.traps_in_use["trap"])
    # The last entry is for the traps that came later, which stay.
    place = then.get_indexer(pd.Index(panel.traps))

    def harm(removed: Booleans) -> tuple[float, float]:
        kept = ~np.append(removed, False)[place]
        return later.change(kept, "area_error"), later.list_share(kept)

    removed = then.isin(named)
    ours = np.array(harm(removed))
    random = np.array([harm(rng.permutation(removed)) for _ in range(_DRAWS)])
    beaten = np.array([(ours[0] < random[:, 0]).mean(), (ours[1] > random[:, 1]).mean()])
    table = pd.DataFrame(
        {
            "metric": ["area_change", "list_share"],
            "since": str(since),
            "weeks": weeks,
            "traps": len(named),
            "named": ours,
            "random": np.median(random, axis=0),
            "lower": np.quantile(random, 1 - _CLEAR_WIN, axis=0),
            "upper": np.quantile(random, _CLEAR_WIN, axis=0),
            "beaten": beaten,
            "verdict": np.where(beaten >= _CLEAR_WIN, "better", "no better"),
        }
    )
    return table[table["random"] > 0].round(4)
