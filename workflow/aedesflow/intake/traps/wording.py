"""What intake says, in English and Portuguese. The kinds are stable names; the words may change."""

from typing import Any

# Why a row is listed in problems.csv.
_PROBLEMS = {
    "total": ("a row of totals", "linha de totais"),
    "note": ("a note below the table", "nota abaixo da tabela"),
    "header": ("the header again, or its units", "cabeçalho repetido, ou suas unidades"),
    "extra_cells": ("more cells than the header", "mais células que o cabeçalho"),
    "bad_date": ("not a date or week", "não é data nem semana"),
    "date_turned": (
        "day and month swapped by a spreadsheet",
        "dia e mês trocados por uma planilha",
    ),
    "stray_date": (
        "a date far from all others, likely a mistyped year",
        "data distante das demais, provável erro no ano",
    ),
    "outside_study": ("outside the study's dates", "fora do período do estudo"),
    "marked_week": (
        "a week that the config marks as not inspected",
        "semana marcada como não vistoriada na configuração",
    ),
    "not_inspected": ("not inspected, by its status", "não vistoriada, segundo a situação"),
    "unknown_status": ("a status of unknown meaning", "situação de significado desconhecido"),
    "no_count": ("no count, which is not a zero", "sem contagem, o que não é zero"),
    "bad_count": (
        "the count is not a whole number from 0 to a million",
        "a contagem não é um inteiro de 0 a um milhão",
    ),
    "no_species": ("no species named", "espécie não informada"),
    "no_sex": ("sex not given, so not counted", "sexo não informado, não contado"),
    "spoiled_visit": (
        "the visit's row for our species is unusable",
        "a linha da nossa espécie nesta vistoria é inutilizável",
    ),
    "repeat": ("repeats an earlier row", "repete uma linha anterior"),
    "conflict": (
        "conflicts with another row for the same trap and date",
        "conflita com outra linha da mesma armadilha e data",
    ),
    "corrected": ("corrected by a later export", "corrigida por exportação posterior"),
    "exported_again": ("also in a later export", "também consta em exportação posterior"),
    "spelling": ("another spelling of a name", "outra grafia de um nome"),
    "name_from_trap": (
        "no name; taken from the trap's other rows",
        "sem nome; obtido de outras linhas da armadilha",
    ),
    "no_name": ("no site or area named", "sem sítio ou área"),
    "place_mended": (
        "coordinates swapped or miswritten, with one reading",
        "coordenadas trocadas ou mal escritas, com uma só leitura",
    ),
    "place_from_trap": (
        "coordinates missing, broken or far away; taken from the trap's other rows",
        "coordenadas ausentes, inválidas ou distantes; obtidas de outras linhas da armadilha",
    ),
    "no_place": (
        "coordinates missing, broken or far away; kept with none",
        "coordenadas ausentes, inválidas ou distantes; mantida sem elas",
    ),
    "moved": ("the trap moved since its last visit", "a armadilha mudou de lugar"),
    "bad_days": (
        "days of exposure not between 0 and 120; taken as 7",
        "dias de exposição fora de 0 a 120; adotados 7",
    ),
}
PROBLEMS = {kind: {"en": en, "pt": pt} for kind, (en, pt) in _PROBLEMS.items()}

# The kinds that count towards traps.max_unusable, and the fix when there are too many.
UNUSABLE = {
    "extra_cells": "Put quotation marks around cells that hold the separator.",
    "bad_date": "Check traps.columns.date and traps.date_order.",
    "stray_date": "If those dates are right, set traps.first_date and traps.last_date around them.",
    "unknown_status": "List each value under traps.statuses.inspected or not_inspected.",
    "no_count": "If an empty cell means none caught, write 0; if not, raise traps.max_unusable.",
    "bad_count": "Check traps.columns.count.",
    "no_species": "Check traps.columns.species.",
    "conflict": "Check traps.columns.trap; if the rows are pools, set traps.repeated_rows: add.",
}

