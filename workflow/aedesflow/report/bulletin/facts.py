"""Every figure of a bulletin, as plain data with no wording and no trap's position."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from aedesflow.catch.misses import missed_side
from aedesflow.core.messages import Message
from aedesflow.decisions.indices import PER_TRAP, from_trap_weeks, weekly_indices
from aedesflow.decisions.outlook.expected_catch import Outlook
from aedesflow.decisions.outlook.ranking import rank_areas, rank_traps
from aedesflow.decisions.season import usual_season
from aedesflow.report.bulletin import archive, city, places
from aedesflow.report.contents import Row, records

_NAMED_TRAPS = 10


@dataclass(frozen=True)
class Known:
    """All that is known on the day. `rows` has a row per trap and week, each with its area."""

    rows: pd.DataFrame
    outlook: Outlook
    kind: str
    cuts: Sequence[float]
    min_traps: int
    archive: Path
    has_ids: bool
    only_females: bool = False
    simulated: bool = False
    warnings: Sequence[Message] = ()
    effects: Sequence[Row] = ()
    # Each of these is None where the study can't have it.
    health: Sequence[Row] | None = None
    cases: pd.DataFrame | None = None
    # The indices of a second kind of trap, by kind.
    others: dict[str, pd.DataFrame] = field(default_factory=dict)


def gather(known: Known) -> tuple[Row, pd.DataFrame]:
    """The facts of the last week that is not provisional, and the outlook's traps to visit."""
    rows, kind, outlook = known.rows, known.kind, known.outlook
    cuts = list(known.cuts) if kind == "adults" else None
    index = weekly_indices(from_trap_weeks(rows), kind, known.cuts, only=PER_TRAP[kind])
    weeks = city.city_weeks(rows, index)
    whole = _whole(weeks)
    now, week = whole.index[-1], city.week_facts(whole)
    assert week is not None

    usual_weeks = outlook.network.usual_weeks
    ahead = city.weeks_ahead(outlook.places, usual_weeks, cuts)
    traps = rank_traps(outlook)
    traps, ranked = (
        table.assign(expected=usual_weeks * table["expected_catch"])
        for table in (traps, rank_areas(outlook, traps, known.min_traps))
    )
    sums = rows[rows["week_start"] == now].groupby("area")["count"]
    by_area = sums.agg(count="sum", inspections="size")
    areas = places.area_table(index, by_area, ranked, now, known.min_traps)
    crews = places.crew_areas(areas, ahead[0]["value"])
    caught_lately = bool(weeks["count"].iloc[max(len(whole) - 4, 0) :].any())
    listed = places.crew_traps(traps if caught_lately else traps[:0], crews, ahead[0]["value"])

    issues = archive.earlier_issues(known.archive, week, kind)
    year = city.the_year(weeks, now)
    season = usual_season(whole.index, whole["count"], whole["inspections"])
    facts: Row = {
        "kind": kind,
        "caught": "females" if kind == "adults" and known.only_females else kind,
        "simulated": known.simulated,
        "cuts": cuts,
        "min_traps": known.min_traps,
        "week": week,
        "before": city.week_facts(whole[:-1]),
        "under_way": city.week_facts(weeks[len(whole) :]),
        "sums": {
            f"{start:%Y-%m-%d}": {"count": row["count"], "inspections": row["inspections"]}
            for start, row in zip(whole.index, records(whole), strict=True)
        },
        "year": year,
        "usual": city.against_earlier_years(weeks, now),
        "season": city.seasons_so_far(weeks, now),
        "high_season": season and season._asdict(),
        "forecast": ahead,
        "heading": city.heading(week, ahead),
        "missed_side": missed_side(outlook.catch, int((outlook.week_starts <= now).sum())),
        "areas": records(areas),
        "crews": {"areas": crews, "traps": len(listed), "caught_lately": caught_lately},
        "first_traps": records(listed[["trap", "last_catch", "expected"]].head(_NAMED_TRAPS)),
        "visits": places.visits(rows, now, known.has_ids),
        "checked": archive.check_forecast(week, by_area.to_dict("index"), issues),
        "warnings": list(known.warnings),
        "health": known.health,
        "effects": list(known.effects),
        "cases": None if known.cases is None else _cases(known.cases, year[0]["week_start"], now),
        "others": {name: _other(table, name) for name, table in known.others.items()},
    }
    facts["changes"] = archive.changes(facts, issues[0]) if issues else None
    facts["to_score"] = archive.forecasts_to_score(known.archive, facts)
    if under_way := facts["under_way"]:
        own = facts | {"forecast": facts["to_score"]}
        under_way["forecast"] = archive.forecast_of(under_way, [own, *issues])
    return facts, listed


def _whole(weeks: pd.DataFrame) -> pd.DataFrame:
    """Without a week under way, unless there is no other."""
    return weeks if weeks["provisional"].all() else weeks[~weeks["provisional"]]


def _cases(cases: pd.DataFrame, first: str, now: pd.Timestamp) -> list[Row]:
    shown = cases[cases["week_start"].between(pd.Timestamp(first), now)]
    return records(shown.assign(week_start=shown["week_start"].dt.strftime("%Y-%m-%d")))


def _other(indices: pd.DataFrame, kind: str) -> Row:
    own = indices["area"].isna() & (indices["span"] == 1) & (indices["index"] == PER_TRAP[kind])
    return records(_whole(indices[own])[["year", "week", "inspections", "value"]])[-1]
