"""From a study's files to its verdict on turnover, and the control cities behind it."""

import pandas as pd

from aedesflow.pipeline.job import Job
from aedesflow.replication.turnover.cities import load_cities, save_cities
from aedesflow.replication.turnover.control import Control
from aedesflow.replication.turnover.verdict import judge
from aedesflow.sites.site_weeks import SiteWeeks


def write_turnover(job: Job) -> None:
    data = SiteWeeks.read(job.input.site_weeks)
    control = Control.fit(data, _inspections(job) if job.input.get("inspections") else None)
    numbers = range(1, job.params.cities + 1)
    save_cities(job.output("cities"), (control.city(job.params.seed, each) for each in numbers))
    found = judge(data, load_cities(job.output("cities"), data, numbers))
    rows = [{"model": model, **found} for model in job.params.models]
    job.write_table("turnover", pd.DataFrame(rows, columns=["model", *found]))


def _inspections(job: Job) -> pd.DataFrame:
    # Imported here so that ready-made site-weeks do not wait for the map libraries.
    from aedesflow.decisions.places import read_trap_weeks
    from aedesflow.sites.assign import assign_sites

    rows = read_trap_weeks(job.input.inspections)
    site = assign_sites(rows, job.params.sites, job.params.site_polygons, job.params.city).site
    return rows.assign(site=site)[site.notna()]
