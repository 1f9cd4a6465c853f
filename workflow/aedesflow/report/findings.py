"""What the results say, in a few plain sentences that open each section."""

from collections.abc import Iterator, Sequence

from aedesflow.core.wording import Wording
from aedesflow.intake.traps.shown import intake_warnings
from aedesflow.report.capacity import capacity_finding
from aedesflow.report.contents import Contents, Row
from aedesflow.report.this_week import ThisWeek
from aedesflow.report.timing import turnover, when_to_act
from aedesflow.report.trap_numbers import Need, seasons, traps_per_site, typical
from aedesflow.report.verdicts import RANKING, Verdict, why_no_advice

_NAMED = 3
_DOUBTED = (RANKING, "caution")


def findings(
    contents: Contents, say: Wording, weeks: Sequence[ThisWeek], verdicts: Sequence[Verdict]
) -> dict[str, list[str]]:
    """By section. The first sentence is the answer, and the others add to it."""
    parts = {
        **{week.kind: _now(contents, say, week) for week in weeks},
        "where": _next(contents, say),
        "when": when_to_act(contents, say),
        "traps": _traps(contents, say),
        "capacity": capacity_finding(contents, say, verdicts),
        "trust": _trust(contents, say, verdicts),
    }
    return {section: list(sentences) for section, sentences in parts.items()}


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


def _next(contents: Contents, say: Wording) -> Iterator[str]:
    forecast = contents.rows("decisions/forecast.csv")
    if not forecast:
        return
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
    first, last = forecast[0], forecast[-1]
    unit = contents.caught("where", contents.json("decisions/outlook.json")["unit"])
    yield say("finding.forecast", **first, unit=say(f"unit.{unit}"))
    yield say("finding.later", **last)


def _traps(contents: Contents, say: Wording) -> Iterator[str]:
    if reasons := why_no_advice(contents, say, "traps"):
        yield from reasons
        return
    season = contents.table("decisions/traps_by_season.csv")
    if len(season):
        asked = contents.study.get("decisions", "detection_chance")
        chance = min(season["chance"], key=lambda value: abs(value - asked))
        rows = season[season["chance"] == chance]
        if both := seasons(rows):
            high, low = (_with_interval(each, say) for each in both)
            yield say("finding.traps_vary", chance=chance, high=high, low=low)
        else:
            yield say("finding.traps_even", chance=chance, **_with_interval(typical(rows), say))
    if today := traps_per_site(contents):
        yield say("finding.traps_today", traps=today)
    detected = {
        row["design"]: say.number(row["value"], ".0%")
        + say.interval(row["lower"], row["upper"], ".0%")
        for row in contents.rows("decisions/precision.csv")
        if row["metric"] == "detected" and row["value"] is not None
    }
    if {"present", "double", "half"} <= detected.keys():
        yield say("finding.detected", **detected)


def _with_interval(need: Need, say: Wording) -> Row:
    return need._asdict() | {"interval": say.interval(need.lower, need.upper, ",.0f")}


def _trust(contents: Contents, say: Wording, verdicts: Sequence[Verdict]) -> Iterator[str]:
    model = (contents.json("decisions/outlook.json") or {}).get("model")
    levels = [verdict.level for verdict in verdicts if verdict.key == model]
    # The first sentence is the answer, so a doubt goes before any praise.
    yield from (say(f"finding.model_{level}", model=model) for level in levels if level != "good")
    yield from (found.reasons[0] for found in verdicts if (found.key, found.level) == _DOUBTED)
    if (shown := turnover(contents)) == "cannot tell":
        yield say(f"emptiness.{shown}")
    if "good" in levels:
        yield say("finding.model_good", model=model)
    if shown == "supported":
        yield say(f"emptiness.{shown}")
    reports = [contents.json(f"{folder}/quality.json") for folder in contents.intake_folders]
    if count := sum(len(intake_warnings(report)) for report in reports):
        yield say("finding.warnings", count=count)
