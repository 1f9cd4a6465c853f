"""What the schema can't say of a study, such as that two keys exclude each other."""

import datetime

from aedesflow.errors import UserError
from aedesflow.settings import declaration
from aedesflow.settings.period import check_day_exists, study_dates, uninspected_weeks
from aedesflow.settings.study import SITE_COLUMNS, WAYS_IN, Study


def check_study(study: Study) -> None:
    _check_traps(study)
    _check_sites(study)
    _check_simulation(study)
    declaration.check(study)
    if start := study.get("catch", "backtest_from"):
        _check_date(start, "catch.backtest_from")
    _check_comparison(study)
    _check_decisions(study)


def _check_traps(study: Study) -> None:
    for folder in study.intake_folders("traps"):
        study_dates(study.reader(folder, "traps"))
        uninspected_weeks(study.reader(folder, "traps"))
    traps = study.traps("occupancy")
    ways = [f"traps.{key}" for key in WAYS_IN if traps.get(key)]
    if len(ways) > 1:
        raise UserError(f"{' and '.join(ways)} exclude each other. Keep one.")
    if isinstance(rdata := traps.get("rdata"), dict) and "first_week" in rdata:
        _check_date(rdata["first_week"], "traps.rdata.first_week")
    if study.get("capacity", "weekly") and study.get("capacity", "traps"):
        raise UserError("capacity.weekly and capacity.traps both give the catches. Keep one.")


def _check_sites(study: Study) -> None:
    sites = study.sites
    for key, other in (
        ("grid_metres", "polygons"),
        ("grid_metres", "column"),
        ("target_hectares", "column"),
    ):
        if key in sites and other in sites:
            raise UserError(f"sites.{key} and sites.{other} exclude each other. Keep one.")
    for key, needed in (
        ("id", "polygons"),
        ("target_hectares", "polygons"),
        ("land_cover", "target_hectares"),
    ):
        if key in sites and needed not in sites:
            raise UserError(f"sites.{key} needs sites.{needed}. Add it, or remove sites.{key}.")
    if study.starts_from_site_weeks and "grid_metres" in sites:
        raise UserError(f"traps.{study.way_in} has its sites already. Remove sites.grid_metres.")
    if sites.get("column") not in (None, *SITE_COLUMNS):
        raise UserError(
            f"sites.column must be site, area or trap. To use the export's {sites['column']!r}, "
            f"set traps.columns.site to {sites['column']!r} and sites.column to site."
        )
    if study.get("areas", "id") and not study.get("areas", "polygons"):
        raise UserError("areas.id needs areas.polygons. Add it, or remove areas.id.")


def _check_simulation(study: Study) -> None:
    key, city = "simulate.occupancy", study.get("simulate", "occupancy")
    _check_date(city["first_week"], f"{key}.first_week")
    if city["traps_per_site"] > city["max_traps"]:
        raise UserError(f"{key}.traps_per_site is above {key}.max_traps. Change one of them.")
    if city["sites"] * city["weeks"] * city["traps_per_site"] > 3e7:
        raise UserError(f"{key} asks for over 30 million inspections. Lower its sites or weeks.")
    for name in ("p",) if city["model"] == "II" else ("mu_p", "sd_logit_p"):
        if name in city["parameters"]:
            raise UserError(
                f"{key}.parameters.{name} is no parameter of Model {city['model']}. Remove it, or "
                f"change {key}.model."
            )
    ovitraps = study.get("simulate", "ovitraps")
    if ovitraps["traps"] < ovitraps["tracts"]:
        raise UserError("simulate.ovitraps has fewer traps than tracts. Give each tract a trap.")


def _check_comparison(study: Study) -> None:
    for model in study.get("compare", "models") or []:
        try:
            declaration.declare(model, study.get("occupancy"))
        except UserError as error:
            raise UserError(f"compare.models: {error}") from None
    dates = {key: study.get("compare", key) for key in ("validation_from", "test_from")}
    for key, text in dates.items():
        if text:
            _check_date(text, f"compare.{key}")
    if all(dates.values()) and dates["validation_from"] >= dates["test_from"]:
        raise UserError("compare.validation_from must come before compare.test_from. Move one.")
    for name, priors in (study.get("compare", "priors") or {}).items():
        for key, prior in priors.items():
            lower, upper = prior.get("uniform", (0, 1))
            if lower >= upper:
                raise UserError(f"compare.priors.{name}.{key} is empty. Give the lower end first.")


def _check_decisions(study: Study) -> None:
    model = study.get("decisions", "model")
    if model is not None and model not in study.models:
        raise UserError(
            f"decisions.model is {model!r}, which is not in occupancy.models "
            f"({', '.join(study.models) or 'empty'}). Add it there, or remove decisions.model."
        )
    cuts = study.get("decisions", "imfa_cuts")
    if not cuts[0] < cuts[1] < cuts[2]:
        raise UserError(f"decisions.imfa_cuts is {cuts}. Give three rising numbers.")


def _check_date(text: str, key: str) -> None:
    try:
        datetime.date.fromisoformat(text)
    except ValueError:
        check_day_exists(text, key)
        raise UserError(f"{key}: {text} is no date. Write it as 2022-06-12.") from None
