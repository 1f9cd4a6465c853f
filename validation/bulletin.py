"""Replays Porto Alegre's last weeks as weekly exports, and checks each bulletin by plain sums.

    python validation/bulletin.py FOLDER    # with saida_20*.csv and poa.geojson
    python validation/bulletin.py           # simulated cities in which there is nothing to find

The sums use only the csv module and the rows that had been exported that day.
"""

import csv
import html
import json
import random
import re
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import chdir
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from aedesflow.core.names import name_key
from aedesflow.files.sources import resolve
from aedesflow.intake.traps.reading import read_traps
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.pipeline import bulletin_inputs
from aedesflow.pipeline.bulletin_files import Read, compose
from aedesflow.pipeline.holdings import Holdings
from aedesflow.report.bulletin.archive import keep_issue
from aedesflow.settings.loading import make_study

type Row = dict[str, Any]
# A week's count, inspections and positive traps.
type Sums = dict[str, tuple[int, int, int]]

WEEKS, SEED = 26, 1
START, COUNT = "Data Inicio", "Aedes aegypti"
NOT_INSPECTED = ("2022-07-10", "2022-08-21")


def exports(weeks: dict[str, list[Row]], replayed: list[str]) -> Iterator[list[Row]]:
    """Each Monday's export. Of every four: one is plain, one has a part of the week under way,
    one lacks a twentieth of its visits, and the next brings those and corrects some counts."""
    rng = random.Random(SEED)
    for number, week in enumerate(replayed):
        rows = weeks[week]
        if number % 4 == 1 and week != replayed[-1]:
            rows = rows + _some_places(weeks[replayed[number + 1]], rng.choice([0.01, 0.4]), rng)
        elif number % 4 == 2:
            rows = _some_places(rows, 0.95, rng)
        elif number % 4 == 3:
            before = weeks[replayed[number - 1]]
            rows = [row | {COUNT: int(row[COUNT]) + (rng.random() < 0.02)} for row in before] + rows
        yield rows


def _some_places(rows: list[Row], share: float, rng: random.Random) -> list[Row]:
    """Traps that share a position go together, since the export can't tell them apart."""
    places = sorted({(row["Latitude"], row["Longitude"]) for row in rows})
    kept = set(rng.sample(places, round(share * len(places))))
    return [row for row in rows if (row["Latitude"], row["Longitude"]) in kept]


def sums_of(rows: list[Row]) -> tuple[int, int, int]:
    counts = [int(row[COUNT]) for row in rows]
    return sum(counts), len(counts), sum(count > 0 for count in counts)


def area_sums(rows: list[Row], outlines: dict[str, Any]) -> dict[str, tuple[int, int, int]]:
    """By the first polygon that holds the position, or else by the written name."""
    names, tree = list(outlines), shapely.STRtree(list(outlines.values()))
    by_area = defaultdict(list)
    for row in rows:
        point = shapely.Point(float(row["Longitude"]), float(row["Latitude"]))
        holders = tree.query(point, predicate="intersects")
        by_area[name_key(names[holders.min()] if len(holders) else row["Local"])].append(row)
    return {area: sums_of(own) for area, own in by_area.items()}


def differences(
    facts: Row, page: str, known: dict[str, list[Row]], week: str, last: Row | None, outlines: Any
) -> Iterator[tuple[str, Any, Any]]:
    """Each figure's name, the bulletin's value, and the value from the rows."""
    sums = {start: sums_of(rows) for start, rows in known.items()}
    count, visits, positive = sums[week]
    index = {start: each[0] / each[1] for start, each in sums.items() if start <= week}
    said = facts["week"]
    yield "week", said["week_start"], week
    yield "sums", (said["count"], said["inspections"], said["positive"]), (count, visits, positive)
    level = (index[week] >= 0.15) + (index[week] > 0.3) + (index[week] > 0.6)
    yield "class", said["class"], ["satisfactory", "moderate", "alert", "critical"][level]
    text = html.unescape(re.sub("<[^>]*>", " ", page))
    line = f"{index[week]:.2f} mosquitoes per trap: {count:,} in the {visits:,} traps visited"
    yield "page", line in text, True
    later = [each[1] for start, each in sums.items() if start > week]
    yield "under way", facts["under_way"] and [facts["under_way"]["inspections"]], later or None
    yield "visits", facts["visits"]["made"], visits
    for point in facts["year"]:
        yield "curve", point["value"], index.get(point["week_start"])
    same = [
        index[start]
        for year in range(2019, said["year"])
        for step in (-1, 0, 1)
        if (start := str(_sunday(year, said["week"]) + timedelta(weeks=step))) in index
    ]
    yield "earlier years", facts["usual"]["low"], min(same)
    yield "earlier years", facts["usual"]["high"], max(same)
    season = facts["season"]["seasons"][0]
    began = str(date(season["began"], facts["season"]["month"], 1) - timedelta(3))
    so_far = sums_of([row for start in index if start >= began for row in known[start]])
    yield "season", season["value"], so_far[0] / so_far[1]
    month = [row for start in sorted(index)[-4:] for row in known[start]]
    for key, rows in (("value", known[week]), ("four_weeks", month)):
        own = {name_key(area["area"]): area[key] for area in facts["areas"]}
        for area, (caught, inspected, _) in area_sums(rows, outlines).items():
            yield "areas", own.get(area), caught / inspected
    if last:
        revised = {
            start: (then[:2], sums[start][:2])
            for start, then in last.items()
            if then[:2] != sums[start][:2]
        }
        yield "revised", _revisions(facts), revised


