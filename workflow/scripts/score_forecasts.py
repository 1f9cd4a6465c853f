import json
from pathlib import Path
from typing import TYPE_CHECKING

from aedesflow.compare.periods import periods
from aedesflow.compare.rolling import score_period
from aedesflow.compare.scores import differences, totals, verdict
from aedesflow.core.messages import note, read_messages
from aedesflow.pipeline.job import Job
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    data = SiteWeeks.read(job.input.site_weeks)
    period = periods(data, job.params.dates)["test"]
    weekly, bins, flags = score_period(job.input.forecasts, data, period, "test")
    choice = json.loads(Path(job.input.choice).read_text(encoding="utf-8"))
    job.marks += read_messages(choice.get("caution_codes", choice["caution"])) + flags
    scores, gaps = (
        totals(weekly, bins),
        differences(weekly, job.params.block_weeks, job.params.seed),
    )
    note(verdict(choice["model"], gaps))
    job.write_table("scores", scores.assign(chosen=scores["model"] == choice["model"]))
    job.write_table("weeks", weekly)
    job.write_table("calibration", bins)
    job.write_table("differences", gaps)
    job.write_json("flags", job.marks)
