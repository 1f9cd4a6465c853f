"""What the target `ovitraps` builds: Lana 2011, where a study has ovitraps and weather."""

from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, resolve
from aedesflow.pipeline.planning import Exhibit, Facts, Plan
from aedesflow.settings.study import Settings, Study

_FIT_KEYS = (
    "model",
    "compare_with",
    "temperature",
    "min_traps",
    "min_weeks",
    "summer_months",
    "seed",
)
_PAPER = "Lana 2011 (C and egg maps)"


def fit_settings(study: Study) -> Settings:
    return {key: study.get("ovitraps", key) for key in _FIT_KEYS}


def tract_settings(study: Study) -> Settings:
    """The branch's own `areas`, else the study's."""
    own = study.get("ovitraps", "areas")
    return (study.get("areas") if own is None else own) or {}


def tract_polygons(study: Study) -> list[Source]:
    return resolve(tract_settings(study).get("polygons"), study.name)


def check(study: Study) -> None:
    simulated = study.get("simulate", "ovitraps")
    if simulated["traps"] < simulated["tracts"]:
        raise UserError("simulate.ovitraps has fewer traps than tracts. Give each tract a trap.")


def plan(study: Study, facts: Facts) -> Plan:
    planned = Plan(study)
    traps = facts("ovitraps", "traps")
    if traps is None or traps["kind"] != "eggs":
        planned.left_out.append(
            f"{_PAPER} needs ovitraps: name their export under traps or ovitraps.traps, with "
            "kind: eggs."
        )
        return planned
    weather = facts("ovitraps", "weather")
    if weather is None:
        planned.left_out.append(f"{_PAPER} needs temperatures: name a file under weather.files.")
        return planned

    planned.files += _paths(study, "estimates.csv", "fit.csv").values()
    _plan_model(planned)
    if traps["has_area"] or traps["has_site"] or tract_polygons(study):
        planned.figures["lana2011-fig5"] = Exhibit(
            "ovitrap_tracts",
            "Carrying capacity C of each tract, with 95% intervals, and its regression on mean "
            "eggs per trap. Tracts are numbered; the figure's CSV file has their names.",
            _paths(
                study,
                "places.gpkg",
                "estimates.csv",
                "regression.csv",
                "clustering.csv",
                "warnings.json",
            ),
        )
    else:
        planned.left_out.append(
            "C per tract and Lana 2011's Figure 5 need tracts: give areas.polygons or "
            "traps.columns.area."
        )
    if weather["has_rain"]:
        planned.figures["lana2011-fig7"] = Exhibit(
            "ovitrap_rain", "Rain in each week of the ovitrap survey.", _paths(study, "weeks.csv")
        )
    else:
        planned.left_out.append(
            "Lana 2011's Figure 7 and a C that follows rain need rain on every day: give "
            "weather.columns.rain."
        )
    if traps["has_coordinates"]:
        _plan_maps(planned)
    else:
        planned.left_out.append(
            "The egg maps and Lana 2011's Figures 2, 3, 6 and 8 need the traps' coordinates: give "
            "traps.columns.latitude and longitude."
        )
    planned.figures = dict(sorted(planned.figures.items()))
    return planned


def _paths(study: Study, *names: str) -> dict[str, Any]:
    """Result files by their stem, which is the name of a figure's argument."""
    return {
        name.partition(".")[0].replace("warnings", "flags"): study.path(f"capacity/ovitrap_{name}")
        for name in names
    }


def _plan_model(planned: Plan) -> None:
    study = planned.study
    planned.figures["lana2011-fig1"] = Exhibit(
        "ovitrap_life_cycle",
        "The life-stage model. Temperature sets egg laying and the three rates of development; "
        "laying slows as larvae approach the carrying capacity C.",
        {},
        {"female_share": study.get("ovitraps", "model", "female_share")},
    )
    planned.figures["lana2011-fig4"] = Exhibit(
        "ovitrap_fit",
        "Weekly eggs per trap in two random halves of the ovitraps, and the model with C fitted "
        "to the calibration half. MSE is the mean squared error.",
        _paths(study, "weeks.csv", "fit.csv", "warnings.json"),
    )
    planned.figures["ovitraps-varying-capacity"] = Exhibit(
        "ovitrap_varying",
        "A constant C beside one that follows the season or the rain, fitted to all ovitraps. The "
        "key gives 1 − SSE/SST on blocks of weeks left out of the fit: higher is better, and "
        "below 0 is worse than the mean of all weeks.",
        _paths(study, "weeks.csv", "scores.csv", "warnings.json"),
    )
    planned.tables["lana2011-table1"] = Exhibit(
        "ovitrap_parameters",
        "Constants of the life-stage model, and the carrying capacity fitted to all ovitraps.",
        _paths(study, "fit.csv", "warnings.json"),
        {"constants": study.get("ovitraps", "model")},
    )


def _plan_maps(planned: Plan) -> None:
    study = planned.study
    maps = study.get("ovitraps", "maps")
    planned.figures["lana2011-fig2"] = Exhibit(
        "ovitrap_study_area",
        "The ovitraps, split at random into a half that calibrates the model and a half that "
        "validates it.",
        _paths(study, "places.gpkg"),
    )
    planned.figures["lana2011-fig3"] = Exhibit(
        "ovitrap_algorithm",
        "How each week's modelled eggs are allocated to the cells of the kernel map. The last "
        "sweep stops at the week's total.",
        {},
        {"clutch": maps["clutch"], "premises": maps["premises"]},
    )
    planned.figures["lana2011-fig6"] = Exhibit(
        "ovitrap_kernel",
        "(a) The mean of the weekly kernel maps of eggs, which guides the allocation. It also "
        "rises where traps (dots) stand close together; (b) takes that out. Blank cells are "
        "far from any trap, or in (a) from any egg.",
        _paths(study, "kernel.tif", "places.gpkg"),
        {"bands": ["intensity", "eggs_per_trap"]},
    )
    planned.figures["lana2011-fig8"] = Exhibit(
        "ovitrap_weekly_maps",
        "Kernel maps of the eggs observed, beside the model's eggs as allocated, in weeks spread "
        f"through winter and summer. Both hold eggs per trap times {maps['premises']:,} premises.",
        _paths(study, "observed.tif", "simulated.tif", "weeks.csv", "warnings.json"),
    )
    planned.figures["ovitraps-season-maps"] = Exhibit(
        "ovitrap_kernel",
        "The mean kernel map of each season. Each sums to 100%, so they differ in pattern only. "
        "Misplaced eggs are those to be moved to turn a map into that of a week it has not seen.",
        _paths(study, "kernel.tif", "places.gpkg", "map_scores.csv"),
        {"bands": ["winter", "summer"]},
    )
