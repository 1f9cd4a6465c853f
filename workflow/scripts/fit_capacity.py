from typing import TYPE_CHECKING

from aedesflow.capacity.adults.areas import split_areas
from aedesflow.capacity.adults.associations import by_area, fit_quality, regressions, roc, summary
from aedesflow.capacity.adults.attractiveness import against_attractiveness
from aedesflow.capacity.adults.estimates import fit_areas, report_gaps
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    area_weeks, descriptors = read_table(job.input.area_weeks), read_table(job.input.descriptors)
    temperature = read_table(job.input.temperature)
    areas = split_areas(area_weeks, temperature, descriptors, job.params.settings)
    estimates, fitted = fit_areas(areas)
    lines, quality = regressions(by_area(estimates, descriptors)), fit_quality(estimates)
    curve = roc(quality)
    job.write_json("flags", report_gaps(areas, area_weeks, estimates))
    job.write_table("estimates", estimates)
    job.write_table("fitted", fitted)
    job.write_table("attractiveness", against_attractiveness(areas[0]))
    job.write_table("regressions", lines)
    job.write_table("fit_quality", quality)
    job.write_table("roc", curve)
    job.write_table("summary", summary(estimates, lines, curve))
