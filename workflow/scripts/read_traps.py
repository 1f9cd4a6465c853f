from typing import TYPE_CHECKING

from aedesflow.core.messages import in_english, kept_warnings
from aedesflow.core.wording import Wording
from aedesflow.intake.traps.page import announce, quality_page
from aedesflow.intake.traps.reading import read_traps
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    with kept_warnings() as warnings:
        intake = read_traps(job.params.sources, job.params.settings)
    job.write_table("inspections", intake.inspections)
    job.write_table("problems", intake.problems)
    job.write_table("effort", intake.effort)
    job.write_json(
        "quality", intake.quality | {"warnings": in_english(warnings), "warning_codes": warnings}
    )
    job.write_json("facts", intake.facts)
    say = Wording(job.params.get("language", "en"))
    job.write_text("page", quality_page(intake, job.wildcards.study, say, job.marks))
    announce(intake, f"results/{job.wildcards.study}/{job.wildcards.folder}/quality.html")
