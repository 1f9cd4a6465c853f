"""The first screen: four questions and their answers. templates/summary.html lays them out."""

from typing import NamedTuple

import numpy as np

from aedesflow.catch.misses import WEEKS
from aedesflow.core.wording import Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.report.contents import Row


class Answer(NamedTuple):
    question: str
    # Empty where `places` are the answer.
    verdict: str
    detail: str
    places: tuple[str, ...] = ()
    caution: str = ""


class Summary(NamedTuple):
    level: Answer
    others: tuple[Answer, ...]
    # The index's class, and its place along the classes from 0 to 100; None for eggs.
    level_class: str | None
    pointer: float | None
    under_way: str


def summary(facts: Row, say: Wording) -> Summary:
    week, cuts = facts["week"], facts["cuts"]
    under_way = say("bulletin.provisional") if week["provisional"] else ""
    if facts["under_way"]:
        under_way = say("bulletin.under_way", **facts["under_way"])
        if said := facts["under_way"]["forecast"]:
            under_way += " " + say("bulletin.was_forecast", **said)
    pointer = None
    if cuts:
        stops = np.linspace(0, 100, len(CLASSES) + 1)
        pointer = float(np.interp(week["value"], [0, *cuts, 2 * cuts[-1]], stops).clip(2, 98))
    others = (_usual(facts, say), _heading(facts, say), _crews(facts, say))
    return Summary(_level(facts, say), others, week["class"], pointer, under_way)


def caught(facts: Row, say: Wording) -> str:
    return say(f"counted.{facts['caught']}")


def _level(facts: Row, say: Wording) -> Answer:
    week = facts["week"]
    if week["class"]:
        verdict = say(f"answer.{week['class']}")
    else:
        verdict = say("answer.with_eggs", share=week["positive"] / week["inspections"])
    detail = [say("answer.per_trap", **week, caught=caught(facts, say))]
    if facts["before"]:
        detail.append(say("answer.before", **facts["before"]))
    return Answer(say("answer.how_much"), verdict, " ".join(detail))


def _usual(facts: Row, say: Wording) -> Answer:
    usual = facts["usual"]
    detail = say("answer.earlier", **usual) if usual["years"] else say("answer.no_earlier")
    return Answer(say("answer.is_usual"), say(f"answer.{usual['verdict']}", **usual), detail)


def _heading(facts: Row, say: Wording) -> Answer:
    ahead, heading = facts["forecast"], facts["heading"]
    later = say("answer.unseen") if heading == "unknown" else say("answer.later", **ahead[-1])
    detail = f"{say('answer.next_week', **ahead[0])} {later}"
    side = facts.get("missed_side")
    caution = say(f"answer.missed_{side}", weeks=WEEKS) if side else ""
    return Answer(say("answer.heading"), say(f"answer.going_{heading}"), detail, caution=caution)


def _crews(facts: Row, say: Wording) -> Answer:
    question, crews = say("answer.crews"), facts["crews"]
    if crews["areas"]:
        return Answer(question, "", say("answer.sheet", **crews), tuple(crews["areas"]))
    if crews["traps"]:
        return Answer(question, say("answer.to_traps", **crews), say("answer.most_expected"))
    why = say("answer.alike") if crews["caught_lately"] else say("answer.nothing_caught")
    return Answer(question, say("answer.nowhere"), why)
