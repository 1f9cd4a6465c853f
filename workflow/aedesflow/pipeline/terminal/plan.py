"""What the Snakefile knows of a run, and the terminal needs."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from aedesflow.core.wording import Wording
from aedesflow.pipeline.terminal.user import local_wording
from aedesflow.settings.study import Study


@dataclass
class Plan:
    studies: Mapping[str, Study] = field(default_factory=dict)
    # The files of the run's targets that are up to date, whichever run made them.
    finished: Callable[[], Collection[str]] = frozenset
    targets: Sequence[str] = ()
    # Of a rule's name or a path. Until the rules have been read, nothing is known to be wrong.
    is_target: Callable[[str], bool] = bool
    # From then on, Snakemake's errors only say that the run did not finish.
    has_failed: bool = False

    def wording(self) -> Wording:
        """In the studies' language. Where they differ, or none could be read, in the locale's."""
        asked = {study.get("report", "language") for study in self.studies.values()}
        return Wording(asked.pop()) if len(asked) == 1 else local_wording()

    def step(self, message: str, logs: Sequence[str]) -> str:
        """Rules describe themselves in English. Other languages name the stage of the job's log."""
        say = self.wording()
        if say.language == "en":
            return message
        stages: dict[str, str] = say.texts["stage"]
        folder = re.search(r"/logs/([a-z]+)", "".join(logs))
        return stages.get(folder[1] if folder else "", stages["other"])


PLAN = Plan()
