"""What trap exports call things in Portuguese, Spanish and English."""

import difflib
import re
from itertools import pairwise

from aedesflow.core.names import words

_FILLERS = frozenset(
    ["de", "da", "do", "das", "dos", "del", "la", "el", "of", "the", "n", "no", "nr", "nro", "num"]
)
_SHORT = (
    {"dt": "data", "cod": "codigo", "cant": "cantidad"}
    | dict.fromkeys(["qt", "qtd", "qtde", "qtdade", "quant"], "quantidade")
    | {f"{word}s": word for word in ("date", "data", "fecha", "week", "semana")}
)


def gist(name: str) -> str:
    """A header without its spelling, fillers and units: `Nº de ovos (un)` gives `ovos`."""
    return "".join(key_words(name))


def key_words(name: str) -> list[str]:
    parts = words(re.sub(r"(?<=\S)\s*[(\[][^0-9]*[)\]]$", "", name))
    return [_SHORT.get(part, part) for part in parts if part not in _FILLERS] or parts


def _list(text: str) -> tuple[str, ...]:
    return tuple(gist(name.strip()) for name in text.split(","))


BARE_DATES = _list("date, data, fecha, datetime, data hora, timestamp")
# For each role, its names from the surest to the least sure.
NAMES = {
    "date": _list(
        """collection date, date collected, collected, collected on, inspection date,
        date inspected, visit date, count date, sample date, sampling date, trap date, event date,
        data coleta, dt coleta, data recolhimento, data retirada, data vistoria, dt vistoria,
        data inspecao, data visita, data captura, data leitura, fecha recoleccion, fecha colecta,
        fecha recogida, fecha retiro, fecha lectura, fecha inspeccion, fecha revision,
        fecha visita, fecha muestreo, fecha captura"""
    )
    + BARE_DATES,
    "set_date": _list(
        """set date, date set, setting date, installation date, date installed, deployment date,
        data instalacao, dt instalacao, data colocacao, fecha instalacion, fecha colocacion"""
    ),
    "week": _list(
        """epidemiological week, epi week, semana epidemiologica, semana epi, sem epi, week,
        semana, year week, ano semana, week number, mmwr week, iso week, week iso, semana iso,
        iso year week, se, sem, ew"""
    ),
    "year": _list("epidemiological year, epi year, ano epidemiologico, iso year, year, ano, anio"),
    "days": _list(
        """exposure days, days exposure, days exposed, trap days, trap nights, days, nights,
        dias exposicao, dias exposicion, dias"""
    ),
    "trap": _list(
        """trap, trap id, id trap, trap code, trap number, trap name, ovitrap, ovitrap id,
        armadilha, id armadilha, armadilha id, codigo armadilha, cod armadilha, numero armadilha,
        nome armadilha, ovitrampa, id ovitrampa, ovitrampa id, codigo ovitrampa, mosquitrap,
        trampa, id trampa, trampa id, codigo trampa, cod trampa, numero trampa"""
    ),
    "latitude": _list(
        """latitude, latitud, latitd, lat, decimal latitude, trap latitude, y, northing, coord y,
        coordenada y, utm y, point y"""
    ),
    "longitude": _list(
        """longitude, longitud, longitd, lon, long, lng, decimal longitude, trap longitude, x,
        easting, coord x, coordenada x, utm x, point x"""
    ),
    "site": _list(
        """site, site id, site code, site name, sitio, id sitio, setor, setor censitario, sector"""
    ),
    "area": _list(
        """area, neighbourhood, neighborhood, bairro, nome bairro, barrio, colonia, village,
        community, comunidad, localidade, localidad, tract, district, distrito, local"""
    ),
    "status": _list(
        """status, inspection status, trap status, status vistoria, situacao, situacao vistoria,
        situacao armadilha, situacion, estatus, estado trampa, inspected, vistoriada, estado,
        trap problem bit, inspecionada, inspeccionada, trampa revisada, visita realizada,
        vistoria realizada, coleta realizada, inspeccion realizada"""
    ),
    "species": _list(
        """species, mosquito species, species name, scientific name, especie, especies, taxon,
        organism"""
    ),
    "sex": _list("sex, sexo"),
}
# Who made a visit, and on which round. What stands under these goes to private files only.
PRIVATE_NAMES = {
    "inspector": _list(
        """inspector, inspector name, inspector id, inspected by, collector, collected by,
        recorded by, technician, field worker, agente, nome agente, codigo agente, id agente,
        agente endemias, agente campo, agente saude, inspetor, vistoriador, coletor, tecnico,
        nombre inspector, nombre agente, brigadista, colector, recolector"""
    ),
    "route": _list(
        """route, route id, route name, route number, route code, rota, codigo rota, id rota,
        nome rota, numero rota, roteiro, ruta, codigo ruta, id ruta, nombre ruta, numero ruta,
        recorrido"""
    ),
}
# The bounds of a week, or a trap's setting: a date only where the export has no other.
LAST_RESORT_DATES = _list(
    """week start, week starting, week ending, week end, end date, data fim, data final,
    fecha fin, start date, data inicio, data inicial, fecha inicio, day, dia"""
)
COUNTS = _list(
    """count, counts, mosquito count, mosquitoes, mosquitos, adults, adultos, eggs, egg count,
    eggs count, number eggs, total eggs, ovos, quantidade ovos, qtd ovos, numero ovos, total ovos,
    huevos, cantidad huevos, numero huevos, total huevos, catch, captures, capturas, capturados,
    contagem, quantidade, qtd, qtde, cantidad, conteo, individual count, individuals, individuos,
    specimens, abundance, organism quantity, number collected, number mosquitoes,
    quantidade mosquitos, numero mosquitos, total mosquitos, total mosquitoes, total"""
)

