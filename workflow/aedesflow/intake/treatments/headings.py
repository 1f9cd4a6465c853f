"""What lists of treatments call their columns in English, Portuguese and Spanish."""

from collections.abc import Mapping

from aedesflow.errors import UserError
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import BARE_DATES, NAMES, gist

_OWN = {
    "date": """start date, date start, start, first day, from, begin, date from, started,
        treatment date, application date, spray date, date treated, date sprayed, data inicio,
        data inicial, inicio, data aplicacao, data tratamento, data acao, data bloqueio,
        data atividade, data execucao, fecha inicio, fecha inicial, desde, fecha aplicacion,
        fecha tratamiento, fecha fumigacion, fecha accion, fecha actividad, day, dia""",
    "end_date": """end date, date end, end, last day, to, until, date to, ended, finish,
        finish date, data fim, data final, data termino, fim, termino, ate, fecha fin,
        fecha final, fecha termino, fin, hasta""",
    "action": """action, action type, type action, treatment, treatment type, type treatment,
        intervention, activity, acao, tipo acao, tratamento, tipo tratamento, intervencao,
        atividade, tipo atividade, accion, tipo accion, tratamiento, tipo tratamiento,
        intervencion, actividad, tipo actividad, method, metodo, measure, medida, type, tipo,
        product, produto, producto""",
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
    free = {gist(column): column for column in table.columns[::-1] if column not in found.values()}
    for role in _OWN | _SHARED:
        own = [gist(name.strip()) for name in _OWN.get(role, "").split(",")]
        names = [*own, *_SHARED.get(role, ())]
        if role not in found and (name := next((n for n in names if n and n in free), None)):
            found[role] = free.pop(name)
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
