from typing import TYPE_CHECKING

from aedesflow.core.messages import note
from aedesflow.core.wording import Wording
from aedesflow.pipeline.job import Job
from aedesflow.report import captions

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    say = Wording("en")
    left_out = [f"Left out: {captions.left_out(lack, say)}" for lack in job.params.left_out]
    for line in left_out:
        note(line)
    job.write_text("listing", "".join(f"{line}\n" for line in [*job.input, *left_out]))
