"""Sites, traps and areas in order of the catch to expect next week."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats
from aedesflow.decisions.intervals import gamma_interval
from aedesflow.decisions.outlook.expected_catch import FORECAST_WEEKS, Outlook
from aedesflow.decisions.outlook.records import Catches, Memory, best_memory, per_trap, record
from aedesflow.decisions.outlook.traps import Traps, against_site, week_ahead

_EXPECTED = ["week_start", "expected_catch", "lower", "upper", "probability"]
_PLACE = ["area", *_EXPECTED, "traps", "last_catch"]
AREA_COLUMNS = ["rank", *_PLACE, "few_traps"]
SITE_COLUMNS = ["rank", "site", *_PLACE, "low_effort", "last_inspected"]
TRAP_COLUMNS = ["rank", "trap", "site", "area", *_EXPECTED, "last_catch", "last_inspected"]
COORDINATES = ["latitude", "longitude"]
_NEXT = -FORECAST_WEEKS


def rank_sites(outlook: Outlook, traps: Traps | None) -> pd.DataFrame:
    """Those in use. `traps`, `last_catch` and `low_effort` are of each one's last inspection."""
    sites = np.arange(len(outlook.data.sites))
    week, catch = _last_seen(outlook.catches)
    table = pd.DataFrame(
        {
            "site": outlook.data.sites,
            "expected_catch": outlook.expected[_NEXT],
            "variance": 1 / outlook.record.shape[-1],
            "probability": outlook.if_modelled(outlook.probability[_NEXT]),
            "traps": outlook.data.traps[week, sites],
            "last_catch": catch,
            "low_effort": outlook.if_modelled(outlook.low_effort[week, sites].astype(int)),
            "last_inspected": outlook.data.week_start[week],
            "area": None,
        }
    )
    if traps is not None:
        # A site across a border is listed under the area of most of its traps.
        commonest = traps.details[["site", "area"]].value_counts().reset_index()
        table["area"] = table["site"].map(commonest.groupby("site")["area"].first())
    return _ranked(table[outlook.in_use[-1]], outlook)[SITE_COLUMNS]


def rank_traps(outlook: Outlook, traps: Traps) -> tuple[pd.DataFrame, Memory]:
    """With coordinates, and the memory of the traps' records."""
    count, exposure = traps.catches
    if_average = against_site(traps, outlook)
    claims = traps.of_site(week_ahead(outlook, outlook.record.mean))
    memory = best_memory(count, if_average, exposure * claims)
    own = record(count, if_average, memory)
    week, catch = _last_seen(traps.catches)
    alone = np.bincount(traps.site)[traps.site] == 1
    table = traps.details.assign(
        expected_catch=outlook.expected[_NEXT, traps.site] * own.mean[-1],
        variance=_of_product(1 / outlook.record.shape[-1, traps.site], ~alone / own.shape[-1]),
        probability=outlook.if_modelled(outlook.probability[_NEXT, traps.site]),
        last_catch=catch,
        last_inspected=outlook.data.week_start[-len(count) :][week],
    )
    return _ranked(table, outlook)[TRAP_COLUMNS + COORDINATES], memory


def rank_areas(outlook: Outlook, ranked_traps: pd.DataFrame, min_traps: int) -> pd.DataFrame:
    """By the mean over an area's traps in use, whose sites' errors are independent.

    A trap or two tell of their own yards and not of an area, so such areas come last.
    """
    by_area = ranked_traps.groupby("area")
    table = by_area[["expected_catch", "probability", "last_catch"]].mean()
    parts = ranked_traps.groupby(["area", "site"])["expected_catch"].sum()
    shape = pd.Series(outlook.record.shape[-1], pd.Index(outlook.data.sites))
    variances = parts**2 / shape[parts.index.get_level_values("site")].to_numpy()
    variance = variances.groupby("area").sum() / parts.groupby("area").sum() ** 2
    table = table.assign(traps=by_area.size(), variance=variance.fillna(0))
    table["few_traps"] = (table["traps"] < min_traps).astype(int)
    table = _ranked(table.reset_index(), outlook)
    table = table.sort_values("few_traps", kind="stable", ignore_index=True)
    return table.assign(rank=table.index + 1)[AREA_COLUMNS]


def _last_seen(catches: Catches) -> tuple[Floats, Floats]:
    """Each place's last week with an inspection, and its catch per trap and week then."""
    week = len(catches.count) - 1 - (catches.exposure[::-1] > 0).argmax(axis=0)
    last = Catches(*(cells[week, np.arange(len(week))] for cells in catches))
    return week, per_trap(last)


def _of_product(first: Floats, second: Floats) -> Floats:
    """The variance over the squared mean of a product, from those of its independent factors."""
    return np.asarray((1 + first) * (1 + second) - 1)


def _ranked(table: pd.DataFrame, outlook: Outlook) -> pd.DataFrame:
    """`variance` is that of the place's own record, over its squared mean."""
    variance = _of_product(table["variance"].to_numpy(), np.expm1(outlook.city.log_variance[0]))
    lower, upper = gamma_interval(table["expected_catch"].to_numpy(), variance)
    table = table.assign(lower=lower, upper=upper, week_start=outlook.week_starts[_NEXT])
    table = table.sort_values("expected_catch", ascending=False, kind="stable", ignore_index=True)
    table["rank"] = np.arange(1, len(table) + 1)
    return table.round(dict.fromkeys([*_EXPECTED[1:], "last_catch"], 6))
