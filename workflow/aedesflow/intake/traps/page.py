"""The data-quality page: one file that opens with no network."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
import pandas as pd

from aedesflow.core.fingerprint import watched
from aedesflow.core.messages import Message, read_messages
from aedesflow.core.ranks import HEADLINE
from aedesflow.core.wording import Wording
from aedesflow.intake.traps.positions import example_to_show, without_positions
from aedesflow.intake.traps.reading import Intake
from aedesflow.intake.traps.row_counts import rows_used
from aedesflow.intake.traps.shown import intake_notes, intake_warnings
from aedesflow.paths import PACKAGE
from aedesflow.results import read_table

_TEMPLATES = watched(PACKAGE / "intake/traps/templates")
watched(PACKAGE / "core/languages/*/intake.yaml")
watched(PACKAGE / "core/languages/*/warnings.yaml")

_TICKS = 5
# Problems whose value is a sound date. A faulty cell is shown as it was written.
_DATED = ("marked_week", "outside_study", "stray_date", "to_come")


def read_findings(effort: str, facts: str, quality: str) -> Intake:
    """What intake wrote, but for the inspections and the whole list of problems."""
    return Intake(
        pd.DataFrame(),
        pd.DataFrame(),
        read_table(effort, text=("flag",)).fillna({"flag": ""}),
        json.loads(Path(facts).read_bytes()),
        json.loads(Path(quality).read_bytes()),
    )


def quality_page(intake: Intake, study: str, say: Wording, marks: Sequence[Message] = ()) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    effort, quality = intake.effort, intake.quality
    examples = quality["examples"]
    names = [file["name"] for file in quality["files"]]
    short = _short_names([*names, *(example["file"] for example in examples)])
    shown: dict[str, list[dict[str, Any]]] = {}
    for example in examples:
        detail = example["detail"]
        if isinstance(detail, dict):
            detail = _with_short_names(read_messages([detail])[0], short)
        row = example_to_show(example | {"detail": detail}, quality["files"])
        row["detail"] = say.number(row["detail"], "when")
        if row["kind"] in _DATED:
            row["value"] = say.number(row["value"], "when")
        shown.setdefault(row["kind"], []).append(row)
    caught = (100 * effort["any_catch"] / effort["inspections"]).fillna(0)
    return environment.get_template("quality.html.jinja").render(
        say=say,
        hide=without_positions,
        short=short,
        rows_used=rows_used([quality]),
        ranked=[_with_short_names(each, short) for each in intake_warnings(quality)],
        headline=HEADLINE,
        notes=[_with_short_names(each, short) for each in intake_notes(quality)],
        study=study,
        marks=marks,
        facts=intake.facts,
        shown=shown,
        readings=_read_alike(quality["files"]),
        charts=[
            _chart(say("effort.inspections"), effort, effort["inspections"]),
            _chart(say("quality.any_catch"), effort, caught),
        ],
        flags=set(effort["flag"]),
        **quality,
    )


def _short_names(paths: Iterable[str]) -> dict[str, str]:
    """Each file's name, with as few of its folders as tell it from the others."""
    tails = {
        path: ["/".join(path.split("/")[-count:]) for count in range(1, path.count("/") + 2)]
        for path in paths
    }
    uses = Counter(tail for own in tails.values() for tail in own)
    return {path: next((t for t in own if uses[t] == 1), path) for path, own in tails.items()}


def _with_short_names(value: Any, short: dict[str, str]) -> Any:
    if isinstance(value, Message):
        values = {name: _with_short_names(each, short) for name, each in value.values.items()}
        return Message(value.code, values)
    if isinstance(value, list):
        return [_with_short_names(each, short) for each in value]
    return short.get(value, value) if isinstance(value, str) else value


def _read_alike(files: Sequence[dict[str, Any]]) -> list[list[dict[str, Any]]]:
    """A year of weekly exports needs its columns listed only once."""
    alike: dict[str, list[dict[str, Any]]] = {}
    for file in files:
        reading = [file[key] for key in ("encoding", "layout", "roles", "counts")]
        alike.setdefault(json.dumps(reading), []).append(file)
    return list(alike.values())


def _chart(title: str, effort: pd.DataFrame, values: pd.Series) -> dict[str, Any]:
    """Heights and places are percentages: the drawing stretches, and its labels do not."""
    top = max(int(-(-values.max() // 1)), 1)
    bars = [
        {"height": round(100 * value / top, 1), "week": week, "value": value, "flag": flag}
        for week, value, flag in zip(effort["week_start"], values, effort["flag"], strict=True)
    ]
    marked = np.linspace(0, len(bars) - 1, min(_TICKS if len(bars) > 12 else 2, len(bars))).round()
    ticks = [(round(100 * (at + 0.5) / len(bars), 1), bars[int(at)]["week"]) for at in marked]
    return {"title": title, "top": top, "bars": bars, "ticks": ticks}
