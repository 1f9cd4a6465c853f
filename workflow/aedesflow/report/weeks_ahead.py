"""The catch forecast in plain words: the city's likely class, and how good the list has been."""

from aedesflow.core.messages import Message
from aedesflow.core.wording import Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.report.contents import Contents, Row

_CITYS_RULE = "imfap"
_OTHER_RIVALS = ("last_catch", "regression")
_FEWEST_WEEKS = 4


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
    scores = contents.rows("catch/scores.csv")
    # Ready-made site-weeks have no list of traps.
    level = "trap" if any(row["level"] == "trap" for row in scores) else "site"
    rows = [row for row in scores if (row["level"], row["horizon"]) == (level, 1)]
    shares = {
        row["method"]: row["top_tenth_share"] for row in rows if row["top_tenth_share"] is not None
    }
    if not {"model", _CITYS_RULE} <= shares.keys() or rows[0]["weeks"] < _FEWEST_WEEKS:
        return say("record.unknown")
    # Compared as printed, so that the verdict never contradicts its numbers.
    lead = {name: round(shares["model"], 2) - round(share, 2) for name, share in shares.items()}
    rivals = [_CITYS_RULE, *(name for name in _OTHER_RIVALS if lead.get(name, 0) < 0)]
    least = min(lead[name] for name in rivals)
    return say(
        f"record.{'won' if least > 0 else 'lost' if least < 0 else 'tied'}",
        weeks=rows[0]["weeks"],
        places=say(f"ranking.{level}s"),
        share=shares["model"],
        rivals="; ".join(say(f"record.{name}", share=shares[name]) for name in rivals),
    )
