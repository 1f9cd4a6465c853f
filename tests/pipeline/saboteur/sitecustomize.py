"""On PYTHONPATH, this kills a test's whole run with SIGKILL the first time that each script runs.

By turns it strikes with an output half written, and with an output under its final name that
Snakemake has not yet heard of. The test starts the run in a process group of its own.
"""

import atexit
import os
import signal
import sys
from pathlib import Path


def strike():
    (KILLED / SCRIPT).touch()
    os.killpg(0, signal.SIGKILL)


def watch(event, arguments):
    if event != "os.rename" or ".unfinished." not in str(arguments[0]):
        return
    if len(list(KILLED.iterdir())) % 2:
        os.truncate(arguments[0], Path(arguments[0]).stat().st_size // 2)
        strike()
    if renamed:
        strike()
    renamed.append(arguments[0])
    atexit.register(strike)


if ".snakemake/scripts/" in sys.orig_argv[-1]:
    KILLED = Path("killed")
    SCRIPT = sys.orig_argv[-1].split(".")[-2]
    renamed = []
    if not (KILLED / SCRIPT).exists():
        sys.addaudithook(watch)
