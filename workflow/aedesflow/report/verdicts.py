"""How far each fit can be trusted, in one word and its reasons."""

from typing import NamedTuple

from aedesflow.capacity.labels import CITY
from aedesflow.core.wording import Wording
from aedesflow.decisions.outlook.ranking_check import stronger_rivals
from aedesflow.report.contents import Contents, Row

# No model can have this name.
RANKING = "(ranking)"
_LOWEST_P = 0.05
# A life-stage model that explains less of the weekly catch gives a rough capacity at best.
_LEAST_EXPLAINED = 0.5
_CAPACITY_FILES = {
    "capacity": ("estimates.csv", ("input_flags.json", "fit_flags.json")),
    "ovitraps": ("ovitrap_estimates.csv", ("ovitrap_warnings.json",)),
}


class Verdict(NamedTuple):
    key: str  # the model's name, the branch, or RANKING
    subject: str
    level: str  # good, caution or bad
    reasons: list[str]


def model_verdicts(contents: Contents, say: Wording) -> list[Verdict]:
    return [_occupancy(contents, say, model) for model in contents.models]


def ranking_verdicts(contents: Contents, say: Wording) -> list[Verdict]:
    """One, if there were weeks and places enough to check the ranking."""
    check = contents.table("decisions/ranking_check.csv")
    if check.empty:
        return []
    rivals = stronger_rivals(check)
    reasons = [say(f"ranking.{level}_{rival}") for level, rival in rivals.items()]
    for level, rows in check.groupby("level"):
        shares = dict(zip(rows["method"], rows["top_tenth_share"], strict=True))
        places = say(f"ranking.{level}s")
        reasons.append(say("ranking.check", **shares, weeks=rows["weeks"].max(), places=places))
    return [Verdict(RANKING, say("ranking.subject"), "caution" if rivals else "good", reasons)]


def data_warnings(contents: Contents, say: Wording, section: str) -> list[str]:
    """Intake's warnings about the traps that a section rests on."""
    folder = contents.section_folders.get(section)
    return intake_warnings(contents.json(f"{folder}/quality.json"), say) if folder else []


def intake_warnings(quality: Row, say: Wording) -> list[str]:
    found = [found for found in quality["findings"] if found["level"] == "warning"]
    return [*(each["text"][say.language] for each in found), *map(say.message, quality["warnings"])]


def capacity_verdicts(contents: Contents, say: Wording) -> list[Verdict]:
    found = []
    for branch, (_, flag_files) in _CAPACITY_FILES.items():
        city, _ = capacities(contents, branch)
        if city is None:
            continue
        flags = [flag for name in flag_files for flag in contents.json(f"capacity/{name}") or []]
        if weather := contents.weather_facts.get(branch):
            flags += contents.json(weather)["warnings"]
        explained = city["explained"]
        if explained is None:
            level, reason = "bad", say("verdict.no_estimate")
        elif explained <= 0:
            level, reason = "bad", say("verdict.explains_nothing")
        else:
            level = "caution" if flags or explained < _LEAST_EXPLAINED else "good"
            reason = say("verdict.explains", share=explained)
        reasons = [reason, *(_sentence(say.message(flag)) for flag in flags)]
        found.append(Verdict(branch, say(f"verdict.{branch}"), level, reasons))
    return found


def capacities(contents: Contents, branch: str) -> tuple[Row | None, list[Row]]:
    """The city's estimate, and those of the areas that have one: highest first, thin ones last."""
    key = "K_reference" if branch == "capacity" else "C"
    rows = [
        row | {"value": row[key], "lower": row[f"{key}_lower"], "upper": row[f"{key}_upper"]}
        for row in contents.rows(f"capacity/{_CAPACITY_FILES[branch][0]}")
    ]
    areas = [row for row in rows if row["area"] != CITY and row["value"] is not None]
    city = next((row for row in rows if row["area"] == CITY), None)
    return city, sorted(areas, key=lambda row: (contents.has_few_traps(row), -row["value"]))


def _occupancy(contents: Contents, say: Wording, model: str) -> Verdict:
    flags = contents.json(f"occupancy/{model}/warnings.json")
    summary = contents.table(f"occupancy/{model}/summary.csv")
    # The open check is made of empty cells, and the published variant of filled-in data.
    checks = [
        row
        for row in contents.rows(f"occupancy/{model}/fit.csv")
        if row["variant"] == "inspected_only" and row["statistic"].startswith("closed")
    ]
    converged = not any("has not converged" in flag for flag in flags)
    fits = all(row["p_value"] is not None and row["p_value"] >= _LOWEST_P for row in checks)
    reasons = [
        *(_sentence(say.message(flag)) for flag in flags),
        say("verdict.converged", r_hat=summary["r_hat"].max(), ess=summary["ess_bulk"].min())
        if converged
        else say("verdict.not_converged"),
        say(
            "verdict.fits" if fits else "verdict.misfits",
            p=say.listed(say.p_value(row["p_value"], row["draws"]) for row in checks),
        ),
    ]
    level = "bad" if not converged else "good" if fits and not flags else "caution"
    return Verdict(model, say("verdict.model", model=model), level, reasons)


def _sentence(text: str) -> str:
    return f"{text.rstrip('.')}."
