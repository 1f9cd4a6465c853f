"""What the decisions target builds for a study, and the inputs of its rules."""

from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.pipeline.planning import Exhibit, Facts, Plan
from aedesflow.pipeline.plans import sites
from aedesflow.settings.study import Settings, Study

# For each kind of trap, the branches whose inspections may give its indices, best first.
_BRANCHES = {
    "adults": ("occupancy", "capacity", "ovitraps"),
    "eggs": ("ovitraps", "occupancy", "capacity"),
}
_INDICES = {
    "adults": "The catch per trap and week (IMFA) and the share of traps with a catch",
    "eggs": "The share of ovitraps with eggs (IPO), and the eggs per positive trap (IDO) and per "
    "trap inspected (IDV)",
}
_OUTLOOK_FILES = (
    *("outlook.csv", "outlook.json", "forecast.csv", "ranking_check.csv", "ranked_traps.csv"),
    *("ranked_areas.csv", "ranked_areas.geojson", "ranked_sites.csv", "ranked_sites.geojson"),
    *("private/ranked_traps.csv", "private/ranked_traps.geojson"),
)
_MODEL_FILES = (
    *("campaign.csv", "best_starts.csv", "pulse.csv"),
    *("traps_by_season.csv", "precision.csv", "next_traps.csv", "next_traps.geojson"),
)


def check(study: Study) -> None:
    model, models = study.get("decisions", "model"), study.get("occupancy", "models")
    if model is not None and model not in models:
        raise UserError(
            f"decisions.model is {model!r}, which is not in occupancy.models "
            f"({', '.join(models) or 'empty'}). Add it there, or remove decisions.model."
        )
    cuts = study.get("decisions", "imfa_cuts")
    if not cuts[0] < cuts[1] < cuts[2]:
        raise UserError(f"decisions.imfa_cuts is {cuts}. Give three rising numbers.")


def model_of(study: Study) -> str | None:
    models = study.get("occupancy", "models")
    return (study.get("decisions", "model") or models[-1]) if models else None


def index_branch(study: Study, facts: Facts, kind: str) -> str | None:
    """The branch whose traps give the indices of `adults` or `eggs`, if any does."""
    if kind == "adults" and _starts_from_site_weeks(study):
        return "occupancy"
    for branch in _BRANCHES[kind]:
        if (facts(branch, "traps") or {}).get("kind") == kind:
            return branch
    return None


def plan(study: Study, facts: Facts) -> Plan:
    planned = Plan(study)
    _add_indices(planned, facts)
    if not sites.has_site_weeks(study, facts):
        planned.left_out.append(
            "the outlook, ranked places, campaign dates and numbers of traps, which need "
            "traps.files that tell sites apart, or traps.site_weeks."
        )
        return planned
    _add_outlook(planned, facts)
    if model_of(study):
        _add_model(planned)
    else:
        planned.left_out.append(
            "the probability of infestation, campaign dates and numbers of traps, which need a "
            "model in occupancy.models."
        )
    return planned


def area_settings(study: Study, branch: str | None) -> Settings:
    own = study.get(str(branch), "areas")
    return (study.get("areas") if own is None else own) or {}


def area_sources(study: Study, branch: str | None) -> list[Source]:
    return resolve(area_settings(study, branch).get("polygons"), study.name)


def index_inputs(study: Study, facts: Facts, kind: str) -> dict[str, Any]:
    branch = index_branch(study, facts, kind)
    if branch is None:
        raise UserError(f"The study {study.name} has no traps that count {kind}.")
    if branch == "occupancy" and _starts_from_site_weeks(study):
        return {"site_weeks": study.path("occupancy/site_weeks.csv")}
    return {
        "inspections": study.intake_file(branch, "traps", "inspections.csv"),
        "given": as_inputs(area_sources(study, branch)),
    }


def model_inputs(study: Study) -> dict[str, str]:
    """The chosen model's posterior and warnings; nothing where there is no model."""
    model = model_of(study)
    names = {"posterior": "posterior.nc", "flags": "warnings.json"} if model else {}
    return {key: study.path(f"occupancy/{model}/{name}") for key, name in names.items()}


