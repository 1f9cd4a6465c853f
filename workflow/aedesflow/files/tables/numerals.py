"""Numbers as people write them: either decimal mark, and any grouping of thousands."""

import re
from collections import Counter
from collections.abc import Iterable

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats

OTHER_MARK = {".": ",", ",": "."}
_PLAIN = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，－＋", "0123456789.,-+")
_EITHER = r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}"


def tidy(values: pd.Series) -> pd.Series:
    """Without what never changes the reading: currency, spaced thousands, odd signs and digits."""
    odd = ~values.str.fullmatch("[+-]?[0-9.,]*")
    return values.mask(odd, _tidied(values[odd])) if odd.any() else values


def _tidied(values: pd.Series) -> pd.Series:
    values = values.str.translate(_FULL_WIDTH) if not values.str.isascii().all() else values
    values = values.str.replace(r"^(?:(?:R|US)?\$|€) ?| ?€$", "", regex=True)
    values = values.str.replace(r"^\(([0-9.,]+)\)$", r"-\1", regex=True)
    values = values.str.replace(r"^([0-9.,]+)-$", r"-\1", regex=True)
    values = values.str.replace("[−–]", "-", regex=True).str.replace(r"^'|\s*[°%]$", "", regex=True)
    spaced = values.str.fullmatch("[+-]?[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
    return values.mask(spaced, values.str.replace("[ '’]", "", regex=True))


def has_two_readings(values: pd.Series) -> pd.Series:
    """Such as 1.234, which is about one in English and about a thousand in Portuguese."""
    return values.str.fullmatch(_EITHER)


def decimal_mark(values: Iterable[str]) -> str | None:
    """The decimal mark that most of the values with only one reading show."""
    votes: Counter[str] = Counter()
    for value in values:
        if re.fullmatch(_EITHER, value):
            continue
        for mark, other in OTHER_MARK.items():
            whole = rf"[+-]?(?:[0-9]*|[0-9]{{1,3}}(?:[{other}][0-9]{{3}})+)"
            millions = rf"[+-]?[1-9][0-9]{{0,2}}(?:[{other}][0-9]{{3}}){{2,}}"
            if re.fullmatch(rf"{whole}[{mark}][0-9]+|{millions}", value):
                votes[mark] += 1
    return votes.most_common(1)[0][0] if votes else None


def parse_numbers(values: pd.Series, mark: str | None) -> Floats:
    """NaN for what is no number. With no `mark`, nothing is taken for grouped thousands."""
    for decimal, group in OTHER_MARK.items() if mark else ():
        grouped = values.str.fullmatch(
            rf"[+-]?[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+(?:[{decimal}][0-9]+)?"
        )
        if decimal != mark:
            grouped &= ~has_two_readings(values)
        values = values.mask(grouped, values.str.replace(group, "", regex=False))
    values = values.str.replace(",", ".", regex=False)
    numbers = values.where(values.str.fullmatch(_PLAIN)).astype(float).to_numpy()
    return np.where(np.isfinite(numbers), numbers, np.nan)
