from typing import TYPE_CHECKING

from aedesflow.core.wording import Wording
from aedesflow.intake.traps.page import quality_page, read_findings
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    found = read_findings(job.input.effort, job.input.facts, job.input.quality)
    say = Wording(job.params.language)
    job.write_text("page", quality_page(found, job.params.title, say, job.marks))
