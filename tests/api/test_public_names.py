"""The kept names: what they cost to import, where they are listed, and whose hash they are in."""

import ast
import re
import subprocess
import sys

import pytest

import aedesflow
from aedesflow.core import fingerprint
from aedesflow.paths import PACKAGE, SCRIPTS
from aedesflow.settings.loading import load_run
from helpers import ROOT


def test_importing_loads_no_library():
    code = "import aedesflow, sys; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert [name for name in loaded if name.startswith(("aedesflow.", "numpy", "pandas"))] == []


@pytest.mark.slow
def test_every_name_exists_and_is_listed_as_kept():
    kept = re.findall(r"`aedesflow\.(\w+)`", (ROOT / "docs/outputs.md").read_text())
    assert set(aedesflow.__all__) <= set(kept)
    assert [getattr(aedesflow, name).__name__ for name in aedesflow.__all__] == aedesflow.__all__
    with pytest.raises(AttributeError, match="Its names are Fit"):
        aedesflow.fitt  # noqa: B018


@pytest.mark.slow
@pytest.mark.parametrize("file", ["api/fitting.py", "exhibits/mores2020/fig3_infestation.py"])
def test_an_edit_to_the_api_or_a_figure_refits_nothing(monkeypatch, file):
    names = [path.stem for path in SCRIPTS.glob("*.py")] + ["aedesflow.occupancy.likelihood.kernel"]
    real, hashed = fingerprint._summary, fingerprint.fingerprint.__wrapped__
    before = {name: hashed(name) for name in names}
    monkeypatch.setattr(
        fingerprint,
        "_summary",
        lambda path: real(path)._replace(digest="") if path == PACKAGE / file else real(path),
    )
    assert {name for name in names if hashed(name) != before[name]} == {"run_notebook"}


@pytest.mark.parametrize("name", ["lana", "mores2020", "posterior"])
def test_a_notebook_uses_the_kept_names_alone(name):
    nodes = list(ast.walk(ast.parse((ROOT / f"workflow/notebooks/{name}.py").read_bytes())))
    modules = [n.module for n in nodes if isinstance(n, ast.ImportFrom)]
    modules += [alias.name for n in nodes if isinstance(n, ast.Import) for alias in n.names]
    assert [module for module in modules if module.startswith("aedesflow")] == ["aedesflow"]
    used = {
        n.attr
        for n in nodes
        if isinstance(n, ast.Attribute) and getattr(n.value, "id", "") == "aedesflow"
    }
    assert used and used <= set(aedesflow.__all__)


@pytest.mark.parametrize("paper", ["mores2020", "lana2018"])
def test_each_papers_study_file_is_valid(paper):
    studies, refused = load_run(str(ROOT / f"config/{paper}.yaml"))
    assert list(studies) == [paper] and not refused
