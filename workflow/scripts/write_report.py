from typing import TYPE_CHECKING

from aedesflow.core.messages import progress
from aedesflow.core.wording import Wording
from aedesflow.pipeline.job import Job
from aedesflow.report.contents import Contents
from aedesflow.report.methods import methods
from aedesflow.report.page import render
from aedesflow.report.provenance import provenance

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    contents = Contents(job.params.contents)
    say = Wording(contents.study.get("report", "language"))
    job.write_text("page", render(contents, say))
    job.write_text("methods", methods(contents, say) + "\n")
    job.write_json("provenance", provenance(contents))
    progress(f"The report is {contents.study.path('report.html')}.")
