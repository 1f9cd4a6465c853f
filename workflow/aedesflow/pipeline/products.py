"""What each target builds. Rules offer outputs, and a study gets those it has the data for."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import partial
from typing import Any

from aedesflow.core.fingerprint import fingerprint
from aedesflow.core.wording import Wording
from aedesflow.errors import UserError
from aedesflow.paths import PACKAGE
from aedesflow.pipeline.holdings import Holdings, written_facts
from aedesflow.report.captions import caption, left_out
from aedesflow.settings.holds import Facts, declared_facts
from aedesflow.settings.study import Settings, Study

type Paths = str | Sequence[str] | Callable[[Study], Sequence[str]]

MODEL_NAME = "[A-Za-z0-9][A-Za-z0-9_-]*"
EXHIBIT_FILES = {
    "figure": {
        "png": "results/{study}/figures/{name}.png",
        "pdf": "results/{study}/figures/{name}.pdf",
        "numbers": "results/{study}/figures/{name}.csv",
    },
    "table": {
        "numbers": "results/{study}/tables/{name}.csv",
        "latex": "results/{study}/tables/{name}.tex",
        "shown": "results/{study}/report/tables/{name}.json",
    },
}


@dataclass(frozen=True, kw_only=True)
class Product:
    """Files that a target builds, if the study has all that `when` and `needs` name.

    The user is told what a lacking need costs. `when` is for what simply does not apply.
    """

    target: str
    name: str
    # Patterns, in which {model} stands for each of the study's models.
    files: Sequence[Paths] = ()
    needs: Sequence[str] = ()
    when: Sequence[str] = ()

    def lacks(self, has: Holdings) -> str | None:
        return next((need for need in (*self.when, *self.needs) if not getattr(has, need)), None)

    def paths(self, study: Study) -> list[str]:
        found = (files(study) if callable(files) else files for files in self.files)
        lists = ([files] if isinstance(files, str) else files for files in found)
        return [
            str(path).format(study=study.name, model=model)
            for paths in lists
            for path in paths
            for model in (study.models if "{model}" in path else [None])
        ]


@dataclass(frozen=True, kw_only=True)
class Exhibit(Product):
    """A figure or table. With {model} in its name, there is one for each model."""

    kind: str
    # The file under aedesflow/exhibits/ whose `draw` or `build` makes it.
    code: str
    in_report: bool = True
    # Traps stand at homes, so the report leaves out what shows where they are.
    shows_traps: bool | Callable[[Holdings], bool] = False

    def __post_init__(self) -> None:
        if not (PACKAGE / "exhibits" / self.code).is_file():
            raise UserError(f"{self.name}: there is no {self.code} in {PACKAGE / 'exhibits'}.")

    @property
    def pattern(self) -> str:
        return self.name.replace("{model}", MODEL_NAME)

    def is_private(self, has: Holdings) -> bool:
        return self.shows_traps(has) if callable(self.shows_traps) else self.shows_traps

    def names(self, study: Study) -> dict[str, str | None]:
        """Each copy's name, and the model that its caption may speak of."""
        if "{model}" in self.name:
            return {self.name.format(model=model): model for model in study.models}
        return {self.name: study.deciding_model}

    def outputs(self, study: Study, name: str) -> dict[str, str]:
        files = EXHIBIT_FILES[self.kind].items()
        return {key: path.format(study=study.name, name=name) for key, path in files}

    def paths(self, study: Study) -> list[str]:
        return [path for name in self.names(study) for path in self.outputs(study, name).values()]

    def entry(self, study: Study, name: str) -> Settings:
        """What `captions.caption` takes."""
        stem = self.name.removesuffix("-{model}")
        key = f"figure.{stem}" if self.kind == "figure" else f"table.{stem}"
        return {"name": name, "caption": key, "model": self.names(study).get(name)}

    def as_params(self, study: Study, name: str) -> Settings:
        """With `left_out` set if someone asks by its path for one that the data can't give."""
        say, has = Wording("en"), Holdings(study, partial(_facts_so_far, study))
        try:
            need = self.lacks(has)
        except FileNotFoundError:
            need = None
        return code_of(self.code) | {
            "caption": caption(self.entry(study, name), study, say),
            "left_out": need and left_out(_lack(need, [self]), say),
        }


@dataclass
class Products:
    offered: list[Product] = field(default_factory=list)
    private: list[str] = field(default_factory=list)

    def declare_private(self, output: str) -> str:
        """Mark a rule's output as one that shows where traps stand."""
        self.private.append(re.sub(r"\{\w+\}", "*", output))
        return output

    def is_private(self, path: str) -> bool:
        return any(fnmatchcase(path, pattern) for pattern in self.private)

    def offer(self, target: str, name: str, *files: Paths, **conditions: Any) -> None:
        """Add files to a target. With none, it only tells the user of a part that is left out."""
        self.offered.append(Product(target=target, name=name, files=files, **conditions))

    def offer_exhibit(self, kind: str, name: str, **details: Any) -> dict[str, str]:
        """Add a figure or table to a target. Returns the outputs for its rule."""
        exhibit = Exhibit(kind=kind, name=name, **details)
        self.offered.append(exhibit)
        own = f"{{name,{exhibit.pattern}}}"
        return {key: path.replace("{name}", own) for key, path in EXHIBIT_FILES[kind].items()}

    def exhibit(self, kind: str, name: str) -> Exhibit:
        exhibits = (each for each in self.offered if isinstance(each, Exhibit))
        return next(e for e in exhibits if e.kind == kind and re.fullmatch(e.pattern, name))

    def targets(self) -> list[str]:
        return list(dict.fromkeys(product.target for product in self.offered))

    def built(self, has: Holdings, *targets: str) -> list[Product]:
        return [product for product in self._of(targets) if product.lacks(has) is None]

    def paths(self, has: Holdings, *targets: str) -> list[str]:
        found = (path for product in self.built(has, *targets) for path in product.paths(has.study))
        return list(dict.fromkeys(found))

    def left_out(self, has: Holdings, *targets: str) -> list[Settings]:
        """For each need that the study lacks, what `captions.left_out` takes."""
        waiting: dict[str, list[Product]] = {}
        for product in self._of(targets):
            if (need := product.lacks(has)) and need not in product.when:
                waiting.setdefault(need, []).append(product)
        return [_lack(need, products) for need, products in waiting.items()]

    def _of(self, targets: Sequence[str]) -> Iterator[Product]:
        return (each for target in targets for each in self.offered if each.target == target)


def code_of(file: str) -> Settings:
    """A file under aedesflow/exhibits/, as its job imports it, and the hash that reruns it."""
    module = "aedesflow.exhibits." + file.removesuffix(".py").replace("/", ".")
    return {"module": module, "code": fingerprint(module)}


def heading(name: str) -> str:
    """`mores2020-fig3` goes under Mores 2020 in Snakemake's own report."""
    return re.sub(r"(?=[0-9]{4})", " ", name.partition("-")[0]).capitalize()


def _facts_so_far(study: Study, folder: str, kind: str) -> Facts:
    return declared_facts(study.reader(folder, kind), kind) or written_facts(study, folder, kind)


def _lack(need: str, products: Sequence[Product]) -> Settings:
    """A part that is left out stands for its figures and tables too."""
    parts = [product.name for product in products if not isinstance(product, Exhibit)]
    exhibits = [] if parts else [product.name for product in products]
    return {"need": need, "parts": list(dict.fromkeys(parts)), "exhibits": exhibits}
