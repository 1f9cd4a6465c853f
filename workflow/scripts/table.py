from typing import TYPE_CHECKING

from aedesflow.exhibits.latex import to_latex
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    table = job.exhibit().build(**job.arguments())
    job.write_table("numbers", table.numbers)
    job.write_text("latex", to_latex(table.display, job.params.exhibit["caption"], job.marks))
    job.write_text("shown", table.display.to_json(orient="split", index=False))
