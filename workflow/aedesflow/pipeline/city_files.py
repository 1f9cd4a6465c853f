"""Write the comparison: as a rule when every study finished, and after the run when one did not."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from types import SimpleNamespace

import pandas as pd

from aedesflow.cities.seasons import City, as_drawn, cautions, cycle_table, season_table
from aedesflow.core.messages import Message, warn
from aedesflow.exhibits.extra import city_cycles as cities_cycles
from aedesflow.exhibits.extra import city_seasons as cities_seasons
from aedesflow.exhibits.latex import to_latex
from aedesflow.exhibits.style import house_style, save
from aedesflow.pipeline import cities as plan
from aedesflow.pipeline.job import Job
from aedesflow.pipeline.runs.shortages import NO_MESSAGE, first_error
from aedesflow.results import MARK_COLUMN, write_table


def write_comparison(job: Job, cities: Sequence[City]) -> None:
    seasons = season_table(cities)
    _write_with_cautions(seasons, seasons["note"], job.output("table"))
    display = cities_seasons.display(seasons)
    job.write_text("latex", to_latex(display, cities_seasons.CAPTION, cautions(cities)))
    with house_style():
        drawing = cities_cycles.draw(cycle_table(cities))
        save(drawing.figure, job.output("png"), job.output("pdf"), cautions(as_drawn(cities)))
    keys = ["study", "model"]
    notes = seasons.set_index(keys)["note"].reindex(pd.MultiIndex.from_frame(drawing.numbers[keys]))
    _write_with_cautions(drawing.numbers, notes, job.output("cycles"))


def _write_with_cautions(table: pd.DataFrame, notes: pd.Series, path: Path) -> None:
    """Each row with its own, so that one city's warning does not flag another."""
    write_table(table.assign(**{MARK_COLUMN: notes.to_numpy()}) if notes.any() else table, path)


def compare_those_that_finished(
    studies: Sequence[str], unfinished: Collection[str], refused: Mapping[str, str], since: float
) -> None:
    """Snakemake runs no rule downstream of a failure, so its error handler calls this."""
    Path(plan.COMPLETE).unlink(missing_ok=True)
    handed = SimpleNamespace(
        input={},
        params=SimpleNamespace(job={"simulated": False}),
        wildcards=None,
        threads=1,
        output=plan.OUTPUTS,
        log=[plan.LOG],
    )
    with Job(handed) as job:
        cities = [
            City(study, failure=refused.get(study) or first_error(since, study) or NO_MESSAGE)
            if study in unfinished
            else City.read(plan.ENTRY.format(study=study))
            for study in studies
        ]
        write_comparison(job, cities)
        missing = [study for study in studies if study in unfinished]
        warn(Message("warning.cities_left_out", {"folder": plan.FOLDER, "studies": missing}))
