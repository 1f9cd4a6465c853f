"""`aedesflow init`: look at trap exports and write a commented study file."""

import argparse
import json
import re
import shlex
import sys
import textwrap
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from aedesflow.core.messages import Message
from aedesflow.core.names import words
from aedesflow.core.wording import Wording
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
from aedesflow.pipeline.terminal.bar import Bar
from aedesflow.pipeline.terminal.user import commands, languages, local_wording, one_line
from aedesflow.settings.declaration import run_lengths
from aedesflow.settings.holds import held
from aedesflow.settings.loading import make_study
from aedesflow.settings.study import Settings

# Names that some exports give to the trap, and others to the inspection.
_MAYBE_TRAPS = vocabulary.BARE_IDS + vocabulary.PLACE_IDS
_ROLES = ("date", "count", "trap", "latitude", "longitude", "area", "status")
_SITE_CHOICES = "{grid_metres: 540}, {polygons: sectors.geojson, id: code}, {column: site}"


def main(arguments: list[str]) -> None:
    given = _parser(local_wording()).parse_args(arguments)
    say = Wording(given.language)
    name = given.study or _name_from(given.files[0])
    output = given.output or Path(f"{name}.yaml")
    if output.exists():
        raise UserError(f"{output} exists already. Remove it, or choose --study or --output.")

    settings = make_study({"study": name, "traps": {"files": given.files}}, "--study").get("traps")
    sources = resolve(given.files, name)
    intake, obstacle = None, None
    with Bar(sys.stderr, say("init.looking")) as bar:
        columns = _shared_columns(trap_tables(sources, settings, Ledger()), settings)
        bar.show(say("init.reading"), 1, 2)
        try:
            intake = read_traps(sources, {**settings, "columns": columns})
        except UserError as error:
            obstacle = str(error)
    try:
        output.write_text(_study_file(name, given.files, columns, intake, obstacle, say), "utf-8")
    except OSError as error:
        # Half a study file would pass for a whole one.
        if output.exists():
            output.unlink()
        raise UserError(f"{output}: {error.strerror}. Choose another --output.") from None
    if intake is None:
        raise UserError(say("init.edit", obstacle=obstacle, file=str(output)))
    print(_summary(intake, say))
    for finding in intake.quality["findings"]:
        code = "terminal.warning" if finding["level"] == "warning" else "init.note"
        print(say(code, text=one_line(finding["text"][say.language])))
    print(say("init.next", file=str(output), quoted=shlex.quote(str(output)), **commands()))


def _parser(say: Wording) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=commands()["init"], description=say("help.init"))
    parser.add_argument("files", nargs="+", metavar="FILE", help=say("help.files"))
    parser.add_argument("--study", help=say("help.study"))
    parser.add_argument("--output", "-o", type=Path, help=say("help.output"))
    parser.add_argument(
        "--language", choices=languages(), default=say.language, help=say("help.language")
    )
    return parser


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


def _summary(intake: Intake, say: Wording) -> str:
    facts = intake.facts
    return say(
        "init.found",
        inspections=facts["inspections"],
        kind=Message(f"quality.{facts['kind']}"),
        first=facts["first_week"],
        last=facts["last_week"],
        rows=rows_used([intake.quality]),
    )


def _quoted(text: str) -> str:
    plain = re.fullmatch(r"[\w/][\w ./-]*", text) and yaml.safe_load(text) == text
    return text if plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _comment(text: str, indent: str = "") -> list[str]:
    lines = textwrap.wrap(one_line(text), 92, break_long_words=False)
    return [f"{indent}# {line}" for line in lines]


def _study_file(
    name: str,
    files: list[str],
    columns: dict[str, str],
    intake: Intake | None,
    obstacle: str | None,
    say: Wording,
) -> str:
    facts: dict[str, Any] = intake.facts if intake else {}
    findings = intake.quality["findings"] if intake else []
    lines = [
        *_comment(_summary(intake, say) if intake else say("study_file.to_do", obstacle=obstacle)),
        f"study: {_quoted(name)}  # {say('study_file.study', name=name)}",
        "",
        "report:",
        f"  language: {say.language}  # {say('study_file.language', languages=languages())}",
        f"  # title: {say('study_file.title')}  # {say('study_file.title_is')}",
        "",
        "traps:",
        *_comment(say("study_file.files"), "  "),
        "  files:",
        *(f"    - {_quoted(file)}" for file in files),
        *_comment(say("study_file.columns"), "  "),
        "  columns:" if columns else "  # columns:",
        *(f"    {role}: {_quoted(column)}" for role, column in columns.items()),
    ]
    read = intake.quality["files"] if intake else []
    known = {*columns, *(role for file in read for role in [*file["roles"], "count"])}
    if "week" in known or intake:
        known.add("date")
    hints = {role: say(f"study_file.column_{role}") for role in _ROLES if role not in known}
    lines += [
        *(f"    # {role}: {say('study_file.name')}  # {hint}" for role, hint in hints.items()),
        *_trap_options(facts, findings, say),
        "",
        f"# {say('study_file.sites', choices=_SITE_CHOICES)}",
        _sites(facts),
        "",
        *_comment(say("study_file.weather")),
        f"# weather: {{files: [weather.csv], holds: [temperature]}}  # {say('study_file.rain')}",
        "",
        _occupancy_defaults(),
    ]
    return "\n".join(lines) + "\n"


def _occupancy_defaults() -> str:
    occupancy = make_study({"study": "defaults"}).get("occupancy")
    shown = {"models": occupancy["models"], **run_lengths(occupancy, occupancy["engine"])}
    text = yaml.safe_dump(shown, default_flow_style=True, sort_keys=False)
    return f"# occupancy: {text.strip()}"


def _trap_options(facts: dict[str, Any], findings: list[dict[str, Any]], say: Wording) -> list[str]:
    """Settings that are the user's to decide, each below any warning that calls for it."""

    def warnings(kind: str) -> list[str]:
        texts = [each["text"][say.language] for each in findings if each["kind"] == kind]
        return _comment(" ".join(texts[:3]), "  ")

    spans = [
        "{first}..{last}".format(**finding["values"])
        for finding in findings
        if finding["kind"] == "false_zeros"
    ]
    kind = f"kind: {facts['kind']}" if facts else "# kind: adults"
    first = facts.get("first_week", "2020-01-01")
    return [
        f"  {kind}  # {say('study_file.kind')}",
        *_holds(facts, say),
        "  # species: Aedes aegypti",
        f"  # date_order: day-first  # {say('study_file.date_order')}",
        *warnings("epidemiological_weeks"),
        f"  # weeks: iso  # {say('study_file.weeks')}",
        *warnings("visits_apart"),
        f"  # exposure_days: 1  # {say('study_file.exposure_days')}",
        *warnings("no_crs"),
        f"  # crs: EPSG:31982  # {say('study_file.crs')}",
        *warnings("conflicts"),
        f"  # repeated_rows: add  # {say('study_file.repeated_rows')}",
        *warnings("false_zeros"),
        f"  # not_inspected: [{', '.join(spans) or '2022-W28..2022-W34'}]",
        f"  # first_date: {first}  # {say('study_file.first_date')}",
    ]


def _holds(facts: dict[str, Any], say: Wording) -> list[str]:
    comment = say("study_file.holds")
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
