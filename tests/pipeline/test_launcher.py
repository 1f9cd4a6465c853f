"""How ./run sets up, on a system made of stand-in programs."""

import shutil
import subprocess
import sys

import pytest

from helpers import ROOT

pytestmark = pytest.mark.slow
TOOLS = ["bash", "dirname", "cat", "cksum", "mkdir", "rm", "cp", "sed", "awk", "tail"]
# Python itself answers the check of its version, told that it is another.
PYTHON = """#!/usr/bin/env bash
case "$*" in
-c*) exec {real} -S -c "import sys; sys.version_info = (3, {minor}); $2" ;;
"-m venv"*) echo "venv by 3.{minor}" >>"$CALLS"; mkdir -p "$3/bin"; cp "$0" "$3/bin/python" ;;
"-m pip list"*) echo NumPy==2.0 ;;
*) echo "$*" >>"$CALLS"; [[ $* != *"$REFUSED" ]] || {{ echo "no way to build it"; exit 1; }} ;;
esac
"""
CONDA = """#!/usr/bin/env bash
echo "conda $*" >>"$CALLS"; mkdir -p "$5/bin"; cp "$CALLS.python" "$5/bin/python"
"""


@pytest.fixture
def system(tmp_path):
    """Gives what ./run printed, and what it asked of the stand-ins."""
    programs, calls = tmp_path / "bin", tmp_path / "calls"
    programs.mkdir()
    for tool in TOOLS:
        (programs / tool).symlink_to(shutil.which(tool))
    for file in ("run", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / file, tmp_path)

    def write(path, text):
        path.write_text(text)
        path.chmod(0o755)

    def run(*arguments, pythons=(12,), conda=False, glibc="2.36", refused="nothing"):
        calls.write_text("")
        write(tmp_path / "calls.python", PYTHON.format(real=sys.executable, minor=12))
        for name, minor in zip(("python3", "python"), pythons, strict=False):
            write(programs / name, PYTHON.format(real=sys.executable, minor=minor))
        write(programs / "getconf", f"#!/bin/sh\necho glibc {glibc}\n")
        if conda:
            write(programs / "conda", CONDA)
        settings = {"PATH": str(programs), "CALLS": str(calls), "REFUSED": refused}
        command = [tmp_path / "run", *arguments]
        done = subprocess.run(command, env=settings, capture_output=True, text=True)
        assert (done.returncode != 0) == ("ERROR" in done.stderr), done.stderr
        return done.stderr, calls.read_text()

    return run


def test_a_python_without_wheels_is_passed_over(system):
    _, calls = system(pythons=(15, 13))
    assert "venv by 3.13" in calls and "3.15" not in calls and "-m aedesflow run" in calls


@pytest.mark.parametrize("minor", [11, 15])
def test_without_a_fit_python_it_says_what_to_install_and_then_uses_it(system, minor):
    said, calls = system(pythons=[minor])
    assert "needs Python 3.12 or 3.13" in said and calls == ""
    _, calls = system(pythons=[minor], conda=True)
    assert "conda-forge python=3.12 pip\n" in calls and "-m aedesflow run" in calls


def test_an_old_glibc_takes_compiled_packages_from_conda_forge(system, tmp_path):
    said, calls = system(glibc="2.17")
    assert "glibc is older than 2.28" in said and calls == ""
    _, calls = system(glibc="2.17", conda=True)
    assert " numba>=0.62,<" in calls and "-m aedesflow run" in calls
    pins = (tmp_path / ".venv/constraints.txt").read_text()
    assert "\nnumpy==" not in pins and "\nnutpie==" in pins and ".venv/constraints.txt" in calls


def test_a_run_goes_on_without_jags(system):
    said, calls = system(refused="pyjags")
    assert "JAGS could not be installed" in said and "-m aedesflow run" in calls


def test_a_failed_install_gives_its_cause_and_is_tried_again(system):
    said, calls = system(refused="--editable .")
    assert "no way to build it" in said.splitlines()[-2] and "aedesflow run" not in calls
    assert "--editable .\n" in system()[1]


def test_only_the_tests_install_their_tools_and_nothing_is_installed_twice(system):
    assert "[test]" not in system()[1]
    assert "[test]" in system("test")[1]
    assert "pip" not in system("test")[1] + system()[1]
