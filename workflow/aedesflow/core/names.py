"""Names of columns, traps, sites and areas, compared as people mean them."""

import difflib
import re
import unicodedata
from collections.abc import Container, Iterable

_SPELT_OUT = str.maketrans({"♀": " female ", "♂": " male ", "º": "", "ª": "", "ʼ": " "})
# Marks that tell names apart: `A+` from `A`, `<5` from `>5` and `-1` from `1`.
_SIGNS = re.compile(r"([+<>]|^-(?=[0-9]))")
# Decomposed: a dot below, hook, horn or breve, a barred d, two accents at once, or `ành` and `àng`.
_VIETNAMESE = re.compile("[\u0323\u0309\u031b\u0306đ]|\u0302[\u0300-\u0303]|\u0300n[hg]")


def name_key(name: str) -> str:
    """What two spellings of one name share: `SÃO-JOÃO ` and `São João` give `saojoao`.

    Case, accents, spaces and punctuation are set aside, so `A-1` is `A1`. A break between two
    numbers stays, so `1.12` is not `11.2`.
    """
    name = re.sub(r"^([0-9]+)\.0$", r"\1", name.strip())  # How a spreadsheet may save a number.
    parts = _SIGNS.split(name)
    parts[::2] = [" ".join(words(part)) for part in parts[::2]]
    key = re.sub(r"(?<=[0-9]) (?=[0-9])", "-", "".join(parts)).replace(" ", "")
    # A name such as `?` is neither `-` nor a blank.
    return key or name


def place_keys(names: Iterable[str]) -> dict[str, str]:
    """The `name_key` of each name, but with the accents that tell Vietnamese names apart.

    Tân Thành is not Tân Thạnh. A bare Tan Thanh joins an accented name if there is only one.
    """
    keys = {name: name_key(name) for name in names}
    if not any(_VIETNAMESE.search(_decomposed(name)) for name in keys):
        return keys
    forms: dict[str, set[str]] = {}
    for name, key in keys.items():
        forms.setdefault(key, set()).update({_accented_key(name)} - {key})
    return {name: _accented_key(name) if len(forms[key]) > 1 else key for name, key in keys.items()}


def key_among(name: str, keys: Container[str]) -> str:
    """The key under which to look a name up in those that `place_keys` gave."""
    accented = _accented_key(name)
    return accented if accented in keys else name_key(name)


def _decomposed(name: str) -> str:
    return unicodedata.normalize("NFD", name.casefold())


def _accented_key(name: str) -> str:
    # Sorted within a syllable, since Hoà and Hòa are one word.
    accents = ("".join(sorted(re.findall("[\u0300-\u036f]", word))) for word in _syllables(name))
    return "|".join([name_key(name), *accents]).rstrip("|")


def _syllables(name: str) -> list[str]:
    return re.findall("[\\w\u0300-\u036f]+", _decomposed(name))


def words(name: str) -> list[str]:
    """`Nº de Fêmeas` and `trapID` as lower-case words without accents."""
    # Only Latin accents: in other scripts a combining mark makes a different letter.
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name.translate(_SPELT_OUT)))
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", bare)
    letters = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in spaced)
    return letters.casefold().split()


def natural_order(name: str) -> tuple[list[int | str], str]:
    """A sort key by which site 10 comes after site 9."""
    parts = re.split(r"([0-9]{1,100})", name_key(name))
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], name


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    """The known name that a wrong one most resembles, if any does."""
    spellings = {name_key(other): other for other in known}
    close = difflib.get_close_matches(name_key(name), spellings, n=1)
    return spellings[close[0]] if close else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence offering the known name nearest to a wrong one, or the first few."""
    spellings = {name_key(other): other for other in known}
    if nearest := nearest_name(name, spellings.values()):
        return f"Did you mean {nearest!r}?"
    return f"Use one of {some(spellings.values(), 12)}."


def some(names: Iterable[object], limit: int = 5) -> str:
    """The first few names, for a message."""
    listed = [str(name) for name in names]
    rest = f" and {len(listed) - limit:,} more" if len(listed) > limit else ""
    return ", ".join(listed[:limit]) + rest
