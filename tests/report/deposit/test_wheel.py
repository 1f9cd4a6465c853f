"""The wheel that a deposit packs without a build tool."""

import io
import json
import os
import subprocess
import sys
import zipfile

import numpy as np
import pytest

from aedesflow.report.deposit import commit, wheel
from helpers import ROOT

COMMIT = {"commit": "c0ffee", "changed": False}


@pytest.mark.slow
def test_pip_installs_it_whole_and_the_installed_code_packs_the_same_wheel(tmp_path):
    packed, site = tmp_path / wheel.WHEEL, tmp_path / "site"
    packed.write_bytes(wheel.wheel(COMMIT))
    options = ["--no-index", "--no-deps", "--no-compile", "--target", site]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, packed], check=True)
    for name in (
        *("bin/aedesflow", "aedesflow/__init__.pyi", "aedesflow/core/languages/pt/report.yaml"),
        *("aedesflow/bundle/LICENSE", "aedesflow/bundle/workflow/rules/deposit.smk"),
    ):
        assert (site / name).is_file(), name
    resources = [path for path in (ROOT / "resources").rglob("[!.]*") if path.is_file()]
    assert resources and all(
        (site / "aedesflow/bundle" / path.relative_to(ROOT)).is_file() for path in resources
    )
    # A user's own study may lie beside the shipped ones.
    assert [path.name for path in (site / "aedesflow/bundle/config").iterdir()] == ["config.yaml"]
    again = (
        "import sys; from aedesflow.report.deposit import commit, wheel;"
        "assert 'site' in wheel.ROOT.parts; sys.stdout.buffer.write(wheel.wheel(commit.commit()))"
    )
    environment = os.environ | {"PYTHONPATH": str(site)}
    made = subprocess.check_output([sys.executable, "-c", again], cwd=tmp_path, env=environment)
    assert made == packed.read_bytes()
    assert (
        json.loads(zipfile.ZipFile(io.BytesIO(made)).read("aedesflow/bundle/commit.json")) == COMMIT
    )


def test_the_pins_are_the_versions_installed():
    assert f"numpy=={np.__version__}" in wheel.pins().splitlines()


def test_the_commit_says_whether_the_code_was_changed(tmp_path, monkeypatch):
    def git(*arguments):
        identity = ["-c", "user.name=a", "-c", "user.email=a@example.org"]
        return subprocess.check_output(["git", *identity, *arguments], cwd=tmp_path, text=True)

    monkeypatch.setattr(commit, "ROOT", tmp_path)
    found = commit.commit.__wrapped__
    assert found() == {"commit": None, "changed": None}
    git("init", "--quiet")
    git("commit", "--quiet", "--allow-empty", "--message", "Start")
    (tmp_path / "my-city.yaml").touch()
    assert found() == {"commit": git("rev-parse", "HEAD").strip(), "changed": False}
    (tmp_path / "Snakefile").touch()
    assert found()["changed"] is True
