"""What lists of treatments call their columns in English, Portuguese and Spanish."""

import re
from collections.abc import Mapping

from aedesflow.core.names import words
from aedesflow.errors import UserError
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import BARE_DATES, NAMES, gist, key_words

# Words for the work itself, the surest first.
_WORK = words(
    """action acao accion treatment tratamento tratamiento intervention intervencao intervencion
    activity atividade actividad service servico servicio operation operacao operacion procedure
    procedimento procedimiento task tarefa tarea work trabalho trabajo labor method metodo measure
    medida technique tecnica strategy estrategia modalidade modalidad"""
)
# Alone, one of these may head a trial's arms or the number of a round.
_VAGUE_WORK = words("control controle application aplicacao aplicacion")
# These may stand beside one, as in `Tipo de serviço realizado`. `Ordem de serviço` is no action.
_BESIDE_WORK = re.compile(
    r"type|kind|tipo|name|nome|nombre|description|descricao|descripcion|done|performed|taken|"
    r"vector|vectorial|vetorial|(realiz|execut|ejecut|efetu|efectu|aplic|adot|adopt)ad[oa]s?"
)
_NUMBERED = frozenset(["n", "no", "nr", "nro", "num"])
_PLURALS = (("coes", "cao"), ("ciones", "cion"), ("dades", "dade"), ("dades", "dad"), ("ies", "y"))
_OWN = {
    "date": """start date, date start, start, first day, from, begin, date from, started,
        treatment date, application date, spray date, date treated, date sprayed, data inicio,
        data inicial, inicio, data aplicacao, data tratamento, data acao, data bloqueio,
        data atividade, data execucao, fecha inicio, fecha inicial, desde, fecha aplicacion,
        fecha tratamiento, fecha fumigacion, fecha accion, fecha actividad, day, dia""",
    "end_date": """end date, date end, end, last day, to, until, date to, ended, finish,
        finish date, data fim, data final, data termino, fim, termino, ate, fecha fin,
        fecha final, fecha termino, fin, hasta""",
    # Failing a word for the work.
    "action": """type, tipo, product, produto, producto, insecticide, inseticida, insecticida""",
    "area": "zone, zona",
    "radius_metres": """radius metres, radius meters, radius m, radius, raio metros, raio m, raio,
        raio em metros, radio metros, radio m, radio, radio en metros, buffer, buffer m""",
}
_SHARED = {
    "date": BARE_DATES,
    "area": NAMES["area"] + NAMES["site"],
    **{role: NAMES[role] for role in ("trap", "latitude", "longitude", "week", "year")},
}


def find_columns(table: Table, given: Mapping[str, str]) -> dict[str, str]:
    """The column of each role that the table has. `given` is the study's `treatments.columns`."""
    found = {
        role: table.require(name, key=f"treatments.columns.{role}") for role, name in given.items()
    }
    unnamed = [column for column in table.columns if column not in found.values()]
    # Not by `key_words` alone, which takes `Nº do serviço` for `Serviço`.
    worded = [column for column in unnamed if _NUMBERED.isdisjoint(words(column))]
    ranks = {column: rank for column in worded if (rank := _work_in(key_words(column))) >= 0}
    if ranks and "action" not in found:
        found["action"] = min(ranks, key=ranks.__getitem__)
    free = {gist(column): column for column in table.columns[::-1] if column not in found.values()}
    for role in _OWN | _SHARED:
        own = [gist(name.strip()) for name in _OWN.get(role, "").split(",")]
        names = [*own, *_SHARED.get(role, ())]
        if role not in found and (name := next((n for n in names if n and n in free), None)):
            found[role] = free.pop(name)
    for column in free.values():  # As in `Data do serviço`.
        rest = [word for word in key_words(column) if word not in BARE_DATES]
        if len(rest) < len(key_words(column)) and _work_in(rest) >= 0:
            found.setdefault("date", column)
    if not found.keys() & {"date", "week"}:
        raise UserError(
            f"{table.name} has no column of dates. {table.describe_columns()} "
            "Set treatments.columns.date to the right one."
        )
    if not (found.keys() & {"area", "trap"} or found.keys() >= {"latitude", "longitude"}):
        raise UserError(
            f"{table.name} does not say where the treatments were. {table.describe_columns()} "
            "Under treatments.columns, set area, or trap, or latitude, longitude and radius_metres."
        )
    return found


def _work_in(heading: list[str]) -> int:
    """The place in `_WORK` of the surest word of a heading that has no other sense; else -1."""
    ranks: list[int] = []
    work = _WORK + _VAGUE_WORK if len(heading) > 1 else _WORK
    for word in heading:
        singular = [word.removesuffix(end) + own for end, own in _PLURALS if word.endswith(end)]
        forms = {word, word.removesuffix("s"), *singular}.intersection(work)
        if not (forms or _BESIDE_WORK.fullmatch(word)):
            return -1
        ranks += map(work.index, forms)
    return min(ranks, default=-1)
