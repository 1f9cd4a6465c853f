"""From a study's files to its bulletin and field sheet, in one job so that it is quick."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import Message, progress
from aedesflow.core.ranks import HEADLINE
from aedesflow.core.wording import Wording
from aedesflow.decisions.health.groups import quiet_groups
from aedesflow.decisions.health.listing import traps_to_check
from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.indices import PER_TRAP
from aedesflow.decisions.outlook.expected_catch import Outlook, look_ahead
from aedesflow.decisions.outlook.network import network_of_traps
from aedesflow.decisions.places import areas_of, as_points, read_trap_weeks
from aedesflow.files.tables.vocabulary import PRIVATE_NAMES
from aedesflow.intake.cases import read_cases
from aedesflow.intake.traps.carried import read_carried
from aedesflow.intake.traps.shown import intake_warnings
from aedesflow.pipeline.job import Job
from aedesflow.report.bulletin.archive import keep_issue
from aedesflow.report.bulletin.area_map import ground
from aedesflow.report.bulletin.facts import Known, gather
from aedesflow.report.bulletin.page import render
from aedesflow.report.bulletin.sheet import traps_to_visit, write_workbook
from aedesflow.report.contents import Row, records
from aedesflow.results import read_table
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import Areas
from aedesflow.sites.assign import assign_sites
from aedesflow.sites.survey import count_site_weeks


@dataclass(frozen=True)
class Read:
    """What earlier jobs wrote. `rows` has a row per trap and week, and `found` is traps.json."""

    rows: pd.DataFrame
    found: Row
    quality: Row
    carried: pd.DataFrame
    rounds: pd.DataFrame
    weather: pd.DataFrame | None = None
    effects: Sequence[Row] = ()
    shown_effects: pd.DataFrame | None = None
    # The indices of the study's other kind of trap, by kind.
    others: dict[str, pd.DataFrame] = field(default_factory=dict)


class Issue(NamedTuple):
    facts: Row
    page: str
    to_visit: pd.DataFrame


def write_bulletin(job: Job) -> None:
    given, files = job.params.settings, job.input
    read = Read(
        rows=read_trap_weeks(files.inspections),
        found=json.loads(Path(files.facts).read_bytes()),
        quality=json.loads(Path(files.quality).read_bytes()),
        carried=read_carried(files.carried),
        rounds=read_carried(files.rounds),
        weather=read_table(files.weather) if files.get("weather") else None,
        effects=records(read_table(files.effects, text=["action"])) if files.get("effects") else (),
        shown_effects=read_table(files.shown_effects) if files.get("shown_effects") else None,
        others={kind: read_table(files.get(kind)) for kind in PER_TRAP if files.get(kind)},
    )
    facts, page, to_visit = compose(read, given)
    write_workbook(to_visit, facts, given["title"], Wording(given["language"]), job.output("sheet"))
    write_shapes(as_points(to_visit), job.output("layer"), job.marks)
    job.write_text("page", page)
    job.write_json("facts", facts)
    progress(f"The bulletin is kept as {keep_issue(Path(given['archive']), facts, page)}.")


def compose(read: Read, given: Settings) -> Issue:
    """`given` is what `bulletin_inputs.settings` gives."""
    cases = read_cases(given["cases"], given["case_columns"]) if given["cases"] else None
    areas = areas_of(read.rows, given["areas"], given["area_polygons"])
    rows = read.rows.assign(area=areas.area)
    known = Known(
        rows=rows,
        outlook=_outlook(read, areas, given),
        kind=read.found["kind"],
        cuts=given["imfa_cuts"],
        min_traps=given["min_traps"],
        archive=Path(given["archive"]),
        has_ids=read.found["has_trap_ids"],
        only_females=read.found["only_females"],
        simulated=given["simulated"],
        warnings=[each for each in intake_warnings(read.quality) if each.code in HEADLINE],
        health=_health(read, areas),
        effects=read.effects,
        cases=cases,
        others=read.others,
    )
    facts, listed = gather(known)
    say = Wording(given["language"])
    unasked = list(PRIVATE_NAMES.keys() - set(given["carry"]))
    carried = read.carried.drop(columns=unasked, errors="ignore")
    to_visit = traps_to_visit(facts, listed, rows, carried, say)
    marked = to_visit if given["trap_locations"] else None
    on = ground(areas.shapes, known.outlook.network.in_use, marked)
    return Issue(facts, render(facts, on, given["title"], given["species"], say), to_visit)


def _outlook(read: Read, areas: Areas, given: Settings) -> Outlook:
    """As the rule `rank_places` makes it, whose catches don't depend on its occupancy model."""
    site = read.rows["trap"]
    if sites := given["sites"]:
        site = assign_sites(read.rows, sites["settings"], sites["polygons"], sites["city"]).site
    rows = read.rows.assign(site=site, area=areas.area)[site.notna()]
    data = count_site_weeks(rows)
    cuts = given["imfa_cuts"] if read.found["kind"] == "adults" else None
    network = network_of_traps(data, rows, read.weather)
    return look_ahead(data, network, None, given["detection_chance"], cuts, read.shown_effects)


def _health(read: Read, areas: Areas) -> list[Row] | None:
    """As the rule `check_traps` lists them. The page names a trap with no code by its area."""
    has_ids = read.found["has_trap_ids"]
    if not (has_ids or read.found["has_coordinates"]):
        return None
    record = read_record(read.rows.assign(written_area=read.rows["area"], area=areas.area))
    return [
        {
            "trap": row["trap"],
            "place": row["trap"] if has_ids else row["area"] or row["trap"],
            "title": Message(f"trap_problem.{row['problem']}"),
            "evidence": row["evidence"],
            "total": row["total"],
        }
        for row in records(
            traps_to_check(record, areas, has_ids, quiet_groups(record, read.rounds))
        )
    ]
