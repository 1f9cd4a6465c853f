from typing import TYPE_CHECKING

from aedesflow.errors import UserError
from aedesflow.pipeline.job import Job
from aedesflow.pipeline.survey_files import write_survey
from aedesflow.results import read_table
from aedesflow.sites.survey import INSPECTION_COLUMNS, from_inspections

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    given = job.params
    if given.way_in is None:
        raise UserError("The study names no traps. Set traps.files.")
    if given.way_in == "files":
        inspections = read_table(job.input.inspections, INSPECTION_COLUMNS)
        survey = from_inspections(inspections, given.settings, given.polygons, given.city)
    else:
        # Imported here so that an export does not wait for the R reader.
        from aedesflow.sites.ready_made import from_file

        survey = from_file(given.way_in, given.ready_made, given.settings, given.polygons)
    write_survey(job, survey)