# What some exports call the trap's place, and others the inspection or the row.
PLACE_IDS = _list("station id, station, location id, loc id")
BARE_IDS = _list("id, record id, code, codigo, core id")

FEMALE = frozenset(["female", "females", "femea", "femeas", "hembra", "hembras", "fem", "f", "h"])
MALE = frozenset(["male", "males", "macho", "machos", "m"])
EGGS = frozenset(["egg", "eggs", "ovo", "ovos", "huevo", "huevos"])
MOSQUITOES = frozenset(
    ["aedes", "ae", "aegypti", "albopictus", "culex", "cx", "anopheles", "culiseta", "macho"]
) | {"machos", "male", "males"}
# Words that make a numeric column something other than a catch.
NOT_CATCHES = frozenset(
    _list(
        """average, avg, mean, media, promedio, index, indice, imfa, ipo, ido, percent, rate,
        positive, positivo, positiva, presence, presenca, larvae, larvas, larva, pupae, pupas,
        temperature, temperatura, temp, rain, rainfall, chuva, lluvia, precipitation,
        precipitacao, precipitacion, humidity, umidade, humedad, month, mes, phone, telefone,
        telefono, cpf, cep, zip"""
    )
)
DISEASE = frozenset(["cases", "casos", "incidence", "incidencia", "notificacoes", "deaths"])
SUMS = frozenset(["total", "totais", "sum", "soma", "suma"])

_DONE = (
    r"realizad[ao]|vistoriad[ao]|inspecionad[ao]|inspeccionad[ao]|revisad[ao]|visitad[ao]|"
    r"co?letad[ao]|(?:re)?colectad[ao]|recolhid[ao]|concluid[ao]|completad[ao]|finalizad[ao]|"
    r"feit[ao]|hech[ao]|lid[ao]|leid[ao]|inspected|collected|checked|visited|done|completed?|"
    r"valid[ao]?|functional|working|ativ[ao]|activ[aoe]"
)
_INSPECTED = (
    rf"(?:vistoria|visita|inspecao|inspection)?(?:{_DONE})|ok|normal|good|yes|sim|si|true|"
    r"verdadeiro|verdadero|positiv[aoe]|negativ[aoe]|sem(?:ocorrencias?|observac\w+)|sinnovedad"
)
_PENDING = (
    r"pendentes?|pendientes?|pending|agendad[ao]|programad[ao]|scheduled|planned|previst[ao]|"
    r"aguardando\w*|awaiting\w*|(?:a|por)(?:realizar|revisar|visitar|vistoriar|coletar)"
)
_NOT_INSPECTED = (
    rf"(?:vistoria|visita|inspecao)?(?:nao|not?|sin|un|in)(?:{_DONE}|encontrad[ao]|found|set)|"
    r"no|nao|false|falso|(?:casa|imovel|armadilha|trampa|trap)?(?:impedid[ao]|fechad[ao]|"
    r"cerrad[ao]|closed|recusa(?:d[ao])?|rechazad[ao]|renuente|refused|ausente|absent|missing|"
    r"missed|lost|perdid[ao]|extraviad[ao]|desaparecid[ao]|stolen|roubad[ao]|furtad[ao]|"
    r"robad[ao]|broken|damaged|quebrad[ao]|danificad[ao]|danad[ao]|rot[ao]|cancelad[ao]|"
    r"cancell?ed|removid[ao]|removed|malfunction|failed|failure)|(?:sem|sin|no)a[cs]+ess?o?"
)
INSPECTED, PENDING, NOT_INSPECTED, UNKNOWN = range(4)


def status_meaning(value: str) -> int:
    folded = "".join(words(value))
    if not value or re.fullmatch(_INSPECTED, folded):
        return INSPECTED
    if re.fullmatch(_PENDING, folded):
        return PENDING
    return NOT_INSPECTED if re.fullmatch(_NOT_INSPECTED, folded) else UNKNOWN


def answers_to(header: str) -> dict[str, int]:
    """What short answers mean under a header that asks whether the visit was made."""
    yes, no = ["y", "s", "1", "yes", "sim", "si", "true"], ["n", "0", "no", "nao", "false"]
    if gist(header) == "trapproblembit":  # VectorSurv's, which asks the opposite.
        yes, no = no, yes
    elif not any(re.fullmatch(_DONE, word) for word in words(header)):
        return {}
    return dict.fromkeys(yes, INSPECTED) | dict.fromkeys(no, NOT_INSPECTED)


def names_species(text: str, species: str) -> bool:
    """Whether a header or cell means the species, even as `Ae. aegypti` or `A. aegipti`."""
    found = words(text)
    wanted = [word for word in words(species) if word not in ("sp", "spp")]
    if not wanted:
        return False
    epithet = wanted[-1]
    if len(wanted) == 1:
        return epithet in found
    if any(word in ("non", "not", "nao", "other", "outros", "otros") for word in found):
        return False
    # After the genus or its initial, any three letters of the epithet will do: `A_gyp_F`.
    if any(
        wanted[0].startswith(genus) and len(word) >= 3 and word in epithet
        for genus, word in pairwise(found)
    ):
        return True
    return any(
        epithet in word
        or word == epithet[:3]
        or difflib.SequenceMatcher(None, word, epithet).ratio() >= 0.85
        for word in found
    )
