"""The commit that the running code comes from."""

import json
import subprocess
from functools import cache
from importlib.metadata import distributions
from typing import TypedDict

from aedesflow.paths import PACKAGE, ROOT

# A deposit's wheel carries its commit in this file, beside the Snakefile.
STAMP = "commit.json"
_CODE = ("workflow", "resources", "profiles", "Snakefile", "pyproject.toml", "constraints.txt")


class Commit(TypedDict):
    """None stands for not known."""

    commit: str | None
    changed: bool | None


@cache
def commit() -> Commit:
    if (ROOT / STAMP).is_file():
        stamp: Commit = json.loads((ROOT / STAMP).read_bytes())
        return stamp
    # Git would otherwise answer for whichever repository the environment lies in.
    if (ROOT / ".git").exists():
        try:
            changed = bool(_git("status", "--porcelain", "--", *_CODE))
            return Commit(commit=_git("rev-parse", "HEAD"), changed=changed)
        except (OSError, subprocess.CalledProcessError):
            return Commit(commit=None, changed=None)
    installed = next(iter(distributions(name=PACKAGE.name, path=[str(PACKAGE.parent)])), None)
    origin = json.loads(installed.read_text("direct_url.json") or "{}") if installed else {}
    return Commit(commit=origin.get("vcs_info", {}).get("commit_id"), changed=None)


def _git(*arguments: str) -> str:
    command = ["git", "--no-optional-locks", *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    return done.stdout.strip()
