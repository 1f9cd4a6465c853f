from typing import TYPE_CHECKING

from aedesflow.core.messages import note
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    left_out = [f"Left out: {reason}" for reason in job.params.left_out]
    for line in left_out:
        note(line)
    job.write_text("listing", "".join(f"{line}\n" for line in [*job.input, *left_out]))
