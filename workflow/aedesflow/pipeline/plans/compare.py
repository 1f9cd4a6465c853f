"""What the compare target builds: cross-validation, forecasts and their robustness."""

import datetime

from aedesflow.compare import variants as jobs
from aedesflow.errors import UserError
from aedesflow.pipeline.planning import Exhibit, Facts, Plan
from aedesflow.pipeline.plans import sites
from aedesflow.settings.declaration import declare
from aedesflow.settings.study import Study

_FORECAST_FILES = (
    *("occupancy/forecast_scores.csv", "compare/validation_scores.csv", "compare/choice.json"),
    *(f"compare/forecast_{name}.csv" for name in ("weeks", "calibration", "differences")),
)


def check(study: Study) -> None:
    for model in study.get("compare", "models") or []:
        try:
            declare(model, study.get("occupancy"))
        except UserError as error:
            raise UserError(f"compare.models: {error}") from None
    given = {key: text for key, text in jobs.dates(study).items() if text}
    for key, text in given.items():
        try:
            datetime.date.fromisoformat(text)
        except ValueError:
            raise UserError(f"compare.{key}: {text} is no date. Write it as 2022-06-12.") from None
    if len(given) == 2 and given["validation_from"] >= given["test_from"]:
        raise UserError("compare.validation_from must come before compare.test_from. Move one.")
    for name, priors in jobs.prior_sets(study).items():
        for key, prior in priors.items():
            lower, upper = prior.get("uniform", (0, 1))
            if lower >= upper:
                raise UserError(f"compare.priors.{name}.{key} is empty. Give the lower end first.")


def plan(study: Study, facts: Facts) -> Plan:
    planned = Plan(study)
    if study.get("compare", "sbc", "include"):
        planned.files += sbc_files(study)
    else:
        planned.left_out.append("simulation-based calibration, which the target sbc runs.")
    if not sites.has_site_weeks(study, facts):
        planned.left_out.append("the comparison of models, which needs traps with sites.")
    elif not jobs.candidates(study):
        planned.left_out.append("the comparison of models, since compare.models names none.")
    else:
        _add_cross_validation(planned)
        _add_forecasts(planned)
        _add_sensitivity(planned, _is_located(study, facts))
    return planned


def _is_located(study: Study, facts: Facts) -> bool:
    """Whether the traps can be grouped anew."""
    found = facts("occupancy", "traps") if sites.way_in(study) == "files" else None
    return bool(found and found.get("has_coordinates"))


def refits(study: Study, facts: Facts) -> dict[str, tuple[str, str]]:
    return jobs.refits(study, _is_located(study, facts))


def sbc_files(study: Study) -> list[str]:
    return [study.path("compare/sbc/uniformity.csv"), study.path("compare/sbc/ranks.png")]


def sbc_figure(study: Study) -> Exhibit:
    """It needs no traps, so it is no part of the plan, which waits for intake."""
    return Exhibit(
        "compare_sbc",
        "Simulation-based calibration: where the true value ranks among the posterior draws, "
        "in cities simulated from the prior. With a correct fit, 99% of bars end in the band.",
        {
            "bins": study.path("compare/sbc/histograms.csv"),
            "tests": study.path("compare/sbc/uniformity.csv"),
            "flags": study.path("compare/sbc/flags.json"),
        },
    )


def _add_cross_validation(planned: Plan) -> None:
    inputs = _inputs(planned.study, ranking="loo.csv", flags="loo_flags.json")
    planned.files.append(planned.study.path("compare/loo_sites.csv"))
    planned.tables["compare-loo"] = Exhibit(
        "compare_loo",
        "How well each model predicts a site that it has not seen, best first: the expected log "
        "predictive density (elpd) ± its standard error. A high Pareto k makes a site's share "
        "unreliable. A model that also sees counts or other sites has an easier task.",
        inputs,
    )
    planned.figures["compare-pareto-k"] = Exhibit(
        "compare_pareto",
        "Pareto k of each site left out. Crosses mark sites whose estimate can't be trusted: "
        "those above 0.7, or above a lower limit where the draws are few.",
        _inputs(planned.study, sites="loo_sites.csv", flags="loo_flags.json"),
    )


def _add_forecasts(planned: Plan) -> None:
    study = planned.study
    if not study.get("compare", "forecasts"):
        planned.left_out.append("forecasts, since compare.forecasts is false.")
        return
    planned.files += [study.path(name) for name in _FORECAST_FILES]
    common = _inputs(study, choice="choice.json", flags="forecast_flags.json")
    test = study.path("occupancy/forecast_scores.csv")
    scores = common | _inputs(study, differences="forecast_differences.csv")
    planned.tables["compare-forecasts"] = Exhibit(
        "compare_forecasts",
        "Forecasts one week ahead, per held-out inspection; lower is better. The starred model was "
        "chosen on the validation weeks, before the test. The last column is the test's log loss "
        "less that of the best baseline, with a 95% interval from blocks of weeks.",
        scores | _inputs(study, validation="validation_scores.csv") | {"test": test},
    )
    planned.figures["compare-forecasts"] = Exhibit(
        "compare_forecasts",
        "The chosen model in the test weeks. A: the city's share of positive traps, and its "
        "forecast from a week before. B: the model's log loss less each baseline's, with 95% "
        "intervals from blocks of weeks; below zero the model is the better.",
        scores | _inputs(study, weeks="forecast_weeks.csv"),
    )
    planned.figures["compare-calibration"] = Exhibit(
        "compare_calibration",
        "Calibration one week ahead in the test weeks. Inspections are grouped in tenths by their "
        "forecast; a calibrated forecast lies on the diagonal. The error is the mean distance "
        "from it, and the star marks the chosen model.",
        common | _inputs(study, bins="forecast_calibration.csv") | {"scores": test},
    )


def _add_sensitivity(planned: Plan, located: bool) -> None:
    study = planned.study
    models = study.get("occupancy", "models")
    if jobs.grids(study) and not located:
        planned.left_out.append("sensitivity to site size, which needs traps with coordinates.")
    elif jobs.grids(study):
        planned.left_out += [
            f"Model {model} on sites of other sizes, since its terms are tied to the study's own."
            for model in models
            if not jobs.suits_any_grid(study, model)
        ]
    if len(jobs.refits(study, located)) == len(models):
        planned.left_out.append(
            "sensitivity, which needs occupancy.models, and compare.priors or compare.grid_metres."
        )
        return
    planned.figures["compare-sensitivity"] = Exhibit(
        "compare_sensitivity",
        "The headline results under other priors and on sites of other sizes: posterior means "
        "and 95% intervals. The grey band is the interval of the study's own fit.",
        _inputs(study, results="sensitivity.csv", flags="sensitivity_flags.json"),
    )


def _inputs(study: Study, **names: str) -> dict[str, str | list[str]]:
    return {key: study.path(f"compare/{name}") for key, name in names.items()}
