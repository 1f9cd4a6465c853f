"""What the occupancy target builds: each model's tables, and the papers' figures."""

from aedesflow.pipeline.planning import Exhibit, Facts, Plan
from aedesflow.pipeline.plans import sites
from aedesflow.settings import declaration
from aedesflow.settings.study import Study

_MODEL_FILES = (
    *("posterior.nc", "summary.csv", "warnings.json", "fit.csv", "discrepancies.csv"),
    *("infestation.csv", "weekly.csv", "traps_needed.csv", "cycle.csv", "extremes.csv"),
)
_BANDS = "Lines are posterior means, and bands 95% intervals."
_PUBLISHED_MODELS = ("I", "II")


def check(study: Study) -> None:
    sites.check(study)
    declaration.check(study)


def plan(study: Study, facts: Facts) -> Plan:
    planned = Plan(study)
    models = study.get("occupancy", "models")
    if not models:
        planned.left_out.append("occupancy, since occupancy.models is empty.")
        return planned
    if not sites.has_site_weeks(study, facts):
        planned.left_out.append(
            "occupancy, which needs traps.files that tell sites apart "
            "(by coordinates, site, area or trap), or traps.site_weeks."
        )
        return planned
    planned.files = sites.files(study)
    planned.files += [path for name in _MODEL_FILES for path in _each(study, models, name)]
    _add_map(planned, facts, models)
    _add_paper(planned, models)
    _add_thesis(planned, models)
    _add_chains(planned, models)
    _add_comparison(planned, [model for model in models if model in _PUBLISHED_MODELS])
    return planned


def _add_map(planned: Plan, facts: Facts, models: list[str]) -> None:
    site_map = sites.site_map(planned.study, facts)
    if site_map is None:
        planned.left_out.append(
            "Figure 1 of Mores 2020 and 2019, the map, which needs coordinates or sites.polygons."
        )
        return
    planned.figures["mores2020-fig1"] = site_map
    if "I" in models:
        planned.figures["mores2019-fig1"] = site_map


def _add_paper(planned: Plan, models: list[str]) -> None:
    study = planned.study
    planned.figures |= {
        "mores2020-fig2": _checks(study, models, "inspected_only"),
        "mores2020-fig2-as-published": _checks(study, models, "as_published"),
        "mores2020-fig3": _weeks(study, models),
        "mores2020-fig4": _dynamics(study, models),
        "mores2020-fig5": _sensitivity(study, models),
    }
    planned.tables["mores2020-table1"] = Exhibit(
        "occupancy_estimates",
        "Posterior mean ± sd of each parameter, and of the extremes of the yearly cycle. "
        "Dates are the 95% interval of an extreme's day; τ₀ is a fraction of the year.",
        _inputs(study, models, summaries="summary.csv", extremes="extremes.csv"),
        {"models": models},
    )


def _add_thesis(planned: Plan, models: list[str]) -> None:
    if "I" not in models:
        planned.left_out.append("the figures of Mores 2019, which need I in occupancy.models.")
        return
    for number, exhibit in enumerate((_dynamics, _weeks, _sensitivity), start=2):
        planned.figures[f"mores2019-fig{number}"] = exhibit(planned.study, ["I"])


def _add_chains(planned: Plan, models: list[str]) -> None:
    captions = {
        "trace": "Each chain's draws of the parameters of Model {}, in order.",
        "rank": "Where each chain's draws rank among all those of Model {}. "
        "If the chains agree, every histogram is flat.",
    }
    for model in models:
        for show, caption in captions.items():
            chains = planned.study.path(f"occupancy/{model}/{show}s.csv")
            planned.figures[f"occupancy-{show}-{model}"] = Exhibit(
                "occupancy_chains",
                caption.format(model),
                _inputs(planned.study, [model]) | {"chains": chains},
                {"model": model, "show": show},
            )


def _add_comparison(planned: Plan, models: list[str]) -> None:
    study = planned.study
    if not models:
        planned.left_out.append(
            "the comparison with Mores 2020, which needs I or II in occupancy.models."
        )
        return
    inputs = _inputs(
        study, models, summaries="summary.csv", extremes="extremes.csv", fits="fit.csv"
    )
    inputs["site_weeks"] = study.path("occupancy/site_weeks.csv")
    inputs["design"] = study.path("occupancy/design.json")
    if _from_simulator(study):
        inputs["truth"] = study.path("simulated/occupancy/truth.json")
        comparison = "recovery from simulation"
    elif study.get("occupancy", "checks", "same_city"):
        comparison = "other years of the same city"
    else:
        comparison = "another city"
    planned.tables["mores2020-published"] = Exhibit(
        "occupancy_published",
        "Values printed in Mores et al. (2020) beside ours. Under “same formulas” the published "
        "means go through our code; the other rows come from this study's data.",
        inputs,
        {"models": models, "comparison": comparison},
    )


def _from_simulator(study: Study) -> bool:
    traps = Study(study.name, {"traps": study.get("occupancy", "traps") or study.get("traps")})
    return any(
        str(file["simulated"]).startswith("occupancy/") for file in traps.entries("simulated")
    )


def _checks(study: Study, models: list[str], variant: str) -> Exhibit:
    scope = {
        "inspected_only": "on real inspections alone",
        "as_published": "as the paper makes them, with unused trap slots filled from the model",
    }
    return Exhibit(
        "occupancy_checks",
        f"Fit checks {scope[variant]}. Each dot is a posterior draw, and p is the share above "
        "the diagonal: a value near 0 means that the data stray further from the model than its "
        "own replicates do. Empty cells dominate the check of dynamics, so rest no verdict on it.",
        _inputs(study, models, discrepancies="discrepancies.csv", fits="fit.csv"),
        {"models": models, "variant": variant},
    )


def _weeks(study: Study, models: list[str]) -> Exhibit:
    return Exhibit(
        "occupancy_weeks",
        "Infestation by week: the share of sampled sites with a catch (circles), the estimated "
        "share of this study's sites that were infested (ψfs), the share that the rates predict "
        f"(ψ), and the equilibrium of that week's rates (ψeq). {_BANDS}",
        _inputs(study, models, weekly="weekly.csv"),
        {"models": models},
    )


def _dynamics(study: Study, models: list[str]) -> Exhibit:
    caption = (
        "The weekly chances that an empty site is colonised and that an infested one dies out, "
        "and the infestation that they would settle at, through the year."
    )
    return _cycle(study, models, "dynamics", caption)


def _sensitivity(study: Study, models: list[str]) -> Exhibit:
    caption = (
        "How far equilibrium infestation falls per unit of colonisation removed, or of local "
        "extinction added, through the year."
    )
    return _cycle(study, models, "sensitivity", caption)


def _cycle(study: Study, models: list[str], show: str, caption: str) -> Exhibit:
    inputs = _inputs(study, models, cycles="cycle.csv")
    return Exhibit(f"occupancy_{show}", f"{caption} {_BANDS}", inputs, {"models": models})


def _inputs(study: Study, models: list[str], **files: str) -> dict[str, str | list[str]]:
    """Each model's copy of the named files, and its warnings."""
    return {
        key: _each(study, models, name)
        for key, name in (files | {"flags": "warnings.json"}).items()
    }


def _each(study: Study, models: list[str], name: str) -> list[str]:
    return [study.path(f"occupancy/{model}/{name}") for model in models]
