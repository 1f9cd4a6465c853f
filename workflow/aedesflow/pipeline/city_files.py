"""Write the comparison: as a rule when every study finished, and after the run when one did not."""

from collections.abc import Collection, Sequence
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
from aedesflow.results import MARK_COLUMN, write_table

_ERROR = "ERROR: "
_NO_MESSAGE = "A job ended with no message: it was stopped, or ran out of memory or time."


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
    studies: Sequence[str], unfinished: Collection[str], since: float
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
            City(study, failure=_first_error(study, since))
            if study in unfinished
            else City.read(plan.ENTRY.format(study=study))
            for study in studies
        ]
        write_comparison(job, cities)
        missing = [study for study in studies if study in unfinished]
        warn(Message("warning.cities_left_out", {"folder": plan.FOLDER, "studies": missing}))


def _first_error(study: str, since: float) -> str:
    logs = sorted(
        (log.stat().st_mtime, log) for log in Path("results", study).glob("logs/**/*.log")
    )
    errors = (
        line.removeprefix(_ERROR)
        for written, log in logs
        if written >= since
        for line in log.read_text(encoding="utf-8", errors="replace").splitlines()
        if line.startswith(_ERROR)
    )
    return next(errors, _NO_MESSAGE)
