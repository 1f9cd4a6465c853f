from typing import TYPE_CHECKING

from aedesflow.core.messages import warn
from aedesflow.occupancy.checks.convergence import flags, summarise
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    fit = Fit.load(job.input.posterior)
    found = flags(fit)
    for flag in found:
        advice = " Raise occupancy.draws, or target_accept against divergences."
        warn(f"{flag}.{advice if 'not converged' in flag else ''}")
    job.marks += found
    job.write_table("summary", summarise(fit))
    job.write_json("flags", found)
    job.write_json("sentences", found)
