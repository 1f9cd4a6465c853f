"""Numbers for the places of traps that have no id: the same every week, and no clue to a position.

Numbers in order of position would shift with each new place, and show roughly where one is. A bare
hash of the coordinates could be undone by trying every point of the city. So the hash has a secret,
which is made of the positions of the study's first places.
"""

import hashlib
from collections.abc import Iterable

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Integers
from aedesflow.core.names import place_keys

# So many positions can't all be guessed, even if each is known to be one of a square's 25.
_IN_SECRET = 24
# About a centimetre: a spreadsheet or a projection may alter the digits after these.
_DECIMALS = 7
# Six digits: places that come before the secret is whole count from one, and the others are hashed.
_COUNTED, _HASHED, _END = 100_001, 200_000, 1_000_000
# A later place whose number is taken gets a longer one.
_LONGER = (10**8, 10**10, 10**12)


def place_numbers(records: pd.DataFrame) -> Integers:
    """For each record: by its coordinates, or else by its site and area."""
    located = records["latitude"].notna().to_numpy()
    keys = {name: records[name].round(_DECIMALS) + 0.0 for name in ("latitude", "longitude")}
    for name in ("site", "area"):
        codes, written = pd.factorize(records[name].mask(located, ""))
        # The usual spelling of a name can change as weeks are added, and its key can't.
        own = pd.Categorical(written.map(place_keys(written)))
        keys[name] = pd.Series(own.take(codes), index=records.index)
    groups = pd.DataFrame(keys).assign(first=records["date"]).groupby(list(keys), dropna=False)
    places = groups["first"].min().reset_index()
    columns = (places[name].tolist() for name in keys)
    places["text"] = [repr(place).encode() for place in zip(*columns, strict=True)]
    return np.asarray(_numbers(places)[groups.ngroup().to_numpy()])


def _numbers(places: pd.DataFrame) -> Integers:
    located = places[places["latitude"].notna()]
    whole_on = located["first"].nsmallest(_IN_SECRET).max()
    early = located[(located["first"] < whole_on) | (len(located) < _IN_SECRET)]

    def secret(day: pd.Timestamp) -> bytes:
        # A few of the places known that day, so that correcting one seldom changes it.
        known = located.loc[located["first"] <= day, "text"].to_numpy()
        chosen = known[np.argsort(_hashes(known), kind="stable")[:_IN_SECRET]]
        return hashlib.blake2b(b"".join(chosen)).digest()

    # Names of sites and areas are public, and need no secret.
    hashes = np.zeros(len(places), dtype=np.int64)
    named = places.index.difference(located.index)
    hashes[named] = _hashes(places.loc[named, "text"])
    for day, own in located.groupby(located["first"].clip(upper=whole_on)):
        hashes[own.index] = _hashes(own["text"], secret(day))
    order = np.lexsort((hashes, places["first"]))
    numbers = _HASHED + hashes % (_END - _HASHED)
    numbers[order[np.isin(order, early.index)]] = _COUNTED + np.arange(len(early))
    for least in _LONGER:
        taken = order[pd.Index(numbers[order]).duplicated()]
        numbers[taken] = least + hashes[taken] % (9 * least)
    return numbers


def _hashes(texts: Iterable[bytes], secret: bytes = b"") -> Integers:
    digests = (hashlib.blake2b(text, digest_size=8, key=secret).digest() for text in texts)
    return np.asarray(np.frombuffer(b"".join(digests), dtype="<u8") >> 1, dtype=np.int64)
