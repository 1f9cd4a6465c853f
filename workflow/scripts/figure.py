from typing import TYPE_CHECKING

from aedesflow.exhibits.style import house_style, save
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job, house_style():
    drawing = job.exhibit().draw(**job.arguments())
    save(drawing.figure, job.output("png"), job.output("pdf"), job.marks)
    job.write_table("numbers", drawing.numbers)
