"""The earlier issues, and what this one says about them."""

import json
import uuid
from collections.abc import Sequence
from pathlib import Path

from aedesflow.core.messages import Message, to_json, warn
from aedesflow.core.weeks import year_and_week
from aedesflow.decisions.indices import CLASSES
from aedesflow.report.contents import Row

# What a later issue reads of an earlier one.
_KEPT = ("kind", "week", "sums", "forecast", "areas", "crews", "checked")
_MOST_READ = 26


def issue_name(week: Row) -> str:
    return f"{week['year']}-W{week['week']:02}"


def keep_issue(folder: Path, facts: Row, page: str) -> Path:
    """Snakemake is not told of these files, so none of its runs or clean-ups removes them."""
    folder.mkdir(parents=True, exist_ok=True)
    name = issue_name(facts["week"])
    kept = {key: facts[key] for key in ("simulated", *_KEPT)} | {"forecast": facts["to_score"]}
    figures = to_json(kept) + "\n"
    texts = {folder / f"{name}.json": figures, folder / f"{name}.html": page}
    unfinished = {path: folder / f".unfinished.{uuid.uuid4().hex[:8]}" for path in texts}
    try:
        for path, text in texts.items():
            unfinished[path].write_text(text, encoding="utf-8")
        for path in texts:
            unfinished[path].replace(path)
    finally:
        for path in unfinished.values():
            path.unlink(missing_ok=True)
    return folder / f"{name}.html"


def earlier_issues(folder: Path, week: Row, kind: str) -> list[Row]:
    """The figures of the last half-year's issues before this week's, the latest first."""
    paths = sorted(folder.glob("[0-9][0-9][0-9][0-9]-W[0-9][0-9].json"), reverse=True)
    return _read([path for path in paths if path.stem < issue_name(week)][:_MOST_READ], kind)


def forecasts_to_score(folder: Path, facts: Row) -> list[Row]:
    """For each week, this issue's last forecast from before any run saw a result of that week.

    So a rerun can correct a forecast, but can neither drop nor improve one with hindsight. Each
    has the areas that were named for crews along with it.
    """
    ahead = {
        week["week_start"]: week | {"crews": facts["crews"]["areas"]} for week in facts["forecast"]
    }
    first, path = min(ahead), folder / f"{issue_name(facts['week'])}.json"
    for replaced in _read([path] if path.exists() else [], facts["kind"]):
        for week in replaced["forecast"]:
            start = week["week_start"]
            year, number = map(int, year_and_week(start))
            has_issue = (folder / f"{issue_name({'year': year, 'week': number})}.json").exists()
            if week.get("closed") or start < first or has_issue:
                ahead[start] = {"crews": replaced["crews"]["areas"]} | week | {"closed": True}
    return [ahead[start] for start in sorted(ahead)]


def forecast_of(week: Row, issues: Sequence[Row]) -> Row | None:
    """From the first of the `issues` that has one for this week."""
    said = (
        {"issue": issue["week"]["week"], "crews": issue["crews"]["areas"]} | ahead
        for issue in issues
        for ahead in issue["forecast"]
        if ahead["week_start"] == week["week_start"]
    )
    return next(said, None)


def changes(facts: Row, last: Row) -> Row:
    """Since the `last` issue, with the weeks up to its own whose sums are no longer the same."""
    now, then = (
        {a["area"] for a in issue["areas"] if a["class"] == CLASSES[-1] and not a["few_traps"]}
        for issue in (facts, last)
    )
    known = {area["area"] for area in facts["areas"] if not area["few_traps"]}
    # A week that has only dropped off the start of the study was not revised.
    first, until = min(facts["sums"]), last["week"]["week_start"]
    weeks = sorted({*facts["sums"], *last["sums"]}, reverse=True)
    return {
        "week": last["week"],
        "now_critical": [area["area"] for area in facts["areas"] if area["area"] in now - then],
        "no_longer_critical": sorted(then & known - now),
        "new_for_crews": [a for a in facts["crews"]["areas"] if a not in last["crews"]["areas"]],
        "revised": [
            {"week_start": week, "was": last["sums"].get(week), "now": facts["sums"].get(week)}
            for week in weeks
            if first <= week <= until and last["sums"].get(week) != facts["sums"].get(week)
        ],
    }


def check_forecast(week: Row, by_area: dict[str, Row], issues: Sequence[Row]) -> Row | None:
    """The latest forecast that was published for this week, beside what the traps then found."""
    if (ahead := forecast_of(week, issues)) is None:
        return None
    value, low, high = (round(each, 5) for each in (week["value"], ahead["low"], ahead["high"]))
    verdict = "above" if value > high else "below" if value < low else "within"
    verdicts = [verdict, *(each["checked"]["verdict"] for each in issues if each["checked"])]
    listed = [by_area[area] for area in ahead["crews"] if area in by_area]
    count, inspections = (sum(area[key] for area in listed) for key in ("count", "inspections"))
    crews = None
    if 0 < inspections < week["inspections"]:
        elsewhere = (week["count"] - count) / (week["inspections"] - inspections)
        crews = {"listed": count / inspections, "elsewhere": elsewhere}
    return {
        "issue": ahead["issue"],
        "forecast": {key: ahead[key] for key in ("value", "low", "high")},
        "verdict": verdict,
        "tried": len(verdicts),
        "within": verdicts.count("within"),
        "crews": crews,
    }


def _read(paths: Sequence[Path], kind: str) -> list[Row]:
    issues = []
    for path in paths:
        try:
            stored = json.loads(path.read_bytes())
            issues.append({key: stored[key] for key in _KEPT})
        except (OSError, ValueError, KeyError, TypeError):
            warn(Message("bulletin.unread_issue", {"file": str(path)}))
    return [issue for issue in issues if issue["kind"] == kind]
