from typing import TYPE_CHECKING

from aedesflow.compare.periods import periods
from aedesflow.compare.rolling import score_period
from aedesflow.compare.scores import choose, totals
from aedesflow.core.messages import in_english
from aedesflow.pipeline.job import Job
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    data = SiteWeeks.read(job.input.site_weeks)
    period = periods(data, job.params.dates)["validation"]
    weekly, bins, flags = score_period(job.input.forecasts, data, period, "validation")
    job.marks += flags
    scores = totals(weekly, bins)
    first, last = data.week_start[[period.start, period.end - 1]].astype(str)
    job.write_table("scores", scores)
    choice = {"model": choose(scores), "first_week": first, "last_week": last}
    job.write_json(
        "choice", choice | {"caution": in_english(job.marks), "caution_codes": job.marks}
    )
