"""The deposit's data files, each with the settings and the credits that go with it."""

import io
import re
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import NamedTuple

import geopandas as gpd
import pandas as pd

from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import SIMULATED, Message
from aedesflow.report.deposit.plan import Plan
from aedesflow.report.provenance import public
from aedesflow.results import write_table_to
from aedesflow.settings.study import Settings

NOT_STATED = "not stated"


class Credit(NamedTuple):
    """One of the study's own files. `source` is its address, or its name without its folder."""

    source: str
    credit: str
    licence: str


class Item(NamedTuple):
    content: bytes
    description: str
    credits: Sequence[Credit] = ()


@dataclass
class Data:
    plan: Plan
    items: dict[str, Item] = field(default_factory=dict)
    # The settings of each block of weather that is in `items`, since branches often share one.
    stations: dict[str, Settings] = field(default_factory=dict)

    @property
    def marks(self) -> list[Message]:
        return [SIMULATED] * self.plan.study.simulated

    def add(self, name: str, content: bytes, description: str, *keys: str) -> Settings:
        """Gives the file's entry for study.yaml. `keys` are the settings that it was made from.

        Two branches with the same data share one file.
        """
        name = next((old for old, item in self.items.items() if item.content == content), name)
        own = [_credit(entry) for key in keys for entry in self.plan.credits.get(key, [])]
        item = self.items.get(name, Item(content, description))
        self.items[name] = item._replace(credits=list(dict.fromkeys([*item.credits, *own])))
        entry = {"path": name}
        for key in ("credit", "licence") if own else ():
            entry[key] = "; ".join(dict.fromkeys(getattr(each, key) for each in own))
        return entry

    def add_table(self, name: str, table: pd.DataFrame, description: str, *keys: str) -> Settings:
        # With every digit, since a sampler that starts from other digits makes other draws.
        exact = table.astype(dict.fromkeys(table.select_dtypes("float"), object))
        buffer = io.BytesIO()
        write_table_to(buffer, exact, self.marks)
        return self.add(name, buffer.getvalue(), description, *keys) | {"decimal": "."}

    def add_shapes(
        self, name: str, shapes: gpd.GeoDataFrame, description: str, key: str
    ) -> Settings:
        with tempfile.TemporaryDirectory() as folder:
            write_shapes(shapes, path := Path(folder) / "shapes", self.marks)
            return self.add(name, path.read_bytes(), description, key)


def _credit(entry: Settings) -> Credit:
    if "simulated" in entry:
        source, maker = entry["simulated"], "simulated by aedesflow"
    else:
        source = public(entry)["url"] if "url" in entry else PurePath(entry["path"]).name
        maker = NOT_STATED
    texts = (source or "a folder", entry.get("credit", maker), entry.get("licence", NOT_STATED))
    return Credit(*(re.sub(r"\s+", " ", text).strip() for text in texts))
