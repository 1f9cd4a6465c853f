"""From the files of the job that compares timings to its lines of evidence."""

import json
from collections.abc import Iterator
from pathlib import Path

from aedesflow.core.messages import read_messages
from aedesflow.decisions.campaign import Campaign
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job
from aedesflow.replication.timing.lines import Line
from aedesflow.replication.timing.occupancy_lines import model_line
from aedesflow.replication.turnover.verdict import SUPPORTED
from aedesflow.results import read_table
from aedesflow.settings.declaration import PUBLISHED


def read_lines(job: Job) -> list[Line]:
    campaign = Campaign(*(job.params.campaign[key] for key in Campaign._fields))
    return [*_occupancy(job, campaign), *_life_stage(job, campaign)]


def _occupancy(job: Job, campaign: Campaign) -> Iterator[Line]:
    given, published = job.input, []
    for posterior, flags, checks in zip(
        given.posteriors, given.warnings, given.checks, strict=True
    ):
        fit, verdicts = Fit.load(posterior), read_table(given.turnover)
        supported = fit.name in set(verdicts.loc[verdicts["verdict"] == SUPPORTED, "model"])
        warnings = read_messages(json.loads(Path(flags).read_bytes()))
        yield (line := model_line(fit, warnings, read_table(checks), supported, campaign))
        if line.averted and fit.name in PUBLISHED:
            published.append((fit.model.declaration, supported))
    if published and job.params.grids:
        # Imported here, as below, so that a study waits only for the lines that it has.
        from aedesflow.replication.timing.site_sizes import size_lines
        from aedesflow.sites.survey import INSPECTION_COLUMNS

        inspections = read_table(given.inspections, INSPECTION_COLUMNS)
        yield from size_lines(inspections, job.params.grids, published, campaign, job.params.seed)


def _life_stage(job: Job, campaign: Campaign) -> Iterator[Line]:
    if settings := job.params.life_stage:
        from aedesflow.capacity.ode.model import adult_model, egg_model
        from aedesflow.replication.timing.life_stage import life_stage_line

        constants, of_eggs = settings["constants"], settings["branch"] == "ovitraps"
        model = egg_model(constants) if of_eggs else adult_model(constants, settings["traps"])
        weather, estimates = read_table(job.input.weather), read_table(job.input.estimates)
        yield life_stage_line(model, weather, estimates, campaign)
