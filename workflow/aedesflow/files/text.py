"""A file's bytes as text."""

import codecs
import math

from charset_normalizer import from_bytes

from aedesflow.errors import UserError

# Given every encoding to choose from, the library misreads short tables in Latin-1.
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252", "latin_1"]


def decode(name: str, data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the name of the encoding that it was read in: `encoding`, if one is given."""
    if encoding:
        try:
            return data.decode(encoding).removeprefix("\ufeff"), codecs.lookup(encoding).name
        except (LookupError, UnicodeError):
            raise UserError(
                f"{name} can't be read as {encoding} text. Save it as CSV in UTF-8, or correct "
                "the file's `encoding` in the config."
            ) from None
    # A table is no prose: scored as prose, "Açaí" in UTF-8 loses to its own garbled form. With
    # no sample to score, the first encoding that fits all the bytes wins, and Latin-1 fits any.
    found = from_bytes(
        data,
        cp_isolation=_ENCODINGS,
        steps=1,
        chunk_size=1,
        threshold=math.inf,
        preemptive_behaviour=False,
    )[0]
    return str(found), codecs.lookup(found.encoding).name
