"""`aedesflow init`: look at trap exports and write a commented study file."""

import argparse
import json
import os
import re
import shlex
import textwrap
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from aedesflow.core.names import words
from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.files.tables import vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import gist
from aedesflow.intake.traps.columns import ROWS, choose_reading
from aedesflow.intake.traps.layouts import file_dates
from aedesflow.intake.traps.layouts.roles import recognised_roles
from aedesflow.intake.traps.layouts.visit_ids import visit_numbers
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.intake.traps.reading import Intake, read_traps, trap_tables
from aedesflow.intake.traps.row_counts import rows_used
from aedesflow.settings.declaration import run_lengths
from aedesflow.settings.holds import held
from aedesflow.settings.loading import make_study
from aedesflow.settings.study import Settings

# Names that some exports give to the trap, and others to the inspection.
_MAYBE_TRAPS = vocabulary.BARE_IDS + vocabulary.PLACE_IDS
_HINTS = {
    "date": "or year and week",
    "count": "the mosquitoes or eggs found",
    "trap": "optional: the trap's id",
    "latitude": "optional, with longitude",
    "longitude": "optional, with latitude",
    "area": "optional: the neighbourhood",
    "status": "optional: whether the visit was made",
}


def main(arguments: list[str]) -> None:
    # A checkout has ./run, which names itself here, and no `aedesflow` on the PATH.
    launcher = os.environ.get("AEDESFLOW_COMMAND")
    parser = argparse.ArgumentParser(
        prog=f"{launcher or 'aedesflow'} init",
        description="Look at trap exports and write a study file.",
    )
    parser.add_argument("files", nargs="+", metavar="FILE", help="a file, folder or pattern")
    parser.add_argument("--study", help="the study's name (default: from the first FILE)")
    parser.add_argument("--output", "-o", type=Path, help="where to write (default: STUDY.yaml)")
    given = parser.parse_args(arguments)
    name = given.study or _name_from(given.files[0])
    output = given.output or Path(f"{name}.yaml")
    if output.exists():
        raise UserError(f"{output} exists already. Remove it, or choose --study or --output.")

    settings = make_study({"study": name, "traps": {"files": given.files}}, "--study").get("traps")
    sources = resolve(given.files, name)
    columns = _shared_columns(trap_tables(sources, settings, Ledger()), settings)
    intake, obstacle = None, None
    try:
        intake = read_traps(sources, {**settings, "columns": columns})
    except UserError as error:
        obstacle = str(error)
    try:
        output.write_text(_study_file(name, given.files, columns, intake, obstacle), "utf-8")
    except OSError as error:
        # Half a study file would pass for a whole one.
        if output.exists():
            output.unlink()
        raise UserError(f"{output}: {error.strerror}. Choose another --output.") from None
    if intake is None:
        raise UserError(f"{obstacle} Wrote {output}: edit it before running it.")
    print(_summary(intake))
    for finding in intake.quality["findings"]:
        print(f"{finding['level'].upper()}: {finding['text']['en']}")
    run = launcher or "aedesflow run"
    print(f"Wrote {output}. Next: {run} --configfile {shlex.quote(str(output))}")


def _name_from(file: str) -> str:
    path = Path(file).absolute()
    stem = path.parent.name if re.search(r"[*?\[]", path.name) else path.name.partition(".")[0]
    parts = [word for word in words(stem) if word.isascii() and word.isalpha()]
    return "-".join(parts[:4])[:60] or "my-city"


def _shared_columns(tables: list[Table], settings: Settings) -> dict[str, str]:
    """The roles that have the same column in every table."""
    maps = []
    for table in tables:
        try:
            reading = choose_reading(table, settings)
        except UserError:
            # Reading the traps will say why; the study file still gets what is recognised.
            maps.append(recognised_roles(table, {}))
            continue
        table.fill_merged(reading.roles.values())
        found = dict(reading.roles)
        if reading.layout == ROWS:
            found["count"] = reading.counts[0]
            if "trap" not in found and (trap := _likely_trap(table, found)):
                found["trap"] = trap
        for role in ("latitude", "longitude"):
            # Projected coordinates are left to be recognised once `crs` is set.
            if role in found and table.numbers(found[role], small=True).abs().median() > 180:
                del found[role]
        named = (file_dates.DATE, file_dates.WEEK)
        maps.append({role: column for role, column in found.items() if column not in named})
    return {role: name for role, name in maps[0].items() if all(m.get(role) == name for m in maps)}


def _likely_trap(table: Table, roles: dict[str, str]) -> str | None:
    """A trap's id comes back on other dates; an inspection's never does."""
    when = table.text(roles.get("date") or roles["week"])
    visits = pd.Series(visit_numbers(table, roles), index=when.index)
    for column in table.columns:
        if (
            gist(column) in _MAYBE_TRAPS
            # A location with two visits on a day has two traps.
            and (visits.groupby([when, table.text(column)]).nunique() > 1).mean() < 0.1
            and (when.groupby(table.text(column)).nunique() > 1).mean() > 0.5
        ):
            return column
    return None


