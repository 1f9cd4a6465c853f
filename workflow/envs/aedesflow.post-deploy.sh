#!/usr/bin/env bash
# Snakemake runs this in the new environment. rules/common.smk sets the two AEDESFLOW variables.
set -euo pipefail

python - "$AEDESFLOW_ROOT" <<'PYTHON'
import subprocess, sys, sysconfig, tomllib
from pathlib import Path

root = Path(sys.argv[1])
project = tomllib.loads((root / "pyproject.toml").read_text())["project"]
pip = [sys.executable, "-m", "pip", "install", "--quiet", "--constraint", root / "constraints.txt"]
subprocess.run([*pip, *project["dependencies"]], check=True)
# Only `engine: jags` needs this, and says so if it is missing.
subprocess.run([*pip, *project["optional-dependencies"]["jags"]], check=False)
# No copy of the library is installed: a job imports the one that its Snakefile came with.
Path(sysconfig.get_path("purelib"), "aedesflow.pth").write_text(
    "import os, sys; sys.path += filter(None, [os.environ.get('AEDESFLOW_LIBRARY')])\n"
)
PYTHON
