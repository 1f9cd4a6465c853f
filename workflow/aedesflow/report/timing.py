"""What the page says of when to act, and of whether sites become empty."""

from collections.abc import Iterator

from aedesflow.core.wording import Wording
from aedesflow.replication.timing.lines import TURNOVER_UNSHOWN
from aedesflow.report.contents import Contents, Row
from aedesflow.report.verdicts import why_no_advice

_TURNOVER = "replication/turnover.csv"


def campaign_terms(contents: Contents, say: Wording) -> Row:
    """The campaign's settings, as its sentences name them."""
    campaign: Row = contents.study.get("decisions", "campaign")
    months = [say.texts["months"][month - 1] for month in campaign.get("target_months", [])]
    period = say("when.months", months=say.listed(months)) if months else say("when.year")
    high = say("timing.months", months=say.listed(months)) if months else say("timing.high_season")
    goals = {"high season": high, "whole year": say("timing.whole_year")}
    return campaign | {"period": period, "goals": goals}


def start_is_unknown(best: Row) -> bool:
    """Whether the interval of the best start covers over nine months."""
    return best["first_day"] is not None and (best["last_day"] - best["first_day"]) % 365 > 274


def when_to_act(contents: Contents, say: Wording) -> Iterator[str]:
    """The section's answer. It has no date from a line of evidence that does not count."""
    if reasons := why_no_advice(contents, say, "when"):
        yield from reasons
        yield from usual_season(contents, say)
    elif contents.has("decisions/timing_windows.csv"):
        yield from verdicts_on_goals(contents, say)
        yield from usual_season(contents, say) or [say("timing.no_season")]
        yield from _each_line(contents, say)


def verdicts_on_goals(contents: Contents, say: Wording) -> list[str]:
    """Any windows first, and then why there is none for a goal."""
    campaign, windows = campaign_terms(contents, say), contents.rows("decisions/timing_windows.csv")
    weeks, goals = campaign["weeks"], campaign["goals"]
    agreed = [row for row in windows if row["verdict"] == "agreed"]
    sentences = [say("timing.window", **row, aim=goals[row["goal"]], weeks=weeks) for row in agreed]
    unsettled: dict[str, list[str]] = {}
    for row in (row for row in windows if row not in agreed):
        unsettled.setdefault(row["verdict"], []).append(goals[row["goal"]])
    if unsettled and not agreed:
        sentences.append(say("timing.unsettled", weeks=weeks))
    for verdict, aims in unsettled.items():
        why = say(f"unsettled.{verdict}")
        for_all = len(aims) == len(windows)
        sentences.append(why if for_all else say("timing.no_window", aim=aims[0]) + " " + why)
    return sentences + [say("timing.implied")] * bool(agreed)


def usual_season(contents: Contents, say: Wording) -> list[str]:
    return [
        say("timing.season" if row["years"] >= 2 else "timing.one_season", **row)
        for row in contents.rows("decisions/season.csv")
    ]


def lines_of_evidence(contents: Contents, say: Wording) -> list[Row]:
    """Each line's name, its row for each goal, and why it counts for none, if so."""
    lines: dict[str, list[Row]] = {}
    for row in contents.rows("decisions/timing.csv"):
        lines.setdefault(row["evidence"], []).append(row)
    return [
        {
            "name": _name(rows[0], say),
            "is_veto": rows[0]["grid_metres"] is not None,
            "rows": rows,
            "why_not": None if any(row["counts"] for row in rows) else why_not(rows[-1], say),
        }
        for rows in lines.values()
    ]


def turnover(contents: Contents) -> str | None:
    """`supported` or `cannot tell`, for the model behind the decisions; None if none was judged."""
    if not contents.has(_TURNOVER):
        return None
    model = (contents.json("decisions/outlook.json") or {}).get("model")
    verdicts = {row["model"]: row["verdict"] for row in contents.rows(_TURNOVER)}
    return str(verdicts.get(model, "cannot tell"))


def _each_line(contents: Contents, say: Wording) -> Iterator[str]:
    goals = campaign_terms(contents, say)["goals"]
    windows = contents.rows("decisions/timing_windows.csv")
    unsettled = [row["goal"] for row in windows if row["verdict"] != "agreed"]
    left_out: dict[str, list[str]] = {}
    for line in (line for line in lines_of_evidence(contents, say) if not line["is_veto"]):
        starts = [
            say("timing.start_for", **row, aim=goals[row["goal"]])
            for row in line["rows"]
            if row["counts"] and row["goal"] in unsettled
        ]
        if starts:
            yield say("timing.favours", name=line["name"], starts=say.listed(starts))
        if line["why_not"]:
            left_out.setdefault(line["why_not"], []).append(line["name"])
    if left_out:
        groups = (f"{say.listed(names)} ({why})" for why, names in left_out.items())
        yield say("timing.not_counted", lines="; ".join(groups))


def _name(row: Row, say: Wording) -> str:
    if row["model"] is None:
        return say("timing.life_stage")
    return say("timing.model" if row["grid_metres"] is None else "timing.on_grid", **row)


def why_not(row: Row, say: Wording) -> str:
    """Why a row of timing.csv does not count."""
    faults = row["why_not"].split("; ")
    words = say.listed(say(f"uncounted.{fault}") for fault in faults)
    # Other sizes of site have their fit checked only where turnover is supported.
    if row["grid_metres"] is not None and TURNOVER_UNSHOWN in faults:
        return say("timing.unchecked", why=words)
    return words
