"""Where the charts' marks go, in hundredths of a chart's width and height.

The template stretches lines to any width and leaves text alone, so labels keep their size on a
phone and on paper.
"""

import datetime
import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from aedesflow.core.wording import Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.report.contents import Row

# The far end of a forecast's range may leave the chart, so that it does not flatten the year.
_MOST_STRETCH = 1.3


def year_chart(facts: Row, say: Wording) -> Row:
    year, cuts = facts["year"], facts["cuts"] or []
    x = _positions(year)
    ahead = [week for week in facts["forecast"] if week["week_start"] in x]
    seen = [week[key] or 0 for week in (*year, *ahead) for key in ("value", "low")]
    highest = max(*seen, *(week["high"] or 0 for week in year), *(1.1 * c for c in cuts), 0)
    reach = min(max((week["high"] for week in ahead), default=0), _MOST_STRETCH * highest)
    top, ticks = _axis(max(highest, reach), 5, say)

    def point(week: Row, key: str) -> tuple[float, float]:
        return x[week["week_start"]], round(100 - 100 * min(week[key] / top, 1), 2)

    def line(weeks: Sequence[Row], key: str = "value") -> str:
        # The repeated point makes a lone week a dot.
        return "M" + "L".join("{},{}".format(*point(week, key)) for week in (weeks[0], *weeks))

    def band(weeks: Sequence[Row]) -> str:
        return f"{line(weeks, 'high')}L{line(weeks[::-1], 'low')[1:]}Z"

    now = facts["week"] | dict.fromkeys(("low", "high"), facts["week"]["value"])
    edges = [100 - 100 * cut / top for cut in (0, *cuts, top)]
    return {
        "ticks": ticks,
        "months": _months(year, say),
        "earlier": "".join(map(band, _runs(year, "high"))),
        "observed": "".join(map(line, _runs(year, "value"))),
        "range": band([now, *ahead]),
        "forecast": line([now, *ahead]),
        "now": point(now, "value"),
        "falls": bool(ahead) and ahead[0]["value"] < 0.9 * now["value"],
        "classes": [
            {"name": name, "y": round(high, 2), "height": round(low - high, 2)}
            for name, (low, high) in zip(CLASSES, pairwise(edges) if cuts else (), strict=False)
        ],
    }


def cases_chart(facts: Row, say: Wording) -> Row:
    """Bars under the year's chart, on the same weeks."""
    x, cases = _positions(facts["year"]), facts["cases"]
    top, ticks = _axis(max(2, *(week["estimate"] or week["cases"] for week in cases)), 3, say)
    width = 80 / len(x)
    bars = [
        {
            "x": round(x[week["week_start"]] - width / 2, 2),
            "height": round(100 * week["cases"] / top, 2),
            "estimate": round(100 * (week["estimate"] or 0) / top, 2),
            "incomplete": week["incomplete"],
        }
        for week in cases
    ]
    last = datetime.date.fromisoformat(cases[-1]["week_start"]) + datetime.timedelta(6)
    total = sum(week["cases"] for week in cases)
    said = say("bulletin.cases_said", total=total, first=cases[0]["week_start"], last=last)
    return {"ticks": ticks, "bars": bars, "width": round(width, 2), "said": said}


def _positions(year: Sequence[Row]) -> dict[str, float]:
    """The middle of each week."""
    return {
        week["week_start"]: round(100 * (number + 0.5) / len(year), 2)
        for number, week in enumerate(year)
    }


def _runs(weeks: Sequence[Row], key: str) -> list[list[Row]]:
    return [list(run) for known, run in groupby(weeks, lambda w: w[key] is not None) if known]


def _axis(highest: float, most_steps: int, say: Wording) -> tuple[float, list[Row]]:
    """A round top, and the ticks up to it."""
    rough = (highest or 1) / most_steps
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough * 0.999)
    steps = math.ceil((highest or 1) / step - 1e-9)
    spec = f",.{max(0, -math.floor(math.log10(step) + 1e-9))}f"
    ticks = [
        {"y": round(100 - 100 * tick / steps, 2), "label": say.number(tick * step, spec)}
        for tick in range(steps + 1)
    ]
    return steps * step, ticks


def _months(year: Sequence[Row], say: Wording) -> list[Row]:
    """The twelve months whose middles are on the chart."""
    first = datetime.date.fromisoformat(year[0]["week_start"])
    start = 12 * first.year + first.month - (first.day <= 16)
    middles = [datetime.date(n // 12, n % 12 + 1, 16) for n in range(start, start + 12)]
    return [
        {
            "x": round(100 * (middle - first).days / (7 * len(year)), 2),
            "name": say.texts["months"][middle.month - 1],
            # A year under December would run into January's.
            "year": middle.year if middle.month == 1 or (n == 0 and middle.month < 12) else "",
        }
        for n, middle in enumerate(middles)
    ]
