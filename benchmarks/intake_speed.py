"""Time and peak memory of intake on a large export, beside plain pandas.read_csv.

Each reader runs in a process of its own, and its time includes starting Python.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

INSPECTIONS = 2_000_000
_WEEKS = 400


def write_export(path: Path, inspections: int) -> None:
    """A Brazilian export: Latin-1, semicolons, decimal commas, a status, and some bad rows."""
    import numpy as np
    import pandas as pd

    random = np.random.default_rng(1)
    traps = -(-inspections // _WEEKS)
    row = np.arange(inspections)
    trap, week = row % traps, row // traps

    def degrees(centre: float) -> list[str]:
        return [f"{value:.6f}".replace(".", ",") for value in random.normal(centre, 0.04, traps)]

    def pick(values: list[str], positions: np.ndarray) -> pd.api.extensions.ExtensionArray:
        return pd.array(values, dtype="str").take(positions)

    days = pd.date_range("2016-01-04", periods=7 * _WEEKS).strftime("%d/%m/%Y").tolist()
    export = pd.DataFrame(
        {
            "ID": row,
            "Armadilha": pick([f"A{number}" for number in range(traps)], trap),
            "Bairro": pick([f"São João {number}" for number in range(90)], trap % 90),
            "Data": pick(days, 7 * week + trap % 5),
            "Latitude": pick(degrees(-30.05), trap),
            "Longitude": pick(degrees(-51.18), trap),
            "Situação": pick(["Realizada", "Impedida"], (random.random(inspections) < 0.02) * 1),
            "Aedes aegypti": np.where(row % 1000 == 999, -1, random.poisson(0.4, inspections)),
            "Culex sp": random.poisson(0.2, inspections),
        }
    )
    export.to_csv(path, sep=";", index=False, encoding="latin-1")


def _aedesflow(path: Path) -> int:
    """All that the rule does: read, check, merge, and write the tables and the page."""
    from aedesflow.core.wording import Wording
    from aedesflow.files.sources import resolve
    from aedesflow.intake.traps.page import quality_page
    from aedesflow.intake.traps.reading import read_traps
    from aedesflow.results import write_table
    from aedesflow.settings.loading import make_study

    settings = make_study({"study": "large", "traps": {"files": str(path)}}).get("traps")
    intake = read_traps(resolve(str(path), "large"), settings)
    for name in ("inspections", "problems", "effort"):
        write_table(getattr(intake, name), path.with_name(f"{name}.csv"))
    path.with_name("quality.html").write_text(
        quality_page(intake, "large", Wording("en")), encoding="utf-8"
    )
    return int(intake.quality["rows"]["read"])


def _pandas(path: Path) -> int:
    """Parsing alone, told the file's form: no checks, and nothing written."""
    import pandas as pd

    form = {"sep": ";", "decimal": ",", "encoding": "latin-1", "date_format": "%d/%m/%Y"}
    return len(pd.read_csv(path, parse_dates=["Data"], **form))


def _in_own_process(task: str, path: Path, inspections: int) -> dict[str, float]:
    start = time.perf_counter()
    command = [sys.executable, __file__, task, str(path), str(inspections)]
    done = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True)
    return {"seconds": time.perf_counter() - start, **json.loads(done.stdout)}


def measure(inspections: int = INSPECTIONS) -> dict[str, dict[str, float]]:
    """For `aedesflow` and `pandas`: `seconds`, `cpu_seconds`, `peak_mb` and the `rows` read."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "export.csv"
        _in_own_process("write", path, inspections)
        return {task: _in_own_process(task, path, inspections) for task in ("aedesflow", "pandas")}


def _run(task: str, path: Path, inspections: int) -> dict[str, float]:
    if task == "write":
        write_export(path, inspections)
        return {}
    rows = {"aedesflow": _aedesflow, "pandas": _pandas}[task](path)
    usage = resource.getrusage(resource.RUSAGE_SELF)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"cpu_seconds": usage.ru_utime + usage.ru_stime, "peak_mb": peak / 1e6, "rows": rows}


if __name__ == "__main__":
    if len(sys.argv) == 4:
        print(json.dumps(_run(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]))))
    else:
        print(json.dumps(measure(), indent=1))
