"""What a deposit is made from."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from aedesflow.files.sources import Source
from aedesflow.report.deposit.commit import Commit
from aedesflow.settings.study import Credits, Settings, Study


@dataclass(frozen=True)
class Plan:
    name: str
    settings: Settings
    credits: Credits
    # The files under each key of the study that names any, such as `traps.files`.
    sources: dict[str, list[Source]]
    # By their names under results/<study>/. No other result is read.
    results: list[str]
    branches: list[str]
    covariates: list[str]
    commit: Commit

    @property
    def study(self) -> Study:
        return Study(self.name, self.settings)

    def path(self, result: str) -> Path:
        if result not in self.results:
            raise KeyError(f"{result} is not among the deposit's inputs")
        return Path(self.study.path(result))

    def json(self, result: str) -> Any:
        return json.loads(self.path(result).read_bytes())

    def key(self, branch: str, block: str) -> str:
        """Where the study gives a branch its `traps`, `weather` or `areas`."""
        own = self.study.get(branch, block)
        return f"{branch}.{block}" if own or (block == "areas" and own is not None) else block
