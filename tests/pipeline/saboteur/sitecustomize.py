"""On PYTHONPATH, this kills a test's whole run with SIGKILL the first time that each script runs.

By turns it strikes with an output half written, and with an output under its final name that
Snakemake has not yet heard of. The test starts the run in a process group of its own.
"""

import atexit
import os
import signal
import sys
from pathlib import Path

KILLED = Path("killed")
renamed = []


def mark():
    return KILLED / sys.argv[0].split(".")[-2]


def strike():
    mark().touch()
    os.killpg(0, signal.SIGKILL)


def watch(event, arguments):
    if event != "os.rename" or ".unfinished." not in str(arguments[0]) or mark().exists():
        return
    if len(list(KILLED.iterdir())) % 2:
        os.truncate(arguments[0], Path(arguments[0]).stat().st_size // 2)
        strike()
    if renamed:
        strike()
    renamed.append(arguments[0])
    # A job that started warm ends by this, and one that started cold as any script does.
    os._exit = lambda status: strike()
    atexit.register(strike)


sys.addaudithook(watch)
