from typing import TYPE_CHECKING

from aedesflow.core.messages import in_english, kept_warnings
from aedesflow.intake.traps.announce import announce
from aedesflow.intake.traps.reading import read_traps
from aedesflow.pipeline.job import Job
from aedesflow.settings.holds import check_holds

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    with kept_warnings() as warnings:
        intake = read_traps(job.params.sources, job.params.settings)
    check_holds(job.params.settings, intake.facts, "traps", job.wildcards.folder)
    job.write_table("inspections", intake.inspections)
    job.write_table("problems", intake.problems)
    job.write_table("effort", intake.effort)
    job.write_table("carried", intake.carried)
    job.write_table("rounds", intake.rounds)
    job.write_json(
        "quality", intake.quality | {"warnings": in_english(warnings), "warning_codes": warnings}
    )
    job.write_json("facts", intake.facts)
    announce(intake, f"results/{job.wildcards.study}/{job.wildcards.folder}/quality.html")
