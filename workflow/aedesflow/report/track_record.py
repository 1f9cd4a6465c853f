"""How the ranked lists and the city's forecast have done, from the study's own backtest."""

from typing import NamedTuple

import pandas as pd

from aedesflow.catch.backtest.scores import INTERVAL
from aedesflow.catch.misses import WEEKS
from aedesflow.core.wording import Wording
from aedesflow.decisions.outlook.ranking_check import FEWEST_WEEKS
from aedesflow.report.contents import Contents, Row

_CITYS_RULE = "imfap"
# A tenth of the places, drawn by lot, holds a tenth of the catch.
_ABOVE_CHANCE = 0.11


class Record(NamedTuple):
    outcome: str  # won, tied, behind or lost
    sentence: str


def list_records(contents: Contents, say: Wording) -> dict[str, Record]:
    """Each level that could be scored, beside the city's own rule and any rival that beat it."""
    records = {}
    for level in ("area", "site", "trap"):
        scored = _scores(contents, level, "top_tenth_share")
        rows = {row["method"]: row for row in scored if row["horizon"] == 1}
        if {"model", _CITYS_RULE} <= rows.keys():
            records[level] = _list_record(rows.pop("model"), rows, say)
    return records


def city_record(contents: Contents, say: Wording) -> str:
    """The forecast's error beside that of no forecast at all; nothing if it was hardly tried."""
    rows = _scores(contents, "city", "mean_absolute_error")
    model, rival = (
        [row for row in rows if row["method"] == name] for name in ("model", "last_week")
    )
    if not model:
        return ""
    sentences = [
        say(
            "record.city",
            weeks=model[0]["weeks"],
            horizons=_horizons(model, say),
            model=say.listed(say.number(row["mean_absolute_error"]) for row in model),
            rival=say.listed(say.number(row["mean_absolute_error"]) for row in rival),
        )
    ]
    for outcome in ("won", "tied", "lost"):
        if alike := [row for row in rival if _against(row) == outcome]:
            horizons, last = _horizons(alike, say), alike[-1]["horizon"]
            sentences.append(say(f"record.city_{outcome}", horizons=horizons, last=last))
    return " ".join(sentences)


def latest_misses(contents: Contents, say: Wording) -> str:
    """A caution with the latest weeks' figures, if they all lay far to one side of the model."""
    about = contents.json("decisions/outlook.json") or {}
    if not (side := about.get("missed_side")):
        return ""
    caution = say(f"answer.missed_{side}", weeks=WEEKS)
    if (tested := contents.table("catch/backtest.csv")).empty:
        return caution
    tested = tested[tested["horizon"] == 1]
    if about["provisional"]:
        tested = tested[tested["week_start"] < pd.Timestamp(about["last_week"])]
    weeks = tested.groupby("week_start")[["observed", "expected_catch"]].sum().tail(WEEKS)
    if len(weeks) < WEEKS:
        return caution
    totals = {name: say.listed(say.number(x, ",.0f") for x in weeks[name]) for name in weeks}
    return f"{caution} {say('record.latest', **totals)}"


def limits_record(contents: Contents, say: Wording) -> str:
    """How often the city's catch fell within its limits; nothing if that was hardly tried."""
    if not (rows := _scores(contents, "city", "coverage")):
        return ""
    shares = say.listed(say.number(row["coverage"], ".0%") for row in rows)
    horizons = _horizons(rows, say)
    return say("record.limits", weeks=rows[0]["weeks"], shares=shares, horizons=horizons)


def too_sure(contents: Contents, say: Wording, level: str, horizon: int | None = None) -> str:
    """A warning, if a level's limits held less than they should by more than chance."""
    narrow = [
        row
        for row in _scores(contents, level, "coverage")
        if horizon in (None, row["horizon"]) and (row.get("coverage_upper") or 1) < INTERVAL
    ]
    if not narrow:
        return ""
    return say("record.too_sure", **min(narrow, key=lambda row: row["coverage"]), aim=INTERVAL)


def _scores(contents: Contents, level: str, score: str) -> list[Row]:
    return [
        row
        for row in contents.rows("catch/scores.csv")
        if row["level"] == level and row.get(score) is not None and row["weeks"] >= FEWEST_WEEKS
    ]


def _against(rival: Row) -> str:
    """A gap counts only where its interval, if there are weeks enough for one, leaves out zero."""
    if (rival["lead_upper"] or 0) < 0:
        return "lost"
    return "won" if (rival["lead_lower"] or 0) > 0 else "tied"


def _list_record(model: Row, rivals: dict[str, Row], say: Wording) -> Record:
    better = [name for name, row in rivals.items() if _against(row) == "lost"]
    share, rule = model["top_tenth_share"], rivals[_CITYS_RULE]
    if better:
        outcome = "lost"
    elif _against(rule) == "won" and share > _ABOVE_CHANCE:
        outcome = "won"
    else:
        outcome = "behind" if round(share, 3) < round(rule["top_tenth_share"], 3) else "tied"
    shares = (
        say(f"record.{name}", share=rivals[name]["top_tenth_share"])
        for name in dict.fromkeys([_CITYS_RULE, *better])
    )
    values = {"weeks": model["weeks"], "places": say(f"ranking.{model['level']}s"), "share": share}
    return Record(outcome, say(f"record.{outcome}", **values, rivals="; ".join(shares)))


def _horizons(rows: list[Row], say: Wording) -> str:
    return say.listed(say.number(row["horizon"], ".0f") for row in rows)
