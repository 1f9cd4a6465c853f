from importlib import import_module
from typing import TYPE_CHECKING

from aedesflow.exhibits.style import house_style, save
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job, house_style():
    exhibit = job.params.exhibit
    drawing = import_module(exhibit["module"]).draw(**job.files(), **exhibit["options"])
    save(drawing.figure, job.output("png"), job.output("pdf"), job.marks)
    job.write_table("numbers", drawing.numbers)
