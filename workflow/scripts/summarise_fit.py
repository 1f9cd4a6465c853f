from typing import TYPE_CHECKING

from aedesflow.core.messages import in_english
from aedesflow.occupancy.checks.coefficients import overconfident
from aedesflow.occupancy.checks.convergence import announce, flags, summarise
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    fit = Fit.load(job.input.posterior)
    found = flags(fit)
    announce(fit, found)
    job.marks += found + overconfident(fit.model)
    job.write_table("summary", summarise(fit))
    job.write_json("flags", found)
    job.write_json("sentences", in_english(found))
