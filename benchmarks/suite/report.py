"""The parts' results as Markdown, with the machine and the versions that gave them."""

import os
import platform
import re
import subprocess
from datetime import date
from importlib.metadata import version
from pathlib import Path

from aedesflow import __version__
from suite.bench import ROOT, Record

_PACKAGES = ("numpy", "numba", "nutpie", "snakemake")
_VECTORS = (("avx512f", "AVX-512"), ("avx2", "AVX2"))
_HEADER = ("", "aedesflow", "peer", "result", "target", "met")
_MET = {True: "yes", False: "**no**", None: ""}


def machine() -> str:
    described = Path("/proc/cpuinfo")
    processor = described.read_text() if described.exists() else ""
    named = re.search(r"model name\s*: (.*)", processor)
    vectors = next((f" with {name}" for flag, name in _VECTORS if flag in processor), "")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    hardware = (
        f"{named[1] if named else platform.processor()}{vectors}, {os.cpu_count()} cores, "
        f"{memory:.0f} GB, {platform.system()} {platform.machine()}"
    )
    ours = f"aedesflow {__version__}"
    if (ROOT / ".git").exists():
        describe = ["git", "-C", str(ROOT), "describe", "--always", "--dirty"]
        ours += f" ({subprocess.run(describe, capture_output=True, text=True).stdout.strip()})"
    packages = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    return f"{date.today()} on {hardware}: {ours}, Python {platform.python_version()}, {packages}"


def markdown(parts: dict[str, Record]) -> str:
    lines = []
    if any(part["quick"] for part in parts.values()):
        lines += ["**A smoke run: the figures show only that the benchmark works.**", ""]
    table = [_HEADER, ["---"] * len(_HEADER)]
    for part in parts.values():
        for *cells, met in (row.values() for row in part["rows"]):
            table.append([*cells, "" if part["quick"] else _MET.get(met, met)])
    lines += [f"| {' | '.join(cells)} |" for cells in table]
    # Parts may come from separate runs.
    machines: dict[str, list[str]] = {}
    for name, part in parts.items():
        machines.setdefault(part["machine"], []).append(name)
    for described, names in machines.items():
        peers = {f", {k} {v}": None for name in names for k, v in parts[name]["versions"].items()}
        which = f" ({', '.join(names)})" if len(machines) > 1 else ""
        lines += ["", f"Measured{which} {described}{''.join(peers)}."]
    lines.append("")
    for name, part in parts.items():
        lines.append(f"- `{name}` ({part['wall']:.0f} s, load {part['load']:.1f} at its start)")
        lines += [f"  - {note}" for note in part["notes"]]
        lines += [f"  - **FAILED:** {fault}" for fault in part["faults"]]
    return "\n".join(lines) + "\n"
