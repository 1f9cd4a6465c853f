"""The last lines of a run: its warnings, the files to open, and why it failed, if it did."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from aedesflow.core.ranks import HEADLINE, rank
from aedesflow.core.wording import Wording
from aedesflow.pipeline import cities
from aedesflow.pipeline.runs.shortages import full_disk
from aedesflow.pipeline.terminal.plan import Plan
from aedesflow.pipeline.terminal.told import Told
from aedesflow.pipeline.terminal.user import one_line

_PAGES = {
    "bulletin.html": "terminal.bulletin",
    "private/field-sheet.xlsx": "terminal.field_sheet",
    "report.html": "terminal.report",
    "replication/index.html": "terminal.replication",
    "deposit.zip": "terminal.deposit",
    "intake/quality.html": "terminal.quality",
}
# Lesser warnings fill up to the first number, and those of the headline up to the second.
_FEW_WARNINGS, _MOST_WARNINGS = 4, 12
_MOST_ERRORS = 3
# With more, each study gets a line for its folder in place of a line for each page.
_FEW_STUDIES = 2
_END_OF_TRACEBACK = re.compile(r"^Traceback .*\n(?: .*\n)+(.+)", re.MULTILINE)


@dataclass
class Outcome:
    folder: Path
    log: Path
    status: int = 0
    steps: int = 0
    seconds: float = 0
    interrupted: bool = False
    told: list[Told] = field(default_factory=list)
    # The step's name for the log of each job that failed.
    failed: dict[str, str] = field(default_factory=dict)
    # Snakemake's last error, which is the cause where no job failed.
    refusal: str = ""


def summary(outcome: Outcome, plan: Plan) -> list[str]:
    say = plan.wording()
    lines = [*_warnings(outcome, plan, say), *_files(outcome, plan, say)]
    if outcome.interrupted:
        lines.append(say("terminal.interrupted"))
    elif outcome.status:
        lines += _errors(outcome, plan, say)
    elif outcome.steps:
        time = str(datetime.timedelta(seconds=round(outcome.seconds)))
        lines.insert(0, say("terminal.done", steps=outcome.steps, time=time))
    else:
        lines.insert(0, say("terminal.up_to_date"))
    return [*lines, say("terminal.log", log=str(outcome.log))]


def _about(log: str, text: str, plan: Plan) -> str:
    """Among several studies, a line names its own."""
    study = [name for name in Path(log).parts[1:2] if name in plan.studies]
    return one_line(f"[{study[0]}] {text}" if study and len(plan.studies) > 1 else text)


def _warnings(outcome: Outcome, plan: Plan, say: Wording) -> Iterator[str]:
    warnings = [each for each in outcome.told if each.level == "WARNING"]
    is_headline = {
        _about(each.log, say.warning(each.message), plan): each.message.code in HEADLINE
        for each in sorted(warnings, key=lambda each: rank(each.message.code))
    }
    room = min(max(sum(is_headline.values()), _FEW_WARNINGS), _MOST_WARNINGS)
    for text in list(is_headline)[:room]:
        yield say("terminal.headline" if is_headline[text] else "terminal.warning", text=text)
    notes = {_about(log, str(note), plan) for level, log, note in outcome.told if level == "NOTE"}
    if (hidden := len(is_headline) - room) > 0:
        yield say("terminal.more_warnings", count=hidden)
    if notes:
        yield say("terminal.notes", count=len(notes))


def _files(outcome: Outcome, plan: Plan, say: Wording) -> Iterator[str]:
    if outcome.interrupted or (outcome.status and not outcome.failed):
        return
    finished = plan.finished()
    for study in plan.studies.values():
        pages = [page for page in _PAGES if study.path(page) in finished]
        if outcome.status == 0 or pages:
            code = "terminal.simulated_results" if study.simulated else "terminal.results"
            yield say(code, folder=f"{outcome.folder / study.path('')}/")
        for page in pages if len(plan.studies) <= _FEW_STUDIES else []:
            yield "  " + say(_PAGES[page], path=str(outcome.folder / study.path(page)))
    # After a failure, the cities that finished are compared by no rule.
    if cities.COMPLETE in finished or any(each.log == cities.LOG for each in outcome.told):
        yield say("terminal.cities", folder=f"{outcome.folder / cities.FOLDER}/")


def _errors(outcome: Outcome, plan: Plan, say: Wording) -> Iterator[str]:
    causes = {log: str(text) for level, log, text in outcome.told if level == "ERROR"}
    told = [_about(log, causes[log], plan) for log in outcome.failed if log in causes]
    if silent := [log for log in outcome.failed if log not in causes]:
        cause = _untold_cause(outcome) or say("terminal.no_message")
        step = say("terminal.step_failed", step=outcome.failed[silent[0]], cause=cause)
        told.append(_about(silent[0], step, plan))
    errors = list(dict.fromkeys(told)) or [one_line(outcome.refusal) or say("terminal.stopped")]
    if len(errors) > _MOST_ERRORS:
        yield say("terminal.more_errors", count=len(errors) - _MOST_ERRORS)
    for text in errors[:_MOST_ERRORS]:
        yield say("terminal.error", text=text)


def _untold_cause(outcome: Outcome) -> str | None:
    """Of a job that could not write its log, or crashed before it began, as in an import."""
    crash = _END_OF_TRACEBACK.search(outcome.log.read_text(encoding="utf-8", errors="replace"))
    return full_disk(outcome.folder) or (crash[1] if crash else None)
