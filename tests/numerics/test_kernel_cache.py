"""The cache at work in separate processes, on a copy of it that holds two toy modules."""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from aedesflow.paths import PACKAGE

INNER = """
from aedesflow.numerics.compiled import inlined

@inlined
def step(x):
    return x + {}
"""
OUTER = """
from aedesflow.numerics.compiled import compiled
from aedesflow.inner import step

@compiled
def double(x):
    return 2 * step(x)
"""
CALL = """
from aedesflow.outer import double
print([[double(x) for x in {}], sum(double.stats.cache_hits.values())])
"""


@pytest.fixture
def package(tmp_path):
    package = tmp_path / "aedesflow"
    package.mkdir()
    for name in ("__init__.py", "__init__.pyi", "paths.py"):
        shutil.copy(PACKAGE / name, package)
    for name in ("core", "numerics"):
        shutil.copytree(
            PACKAGE / name, package / name, ignore=shutil.ignore_patterns("__pycache__")
        )
    (package / "inner.py").write_text(INNER.format(1))
    (package / "outer.py").write_text(OUTER)
    return package


def call(package, *values, **environment):
    """The kernel's answers in a new process, and how many of its forms came from the cache."""
    own = {key: value for key, value in os.environ.items() if not key.startswith("NUMBA_")}
    own |= {"XDG_CACHE_HOME": str(package.parent / "home"), **environment}
    command = [sys.executable, "-B", "-c", CALL.format(values)]
    return json.loads(subprocess.check_output(command, cwd=package.parent, env=own))


def saved(folder):
    return sorted(folder.rglob("*double*.kernel"))


@pytest.mark.slow
def test_an_edit_to_an_inlined_module_is_compiled_afresh(package):
    assert call(package, 3) == [[8], 0]
    assert call(package, 3) == [[8], 1]
    (package / "inner.py").write_text(INNER.format(2))
    assert call(package, 3) == [[10], 0]
    assert len(saved(package)) == 1


@pytest.mark.slow
def test_jobs_at_once_on_unlike_processors_each_keep_their_own_code(package):
    with ThreadPoolExecutor() as pool:
        pool.submit(call, package, 3)
        pool.submit(call, package, 0.25)
        pool.submit(call, package, 3, NUMBA_CPU_NAME="generic")
    assert len(saved(package)) == 3
    assert call(package, 3, 0.25) == [[8, 2.5], 2]
    assert call(package, 0.25, NUMBA_CPU_NAME="generic") == [[2.5], 0]


@pytest.mark.slow
def test_an_install_that_cannot_be_written_to_or_a_damaged_file_costs_a_compilation(package):
    # A file in the folder's place stops root too, which permissions would not.
    (package / "__pycache__").touch()
    assert call(package, 3, XDG_CACHE_HOME=str(package / "__pycache__")) == [[8], 0]
    assert saved(package.parent) == []
    assert call(package, 3) == [[8], 0]
    (kernel,) = saved(package.parent / "home")
    kernel.write_bytes(kernel.read_bytes()[:-100])
    assert call(package, 3) == [[8], 0]
    assert call(package, 3) == [[8], 1]


def test_every_kernel_goes_through_the_one_cache():
    direct = re.compile(r"\b(n?jit|cfunc|guvectorize)\b|cache=True")
    users = [path.name for path in PACKAGE.rglob("*.py") if direct.search(path.read_text())]
    assert users == ["compiled.py"]