def _summary(intake: Intake) -> str:
    facts = intake.facts
    return (
        f"{facts['inspections']:,} inspections, counting {facts['kind']}, in the weeks from "
        f"{facts['first_week']} to {facts['last_week']}. {rows_used([intake.quality])}"
    )


def _quoted(text: str) -> str:
    plain = re.fullmatch(r"[\w/][\w ./-]*", text) and yaml.safe_load(text) == text
    return text if plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _comment(text: str, indent: str = "") -> list[str]:
    text = "".join(character if character.isprintable() else " " for character in text)
    return [f"{indent}# {line}" for line in textwrap.wrap(text, 92, break_long_words=False)]


def _study_file(
    name: str,
    files: list[str],
    columns: dict[str, str],
    intake: Intake | None,
    obstacle: str | None,
) -> str:
    facts: dict[str, Any] = intake.facts if intake else {}
    findings = intake.quality["findings"] if intake else []
    lines = [
        *_comment(_summary(intake) if intake else f"TO DO: {obstacle}"),
        f"study: {_quoted(name)}  # results go to results/{name}/",
        "",
        "traps:",
        "  # Files, folders or patterns, from the working directory. In an overlap the later wins.",
        "  files:",
        *(f"    - {_quoted(file)}" for file in files),
        "  # The export's name for each column. Usual names are recognised without a line here.",
        "  columns:" if columns else "  # columns:",
        *(f"    {role}: {_quoted(column)}" for role, column in columns.items()),
    ]
    read = intake.quality["files"] if intake else []
    known = {*columns, *(role for file in read for role in [*file["roles"], "count"])}
    if "week" in known or intake:
        known.add("date")
    lines += [f"    # {role}: NAME  # {hint}" for role, hint in _HINTS.items() if role not in known]
    lines += _trap_options(facts, findings)
    lines += [
        "",
        "# One of: {grid_metres: 540}, {polygons: sectors.geojson, id: code}, {column: site}.",
    ]
    lines.append(_sites(facts))
    lines += [
        "",
        "# Daily or hourly temperature brings carrying capacity; for eggs, rain is needed too.",
        "# weather: {files: [weather.csv], holds: [temperature]}  # or [temperature, rain]",
        "",
        _occupancy_defaults(),
    ]
    return "\n".join(lines) + "\n"


def _occupancy_defaults() -> str:
    occupancy = make_study({"study": "defaults"}).get("occupancy")
    shown = {"models": occupancy["models"], **run_lengths(occupancy, occupancy["engine"])}
    text = yaml.safe_dump(shown, default_flow_style=True, sort_keys=False)
    return f"# occupancy: {text.strip()}"


def _trap_options(facts: dict[str, Any], findings: list[dict[str, Any]]) -> list[str]:
    """Settings that are the user's to decide, each below any warning that calls for it."""

    def warnings(kind: str) -> list[str]:
        texts = [finding["text"]["en"] for finding in findings if finding["kind"] == kind]
        return _comment(" ".join(texts[:3]), "  ")

    spans = [
        "{first}..{last}".format(**finding["values"])
        for finding in findings
        if finding["kind"] == "false_zeros"
    ]
    return [
        f"  kind: {facts['kind']}  # adults or eggs" if facts else "  # kind: adults  # or eggs",
        *_holds(facts),
        "  # species: Aedes aegypti",
        "  # date_order: day-first  # or month-first",
        *warnings("epidemiological_weeks"),
        "  # weeks: iso  # if numbered weeks run from Monday to Sunday",
        *warnings("visits_apart"),
        "  # exposure_days: 1  # if traps are out for a fixed time, such as one night",
        *warnings("no_crs"),
        "  # crs: EPSG:31982  # only for coordinates that are not degrees",
        *warnings("conflicts"),
        "  # repeated_rows: add  # if one catch may take several rows",
        *warnings("false_zeros"),
        f"  # not_inspected: [{', '.join(spans) or '2022-W28..2022-W34'}]",
        f"  # first_date: {facts.get('first_week', '2020-01-01')}  # there is a last_date too",
    ]


def _holds(facts: dict[str, Any]) -> list[str]:
    comment = "what the exports have: of coordinates, site, area and trap"
    return [f"  holds: [{', '.join(held(facts, 'traps'))}]  # {comment}"] if facts else []


def _sites(facts: dict[str, Any]) -> str:
    for fact, choice in (
        ("has_site", "{column: site}"),
        ("has_coordinates", "{grid_metres: 540}"),
        ("has_area", "{column: area}"),
        ("has_trap_ids", "{column: trap}"),
    ):
        if facts.get(fact):
            return f"sites: {choice}"
    return "# sites: {grid_metres: 540}"