def outlook_inputs(study: Study) -> dict[str, Any]:
    if _starts_from_site_weeks(study):
        return model_inputs(study)
    return model_inputs(study) | {
        "inspections": study.intake_file("occupancy", "traps", "inspections.csv"),
        "facts": study.intake_file("occupancy", "traps", "traps.json"),
        "given": as_inputs(area_sources(study, "occupancy") + sites.polygons(study, "sites")),
    }


def _starts_from_site_weeks(study: Study) -> bool:
    return sites.way_in(study) not in (None, "files")


def _add_indices(planned: Plan, facts: Facts) -> None:
    study = planned.study
    for kind, what in _INDICES.items():
        branch = index_branch(study, facts, kind)
        if branch is None:
            continue
        indices = study.path(f"decisions/{kind}/indices.csv")
        planned.files += [indices, study.path(f"decisions/{kind}/this_week.csv")]
        planned.figures[f"decisions-{kind}"] = Exhibit(
            "decisions_indices",
            f"{what}, for the city: the latest year with its 95% band and four-week mean, over "
            "the same weeks of earlier years.",
            {"indices": indices},
            {"cuts": study.get("decisions", "imfa_cuts") if kind == "adults" else []},
        )
        if branch == "occupancy" and _starts_from_site_weeks(study):
            planned.left_out.append(
                "indices by area, and ranked areas and traps, which need traps.files in place of "
                "ready-made site-weeks."
            )
        elif not _has_areas(study, facts, branch):
            planned.left_out.append(
                f"indices and ranks of {kind} by area, which need areas.polygons or "
                "traps.columns.area."
            )


def _has_areas(study: Study, facts: Facts, branch: str) -> bool:
    found = facts(branch, "traps") or {}
    return bool(area_sources(study, branch) or found.get("has_area") or found.get("has_site"))


def _add_outlook(planned: Plan, facts: Facts) -> None:
    study = planned.study
    planned.files += [study.path(f"decisions/{name}") for name in _OUTLOOK_FILES]
    planned.tables["decisions-effort"] = Exhibit(
        "decisions_effort",
        "Sampling effort by epidemiological year. Traps per week and per site are over the weeks "
        "and site-weeks with an inspection.",
        {"site_weeks": study.path("occupancy/site_weeks.csv")},
    )
    if not sites.has_shapes(study, facts):
        planned.left_out.append(
            "the shapes of ranked sites, which need coordinates or sites.polygons."
        )


def _add_model(planned: Plan) -> None:
    study, model = planned.study, model_of(planned.study)
    planned.files += [study.path(f"decisions/{name}") for name in _MODEL_FILES]

    def inputs(**names: str) -> dict[str, str | list[str]]:
        paths = {key: study.path(f"decisions/{name}.csv") for key, name in names.items()}
        return {**paths, "flags": model_inputs(study)["flags"]}

    campaign = study.get("decisions", "campaign")
    months = ", ".join(map(str, campaign.get("target_months", [])))
    planned.figures["decisions-campaign"] = Exhibit(
        "decisions_campaign",
        f"When to act, as Model {model} implies: not a measured effect of control. A: infested "
        f"site-weeks averted in {f'months {months} of ' if months else ''}the year after the start "
        f"of a {campaign['weeks']}-week campaign that each week ends "
        f"{100 * campaign['extinction']:g}% of lasting infestations, prevents "
        f"{100 * campaign['colonisation']:g}% of new ones, or does both; dots mark the best "
        "starts. B: those averted in a year per site by one week's unit change in a rate, beside "
        "the sensitivity of the equilibrium (thin lines). Bands are 95% intervals.",
        inputs(campaign="campaign", best="best_starts", pulse="pulse"),
    )
    planned.figures["decisions-traps"] = Exhibit(
        "decisions_traps",
        f"How many traps, under Model {model}. A: the traps that find an infested site in one "
        "week with a given chance; bands hold 95% of years and posterior draws. B to D: surveys "
        "simulated with other networks, and their root mean squared errors in a week. The "
        "model's rates are taken as known, which flatters small networks in C. Bars hold 95% of "
        "the simulations.",
        inputs(season="traps_by_season", precision="precision"),
    )
