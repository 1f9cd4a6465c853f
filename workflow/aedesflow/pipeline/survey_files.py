"""A survey as the files under occupancy/."""

from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import note, progress
from aedesflow.core.names import some
from aedesflow.pipeline.job import Job
from aedesflow.sites.survey import Survey


def write_survey(job: Job, survey: Survey) -> None:
    design = survey.design()
    progress(
        "{inspections:,} inspections at {sites:,} sites over {weeks:,} weeks.".format(**design)
    )
    if survey.shapes is not None:
        drawn = set(survey.shapes["site"])
        if shapeless := [site for site in survey.data.sites if site not in drawn]:
            note(f"These sites have no polygon, and are fitted but not mapped: {some(shapeless)}.")
    job.write_table("site_weeks", survey.data.to_table())
    write_shapes(survey.outlines(sampled=True), job.output("sites"), job.marks)
    write_shapes(survey.outlines(sampled=False), job.output("unsampled"), job.marks)
    job.write_table("traps", survey.traps)
    job.write_table("problems", survey.problems)
    job.write_json("design", design)