def _revisions(facts: Row) -> Row:
    return {
        each["week_start"]: (tuple(each["was"].values()), tuple(each["now"].values()))
        for each in facts["changes"]["revised"]
    }


def _sunday(year: int, week: int) -> date:
    fourth = date(year, 1, 4)
    return fourth - timedelta(fourth.isoweekday() % 7) + timedelta(weeks=week - 1)


def _same(ours: Any, plain: Any) -> bool:
    both = isinstance(ours, float) and isinstance(plain, float)
    return bool(abs(ours - plain) < 1e-6 if both else ours == plain)


def _write(path: Path, rows: list[Row]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter=";")
        writer.writeheader()
        writer.writerows(rows)


def _bulletin(settings: Row) -> tuple[Row, str]:
    study = make_study({"study": "replay", **settings})
    intake = read_traps(resolve("exports", study.name), study.get("traps"))
    given = bulletin_inputs.settings(Holdings(study, lambda folder, kind: intake.facts))
    rows = trap_weeks(intake.inspections)
    read = Read(rows, intake.facts, intake.quality, intake.carried, intake.rounds)
    facts, page, _ = compose(read, given)
    keep_issue(Path(given["archive"]), facts, page)
    return facts, page


def replay(folder: Path) -> None:
    weeks: dict[str, list[Row]] = defaultdict(list)
    for path in sorted(folder.glob("saida_20*.csv")):
        for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines(), delimiter=";"):
            weeks[row[START]].append(row)
    outlines = {
        each["properties"]["NOM_BAIRRO"]: shapely.make_valid(
            shapely.geometry.shape(each["geometry"])
        )
        for each in json.loads((folder / "poa.geojson").read_bytes())["features"]
    }
    replayed = sorted(weeks)[-WEEKS:]
    known = {start: rows for start, rows in weeks.items() if start < replayed[0]}
    Path("exports").mkdir()
    _write(Path("exports/2019-12-29.csv"), [row for rows in known.values() for row in rows])
    known = {s: rows for s, rows in known.items() if not NOT_INSPECTED[0] <= s <= NOT_INSPECTED[1]}
    traps = {"files": "exports", "kind": "adults", "not_inspected": ["2022-W28..2022-W34"]}
    areas = {"polygons": str(folder / "poa.geojson"), "id": "NOM_BAIRRO"}
    compared, wrong, issues, last = Counter[str](), Counter[str](), [], None
    for week, rows in zip(replayed, exports(weeks, replayed), strict=True):
        _write(Path(f"exports/{week}.csv"), rows)
        for start in {row[START] for row in rows}:
            # A row stays known until a later export has the same inspection.
            together = [*known.get(start, []), *(row for row in rows if row[START] == start)]
            known[start] = list({row["ID"]: row for row in together}.values())
        facts, page = _bulletin({"traps": traps, "areas": areas})
        for name, ours, plain in differences(facts, page, known, week, last, outlines):
            compared[name] += 1
            if not _same(ours, plain):
                wrong[name] += 1
                print(f"{week} {name}: the bulletin has {ours}, and the rows give {plain}")
        last = {start: sums_of(rows) for start, rows in known.items() if start <= week}
        issues.append(facts)
        print(week, facts["week"]["value"], facts["usual"]["verdict"], facts["heading"], flush=True)
    print(len(list(Path("results/replay/bulletins").glob("*.html"))), "issues in the archive")
    print("Compared:", dict(compared), "Wrong:", dict(wrong))
    _score(issues)
    sys.exit(bool(wrong))


def _score(issues: list[Row]) -> None:
    values = {each["week"]["week_start"]: each["week"]["value"] for each in issues}
    went = Counter(
        (each["heading"], "rose" if then > each["week"]["value"] else "fell")
        for each in issues
        if (then := values.get(each["forecast"][-1]["week_start"])) is not None
    )
    checks = [each["checked"] for each in issues if each["checked"]]
    crews = [check["crews"] for check in checks if check["crews"]]
    print("Under way:", sum(bool(each["under_way"]) for each in issues))
    print("Revised:", sum(bool(each["changes"]["revised"]) for each in issues[1:]))
    print("Forecasts:", Counter(check["verdict"] for check in checks), "Headings:", went)
    print(
        "Crews' areas above the rest:", sum(c["listed"] > c["elsewhere"] for c in crews), len(crews)
    )


def nothing_to_find(cities: int = 12, areas: int = 15, traps: int = 8, weeks: int = 110) -> None:
    """Every trap has the same Poisson mean in every week."""
    Path("exports").mkdir()
    for seed in range(100, 100 + cities):
        counts = np.random.default_rng(seed).poisson(0.4, (weeks, areas * traps))
        rows = [
            {"trap": f"T{trap}", "area": f"Area {trap // traps}", "count": count}
            | {"date": date(2021, 1, 3) + timedelta(weeks=week + 4 * (seed - 100))}
            for (week, trap), count in np.ndenumerate(counts)
        ]
        _write(Path("exports/traps.csv"), rows)
        facts, _ = _bulletin({"study": f"alike-{seed}", "traps": {"files": "exports"}})
        print(seed, facts["usual"]["verdict"], facts["heading"], facts["crews"], flush=True)


if __name__ == "__main__":
    folders = [Path(name).resolve() for name in sys.argv[1:]]
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        if folders:
            replay(folders[0])
        else:
            nothing_to_find()
