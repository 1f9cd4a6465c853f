"""The peers' own environment, and what is compiled in it. Both are kept between runs."""

import hashlib
import json
import os
import shutil
from pathlib import Path

from aedesflow.core.messages import progress
from aedesflow.errors import UserError
from suite.bench import BENCHMARKS, Bench, Record

SOURCES = BENCHMARKS / "peers"
_HOME = Path(os.environ.get("AEDESFLOW_PEERS", BENCHMARKS / ".peers")).resolve()
_ENVIRONMENT = _HOME / "env"
_STAN_OPTIONS = ("STANCFLAGS=--O1", "STAN_CPP_OPTIMS=true", "STAN_NO_RANGE_CHECKS=true")


def _install(bench: Bench) -> None:
    if not shutil.which("micromamba"):
        raise UserError("The peers are installed by micromamba. Put it on the PATH.")
    wanted, installed = BENCHMARKS / "peers.yml", _HOME / "peers.yml"
    if not installed.exists() or installed.read_bytes() != wanted.read_bytes():
        progress(f"Installing the peers in {_ENVIRONMENT}.")
        bench.measure(["micromamba", "create", "-y", "--prefix", _ENVIRONMENT, "--file", wanted])
        shutil.copy(wanted, installed)


def _with_compilers(bench: Bench) -> list[str | Path]:
    """The start of a command that runs in the activated environment."""
    _install(bench)
    return ["micromamba", "run", "--prefix", _ENVIRONMENT]


def version(package: str) -> str:
    record = next((_ENVIRONMENT / "conda-meta").glob(f"{package}-[0-9]*.json"))
    return str(json.loads(record.read_bytes())["version"])


def r(bench: Bench, script: str, question: Record) -> Record:
    _install(bench)
    return bench.ask([_ENVIRONMENT / "bin" / "Rscript", "--vanilla", SOURCES / script], question)


def stan(bench: Bench, name: str) -> tuple[Path, float]:
    """A model's program, and the CPU seconds that it took to compile."""
    make = [*_with_compilers(bench), "env", "CXXFLAGS=-march=native", "make", *_STAN_OPTIONS]
    make += ["--directory", _ENVIRONMENT / "bin" / "cmdstan"]
    text = (SOURCES / f"{name}.stan").read_bytes()
    digest = hashlib.sha256(text + (_HOME / "peers.yml").read_bytes()).hexdigest()[:12]
    program = _HOME / "stan" / digest / name
    seconds = program.with_suffix(".seconds")
    if not seconds.exists():
        progress(f"Compiling {name}.stan.")
        program.parent.mkdir(parents=True, exist_ok=True)
        program.with_suffix(".stan").write_bytes(text)
        # Eigen's alignment follows the processor, so the packaged main.o would not match.
        main = _ENVIRONMENT / "bin" / "cmdstan" / "src" / "cmdstan" / "main_native.o"
        make.append(f"CMDSTAN_MAIN_O={main}")
        bench.measure([*make, main])
        seconds.write_text(str(bench.measure([*make, program])["cpu"]))
    return program, float(seconds.read_text())


def r_library(bench: Bench, source: str) -> tuple[Path, float]:
    """A C file as a library for R, and the CPU seconds that it took to compile."""
    shutil.copy(SOURCES / source, bench.folder)
    (bench.folder / "Makevars").write_text("override CFLAGS += -O3 -march=native\n")
    costs = bench.measure([*_with_compilers(bench), "R", "CMD", "SHLIB", source])
    return (bench.folder / source).with_suffix(".so"), costs["cpu"]
