"""The inspections that a forecast starts from, with their sites and areas."""

from typing import Any

import pandas as pd

from aedesflow.decisions.places import areas_of, read_trap_weeks
from aedesflow.pipeline.job import Job
from aedesflow.sites.assign import assign_sites


def placed_traps(job: Job) -> tuple[pd.DataFrame, Any]:
    """The trap-weeks that have a site, and the areas' shapes."""
    replicates = read_trap_weeks(job.input.inspections)
    site = assign_sites(
        replicates, job.params.sites, job.params.site_polygons, job.params.city
    ).site
    areas = areas_of(replicates, job.params.areas, job.params.area_polygons)
    return replicates.assign(site=site, area=areas.area)[site.notna()], areas.shapes
