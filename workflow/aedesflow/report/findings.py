"""What the results say, in a few plain sentences that open the page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aedesflow.core.wording import Wording
from aedesflow.intake.traps.row_counts import rows_used
from aedesflow.intake.traps.shown import intake_warnings
from aedesflow.report.capacity import capacity_finding
from aedesflow.report.contents import Contents, Row
from aedesflow.report.this_week import ThisWeek
from aedesflow.report.trap_numbers import seasons, traps_per_site
from aedesflow.report.verdicts import RANKING, Verdict, why_no_advice
from aedesflow.report.weeks_ahead import class_chances, list_record, unseen_season

_NAMED = 3
_DOUBTED = (RANKING, "caution")


class Finding(NamedTuple):
    section: str  # which tells more
    heading: str
    sentences: list[str]


def findings(
    contents: Contents, say: Wording, weeks: Sequence[ThisWeek], verdicts: Sequence[Verdict]
) -> list[Finding]:
    parts = [
        *((week.kind, _now(contents, say, week)) for week in weeks),
        ("where", _next(contents, say, verdicts)),
        ("when", _advice(contents, say, verdicts, "when", _when(contents, say))),
        ("traps", _advice(contents, say, verdicts, "traps", _traps(contents, say))),
        ("capacity", capacity_finding(contents, say, verdicts)),
        ("trust", _trust(contents, say, verdicts)),
    ]
    found = (Finding(key, say(f"question.{key}"), list(sentences)) for key, sentences in parts)
    return [finding for finding in found if finding.sentences]


def campaign_terms(contents: Contents, say: Wording) -> Row:
    """The campaign's settings, as its sentences name them."""
    campaign: Row = contents.study.get("decisions", "campaign")
    months = [say.texts["months"][month - 1] for month in campaign.get("target_months", [])]
    period = say("when.months", months=say.listed(months)) if months else say("when.year")
    return campaign | {"period": period}


def start_is_unknown(best: Row) -> bool:
    """Whether the interval of the best start covers over nine months."""
    return best["first_day"] is not None and (best["last_day"] - best["first_day"]) % 365 > 274


def _now(contents: Contents, say: Wording, week: ThisWeek) -> Iterator[str]:
    lead, now = week.indices[0], week.latest
    other = week.cell(None, week.indices[-1]) or {}
    yield say(
        f"finding.{lead}",
        **now,
        interval=say.interval(now["lower"], now["upper"], week.spec),
        level=say(f"class.{now['class']}") if now["class"] else None,
        other=other.get("value"),
        caught=say(f"caught.{contents.caught(week.kind, week.kind)}"),
    )
    rate = week.rate()
    if rate and say.number(rate["value"]) != say.number(now["value"]):
        interval = say.interval(rate["lower"], rate["upper"])
        yield say("finding.per_trap_week", value=rate["value"], interval=interval)
    if now["provisional"]:
        yield say("finding.provisional")
    yield from (say("finding.barely_begun", **row) for row in week.begun)
    if before := week.cell(None, lead, ago=1):
        value = say.number(before["value"], week.spec)
        yield say("finding.year_before", name=say(f"index.{lead}"), value=value)
    means = [week.cell(area, lead, span=4) or {} for area in week.areas if area not in week.thin]
    if lead == "imfa" and len(means) > 1:
        classes = [mean["class"] for mean in means]
        counts = {name: classes.count(name) for name in ("critical", "alert")}
        yield say("finding.areas", total=len(means), least=contents.min_traps, **counts)


