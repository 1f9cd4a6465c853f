"""The catch forecast in plain words: the city's likely class, and how good the list has been."""

from aedesflow.core.messages import Message
from aedesflow.core.wording import Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.report.contents import Contents, Row

_CITYS_RULE = "imfap"
_OTHER_RIVALS = ("last_catch", "regression")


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


def list_record(contents: Contents, say: Wording) -> str:
    """Beside the city's own rule, and beside any other rival that beat the list."""
    shares = {
        row["method"]: row["top_tenth_share"]
        for row in contents.rows("catch/scores.csv")
        if (row["level"], row["horizon"]) == ("trap", 1) and row["top_tenth_share"] is not None
    }
    if not {"model", _CITYS_RULE} <= shares.keys():
        return say("record.unknown")
    # Compared as printed, so that the verdict never contradicts its numbers.
    lead = {name: round(shares["model"], 2) - round(share, 2) for name, share in shares.items()}
    rivals = [_CITYS_RULE, *(name for name in _OTHER_RIVALS if lead.get(name, 0) < 0)]
    least = min(lead[name] for name in rivals)
    return say(
        f"record.{'won' if least > 0 else 'lost' if least < 0 else 'tied'}",
        share=shares["model"],
        rivals="; ".join(say(f"record.{name}", share=shares[name]) for name in rivals),
    )
