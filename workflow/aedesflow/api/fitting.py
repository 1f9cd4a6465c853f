"""Occupancy models, by sampling and by maximum likelihood."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypedDict, Unpack

import geopandas as gpd
import pandas as pd
from scipy.special import ndtri

from aedesflow.api.calls import Call, Input, Inputs, calling, check_whole, files, marked
from aedesflow.api.inputs import daily_weather, degrees_in
from aedesflow.api.posterior import Fit
from aedesflow.core.geometry import WGS84, write_shapes
from aedesflow.core.messages import warn
from aedesflow.core.names import suggestion
from aedesflow.errors import UserError
from aedesflow.files.tables.table import Table
from aedesflow.occupancy.checks.coefficients import overconfident
from aedesflow.occupancy.checks.convergence import announce, thin_data
from aedesflow.occupancy.engines import mode
from aedesflow.occupancy.engines.neighbours import with_neighbours
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.covariates import gather
from aedesflow.settings.declaration import declare, run_lengths
from aedesflow.settings.loading import schema
from aedesflow.settings.study import Study
from aedesflow.sites.places import by_name
from aedesflow.sites.ready_made import from_table, written_names
from aedesflow.sites.site_weeks import SiteWeeks

_DEFINING = schema("definition")["properties"]
_PREFIXES = {"plain": "", "probability": "logit_", "positive": "log_"}


class ModelOptions(TypedDict, total=False):
    """The keywords that `fit` and `maximum_likelihood` share."""

    initial: str
    colonisation: str
    extinction: str
    detection: str
    counts: bool
    neighbour_metres: float
    name: str
    covariates: Inputs
    weather: Inputs
    fill: str
    max_site_weeks: int


@dataclass(frozen=True)
class Estimates:
    """A fit by maximum likelihood. Its likelihood is that of each trap's result, as unmarked's."""

    name: str
    log_likelihood: float
    aic: float
    _table: pd.DataFrame = field(repr=False)

    def summary(self) -> pd.DataFrame:
        """`parameter, estimate, se, lower, upper`, with 95% Wald intervals, on the logit scale."""
        return self._table.copy()


def fit(
    table: Input,
    /,
    model: str = "I",
    *,
    priors: Mapping[str, Mapping[str, Any]] | None = None,
    chains: int | None = None,
    draws: int | None = None,
    warmup: int | None = None,
    target_accept: float | None = None,
    seed: int | None = None,
    threads: int = 1,
    **options: Unpack[ModelOptions],
) -> Fit:
    """Sample the posterior of a dynamic occupancy model, as the workflow does.

    `table` has the columns `site, week_start, traps, positive`. `model` is "I" or "II" of Mores
    2020. The formulas `initial`, `colonisation`, `extinction` and `detection` replace its own, as
    in `colonisation="season + shade"`. `covariates` is a table, or a list of them, with a `site`
    column, a `date` column or both.

    The defaults are a study's: 4 chains, 2,000 draws each after 300 of warm-up, and seed 1.
    """
    with calling() as call:
        check_whole(threads, "threads", 1)
        lengths = {"chains": chains, "draws": draws, "warmup": warmup, "seed": seed}
        study = _study(call, model, options, priors=priors, target_accept=target_accept, **lengths)
        occupancy = study.get("occupancy")
        sampled = fit_nuts(
            _bound(call, study, table, options.get("weather")),
            threads=int(threads),
            target_accept=occupancy["target_accept"],
            **run_lengths(occupancy, "nuts"),
        )
        sampled.tree.attrs["simulated"] = int(call.simulated)
        made = Fit(sampled.tree, sampled.model)
        announce(made, made.flags)
        return made


def maximum_likelihood(
    table: Input, /, model: str = "I", **options: Unpack[ModelOptions]
) -> Estimates:
    """Fit a model with no random effects as unmarked's `colext` does. Arguments are `fit`'s."""
    with calling() as call:
        study = _study(call, model, options)
        bound = with_neighbours(_bound(call, study, table, options.get("weather")))
        best = mode.maximum_likelihood(bound)
        for flag in (flags := thin_data(bound.data) + overconfident(bound)):
            warn(flag)
        rows = pd.DataFrame(
            [
                (
                    _PREFIXES[parameter.scale] + name,
                    best.estimates[name],
                    best.standard_errors[name],
                )
                for name, parameter in bound.parameters.items()
            ],
            columns=["parameter", "estimate", "se"],
        )
        reach = ndtri(0.975) * rows["se"]
        rows = rows.assign(lower=rows["estimate"] - reach, upper=rows["estimate"] + reach)
        aic = 2 * (bound.size - best.log_likelihood)
        return Estimates(
            study.models[0], best.log_likelihood, aic, marked(rows, call.marks + flags)
        )


def _study(call: Call, model: str, options: ModelOptions, **sampling: Any) -> Study:
    known = [*ModelOptions.__annotations__, *sampling]
    for unknown in options.keys() - set(known):
        raise UserError(f"Unknown argument {unknown}. {suggestion(unknown, known)}")
    if not isinstance(model, str):
        raise UserError('The model is "I" or "II". Give formulas and covariates as keywords.')
    declare(model)
    definition = {k: v for k, v in options.items() if k in _DEFINING and v is not None}
    name = options.get("name", "custom" if definition else model)
    is_preset = name == model and not definition
    tables = options.get("covariates")
    occupancy = {
        "models": [name],
        "definitions": {} if is_preset else {name: {"extends": model, **definition}},
        "covariates": {
            "files": None if tables is None else call.entries(tables, "covariates"),
            "fill": options.get("fill"),
        },
    }
    limit = {"max_site_weeks": options.get("max_site_weeks")}
    return call.study(occupancy=occupancy | sampling, sites=limit)


def _bound(call: Call, study: Study, given: Input, weather: Inputs | None) -> Model:
    table = call.table(given, "table")
    checked = from_table(table, study.get("sites", "max_site_weeks")).data
    data = SiteWeeks.from_table(call.as_stored(checked.to_table()))
    declaration = declare(study.models[0], study.get("occupancy"))
    if not declaration.covariates:
        return Model(declaration, data)
    results = {"sites": str(path := call.folder / "sites.geojson")}
    write_shapes(_centres(table), path)
    if weather is not None:
        results["weather"] = call.store(daily_weather(call, weather), "weather")
    sources = files(study, "occupancy", "covariates", "files")
    fill = study.get("occupancy", "covariates", "fill")
    return Model(declaration, data, gather(declaration, data, sources, results, fill))


def _centres(table: Table) -> gpd.GeoDataFrame | None:
    """Where the sites are, for the terms that need it."""
    if not {"site", "longitude", "latitude"} <= set(table.columns):
        return None
    degrees = {name: degrees_in(table, name) for name in ("longitude", "latitude")}
    sites = pd.DataFrame({"site": by_name(written_names(table, "site"))[0], **degrees})
    sites = sites.dropna().drop_duplicates("site")
    points = gpd.points_from_xy(sites["longitude"], sites["latitude"])
    return gpd.GeoDataFrame(sites[["site"]], geometry=points, crs=WGS84)
