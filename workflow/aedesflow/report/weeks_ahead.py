"""The catch forecast in plain words: the city's likely class, and how good the list has been."""

from aedesflow.core.messages import Message
from aedesflow.core.wording import Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.decisions.outlook.ranking_check import FEWEST_WEEKS
from aedesflow.report.contents import Contents, Row

_CITYS_RULE = "imfap"
# A tenth of the places, drawn by lot, holds a tenth of the catch.
_ABOVE_CHANCE = 0.11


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
    rows = {
        row["method"]: row
        for row in scores
        if (row["level"], row["horizon"]) == (level, 1) and row["top_tenth_share"] is not None
    }
    if not {"model", _CITYS_RULE} <= rows.keys() or rows["model"]["weeks"] < FEWEST_WEEKS:
        return say("record.unknown")
    model, rule = rows.pop("model"), rows[_CITYS_RULE]
    # A gap counts only where its interval, if there are weeks enough for one, leaves out zero.
    better = [name for name, row in rows.items() if (row["lead_upper"] or 0) < 0]
    won = (rule["lead_lower"] or 0) > 0 and model["top_tenth_share"] > _ABOVE_CHANCE
    rivals = dict.fromkeys([_CITYS_RULE, *better])
    return say(
        f"record.{'lost' if better else 'won' if won else 'tied'}",
        weeks=model["weeks"],
        places=say(f"ranking.{level}s"),
        share=model["top_tenth_share"],
        rivals="; ".join(
            say(f"record.{name}", share=rows[name]["top_tenth_share"]) for name in rivals
        ),
    )


def limits_record(contents: Contents, say: Wording) -> str:
    """How often the city's catch fell within its limits; nothing if that was hardly tried."""
    rows = [
        row
        for row in contents.rows("catch/scores.csv")
        if (row["method"], row["level"]) == ("model", "city") and row["coverage"] is not None
    ]
    if not rows or rows[0]["weeks"] < FEWEST_WEEKS:
        return ""
    shares = say.listed(say.number(row["coverage"], ".0%") for row in rows)
    horizons = say.listed(say.number(row["horizon"], ".0f") for row in rows)
    return say("record.limits", weeks=rows[0]["weeks"], shares=shares, horizons=horizons)
