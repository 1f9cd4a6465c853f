from typing import TYPE_CHECKING

from aedesflow.core.messages import Message, in_english, warn
from aedesflow.occupancy.checks.convergence import flags, summarise
from aedesflow.occupancy.checks.verdict import NOT_CONVERGED
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    fit = Fit.load(job.input.posterior)
    found = flags(fit)
    for flag in found:
        warn(
            Message("warning.raise_draws", {"warning": flag})
            if flag.code == NOT_CONVERGED
            else flag
        )
    job.marks += found
    job.write_table("summary", summarise(fit))
    job.write_json("flags", found)
    job.write_json("sentences", in_english(found))
