"""What the page says of carrying capacity."""

import math
from collections.abc import Iterator, Sequence

from aedesflow.capacity.labels import year_span
from aedesflow.core.wording import Wording
from aedesflow.report.contents import Contents, Row
from aedesflow.report.verdicts import Verdict, capacities

# From this correlation on, the mean catch alone gives over four fifths of K's variation.
_ALIKE = 0.9


def capacity_finding(
    contents: Contents, say: Wording, verdicts: Sequence[Verdict]
) -> Iterator[str]:
    levels = {verdict.key: verdict.level for verdict in verdicts}
    homes = contents.study.get("capacity", "reference", "households")
    for branch in ("capacity", "ovitraps"):
        city, areas = capacities(contents, branch)
        if city is None or city["value"] is None:
            continue
        interval = say.interval(city["lower"], city["upper"])
        yield say(f"capacity.city_{branch}", value=city["value"], interval=interval, homes=homes)
        if city["lower"] is None:
            yield say("capacity.no_interval")
        areas = [row for row in areas if not contents.has_few_traps(row)]
        if len(areas) > 1:
            key = "capacity.highest" if areas[0]["traps"] is None else "capacity.highest_trapped"
            yield say(key, place=_place(areas[0], say), least=contents.min_traps)
        if branch == "capacity":
            yield from _beside_mean_catch(contents, say)
        if levels[branch] == "bad":
            yield say("capacity.poor")


def _place(row: Row, say: Wording) -> str:
    if row.get("K_relative") is None:
        return say("capacity.place", **row)
    return say(
        "capacity.place_relative", **row, years=year_span(row["first_year"], row["last_year"])
    )


def _beside_mean_catch(contents: Contents, say: Wording) -> Iterator[str]:
    for line in contents.rows("capacity/regressions.csv"):
        if (line["response"], line["descriptor"]) == ("K_reference", "mean_index"):
            r = math.copysign(math.sqrt(line["r2"]), line["slope"])
            key = "capacity.adds_little" if r >= _ALIKE else "capacity.differs"
            yield say(key, areas=line["areas"], r=r)
