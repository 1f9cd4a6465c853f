from typing import TYPE_CHECKING

from aedesflow.core.wording import Wording
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    say = Wording(job.params.language)
    paragraphs = [say.sentence(mark) for mark in job.marks]
    paragraphs += [say("private.opening"), "\n".join(job.params.files) or say("private.none")]
    paragraphs += [say("private.small_squares")] * job.params.small_squares
    job.write_text("listing", "\n\n".join([*paragraphs, say("private.closing")]) + "\n")
