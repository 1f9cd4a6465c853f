"""From a study's files to its outlook and ranked lists."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.geometry import read_shapes, write_shapes
from aedesflow.core.messages import Message, note, warn
from aedesflow.decisions.outlook import ranking
from aedesflow.decisions.outlook.expected_catch import (
    FORECAST_WEEKS,
    forecast_table,
    look_ahead,
    outlook_table,
)
from aedesflow.decisions.outlook.ranking_check import check_ranking, stronger_rivals
from aedesflow.decisions.outlook.traps import site_catches, traps_in_use
from aedesflow.decisions.places import areas_of, as_points, read_trap_weeks, with_shapes
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job
from aedesflow.sites.assign import assign_sites
from aedesflow.sites.site_weeks import SiteWeeks


def write_outlook(job: Job) -> None:
    fit = Fit.load(job.input.posterior) if job.input.get("posterior") else None
    data = fit.data if fit else SiteWeeks.read(job.input.site_weeks)
    facts: dict[str, Any] = {"kind": "positive traps" if data.count is None else "adults"}
    replicates, area_shapes = None, None
    if job.input.get("inspections"):
        facts = json.loads(Path(job.input.facts).read_text(encoding="utf-8"))
        replicates, area_shapes = _placed(job)
    catches = site_catches(data, replicates)
    traps = None if replicates is None else traps_in_use(data, replicates)
    provisional = replicates is not None and bool(replicates["provisional"].any())
    del replicates
    outlook = look_ahead(data, catches, fit, job.params.chance)
    if np.isnan(outlook.city.log_variance).any():
        note("The series is too short to tell the catch forecast's error: intervals are empty.")
    ranked_traps = pd.DataFrame(columns=ranking.TRAP_COLUMNS + ranking.COORDINATES)
    ranked_areas, trap_memory = pd.DataFrame(columns=ranking.AREA_COLUMNS), None
    if traps is not None:
        ranked_traps, trap_memory = ranking.rank_traps(outlook, traps)
        ranked_areas = ranking.rank_areas(outlook, ranked_traps, job.params.min_traps)
    for name, table, shapes in (
        ("area", ranked_areas, area_shapes),
        ("site", ranking.rank_sites(outlook, traps), read_shapes(job.input.sites)),
    ):
        job.write_table(f"{name}s", table)
        write_shapes(with_shapes(table, shapes, name), job.output(f"{name}_shapes"), job.marks)
    job.write_table("traps", ranked_traps[ranking.TRAP_COLUMNS])
    job.write_table("private_traps", ranked_traps)
    write_shapes(as_points(ranked_traps), job.output("trap_points"), job.marks)
    job.write_table("check", _announced(check_ranking(outlook, traps)))
    job.write_table("forecast", forecast_table(outlook))
    job.write_table("outlook", outlook_table(outlook))
    about = {
        "model": fit.name if fit else None,
        "unit": facts["kind"],
        "last_week": str(data.week_start[-1]),
        "provisional": provisional,
        "forecast_weeks": FORECAST_WEEKS,
        "detection_chance": job.params.chance,
        "site_memory": outlook.memory._asdict(),
        "trap_memory": trap_memory._asdict() if trap_memory else None,
    }
    job.write_json("about", about)


def _placed(job: Job) -> tuple[pd.DataFrame, Any]:
    """The trap-weeks that have a site, and the areas' shapes."""
    replicates = read_trap_weeks(job.input.inspections)
    site = assign_sites(
        replicates, job.params.sites, job.params.site_polygons, job.params.city
    ).site
    areas = areas_of(replicates, job.params.areas, job.params.area_polygons)
    return replicates.assign(site=site, area=areas.area)[site.notna()], areas.shapes


def _announced(check: pd.DataFrame) -> pd.DataFrame:
    for level, rival in stronger_rivals(check).items():
        places = Message(f"ranking.{level}s")
        warn(Message(f"warning.ranking_lost_to_{rival}", {"places": places}))
    return check
