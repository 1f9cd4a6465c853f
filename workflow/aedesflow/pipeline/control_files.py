"""From a study's files to the effects of its treatments."""

from aedesflow.control.allowance import shown_effects
from aedesflow.control.effects import Effects
from aedesflow.control.traps import Traps
from aedesflow.control.unused import unused_warnings
from aedesflow.core.messages import warn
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
        area_names = list(areas.known.values())
    else:
        traps = Traps.from_site_weeks(SiteWeeks.read(job.input.site_weeks))
        area_names = list(traps.panel.traps)
    effects = Effects(treatments, traps)
    overall, listing = effects.overall(), effects.listing()
    known = {"area": area_names, "trap": traps.panel.traps}
    for warning in unused_warnings(treatments, effects.reach.status, known):
        warn(warning)
    job.write_table("effects", overall)
    job.write_table("by_week", effects.by_week())
    job.write_table("by_distance", effects.by_distance())
    job.write_table("placebos", effects.placebos())
    job.write_table("treatments", listing)
    job.write_table("shown", shown_effects(overall, effects.reach.pairs, traps.panel))
