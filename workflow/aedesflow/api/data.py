"""From exports to inspections, and from inspections or arrays of visits to site-weeks."""

import datetime
import os
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from aedesflow.api.calls import Call, Input, Inputs, calling, check_whole, files, marked
from aedesflow.api.inputs import checked_inspections, city_limits
from aedesflow.core.arrays import Floats
from aedesflow.core.geometry import read_shapes, write_shapes
from aedesflow.core.messages import note
from aedesflow.core.weeks import WEEK, fraction_of_year, week_start
from aedesflow.errors import UserError
from aedesflow.intake.traps import reading
from aedesflow.intake.traps.announce import announce
from aedesflow.results import write_table
from aedesflow.settings.period import check_day_exists
from aedesflow.sites.ready_made import count_visits
from aedesflow.sites.survey import Survey, from_inspections

_VISITS = "Give sites × visits × weeks, or sites × visits with `weeks`, of 0, 1 and NaN."


def read_traps(
    exports: Inputs,
    /,
    *,
    problems: str | os.PathLike[str] | None = None,
    simulated: bool = False,
    **settings: Any,
) -> pd.DataFrame:
    """Read trap exports into a row per inspection, as in `intake/inspections.csv`.

    `exports` is a file, a folder, a pattern or a DataFrame, or a list of them. Other keywords are
    those under `traps` in a study file, such as `columns={"count": "Aedes"}`. Each row that is
    left out or repaired is listed in the CSV file that `problems` names.
    """
    with calling() as call:
        call.simulated = simulated
        study = call.study(traps={**settings, "files": call.entries(exports, "exports")})
        intake = reading.read_traps(files(study, "traps", "files"), study.reader("intake", "traps"))
        if problems is not None:
            names = {
                name: call.reworded(name) for name in intake.problems["file"].dropna().unique()
            }
            write_table(intake.problems.replace({"file": names}), os.fspath(problems), call.marks)
        announce(intake, os.fspath(problems or 'each row by giving problems="problems.csv"'))
        return marked(call.as_stored(intake.inspections), call.marks)


def site_weeks(
    inspections: Input, /, *, areas: Mapping[str, Any] | None = None, **sites: Any
) -> pd.DataFrame:
    """Count the traps inspected and positive by site and week, as in `occupancy/site_weeks.csv`.

    Keywords are those under `sites` in a study file: `grid_metres=540`, `polygons="sectors.zip"`
    or `column="area"`. With `areas`, stray traps outside its polygons get no square. Where sites
    have shapes, the table also has the `longitude` and `latitude` of their centres.
    """
    with calling() as call:
        study = call.study(sites=sites, areas=areas)
        rows = checked_inspections(call, inspections)
        polygons = files(study, "sites", "polygons")
        survey = from_inspections(rows, study.sites, polygons, city_limits(study))
        return marked(_with_centres(call, survey), call.marks)


def site_weeks_from_visits(
    visits: ArrayLike | pd.DataFrame,
    /,
    *,
    first_week: str | datetime.date,
    weeks: int | None = None,
    sites: Sequence[object] | None = None,
) -> pd.DataFrame:
    """Site-weeks from an array of 1 (a catch), 0 (none) and NaN (no visit).

    The array is sites × visits × weeks. Or it is unmarked's `y`: a row per site, with each week's
    visits side by side, and `weeks` as its `numPrimary`. `first_week` is a day of the first week.
    `sites` names the rows; by default they have a DataFrame's index, or numbers from 1.
    """
    with calling() as call:
        seen = _by_week(visits, weeks)
        if sites is None:
            sites = list(
                visits.index if isinstance(visits, pd.DataFrame) else 1 + np.arange(len(seen))
            )
        names = tuple(map(str, sites))
        if not len(names) == len(set(names)) == len(seen):
            raise UserError(
                f"There are {len(set(names))} different names for {len(seen)} rows of visits. "
                "Give `sites` one name for each row."
            )
        starts = week_start(_day(first_week)) + np.arange(seen.shape[2]) * WEEK
        data = count_visits(seen, names, starts, fraction_of_year(starts), "visits")
        # A wrong order of axes is a valid array too, and only its maker can tell.
        note(
            f"visits was read as {len(seen):,} sites and {len(starts):,} weeks, with up to "
            f"{data.traps.max():,} visits a week. {np.count_nonzero(data.traps):,} site-weeks "
            "have a visit."
        )
        return call.as_stored(data.to_table())


def _with_centres(call: Call, survey: Survey) -> pd.DataFrame:
    table = call.as_stored(survey.data.to_table())
    if survey.shapes is None:
        return table
    # Through the file, since the last digits of a centre depend on the order of its corners.
    write_shapes(survey.outlines(sampled=True), path := call.folder / "sites.geojson")
    shapes = read_shapes(path)
    centres = [
        (site, *shape.centroid.coords[0]) for site, shape in shapes[["site", "geometry"]].values
    ]
    return table.merge(pd.DataFrame(centres, columns=["site", "longitude", "latitude"]), "left")


def _by_week(visits: Any, weeks: int | None) -> Floats:
    try:
        if isinstance(visits, pd.DataFrame):
            visits = visits.to_numpy(dtype=float, na_value=np.nan)
        seen: Floats = np.ma.filled(np.ma.asarray(visits, dtype=float), np.nan)
    except (TypeError, ValueError):
        raise UserError(f"visits is not an array of numbers. {_VISITS}") from None
    if not seen.size or seen.ndim not in (2, 3) or (seen.ndim == 2 and weeks is None):
        raise UserError(f"visits has the shape {seen.shape}. {_VISITS}")
    if len(wrong := np.argwhere((seen != 0) & (seen != 1) & ~np.isnan(seen))):
        raise UserError(
            f"visits{wrong[0].tolist()} is {seen[*wrong[0]]:g}. Write 1 for any catch, 0 for none "
            "and NaN for no visit."
        )
    if weeks is None:
        return seen
    check_whole(weeks, "weeks", 1)
    if seen.shape[1] % weeks if seen.ndim == 2 else seen.shape[2] != weeks:
        raise UserError(
            f"visits has the shape {seen.shape}, which is not {weeks} weeks of equally many "
            "visits. Correct `weeks`, or fill the shorter weeks with NaN."
        )
    return seen.reshape(len(seen), weeks, -1).mT if seen.ndim == 2 else seen


def _day(given: str | datetime.date) -> datetime.date:
    try:
        return datetime.datetime.fromisoformat(str(given)).date()
    except ValueError:
        check_day_exists(str(given), "first_week")
        raise UserError(f"first_week is {given!r}. Write it as 2026-03-15.") from None