# What is said of the data as a whole: the level, then the text.
_FINDINGS = {
    "false_zeros": (
        "warning",
        "From {first} to {last} the catch of every species falls abruptly to about nothing. "
        "Those zeros may be missed inspections, which would pass for extinctions. If so, add "
        "{first}..{last} to traps.not_inspected.",
        "De {first} a {last} a captura de todas as espécies cai bruscamente a quase nada. Esses "
        "zeros podem ser vistorias não feitas, que passariam por extinções. Nesse caso, inclua "
        "{first}..{last} em traps.not_inspected.",
    ),
    "steady_rows": (
        "warning",
        "{weeks} weeks from {first} to {last} have exactly {rows} rows. The export may list traps "
        "installed and not traps inspected, with missed visits as zeros, which lowers detection "
        "and the indices. Ask for each visit's status.",
        "{weeks} semanas de {first} a {last} têm exatamente {rows} linhas. A exportação pode "
        "listar armadilhas instaladas, e não vistoriadas, com visitas não feitas como zeros, o "
        "que reduz a detecção e os índices. Peça a situação de cada visita.",
    ),
    "provisional": (
        "note",
        "The last week, {week}, seems to be still under way, and is marked provisional.",
        "A última semana, {week}, parece ainda em andamento e está marcada como provisória.",
    ),
    "empty_weeks": (
        "note",
        "Weeks with no inspection: {weeks}. They count as unobserved, not as zeros.",
        "Semanas sem vistoria: {weeks}. Contam como não observadas, não como zeros.",
    ),
    "exposure": (
        "warning",
        "Inspections whose exposure is far from {usual} days: {inspections} (median, in days: "
        "{median:g}). The indices allow for this; occupancy takes each as one week's trapping.",
        "Vistorias com exposição longe de {usual} dias: {inspections} (mediana, em dias: "
        "{median:g}). Os índices corrigem isso; a ocupação trata cada uma como uma semana.",
    ),
    "conflicts": (
        "warning",
        "{rows} rows, with a count of {count} in all, disagree with another for the same trap and "
        "date, and were left out. If they are pools of one catch, set traps.repeated_rows: add.",
        "{rows} linhas, com contagem total de {count}, divergem de outra da mesma armadilha e data "
        "e foram excluídas. Se forem lotes de uma captura, use traps.repeated_rows: add.",
    ),
    "moved": (
        "note",
        "Traps that moved by more than {metres} m: {traps}. Each visit keeps its own place.",
        "Armadilhas deslocadas mais de {metres} m: {traps}. Cada vistoria mantém o seu lugar.",
    ),
    "spellings": (
        "note",
        "Names merged, since they differ only in case, accents or spaces: {names} ({examples}).",
        "Nomes unidos, por diferirem só em maiúsculas, acentos ou espaços: {names} ({examples}).",
    ),
    "similar_names": (
        "note",
        "Pairs of similar names, kept apart: {pairs} ({examples}). Correct any that is one place.",
        "Pares de nomes parecidos, mantidos separados: {pairs} ({examples}). Corrija os que forem "
        "o mesmo lugar.",
    ),
    "ids_within_places": (
        "note",
        "The same trap ids are used in different sites or areas, so each is named with its own.",
        "Os mesmos códigos de armadilha aparecem em sítios ou áreas diferentes; cada um recebeu o "
        "nome do seu.",
    ),
    "no_crs": (
        "warning",
        "{file}: {columns} are not degrees, and were not used. Set traps.crs to their coordinate "
        "system, such as EPSG:31982.",
        "{file}: {columns} não estão em graus e não foram usadas. Informe o sistema de "
        "coordenadas em traps.crs, como EPSG:31982.",
    ),
    "all_swapped": (
        "warning",
        "The traps lie at latitude {latitude}, beyond the range of Aedes aegypti. If latitude and "
        "longitude are swapped throughout, swap them in traps.columns.",
        "As armadilhas estão na latitude {latitude}, fora da área do Aedes aegypti. Se latitude e "
        "longitude estiverem trocadas, troque-as em traps.columns.",
    ),
    "remote_places": (
        "warning",
        "{places} places lie together more than {kilometres} km from most traps, and were kept. "
        "Check that they belong to this study.",
        "{places} locais estão juntos a mais de {kilometres} km da maioria das armadilhas e foram "
        "mantidos. Confira se pertencem a este estudo.",
    ),
    "species_absent": (
        "warning",
        "No row is of {species} (females, where sexes are apart), so every count is 0. Check "
        "traps.species.",
        "Nenhuma linha é de {species} (fêmeas, se há sexos separados), e toda contagem é 0. "
        "Confira traps.species.",
    ),
    "species_without_ids": (
        "warning",
        "Rows by species or sex have neither trap ids nor coordinates, so traps visited at one "
        "place on one day can't be told apart. Set traps.columns.trap.",
        "As linhas por espécie ou sexo não têm código nem coordenadas, e não se distinguem as "
        "armadilhas vistoriadas no mesmo local e dia. Informe traps.columns.trap.",
    ),
    "hidden_overlap": (
        "warning",
        "Weeks that are in exports both with and without trap ids: {weeks}. An inspection in both "
        "is counted twice if its place or date differs. Give each file its trap column.",
        "Semanas presentes em exportações com e sem código de armadilha: {weeks}. Uma vistoria em "
        "ambas conta duas vezes se o lugar ou a data diferir. Informe a coluna da armadilha.",
    ),
    "older_wins": (
        "warning",
        "{winner} overrules {loser}, yet its dates end sooner. If it is the older export, start "
        "the files' names with their dates, as in 2026-03-15, or list them oldest first.",
        "{winner} prevalece sobre {loser}, mas suas datas terminam antes. Se for a exportação mais "
        "antiga, comece os nomes dos arquivos pela data, como 2026-03-15, ou liste-os em ordem.",
    ),
}


def finding(kind: str, values: dict[str, Any]) -> dict[str, Any]:
    level, english, portuguese = _FINDINGS[kind]
    text = {"en": english.format(**values), "pt": portuguese.format(**values)}
    return {"kind": kind, "level": level, "values": values, "text": text}
