"""Comparing names as people mean them, whatever their case, accents, spacing or punctuation."""

import re
import unicodedata


def words(name: str) -> list[str]:
    """`Nº de Fêmeas` and `trapID` as lower-case words without accents."""
    name = name.replace("♀", " female ").replace("♂", " male ").replace("º", "").replace("ª", "")
    letters = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", without_accents(name))
    marked = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in letters)
    return marked.casefold().split()


def fold(name: str) -> str:
    """What is left of a name once spelling is set aside: `SÃO JOÃO ` gives `saojoao`."""
    return "".join(words(name))


def without_accents(name: str) -> str:
    # Only Latin accents: in other scripts a combining mark makes a different letter.
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
