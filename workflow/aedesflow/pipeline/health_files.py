"""From a study's files to its list of traps to check."""

import json
from pathlib import Path

import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.decisions.health import groups
from aedesflow.decisions.health.listing import COLUMNS, traps_to_check
from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.places import areas_of, read_trap_weeks, with_whereabouts
from aedesflow.intake.traps.carried import read_carried
from aedesflow.pipeline.job import Job


def write_health(job: Job) -> None:
    lists = [pd.DataFrame(columns=[*COLUMNS, "kind"])]
    private = [pd.DataFrame(columns=groups.COLUMNS)]
    located = [pd.DataFrame(columns=[*COLUMNS, "kind", "latitude", "longitude"])]
    for kind, given in job.params.networks.items():
        rows = read_trap_weeks(job.input[f"{kind}_inspections"])
        facts = json.loads(Path(job.input[f"{kind}_facts"]).read_bytes())
        areas = areas_of(rows, given["areas"], given["polygons"])
        record = read_record(rows.assign(written_area=rows["area"], area=areas.area))
        quiet = groups.quiet_groups(record, read_carried(job.input[f"{kind}_rounds"]))
        lists.append(traps_to_check(record, areas, facts["has_trap_ids"], quiet).assign(kind=kind))
        carried = read_carried(job.input[f"{kind}_carried"])
        located.append(with_whereabouts(lists[-1], rows, carried))
        private.append(groups.private_table(record, quiet))
    job.write_table("groups", pd.concat(private))
    table = pd.concat(lists, ignore_index=True)
    for name, each in (("health", table), ("private_health", pd.concat(located))):
        job.write_table(name, each.assign(evidence=each["evidence"].map(str)))
    table["title"] = [Message(f"trap_problem.{problem}") for problem in table["problem"]]
    job.write_json("messages", table.astype(object).where(table.notna(), None).to_dict("records"))
