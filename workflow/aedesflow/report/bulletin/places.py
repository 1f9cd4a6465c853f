"""The week's areas, the traps that crews should visit, and the visits made and missed."""

import math

import numpy as np
import pandas as pd

from aedesflow.decisions.health.moves import MOST_WEEKS_OVERDUE, first_places, usual_pace
from aedesflow.report.contents import Row, records

_CREW_AREAS, _TRAPS_OF_EACH = 5, 3
_LISTED_SHARE, _FEWEST_LISTED = 0.1, 5
# A place is worth a crew's visit if it is expected to catch this many times the city's average.
_STANDS_OUT = 1.25
_RECENT_WEEKS = 12


def area_table(
    index: pd.DataFrame, sums: pd.DataFrame, ranked: pd.DataFrame, now: pd.Timestamp, min_traps: int
) -> pd.DataFrame:
    """Each area with a result in the four weeks up to `now`, in the outlook's order.

    `sums` has the week's `count` and `inspections`, by area.
    """
    rows = index[index["area"].notna() & (index["week_start"] == now)]
    rows = rows.assign(area=rows["area"].astype("str")).set_index("area")
    week, month = (rows[rows["span"] == span] for span in (1, 4))
    ahead = ranked.set_index("area").reindex(month.index)
    table = pd.DataFrame(
        {
            **sums.reindex(month.index, fill_value=0).astype(int).to_dict("series"),
            "value": week["value"].reindex(month.index),
            "four_weeks": month["value"],
            "class": month["class"],
            "few_traps": month["traps"] < min_traps,
            "rank": ahead["rank"].where(ahead["few_traps"] == 0),
            "expected": ahead["expected"],
        }
    )
    return table.rename_axis("area").reset_index().sort_values(["rank", "area"], ignore_index=True)


def crew_areas(areas: pd.DataFrame, city: float) -> list[str]:
    """The first of the outlook's areas, as far as they stand out from the `city`'s forecast."""
    ranked = areas.dropna(subset="rank").head(_CREW_AREAS)
    stands_out = (ranked["expected"] >= _STANDS_OUT * city) & ranked["four_weeks"].any()
    return list(ranked.loc[stands_out, "area"])


def crew_traps(ranked: pd.DataFrame, areas: list[str], city: float) -> pd.DataFrame:
    """The outlook's top tenth, and the first traps of each of the crews' `areas`."""
    most = max(math.ceil(_LISTED_SHARE * len(ranked)), _FEWEST_LISTED)
    in_area = ranked["area"].isin(areas) & (ranked.groupby("area").cumcount() < _TRAPS_OF_EACH)
    listed = (ranked["rank"] <= most) | in_area
    return ranked[listed & (ranked["expected"] >= _STANDS_OUT * city)]


def visits(rows: pd.DataFrame, now: pd.Timestamp, has_ids: bool) -> Row:
    """A trap is missed if, at the network's usual pace, it was due and has no result."""
    since = now - pd.Timedelta(weeks=_RECENT_WEEKS - 1)
    recent = rows[rows["week_start"].between(since, now)].sort_values("week_start", kind="stable")
    # Counted in weeks of fieldwork, so that a holiday makes no trap overdue.
    week = recent["week_start"].rank(method="dense")
    place, places = pd.factorize(recent["trap"])
    inspected = np.zeros((len(places), int(week.max())), dtype=bool)
    inspected[place, week.to_numpy(int) - 1] = True
    pace, trap = usual_pace(inspected), place
    if not has_ids:
        trap = first_places(inspected, recent.drop_duplicates("trap"))[place]
    moved = pd.Series(place, recent.index).groupby(trap).diff().fillna(0) != 0
    last = recent.assign(trap=trap, ago=week.max() - week).drop_duplicates("trap", keep="last")
    missed = last[last["ago"].between(pace, pace + MOST_WEEKS_OVERDUE)]
    by_area = missed.groupby("area").size().sort_values(ascending=False, kind="stable")
    made = recent.groupby("week_start").size()
    made = made.reindex(pd.date_range(made.index[0], now, freq="7D"), fill_value=0)
    return {
        "made": int(made.iloc[-1]),
        "missed": len(missed),
        "moved": int(moved[recent["week_start"] == now].sum()),
        "missed_in": records(by_area.head(3).reset_index(name="traps")),
        "recent": made.tolist(),
    }
