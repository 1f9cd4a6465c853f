"""What the treatments did, in plain sentences."""

from collections import Counter
from collections.abc import Iterator

from aedesflow.core.wording import Wording
from aedesflow.intake.treatments.reading import UNNAMED
from aedesflow.report.contents import Contents, Row

# Two ratios nearer than this tell the same story.
_ALIKE = 0.1
_OFTEN_TREATED_AGAIN = 0.1


def effect_sentences(effect: Row, say: Wording) -> list[str]:
    """For a row of effects.csv, with None for what is missing.

    The first sentence has the verdict, and the second the smallest effect or the reason for none.
    """
    action = _action_name(effect, say)
    if effect["ratio"] is None:
        why = "control.no_comparison" if effect["treatments"] else "control.none_reached"
        return [say("control.no_estimate", action=action), say(why)]
    values = {
        "action": action,
        "ratio": effect["ratio"],
        "interval": say.interval(effect["lower"], effect["upper"], ".0%"),
    }
    verdict = "cannot_tell" if effect["verdict"] == "cannot tell" else effect["verdict"]
    sentences = [say(f"control_verdict.{verdict}", **values)]
    smallest = effect["smallest_effect"]
    sentences.append(say("control.smallest", fall=smallest) if smallest else say("control.too_few"))
    if (naive := effect["naive_ratio"]) is not None:
        gap = naive - effect["ratio"]
        sentences.append(say("control.naive", naive=naive))
        if abs(gap) >= _ALIKE:
            sentences.append(say("control.naive_lower" if gap < 0 else "control.naive_higher"))
    return sentences


def _action_name(effect: Row, say: Wording) -> str:
    """The user's own words, but for the one that we give to rows with none."""
    kinds = str(effect["action"]).split(" + ")
    name = " + ".join(say("control.unnamed") if kind == UNNAMED else kind for kind in kinds)
    return name[:1].upper() + name[1:]


def caveat(say: Wording) -> str:
    return say("control.not_random")


def control_section(contents: Contents, say: Wording) -> Row | None:
    if not contents.has("control/effects.csv"):
        return None
    tables = {name: contents.rows(f"control/{name}.csv") for name in ("by_week", "by_distance")}
    actions = [
        effect
        | {"name": _action_name(effect, say)}
        | {"sentences": [*effect_sentences(effect, say), *_details(effect, say)]}
        | {
            name: [row for row in rows if str(row["action"]) == str(effect["action"])]
            for name, rows in tables.items()
        }
        for effect in contents.rows("control/effects.csv")
    ]
    statuses = Counter(row["status"] for row in contents.rows("control/treatments.csv"))
    unused = [
        say("control.unused_count", count=count, why=say(f"unused_treatment.{status}"))
        for status, count in statuses.items()
        if status != "used"
    ]
    return {"actions": actions, "unused": unused, "caveat": caveat(say)}


def _details(effect: Row, say: Wording) -> Iterator[str]:
    if effect["ratio"] is None:
        return
    yield say("control.placebo", placebo=effect["placebo_ratio"])
    if effect["first_treatments"] < effect["treatments"]:
        yield say("control.rests_on", first=effect["first_treatments"], count=effect["treatments"])
    if effect["treated_again"] >= _OFTEN_TREATED_AGAIN:
        yield say("control.treated_again", share=effect["treated_again"])
    if effect["verdict"] != "cannot tell":
        yield say("control.in_forecasts")
