"""From a study's files to its outlook and ranked lists."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from aedesflow.catch.misses import missed_side
from aedesflow.core.geometry import read_shapes, write_shapes
from aedesflow.core.messages import Message, warn
from aedesflow.decisions.outlook import ranking
from aedesflow.decisions.outlook.expected_catch import (
    FORECAST_WEEKS,
    Outlook,
    forecast_table,
    look_ahead,
    outlook_table,
)
from aedesflow.decisions.outlook.memory import own_memory, shared_memory
from aedesflow.decisions.outlook.network import network_of_sites, network_of_traps
from aedesflow.decisions.outlook.ranking_check import check_ranking, stronger_rivals
from aedesflow.decisions.places import as_points, with_shapes
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job
from aedesflow.pipeline.placed_traps import placed_traps
from aedesflow.results import read_table
from aedesflow.sites.site_weeks import SiteWeeks


def write_outlook(job: Job) -> None:
    fit = Fit.load(job.input.posterior) if job.input.get("posterior") else None
    data = fit.data if fit else SiteWeeks.read(job.input.site_weeks)
    weather = read_table(job.input.weather) if job.input.get("weather") else None
    if job.input.get("inspections"):
        unit = json.loads(Path(job.input.facts).read_text(encoding="utf-8"))["kind"]
        replicates, area_shapes = placed_traps(job)
        network = network_of_traps(data, replicates, weather)
        provisional = bool(replicates["provisional"].any())
        del replicates
    else:
        unit = "positive traps" if data.count is None else "adults"
        network, area_shapes, provisional = network_of_sites(data, weather), None, False
    cuts = job.params.cuts if unit == "adults" else None
    shown = read_table(job.input.shown_effects) if job.input.get("shown_effects") else None
    outlook = look_ahead(data, network, fit, job.params.chance, cuts, shown)
    _write_rankings(job, outlook, area_shapes)
    job.write_table("check", _announced(check_ranking(outlook)))
    job.write_table("outlook", outlook_table(outlook))
    if weeks := int(outlook.catch.unseen_season.sum()):
        warn(unseen := Message("warning.unseen_forecast", {"weeks": weeks}))
        job.marks.append(unseen)
    job.write_table("forecast", forecast_table(outlook))
    job.write_table("place_forecasts", outlook.places.query("traps > 0"))
    constants, located = outlook.catch.constants, bool(pd.notna(network.panel.x).any())
    about = {
        "model": fit.name if fit else None,
        "unit": unit,
        "last_week": str(data.week_start[-1]),
        "provisional": provisional,
        "forecast_weeks": FORECAST_WEEKS,
        "detection_chance": job.params.chance,
        "site_memory": (shared_memory if located else own_memory)(constants)._asdict(),
        "trap_memory": own_memory(constants)._asdict() if network.knows_traps else None,
        "missed_side": missed_side(outlook.catch, len(data.week_start) - provisional),
        "usual_days": round(7 * network.usual_weeks, 2),
        "has_weather": weather is not None,
        "has_coordinates": located,
        "site_areas": network.site_areas,
    }
    job.write_json("about", about)


def _write_rankings(job: Job, outlook: Outlook, area_shapes: Any) -> None:
    traps = pd.DataFrame(columns=ranking.PRIVATE_TRAP_COLUMNS)
    areas = pd.DataFrame(columns=ranking.AREA_COLUMNS)
    if outlook.network.knows_traps:
        traps = ranking.rank_traps(outlook)
        areas = ranking.rank_areas(outlook, traps, job.params.min_traps)
    for name, table, shapes in (
        ("area", areas, area_shapes),
        ("site", ranking.rank_sites(outlook), read_shapes(job.input.sites)),
    ):
        job.write_table(f"{name}s", table)
        write_shapes(with_shapes(table, shapes, name), job.output(f"{name}_shapes"), job.marks)
    job.write_table("traps", traps[ranking.TRAP_COLUMNS])
    job.write_table("private_traps", traps)
    write_shapes(as_points(traps), job.output("trap_points"), job.marks)


def _announced(check: pd.DataFrame) -> pd.DataFrame:
    for level, rival in stronger_rivals(check).items():
        places = Message(f"ranking.{level}s")
        warn(Message(f"warning.ranking_lost_to_{rival}", {"places": places}))
    return check
