"""How far each fit can be trusted, in one word and its reasons."""

from typing import NamedTuple

from aedesflow.capacity.labels import CITY
from aedesflow.capacity.scale import LEAST_EXPLAINED
from aedesflow.core.messages import Message, read_messages
from aedesflow.core.ranks import HEADLINE, rank
from aedesflow.core.wording import Wording
from aedesflow.decisions.outlook.ranking_check import FEWEST_WEEKS, stronger_rivals
from aedesflow.decisions.thin_data import ruling_out
from aedesflow.files.tables.vocabulary import names_species
from aedesflow.intake.traps.shown import intake_warnings, reading_warnings
from aedesflow.occupancy.checks.verdict import (
    NOT_CONVERGED,
    deciding_checks,
    failed_check,
    how_it_errs,
)
from aedesflow.report.contents import USUAL_SPECIES, Contents, Row, records
from aedesflow.report.track_record import list_records

# No model can have this name.
RANKING = "(ranking)"
_CHECKS = {"closed_chi_square": "χ²", "closed_freeman_tukey": "Freeman–Tukey"}
_CAPACITY_FILES = {
    "capacity": ("estimates.csv", ("input_flags.json", "fit_flags.json")),
    "ovitraps": ("ovitrap_estimates.csv", ("ovitrap_warnings.json",)),
}


class Verdict(NamedTuple):
    key: str  # the model's name, the branch, or RANKING
    subject: str
    level: str  # good, caution or bad; for the ranking also mixed or tied
    reasons: list[str]


def model_verdicts(contents: Contents, say: Wording) -> list[Verdict]:
    return [_occupancy(contents, say, model) for model in contents.models]


def why_no_advice(contents: Contents, say: Wording, advice: str) -> list[str]:
    """That the data can't give this advice, and why; nothing if they can."""
    model = (contents.json("decisions/outlook.json") or {}).get("model")
    flags = read_messages(contents.json(f"occupancy/{model}/warnings.json") or [])
    reasons = [say.warning(flag) for flag in ruling_out(advice, flags)]
    return [say(f"finding.no_{advice}"), *reasons] if reasons else []


def ranking_verdicts(contents: Contents, say: Wording) -> list[Verdict]:
    """One, if there were weeks and places enough to check the ranking."""
    check = contents.table("decisions/ranking_check.csv")
    if check.empty or check["weeks"].max() < FEWEST_WEEKS:
        return []
    rivals = stronger_rivals(check)
    reasons = [say(f"ranking.{level}_{rival}") for level, rival in rivals.items()]
    lists = sorted(list_records(contents, say).values(), key=lambda each: each.outcome != "lost")
    reasons += [each.sentence for each in lists]
    for level, rows in check.groupby("level"):
        shares = dict(zip(rows["method"], rows["top_tenth_share"], strict=True))
        places = say(f"ranking.{level}s")
        reasons.append(say("ranking.check", **shares, weeks=rows["weeks"].max(), places=places))
    outcomes = {each.outcome for each in lists}
    if rivals or "lost" in outcomes:
        word = "caution"
    else:
        word = "good" if outcomes == {"won"} else "mixed" if "won" in outcomes else "tied"
    return [Verdict(RANKING, say("ranking.subject"), word, reasons)]


def data_warnings(contents: Contents, say: Wording, section: str) -> list[str]:
    """Intake's warnings about the traps that a section rests on."""
    folder = contents.section_folders.get(section)
    found = intake_warnings(contents.json(f"{folder}/quality.json")) if folder else []
    return [say.warning(each) for each in found]


def headline_warnings(contents: Contents) -> list[Message]:
    """Intake's warnings that can change the numbers at the top of the page, by rank."""
    reports = (contents.json(f"{folder}/quality.json") for folder in contents.intake_folders)
    found = [each for report in reports for each in intake_warnings(report)]
    return sorted((each for each in found if each.code in HEADLINE), key=lambda w: rank(w.code))


def capacity_verdicts(contents: Contents, say: Wording) -> list[Verdict]:
    found = []
    for branch, (_, flag_files) in _CAPACITY_FILES.items():
        city, _ = capacities(contents, branch)
        if city is None:
            continue
        stored = [each for name in flag_files for each in contents.json(f"capacity/{name}") or []]
        flags = read_messages(stored)
        if weather := contents.weather_facts.get(branch):
            flags += reading_warnings(contents.json(weather))
        if not names_species(species := contents.species_of(branch), USUAL_SPECIES):
            flags.append(Message("warning.other_species", {"species": species}))
        explained = city["explained"]
        if explained is None:
            level, reason = "bad", say("verdict.no_estimate")
        elif explained <= 0:
            level, reason = "bad", say("verdict.explains_nothing")
        else:
            level = "caution" if flags or explained < LEAST_EXPLAINED else "good"
            reason = say("verdict.explains", share=explained)
        reasons = [reason, *map(say.warning, flags)]
        found.append(Verdict(branch, say(f"verdict.{branch}"), level, reasons))
    return found


def capacities(contents: Contents, branch: str) -> tuple[Row | None, list[Row]]:
    """The city's estimate, and those of the areas that have one: highest first, thin ones last.

    Areas sampled in different years compare fairly only by their K over the city's.
    """
    key, order = ("K_reference", "K_relative") if branch == "capacity" else ("C", "C")
    rows = [
        row | {"value": row[key], "lower": row[f"{key}_lower"], "upper": row[f"{key}_upper"]}
        for row in contents.rows(f"capacity/{_CAPACITY_FILES[branch][0]}")
    ]
    areas = [row for row in rows if row["area"] != CITY and row["value"] is not None]
    city = next((row for row in rows if row["area"] == CITY), None)
    return city, sorted(areas, key=lambda row: (contents.has_few_traps(row), -(row[order] or 0)))


def _occupancy(contents: Contents, say: Wording, model: str) -> Verdict:
    flags = read_messages(contents.json(f"occupancy/{model}/warnings.json"))
    summary = contents.table(f"occupancy/{model}/summary.csv")
    checks = contents.table(f"occupancy/{model}/fit.csv")
    converged = all(flag.code != NOT_CONVERGED for flag in flags)
    fits = not failed_check(checks)
    p_values = [
        f"{_CHECKS[row['statistic']]}: {say.p_value(row['p_value'], row['draws'])}"
        for row in records(deciding_checks(checks))
    ]
    reasons = [
        *map(say.warning, flags),
        say("verdict.converged", r_hat=summary["r_hat"].max(), ess=summary["ess_bulk"].min())
        if converged
        else say("verdict.not_converged"),
        say("verdict.fits" if fits else "verdict.misfits", p="; ".join(p_values)),
        *map(say.sentence, how_it_errs(checks)),
    ]
    level = "bad" if not converged else "good" if fits and not flags else "caution"
    return Verdict(model, say("verdict.model", model=model), level, reasons)
