from typing import TYPE_CHECKING

from aedesflow.capacity.ovitraps.fit import fit_ovitraps
from aedesflow.capacity.ovitraps.places import write_layers
from aedesflow.core.messages import in_english
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table
from aedesflow.sites.areas import assign_areas

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    inspections = read_table(job.input.inspections)
    areas = assign_areas(inspections, job.params.areas, job.params.polygons)
    fit = fit_ovitraps(inspections, read_table(job.input.weather), areas, job.params.settings)
    job.marks += fit.flags
    for name, table in fit.tables.items():
        job.write_table(name, table)
    write_layers(fit.layers, job.output("places"), job.marks)
    job.write_json("flags", fit.flags)
    job.write_json("sentences", in_english(fit.flags))
