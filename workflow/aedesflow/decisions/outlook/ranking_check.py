"""Whether the expected catch ranks places better than their last catch, on the latest weeks.

Each week's expected catch, and the constants behind it, come from earlier weeks alone.
"""

import numpy as np
import pandas as pd

from aedesflow.catch.backtest.scores import FEWEST_PLACES, top_tenth_catch
from aedesflow.catch.model import rolling
from aedesflow.core.arrays import Floats
from aedesflow.decisions.outlook.expected_catch import Outlook

COLUMNS = ["level", "method", "weeks", "rank_correlation", "top_tenth_share"]
# Fewer tell nothing of a ranking, good or bad.
FEWEST_WEEKS = 4
_MOST_WEEKS = 52
# The top tenth should hold at least these multiples of what it would under each rival.
_MARGINS = {"chance": 1.1, "last_catch": 0.9}


def check_ranking(outlook: Outlook) -> pd.DataFrame:
    network, weeks = outlook.network, len(outlook.data.tau)
    held = min(weeks // 3, _MOST_WEEKS)
    if held == 0:
        return pd.DataFrame(columns=COLUMNS)
    foretold = rolling(network.panel, range(weeks - held, weeks), horizons=1)
    of_columns = np.array([made.expected[0] for made in foretold])
    # A site's catch is that of the traps inspected, so its forecast is theirs.
    of_sites = network.site_means(of_columns, network.catches.exposure[-held:])
    before = outlook.infestation.before[-held:]
    rankings = {"site": (outlook.catches, of_sites, before)}
    if network.knows_traps:
        rankings["trap"] = (network.catches, of_columns[:, network.column], before[:, network.site])
    rows = []
    for level, (catches, expected, probability) in rankings.items():
        caught = catches.per_trap()
        last = pd.DataFrame(caught).ffill().shift().fillna(0).to_numpy()[-held:]
        methods = {"expected_catch": expected, "last_catch": last}
        methods |= {"probability": probability} if outlook.modelled else {}
        # All tie. It is under 10% where a tenth of the places is no whole number.
        methods["chance"] = np.zeros_like(last)
        for method, values in methods.items():
            if scores := score_weeks(values, caught[-held:]):
                correlation, top, total = np.transpose(scores)
                rows.append([level, method, len(scores), correlation.mean(), sum(top) / sum(total)])
    return pd.DataFrame(rows, columns=COLUMNS)


def stronger_rivals(check: pd.DataFrame) -> dict[str, str]:
    """For each level whose ranking is in doubt, the method that it failed against."""
    found: dict[str, str] = {}
    for level, rows in check[check["weeks"] >= FEWEST_WEEKS].groupby("level"):
        share = rows.set_index("method")["top_tenth_share"]
        for rival, margin in _MARGINS.items():
            if share["expected_catch"] < margin * share[rival]:
                found.setdefault(str(level), rival)
    return found


def score_weeks(ranking: Floats, catch: Floats) -> list[tuple[float, float, float]]:
    """For each week whose catches differ: Spearman's ρ, the top tenth's catch, and all of it."""
    scores = []
    for values, caught in zip(ranking, catch, strict=True):
        seen = np.isfinite(caught)
        values, caught = values[seen].round(12), caught[seen]
        if len(caught) < FEWEST_PLACES or np.ptp(caught) == 0:
            continue
        ranks = [pd.Series(series).rank().to_numpy() for series in (values, caught)]
        correlation = np.corrcoef(ranks)[0, 1] if np.ptp(values) > 0 else 0.0
        scores.append((correlation, top_tenth_catch(values, caught), caught.sum()))
    return scores
