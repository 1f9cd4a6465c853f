from importlib import import_module
from typing import TYPE_CHECKING

from aedesflow.exhibits.latex import to_latex
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    exhibit = job.params.exhibit
    table = import_module(exhibit["module"]).build(**job.files(), **exhibit["options"])
    job.write_table("numbers", table.numbers)
    job.write_text("latex", to_latex(table.display, exhibit["caption"], job.marks))
