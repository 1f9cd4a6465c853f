"""The indices that trigger action, for the city and its areas."""

from dataclasses import dataclass

import pandas as pd

from aedesflow.decisions.indices import RATE_COLUMNS
from aedesflow.report.contents import Contents, Row, records

# The catch per trap leads, since a share stops at 100%: it is charted, and sorts the areas.
INDICES = {"adults": ("imfa", "positivity"), "eggs": ("idv", "ido", "ipo")}
SHARES = ("positivity", "ipo")
_EARLIER_YEARS = 3


@dataclass
class ThisWeek:
    kind: str
    indices: list[str]  # those that the data give: with no counts, there is no catch per trap
    # By area (None for the city), index, weeks pooled, and years ago.
    cells: dict[tuple[str | None, str, int, int], Row]
    series: pd.DataFrame  # the city's leading index in every week
    thin: set[str]  # areas with too few traps in the last four weeks
    begun: list[Row]  # a later week, if it has too few inspections so far to speak for the city

    @property
    def spec(self) -> str:
        """The format of the leading index."""
        return ".0%" if self.indices[0] in SHARES else "n"

    @property
    def latest(self) -> Row:
        return self.cells[None, self.indices[0], 1, 0]

    @property
    def years_ago(self) -> list[int]:
        return sorted({key[3] for key in self.cells if key[0] is None} - {0})[:_EARLIER_YEARS]

    @property
    def areas(self) -> list[str]:
        """Those inspected in the last four weeks, the worst first and the thinly trapped last."""
        means = {
            area: cell["value"]
            for (area, *rest), cell in self.cells.items()
            if area is not None and rest == [self.indices[0], 4, 0] and cell["value"] is not None
        }
        return sorted(means, key=lambda area: (area in self.thin, -means[area]))

    def cell(self, area: str | None, index: str, span: int = 1, ago: int = 0) -> Row | None:
        found = self.cells.get((area, index, span, ago))
        return found if found and found["value"] is not None else None

    def rate(self, area: str | None = None, span: int = 1, ago: int = 0) -> Row | None:
        """The leading index per trap-week, as a cell. The city's classes are not made for it."""
        cell = self.cell(area, self.indices[0], span, ago) or {}
        value, lower, upper = map(cell.get, RATE_COLUMNS)
        if value is None:
            return None
        return cell | {"value": value, "lower": lower, "upper": upper, "class": None}


def this_weeks(contents: Contents) -> list[ThisWeek]:
    found = []
    for kind, names in INDICES.items():
        rows = records(contents.table(f"decisions/{kind}/this_week.csv"))
        cells = {(row["area"], row["index"], row["span"], row["years_ago"]): row for row in rows}
        known = {row["index"] for row in rows if row["value"] is not None}
        if indices := [name for name in names if name in known and (None, name, 1, 0) in cells]:
            table = contents.table(f"decisions/{kind}/indices.csv")
            city = table["area"].isna() & (table["index"] == indices[0]) & (table["span"] == 1)
            thin = {
                area
                for (area, _, span, ago), row in cells.items()
                if area is not None and (span, ago) == (4, 0) and contents.has_few_traps(row)
            }
            later = table["week_start"] > cells[None, indices[0], 1, 0]["week_start"]
            begun = [row for row in records(table[city & later]) if row["inspections"]]
            found.append(ThisWeek(kind, indices, cells, table[city & ~later], thin, begun))
    return found