def _next(contents: Contents, say: Wording, verdicts: Sequence[Verdict]) -> Iterator[str]:
    forecast = contents.rows("decisions/forecast.csv")
    if not forecast:
        return
    first, last = forecast[0], forecast[-1]
    unit = contents.caught("where", contents.json("decisions/outlook.json")["unit"])
    yield say(
        "finding.forecast",
        **first,
        unit=say(f"unit.{unit}"),
        interval=say.interval(first["lower"], first["upper"]),
    )
    if chances := class_chances(first, say):
        yield say("ahead.classes", **chances)
    yield say("finding.later", **last, interval=say.interval(last["lower"], last["upper"]))
    yield from unseen_season(contents, say)
    for level in ("area", "site") if contents.names_sites else ("area",):
        rows = contents.rows(f"decisions/ranked_{level}s.csv")
        rows = [row for row in rows if not contents.has_few_traps(row)]
        # Where all tie, as printed, there is no top to name.
        if len({say.number(row["expected_catch"]) for row in rows}) > 1:
            names = [
                say("finding.place", **row, name=row[level])
                for row in rows[: min(_NAMED, len(rows) - 1)]
            ]
            yield say(f"finding.top_{level}s", names=say.listed(names), least=contents.min_traps)
            break
    yield list_record(contents, say)
    yield from _ranking_doubt(verdicts)


def _ranking_doubt(verdicts: Sequence[Verdict]) -> list[str]:
    return [found.reasons[0] for found in verdicts if (found.key, found.level) == _DOUBTED]


def _advice(
    contents: Contents, say: Wording, verdicts: Sequence[Verdict], key: str, advice: Iterator[str]
) -> Iterator[str]:
    """A model's advice leads its card only if the data and the fit can bear it."""
    if reasons := why_no_advice(contents, say, key):
        yield from reasons
        return
    model = (contents.json("decisions/outlook.json") or {}).get("model")
    if any((verdict.key, verdict.level) == (model, "bad") for verdict in verdicts):
        yield say("finding.model_bad", model=model)
    yield from advice


def _when(contents: Contents, say: Wording) -> Iterator[str]:
    best = {row["action"]: row for row in contents.rows("decisions/best_starts.csv")}.get("both")
    if best is None:
        return
    values = campaign_terms(contents, say) | best
    values["interval"] = say.interval(best["lower"], best["upper"])
    if best["start_day"] is None or best["good_from"] is None:
        yield say("finding.any_start", **values)
    elif start_is_unknown(best):
        yield say("finding.unknown_start", **values)
        return
    else:
        yield say("finding.best_start", **values)
    yield say("finding.averts", **values)
    yield say("finding.implied")


def _traps(contents: Contents, say: Wording) -> Iterator[str]:
    season = contents.table("decisions/traps_by_season.csv")
    if len(season):
        asked = contents.study.get("decisions", "detection_chance")
        chance = min(season["chance"], key=lambda value: abs(value - asked))
        rows = season[season["chance"] == chance]
        if both := seasons(rows):
            yield say("finding.traps_vary", chance=chance, high=both[0], low=both[1])
        else:
            yield say("finding.traps_even", chance=chance, traps=rows["traps"].median())
    if today := traps_per_site(contents):
        yield say("finding.traps_today", traps=today)
    detected = {
        row["design"]: row["value"]
        for row in contents.rows("decisions/precision.csv")
        if row["metric"] == "detected" and row["value"] is not None
    }
    if {"present", "double", "half"} <= detected.keys():
        yield say("finding.detected", **detected)


def _trust(contents: Contents, say: Wording, verdicts: Sequence[Verdict]) -> Iterator[str]:
    model = (contents.json("decisions/outlook.json") or {}).get("model")
    levels = [verdict.level for verdict in verdicts if verdict.key == model]
    # The card's first sentence is its headline, so a doubt goes before any praise.
    yield from (say(f"finding.model_{level}", model=model) for level in levels if level != "good")
    yield from _ranking_doubt(verdicts)
    if "good" in levels:
        yield say("finding.model_good", model=model)
    reports = [contents.json(f"{folder}/quality.json") for folder in contents.intake_folders]
    if reports:
        yield say.sentence(rows_used(reports))
        if count := sum(len(intake_warnings(report)) for report in reports):
            yield say("finding.warnings", count=count)
