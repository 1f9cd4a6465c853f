"""The catch forecast in plain words: the chance of each class, and seasons never seen."""

from aedesflow.core.messages import Message
from aedesflow.core.wording import Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.report.contents import Contents, Row


def chance_in_words(chance: float, say: Wording) -> str:
    """Never 0% or 100%, which no forecast can promise."""
    if chance < 0.01:
        return say("ahead.under", chance=0.01)
    return say("ahead.over", chance=0.99) if chance > 0.99 else say.number(chance, ".0%")


def class_chances(week: Row, say: Wording) -> dict[str, str]:
    """By class, from a row of `forecast.csv`; empty where the catches have no IMFA."""
    chances = {name: week.get(f"chance_{name}") for name in CLASSES}
    return {name: chance_in_words(each, say) for name, each in chances.items() if each is not None}


def unseen_season(contents: Contents, say: Wording) -> list[str]:
    """A warning, if the forecast reaches weeks of the year that were never trapped."""
    weeks = sum(row.get("unseen_season", 0) for row in contents.rows("decisions/forecast.csv"))
    return [say.warning(Message("warning.unseen_forecast", {"weeks": weeks}))] if weeks else []
