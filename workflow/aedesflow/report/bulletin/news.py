"""The second page's short notes, each as a list of sentences."""

from collections import Counter
from collections.abc import Iterator, Sequence

from aedesflow.core.weeks import year_and_week
from aedesflow.core.wording import Wording
from aedesflow.report.bulletin.summary import caught
from aedesflow.report.contents import Row
from aedesflow.report.control import caveat, effect_sentences

# Two pages hold no more.
_MOST_NAMES, _MOST_REVISIONS, _MOST_ACTIONS, _MOST_WARNINGS = 3, 2, 3, 2


def notes(facts: Row, say: Wording) -> dict[str, list[str]]:
    return {
        "changes": list(_changes(facts, say)),
        "checked": list(_checked(facts, say)),
        "visits": list(_visits(facts, say)),
        "health": list(_health(facts, say)),
        "control": list(_control(facts, say)),
        "warnings": list(_warnings(facts, say)),
        "how": [" ".join(_how_to_read(facts, say))],
    }


def _changes(facts: Row, say: Wording) -> Iterator[str]:
    if not (changed := facts["changes"]):
        yield say("news.first_issue")
        return
    then, now = changed["week"], facts["week"]
    line = say("news.index", week=then["week"], was=then["value"], now=now["value"])
    if now["class"]:
        was, level = (say(f"class.{week['class']}") for week in (then, now))
        code = "news.same_class" if was == level else "news.new_class"
        line += " " + say(code, was=was, now=level)
    yield line
    for name in ("now_critical", "no_longer_critical", "new_for_crews"):
        if changed[name]:
            yield say(f"news.{name}", names=_some(changed[name], say))
    yield from _revisions(changed["revised"], say)


def _checked(facts: Row, say: Wording) -> Iterator[str]:
    if not (check := facts["checked"]):
        yield say("news.no_forecast")
        return
    found = say(f"news.found_{check['verdict']}", value=facts["week"]["value"])
    yield f"{say('news.forecast', issue=check['issue'], **check['forecast'])} {found}"
    if check["tried"] > 1:
        yield say("news.record", **check)
    if check["crews"]:
        yield say("news.crews", **check["crews"])


def _visits(facts: Row, say: Wording) -> Iterator[str]:
    made = facts["visits"]
    line = say("news.made", **made)
    yield f"{line} {say('news.moved', **made)}" if made["moved"] else line
    line = say("news.missed", **made) if made["missed"] else say("news.none_missed")
    if areas := [f"{each['area']} ({each['traps']})" for each in made["missed_in"]]:
        line += " " + say("news.missed_in", names=say.listed(areas))
    yield line
    for kind, week in facts["others"].items():
        yield say("bulletin.other_kind", caught=say(f"counted.{kind}"), **week)


def _health(facts: Row, say: Wording) -> Iterator[str]:
    if not (found := facts["health"]):
        yield say("news.health_unknown") if found is None else say("news.healthy")
        return
    yield say("news.health_total", count=len({each["trap"] for each in found}))
    for (title, total), listed in Counter((each["title"], each["total"]) for each in found).items():
        places = Counter(each["place"] for each in found if each["title"] == title)
        named = _some([place for place, _ in places.most_common()], say, 2)
        code = "news.health_worst" if listed < total else "news.health_all"
        yield say(code, title=title, total=total, listed=listed, names=named)


def _control(facts: Row, say: Wording) -> Iterator[str]:
    effects = sorted(facts["effects"], key=lambda effect: -effect["treatments"])
    yield from (effect_sentences(effect, say)[0] for effect in effects[:_MOST_ACTIONS])
    if rest := effects[_MOST_ACTIONS:]:
        yield say("news.more_actions", count=len(rest))
    if any(effect["ratio"] is not None for effect in effects):
        yield caveat(say)


def _warnings(facts: Row, say: Wording) -> Iterator[str]:
    yield from map(say.warning, facts["warnings"][:_MOST_WARNINGS])
    if rest := facts["warnings"][_MOST_WARNINGS:]:
        yield say("bulletin.more_warnings", count=len(rest))


def _how_to_read(facts: Row, say: Wording) -> Iterator[str]:
    if facts["cuts"]:
        cuts = dict(zip(("first", "second", "third"), facts["cuts"], strict=True))
        yield say("bulletin.how_adults", caught=caught(facts, say), **cuts)
        if facts["caught"] != "females":
            yield say("bulletin.how_males")
    else:
        yield say("bulletin.how_eggs")
    if facts["usual"]["years"]:
        yield say("bulletin.how_earlier")
    yield say("bulletin.how_forecast")


def _revisions(revised: Sequence[Row], say: Wording) -> Iterator[str]:
    def figure(sums: Row | None) -> str:
        if sums is None:
            return say("news.no_sums")
        return say("news.sums", value=sums["count"] / sums["inspections"], **sums)

    for each in revised[:_MOST_REVISIONS]:
        year, week = map(int, year_and_week(each["week_start"]))
        was, now = figure(each["was"]), figure(each["now"])
        yield say("news.revised", week=week, year=year, was=was, now=now)
    if rest := revised[_MOST_REVISIONS:]:
        yield say("news.more_revised", count=len(rest))
    if not revised:
        yield say("news.not_revised")


def _some(names: Sequence[str], say: Wording, most: int = _MOST_NAMES) -> str:
    rest = [say("bulletin.more", count=len(names) - most)] if len(names) > most else []
    return say.listed([*names[:most], *rest])
