"""pyproject.toml against what is imported, and against the pins."""

import ast
import re
import sys
import tomllib
from functools import cache
from importlib.metadata import packages_distributions

import pytest

from helpers import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
NEVER_IMPORTED = {"arviz", "h5netcdf", "h5py", "ipykernel", "snakemake-executor-plugin-slurm"}
providers = cache(packages_distributions)


def names(requirements):
    return {re.match(r"[\w.-]+", line)[0].lower().replace("_", "-") for line in requirements}


NEEDED = names(PROJECT["dependencies"])
OPTIONAL = names(PROJECT["optional-dependencies"]["jags"])
FOR_TESTS = names(PROJECT["optional-dependencies"]["test"])


def imported(folder):
    """The packages that a folder's code imports, but for Python's own and the project's."""
    files = list((ROOT / folder).rglob("*.py"))
    modules = set()
    for path in files:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                modules |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules.add(node.module)
    own = {"aedesflow", *(path.stem for path in (ROOT / folder).iterdir())}
    outside = {module.partition(".")[0] for module in modules} - sys.stdlib_module_names - own
    return names(name for module in outside for name in providers().get(module, [module]))


@pytest.mark.slow
def test_the_dependencies_are_what_the_workflow_imports():
    assert imported("workflow") == (NEEDED | OPTIONAL) - NEVER_IMPORTED


def test_what_tests_import_is_declared():
    assert imported("tests") - NEEDED - FOR_TESTS == set()


def test_every_dependency_is_pinned():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    assert (NEEDED | FOR_TESTS) - names(line for line in lines if "==" in line) == set()
