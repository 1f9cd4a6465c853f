"""What the parts share: a folder, the data, and a way to run a contestant in its own process."""

import json
import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from aedesflow.errors import UserError
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.sites.site_weeks import SiteWeeks

BENCHMARKS = Path(__file__).resolve().parents[1]
ROOT = BENCHMARKS.parent
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")

type Record = dict[str, Any]


class Row(NamedTuple):
    """A line of the table. `met` is None with no target, and text for a mixed verdict."""

    what: str
    ours: str
    peer: str = ""
    result: str = ""
    target: str = ""
    met: bool | str | None = None


@dataclass
class Outcome:
    """A part's rows, remarks and raw figures. Any fault, such as another answer, fails the run."""

    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    figures: Record = field(default_factory=dict)
    versions: dict[str, str] = field(default_factory=dict)


@dataclass(eq=False)
class Bench:
    folder: Path
    quick: bool = False
    given_site_weeks: Path | None = None
    jags_seconds: float = 80.0
    given_intake: Path | None = None
    mirror: Path | None = None

    def measure(
        self,
        command: Sequence[Any],
        environment: Mapping[str, str] | None = None,
        cwd: Path | None = None,
    ) -> Record:
        """`wall` and `cpu` seconds, the largest process's `peak_mb`, and the `output`."""
        costs = self.folder / "costs.json"
        words = [str(word) for word in command]
        done = subprocess.run(
            [sys.executable, "-I", "-S", Path(__file__).with_name("launch.py"), costs, *words],
            env={**os.environ, **_ONE_THREAD, **(environment or {})},
            cwd=cwd or self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        if done.returncode:
            raise UserError(f"{' '.join(words)} failed:\n{done.stdout[-3000:]}")
        return {**json.loads(costs.read_text()), "output": done.stdout}

    def ask(
        self, command: Sequence[Any], question: Record, environment: Mapping[str, str] | None = None
    ) -> Record:
        """Run a contestant that reads one JSON file and writes another. It times its own work."""
        asked, answer = self.folder / "question.json", self.folder / "answer.json"
        asked.write_text(json.dumps(question, default=_plain))
        answer.unlink(missing_ok=True)
        costs = self.measure([*command, asked, answer], environment)
        whole = {"process_cpu": costs["cpu"], "peak_mb": costs["peak_mb"]}
        return {**whole, **json.loads(answer.read_text())}

    def python(self, task: str, **arguments: Any) -> Record:
        """Run `module.function` of suite/contestants, with the kernels compiled in this run."""
        command = [sys.executable, "-m", "suite.contestants", task]
        return self.ask(command, arguments, {"NUMBA_CACHE_DIR": str(self.folder / "numba")})

    @cached_property
    def compilation(self) -> Record:
        """Compile the occupancy engine into this run's empty cache."""
        return self.python("kernel.compile_engine")

    @cached_property
    def site_weeks(self) -> Path:
        if self.given_site_weeks:
            return self.given_site_weeks
        if self.quick:
            return self.small_city("II")
        return self._of_porto_alegre("occupancy/site_weeks.csv")

    @cached_property
    def intake(self) -> Path:
        """The folder of inspections.csv and any weather.csv."""
        if self.given_intake:
            return self.given_intake
        self._of_porto_alegre("intake/weather.csv")
        return self._of_porto_alegre("intake/inspections.csv").parent

    def _of_porto_alegre(self, result: str) -> Path:
        config = ROOT / "config" / "porto-alegre.yaml"
        table = f"results/{yaml.safe_load(config.read_bytes())['study']}/{result}"
        command = [sys.executable, "-m", "aedesflow", "run", table, "--configfile", config]
        self.measure(command, cwd=ROOT)
        return ROOT / table

    @cached_property
    def data(self) -> SiteWeeks:
        return SiteWeeks.read(self.site_weeks)

    @property
    def data_size(self) -> str:
        weeks, sites = self.data.shape
        return f"{sites:,} sites × {weeks} weeks, {(self.data.traps > 0).sum():,} of them inspected"

    def small_city(self, model: str) -> Path:
        """Sites change often and traps find them, so that few sites pin every parameter down."""
        truth = {"psi1": 0.5, "alpha_gamma": -1, "alpha_epsilon": -1, "beta_epsilon": 1}
        truth |= {"p": 0.5} if model == "I" else {"mu_p": 0.5, "sd_logit_p": 1}
        city = simulate_city(
            sites=30, weeks=52, model=model, starting_share=1, seasonal_share=0, parameters=truth
        )
        path = self.folder / f"small-city-{model}.csv"
        city.data.to_table().to_csv(path, index=False)
        return path


def figure(value: float) -> str:
    """Three significant digits, never in powers of ten for large numbers."""
    return f"{float(f'{value:.3g}'):,.0f}" if value >= 100 else f"{value:.3g}"


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, Path) else value.tolist()
