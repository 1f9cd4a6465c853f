"""The data-quality page: one file that opens with no network."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd

from aedesflow.core.fingerprint import watched
from aedesflow.core.messages import Message
from aedesflow.core.ranks import HEADLINE
from aedesflow.core.wording import Wording
from aedesflow.intake.traps.positions import examples_to_show, without_positions
from aedesflow.intake.traps.reading import Intake
from aedesflow.intake.traps.row_counts import rows_used
from aedesflow.intake.traps.shown import intake_notes, intake_warnings
from aedesflow.paths import PACKAGE
from aedesflow.results import read_table

_TEMPLATES = watched(PACKAGE / "intake/traps/templates")
watched(PACKAGE / "core/languages/*/intake.yaml")
watched(PACKAGE / "core/languages/*/warnings.yaml")

_EXAMPLES = 20
_WIDTH, _HEIGHT, _TICKS = 800, 120, 7


def read_findings(problems: str, effort: str, facts: str, quality: str) -> Intake:
    """What intake wrote, but for the inspections."""
    return Intake(
        pd.DataFrame(),
        read_table(problems, text=("column", "value")).fillna(""),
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
    effort = intake.effort
    examples = intake.problems.groupby("kind").head(_EXAMPLES)
    lengths = {each["kind"]: len(each["text"]["en"] + ": ") for each in intake.quality["problems"]}
    details = [text[lengths[kind] :] for kind, text in examples[["kind", "problem"]].to_numpy()]
    examples = examples_to_show(examples.assign(detail=details), intake.quality["files"])
    return environment.get_template("quality.html.jinja").render(
        say=say,
        hide=without_positions,
        rows_used=rows_used([intake.quality]),
        ranked=intake_warnings(intake.quality),
        headline=HEADLINE,
        notes=intake_notes(intake.quality),
        study=study,
        marks=marks,
        facts=intake.facts,
        examples={kind: rows.to_dict("records") for kind, rows in examples.groupby("kind")},
        charts=[
            _chart(say("effort.inspections"), effort, effort["inspections"]),
            _chart(
                say("quality.any_catch"),
                effort,
                (100 * effort["any_catch"] / effort["inspections"]).fillna(0),
            ),
        ],
        flags=set(effort["flag"]),
        width=_WIDTH,
        height=_HEIGHT,
        **intake.quality,
    )


def _chart(title: str, effort: pd.DataFrame, values: pd.Series) -> dict[str, Any]:
    top = max(int(-(-values.max() // 1)), 1)
    step = _WIDTH / len(effort)
    bars = [
        {
            "x": round(position * step, 2),
            "height": round(_HEIGHT * value / top, 2),
            "week": f"{week:%Y-%m-%d}",
            "value": value,
            "flag": flag,
        }
        for position, (week, value, flag) in enumerate(
            zip(effort["week_start"], values, effort["flag"], strict=True)
        )
    ]
    ticks = bars[:: -(-len(bars) // _TICKS)]
    return {"title": title, "top": top, "step": round(step, 3), "bars": bars, "ticks": ticks}
