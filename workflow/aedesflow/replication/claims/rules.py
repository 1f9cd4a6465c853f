"""The five rules that set one of our values against a published one."""

import datetime
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from aedesflow.core.messages import Message
from aedesflow.replication.claims.ledger import Claim, in_words, term

YEAR = 365
Z_95 = 1.96
# The papers round their estimates to two decimals.
_ROUNDING = 0.005
# An interval that is wider than the published one by this factor would overlap almost anything.
_TOO_WIDE = 5
# Weekly data can't tell one day from its neighbours.
_SLACK_DAYS = 7


class Value(NamedTuple):
    """One of our results, with its 95% interval or its p-value if it has one."""

    value: float
    lower: float = math.nan
    upper: float = math.nan
    p: float = math.nan
    # For a slope of K_reference, that of K with each area's own households.
    other: "Value | None" = None
    # How it is shown, if not as a number.
    text: str | None = None

    @property
    def ends(self) -> tuple[float, float]:
        return (self.value, self.value) if math.isnan(self.lower) else (self.lower, self.upper)


class Outcome(NamedTuple):
    holds: bool | None  # None where ours is too vague to tell
    reasons: list[Message]


def interval(claim: Claim, ours: Value) -> Outcome:
    half = Z_95 * claim.published["sd"] + _ROUNDING
    low, high = claim.published["mean"] - half, claim.published["mean"] + half
    lower, upper = ours.ends
    shown = f"{number(low)} to {number(high)}"
    if upper < low or lower > high:
        side = "below" if upper < low else "above"
        return _outcome(False, "intervals_apart", side=side, interval=shown)
    if upper - lower > _TOO_WIDE * (high - low):
        return _outcome(None, "interval_too_wide", times=_TOO_WIDE)
    return _outcome(True, "intervals_overlap", interval=shown)


def dates(claim: Claim, ours: Value) -> Outcome:
    """Either stretch may run across New Year."""
    first, last = _published_days(claim)
    slack: Message | str = ""
    if isinstance(claim.published, str):
        first, last, slack = first - _SLACK_DAYS, last + _SLACK_DAYS, term("reason", "slack")
    start, end = ours.ends
    length = (end - start) % YEAR
    if length > YEAR / 2:
        return _outcome(None, "dates_too_wide")
    if (start - first) % YEAR <= (last - first) % YEAR or (first - start) % YEAR <= length:
        return _outcome(True, "dates_overlap", slack=slack)
    gap = min((start - last) % YEAR, (first - end) % YEAR)
    return _outcome(False, "dates_apart", days=gap, slack=slack)


def near(claim: Claim, ours: Value) -> Outcome:
    """Within `by` of the published value, or else within the share `within` of it."""
    share = claim.within or 0
    margin = claim.by or share * abs(claim.published)
    shown = number(claim.by) if claim.by else f"{100 * share:g}%"
    if abs(ours.value - claim.published) <= margin:
        return _outcome(True, "near", margin=shown)
    side = "below" if ours.value < claim.published else "above"
    return _outcome(False, "not_near", margin=shown, side=side)


def bound(claim: Claim, ours: Value) -> Outcome:
    limits = _limits(claim)
    above, below = limits.get("above", -math.inf), limits.get("below", math.inf)
    lower, upper = ours.ends
    holds = above < lower and upper < below
    if not (holds or upper <= above or lower >= below):
        return _outcome(None, "astride", bound=_limits_text(claim))
    reasons = [term("reason", "inside" if holds else "outside", bound=_limits_text(claim))]
    is_close = any(math.isclose(ours.value, limit, rel_tol=0.1) for limit in limits.values())
    if is_close and lower == upper and not (claim.is_printed or ours.text):
        reasons.append(term("reason", "close"))
    return Outcome(holds, reasons)


def association(claim: Claim, ours: Value) -> Outcome:
    """The same finding at the paper's level of significance: a rise, a fall, either, or none."""
    found = _found(claim, ours)
    holds = found != "none" if claim.published == "some" else found == claim.published
    code = "opposite_link" if {found, claim.published} == {"positive", "negative"} else "link"
    reasons = [term("reason", code, found=term("found", found), level=claim.level)]
    if ours.other and ours.other.value * ours.value < 0:
        reasons.append(term("reason", "own_households", other=_with_doubt(ours.other)))
    return Outcome(holds, reasons)


RULES: dict[str | None, Callable[[Claim, Value], Outcome]] = {
    rule.__name__: rule for rule in (interval, dates, near, bound, association)
}


def published_text(claim: Claim) -> str:
    if claim.says:
        return claim.says
    match claim.rule:
        case "interval":
            return f"{claim.published['mean']:.2f} ± {claim.published['sd']:.3f}".replace("-", "−")
        case "dates":
            return _days_text(*_published_days(claim))
        case "bound":
            return _limits_text(claim)
        case "association":
            return in_words(term("association", claim.published, level=claim.level))
    return f"{claim.published:,g}"


def our_text(claim: Claim, ours: Value) -> str:
    if ours.text:
        return ours.text
    if claim.rule == "dates":
        return _days_text(*ours.ends)
    value = " ".join(filter(None, (_with_doubt(ours), claim.unit)))
    if claim.rule == "association" and not math.isnan(ours.p):
        found = term("found", _found(claim, ours))
        return in_words(term("found", "with_value", found=found, value=value))
    return value


def number(value: float) -> str:
    """Three digits, or all of a larger whole number."""
    digits = np.format_float_positional(value, 3, fractional=False, trim="-")
    return (f"{value:,.0f}" if abs(value) >= 100 else digits).replace("-", "−")


def day_of(month_day: str) -> int:
    return datetime.date.fromisoformat(f"2001-{month_day}").timetuple().tm_yday


def _found(claim: Claim, ours: Value) -> str:
    return "none" if ours.p >= claim.level else "positive" if ours.value > 0 else "negative"


def _outcome(holds: bool | None, code: str, **values: object) -> Outcome:
    return Outcome(holds, [term("reason", code, **values)])


def _with_doubt(ours: Value) -> str:
    if not math.isnan(ours.p):
        return f"{number(ours.value)} ({'p < 0.001' if ours.p < 0.001 else f'p = {ours.p:.3f}'})"
    lower, upper = map(number, ours.ends)
    return number(ours.value) + (f" ({lower} to {upper})" if lower != upper else "")


def _published_days(claim: Claim) -> tuple[int, int]:
    first, last = [claim.published] * 2 if isinstance(claim.published, str) else claim.published
    return day_of(first), day_of(last)


def _days_text(first: float, last: float) -> str:
    if (last - first) % YEAR > 0.75 * YEAR:
        return "no clear date"
    days = (datetime.date(2001, 1, 1) + datetime.timedelta((d - 1) % YEAR) for d in (first, last))
    return "–".join(dict.fromkeys(f"{day.day} {day:%b}" for day in days))


def _limits(claim: Claim) -> dict[str, float]:
    """A published range is a limit on each side."""
    given = claim.published
    return given if isinstance(given, dict) else {"above": given[0], "below": given[1]}


def _limits_text(claim: Claim) -> str:
    return " and ".join(f"{side} {limit:g}" for side, limit in _limits(claim).items())
