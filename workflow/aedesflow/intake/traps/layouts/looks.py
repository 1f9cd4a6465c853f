"""What a column seems to hold, by the words of its header and by its cells."""

import re
from collections.abc import Callable

import numpy as np

from aedesflow.core.names import words
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import key_words

_SAMPLE = 200
# For each role, the word that names it in a longer header.
NAMED_BY = {
    "species": r"species|especies?|spp?|taxon|taxa|scientific|cientifico",
    "sex": r"sex|sexo|gender",
    "latitude": r"lat|latitude?",
    "longitude": r"lon|long|lng|longitude?",
}
# Words beside it that leave its meaning as it is, as `resident` in `resident sex` does not.
_NEUTRAL = (
    r"name|nome|nombre|display|full|type|tipo|label|desc\w*|code|codigo|mosquitos?|vec?tor|adulto?|"
    r"specimen|identifi\w+|captur\w+|collect\w+|coleta\w*|colecta\w*|trap|armadilha|(?:ovi)?trampa|"
    r"ovitrap|site|sitio|location|ponto|punto|point|gps|geo|coord\w*|decimal|dd|deg\w*|gra[ud]o?s|"
    r"wgs ?84|wgs"
)
_DATE = r"date|data|fecha|day|dia"
_COLLECTED = (
    r"(?:re)?col+e[ct]\w+|recolh\w+|recog\w+|retir\w+|retriev\w+|remov\w+|pick\w*|inspec\w+|"
    r"vistor\w+|visit\w*|sampl\w+|muestr\w+|amostr\w+|captur\w+|check\w*|revis\w+|survey\w*"
)
_SET = r"set|setup|setting|instal\w+|deploy\w*|coloca\w+|place(?:d|ment)"
_AMOUNT = r"numbers?|numeros?|n|no|nr|num|counts?|quantity|qty|quantidade|cantidad|totals?"
_CATCH = (
    r"mosquito(?:e?s)?|adulto?s?|eggs?|ovos|huevos|individuals|individuos|specimens|e[jx]emplares|"
    r"caught|catch|trapped|found|counted|contados|encontrados|captur\w+|(?:re)?col+e[ct]\w+"
)
_VISIT = r"event\w*|visit\w*|vistoria|inspec\w+|col+e[ct]\w+|sample|amostra|muestra|muestreo"
_MOSQUITO = (
    r"(?:aedes|ae|culex|cx|anopheles|an|culiseta|psorophora|mansonia) \w+|aegypti|albopictus"
)


def says(column: str, pattern: str) -> bool:
    return any(re.fullmatch(pattern, word) for word in key_words(column))


def _says_only(column: str, *patterns: str) -> bool:
    return all(re.fullmatch("|".join(patterns), word) for word in key_words(column))


def mostly(table: Table, column: str, test: Callable[[str], object]) -> bool:
    """Whether most filled cells pass, by rows spread over the table."""
    filled = np.flatnonzero(~table.missing(column))
    sample = table.text(column).iloc[filled[:: len(filled) // _SAMPLE + 1]].value_counts()
    return bool(sum(rows for cell, rows in sample.items() if test(str(cell))) > sample.sum() / 2)


def is_mosquito(cell: str) -> bool:
    return bool(re.search(rf"\b(?:{_MOSQUITO})", " ".join(words(cell))))


def is_sex(cell: str) -> bool:
    found = words(cell)
    return len(found) <= 3 and not (vocabulary.FEMALE | vocabulary.MALE).isdisjoint(found)


def is_position(cell: str) -> bool:
    return bool(re.fullmatch(r"-?[0-9]+[.,][0-9.,]+|-?[0-9]+ ?[°º].*", cell))


def is_day(cell: str) -> bool:
    """A date, or an interval of two."""
    return dates.is_date(cell) or bool(dates.split_interval(cell)[0])


def plays(table: Table, column: str, role: str) -> bool:
    """Whether a header that no list has names a role beyond doubt, and the cells bear it out."""
    if role in ("date", "set_date"):
        act = _COLLECTED if role == "date" else _SET
        named = says(column, _DATE) and says(column, act)
        return (
            named
            and _says_only(column, _DATE, act, _NEUTRAL, "up|out|time|hora")
            and mostly(table, column, is_day)
        )
    if role not in NAMED_BY or not says(column, NAMED_BY[role]):
        return False
    test = {"species": is_mosquito, "sex": is_sex}.get(role, is_position)
    return _says_only(column, NAMED_BY[role], _NEUTRAL) and mostly(table, column, test)


def like_dates(table: Table, column: str) -> bool:
    """Long numbers that happen to read as dates are ids, unless the header says otherwise."""
    named = re.search(_DATE, column, re.IGNORECASE)
    return mostly(table, column, lambda cell: is_day(cell) and (named or not cell.isdecimal()))


def is_amount(column: str) -> bool:
    return _says_only(column, _AMOUNT, _CATCH) and not like_visit_id(column)


def like_visit_date(table: Table, column: str) -> bool:
    """For an export with no other date, such as `labdate`."""
    named = re.search("date|data|fecha|period|interval", " ".join(words(column)))
    return bool(named) and not like_stamp(column) and mostly(table, column, is_day)


def like_stamp(column: str) -> bool:
    """When a database or a taxonomist handled the record."""
    return says(
        column,
        r"add|added|created?|updated?|modified|interpreted|parsed|crawled|identified|export\w*",
    ) or key_words(column) == ["time"]


def like_visit_id(column: str) -> bool:
    named = re.sub("(?<=[a-z]{5})id$", " id", " ".join(words(column)))
    return says(named, _VISIT) and _says_only(named, _VISIT, "id|codigo|code|number|numero|key")


def like_count(table: Table, column: str, roles: dict[str, str]) -> bool:
    """A header such as `Mosquito number`, above whole numbers."""
    if not (is_amount(column) and mostly(table, column, str.isdecimal)):
        return False
    if says(column, _CATCH):
        return True
    # A bare `number` may be the house's, which a trap keeps, or the row's, which never recurs.
    cells = table.text(column)
    varies = "trap" not in roles or cells.groupby(table.text(roles["trap"])).nunique().max() > 1
    return bool(varies and not cells.is_unique and cells.isin(["0", "1"]).any())
