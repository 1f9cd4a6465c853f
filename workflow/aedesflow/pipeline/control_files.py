"""From a study's files to the effects of its treatments."""

import pandas as pd

from aedesflow.control.allowance import shown_effects
from aedesflow.control.effects import Effects
from aedesflow.control.reach import USED
from aedesflow.control.traps import Traps
from aedesflow.core.messages import Message, warn
from aedesflow.decisions.places import areas_of
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.intake.treatments.reading import read_treatments
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table
from aedesflow.sites.site_weeks import SiteWeeks


def write_effects(job: Job) -> None:
    treatments = read_treatments(job.params.sources, job.params.columns)
    if job.input.get("inspections"):
        rows = trap_weeks(read_table(job.input.inspections))
        areas = areas_of(rows, job.params.areas, job.params.area_polygons)
        traps = Traps.from_inspections(rows.assign(area=areas.area))
        # An area that was merged into another is still known by its own name.
        treatments["area"] = areas.match(treatments["area"]).fillna(treatments["area"])
    else:
        traps = Traps.from_site_weeks(SiteWeeks.read(job.input.site_weeks))
    effects = Effects(treatments, traps)
    overall, listing = effects.overall(), effects.listing()
    _warn_of_unused(listing)
    job.write_table("effects", overall)
    job.write_table("by_week", effects.by_week())
    job.write_table("by_distance", effects.by_distance())
    job.write_table("placebos", effects.placebos())
    job.write_table("treatments", listing)
    job.write_table("shown", shown_effects(overall, effects.reach.pairs, traps.panel))


def _warn_of_unused(listing: pd.DataFrame) -> None:
    for status, rows in listing[listing["status"] != USED].groupby("status"):
        first = rows.iloc[0]
        values = {"count": len(rows), "file": first["file"], "row": int(first["row"])}
        warn(Message("control.unused", values | {"why": Message(f"unused_treatment.{status}")}))
