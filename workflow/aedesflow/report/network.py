"""The report's part on single traps: those to check, those that could go, and places for more."""

from collections import Counter

from aedesflow.core.messages import read_messages
from aedesflow.core.wording import Wording
from aedesflow.report.contents import Contents, Row


def network_part(contents: Contents, say: Wording) -> Row | None:
    if not contents.has("decisions/trap_health.json"):
        return None
    to_check = contents.json("decisions/trap_health.json")
    for row in to_check:
        row["title"], row["evidence"] = read_messages([row["title"], row["evidence"]])
    checks = {row["metric"]: row for row in contents.rows("decisions/removal_check.csv")}
    curve = contents.rows("decisions/thinning.csv")
    return {
        "to_check": to_check,
        "shortened": _shortened(to_check, say),
        "both_kinds": len({row["kind"] for row in to_check}) > 1,
        "to_remove": contents.rows("decisions/remove_traps.csv"),
        "trusted": checks.get("area_change", {}).get("verdict") == "better",
        "record": _record(checks, say),
        "to_add": contents.rows("decisions/new_traps.csv"),
        "thinner": _thinner(curve),
    }


def _shortened(to_check: list[Row], say: Wording) -> list[str]:
    counts = Counter((row["kind"], row["title"], row["total"]) for row in to_check)
    return [
        say("network.shortened", title=title, listed=listed, total=total)
        for (_, title, total), listed in counts.items()
        if listed < total
    ]


def _record(checks: dict[str, Row], say: Wording) -> list[str]:
    """How the list that would have been made some months ago has done since."""
    if not (areas := checks.get("area_change")):
        return [say("network.untested")]
    outcome = "network.won" if areas["verdict"] == "better" else "network.lost"
    sentences = [say(outcome), say("network.tested", **areas)]
    if listed := checks.get("list_share"):
        sentences.append(say("network.list", **listed))
    return sentences


def _thinner(curve: list[Row]) -> list[Row]:
    """Today's network, and the two ways to halve its visits."""
    designs = {(1.0, 1): "present", (0.5, 1): "half", (1.0, 2): "half_as_often"}
    rows = []
    for design, name in designs.items():
        if own := [row for row in curve if (row["share"], row["every_weeks"]) == design]:
            values = {row["metric"]: row["value"] for row in own}
            rows.append({"name": name, "inspections": own[0]["inspections"], "of": values})
    return rows
