"""`aedesflow run`: what it checks, and what it hands to Snakemake."""

import argparse
import errno
import fcntl
import os
import re
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

from aedesflow.errors import UserError
from aedesflow.paths import ROOT
from aedesflow.pipeline.runs.shortages import full_disk
from aedesflow.pipeline.terminal.user import help_text
from aedesflow.settings.study_files import read_settings

_NO_LOCKS = (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP)


def run(arguments: list[str]) -> None:
    """Become Snakemake, holding a lock that the system frees however the process ends."""
    full_log = "--full-log" in arguments
    arguments = [argument for argument in arguments if argument != "--full-log"]
    if not full_log and {"-h", "--help"} & set(arguments):
        print(help_text("help.run"))
        return
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--directory", "-d", type=Path, default=Path())
    parser.add_argument("--configfile", "--configfiles", nargs="+", type=Path, default=[])
    parser.add_argument("--profile", default=os.environ.get("SNAKEMAKE_PROFILE"))
    parser.add_argument("--jobs", "-j")
    known, _ = parser.parse_known_args(arguments)
    for path in known.configfile:
        if not path.is_file():
            raise UserError(
                f"--configfile {path}: no such file. Check the path; a target goes before "
                "--configfile, as in: occupancy --configfile my-city.yaml"
            )
        # Snakemake's own message for a slip in the YAML names neither file nor line.
        read_settings(str(path))
    if full := full_disk(known.directory):
        raise UserError(full)
    # The user's arguments come last, so that they win.
    ours = ["--snakefile", str(ROOT / "Snakefile")]
    # Snakemake's own lock outlives a killed run, so it is only the fallback.
    if _lock(known.directory):
        ours.append("--nolock")
    # Cores given here would override a profile's, and hold cluster jobs to this machine's size.
    if known.profile in (None, "none") and not known.jobs:
        ours += ["--cores", "all"]
    arguments = _with_own_profiles(arguments)
    # Snakemake would wait for ever, in silence, for sacct to report its jobs.
    if str(ROOT / "profiles" / "slurm") in arguments and _slurm_keeps_no_accounts():
        ours += ["--slurm-status-command", "squeue"]
    os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ.get('PATH', '')}"
    module = "snakemake" if full_log else "aedesflow.cli.watch"
    os.execv(sys.executable, [sys.executable, "-m", module, *ours, *arguments])


def _with_own_profiles(arguments: list[str]) -> list[str]:
    """Let `--profile slurm` mean ours, unless the user or the site has a profile of that name."""
    own = {folder.name: str(folder) for folder in (ROOT / "profiles").iterdir() if folder.is_dir()}
    words = [
        word
        for argument in arguments
        for word in (argument.split("=", 1) if argument.startswith("--profile=") else [argument])
    ]
    for place, (flag, name) in enumerate(pairwise(words), start=1):
        if flag == "--profile" and name in own:
            # Imported here since it takes as long as Snakemake's own start.
            from snakemake.cli import get_profile_dir

            if get_profile_dir(name) is None:
                words[place] = own[name]
    return words


def _slurm_keeps_no_accounts() -> bool:
    try:
        settings = subprocess.run(["scontrol", "show", "config"], capture_output=True, timeout=30)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return (
        re.search(rb"AccountingStorageType\s*=\s*(\S*/none|\(null\))", settings.stdout) is not None
    )


def _lock(directory: Path) -> bool:
    """False where the file system has no locks, as on some clusters."""
    folder = directory / ".snakemake"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock = os.open(folder / "aedesflow.lock", os.O_CREAT | os.O_RDWR, 0o666)
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise UserError(
            f"Another run is at work in {directory.resolve()}. Wait for it, or end it."
        ) from None
    except OSError as error:
        if error.errno in _NO_LOCKS:
            return False
        raise UserError(
            f"{folder}: {error.strerror}. Run from a folder that you can write to."
        ) from None
    os.set_inheritable(lock, True)
    return True
