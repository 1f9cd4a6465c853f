import ast
import os
import shutil

import pytest

from aedesflow.core import fingerprint as module
from aedesflow.paths import PACKAGE, SCRIPTS

FILES = {
    "scripts/fit.py": "import numpy\nimport aedesflow.model.rates\n",
    "aedesflow/__init__.py": "",
    "aedesflow/model/__init__.py": "from .priors import WIDE\n",
    "aedesflow/model/priors.py": "WIDE = 1\n",
    "aedesflow/model/seasons.py": "from aedesflow.model import rates\n",
    "aedesflow/model/rates.py": """
from . import seasons
from ..weeks import DAYS
PAGES = watched(PACKAGE / "model/templates")
watched(PACKAGE / "languages/*/model.yaml")

def rate(x):
    from aedesflow import late
    return x + watched(RESOURCES / 'paper.yaml')
""",
    "aedesflow/model/templates/parts/page.html": "<p>",
    "aedesflow/languages/pt/model.yaml": "a: 1\n",
    "aedesflow/weeks.py": "DAYS = 7\n",
    "aedesflow/late.py": "",
    "resources/paper.yaml": "a: 1\n",
}
UNUSED = [
    "aedesflow/model/other.py",
    "aedesflow/model/templates/.page.html.swp",
    "aedesflow/languages/pt/report.yaml",
    "resources/other.yaml",
]


def forget():
    for value in vars(module).values():
        if hasattr(value, "cache_clear"):
            value.cache_clear()


@pytest.fixture
def hash_with(tmp_path, monkeypatch):
    """The hash that a new process would find, once some files of a small workflow are written."""
    package = tmp_path / "aedesflow"
    monkeypatch.setattr(module, "PACKAGE", package)
    monkeypatch.setattr(module, "SCRIPTS", tmp_path / "scripts")
    folders = {"PACKAGE": package, "RESOURCES": tmp_path / "resources"}
    monkeypatch.setattr(module, "_FOLDERS", folders)

    def hashed(files, name="fit"):
        for file, text in files.items():
            (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / file).write_text(text)
            # Neither a file's time nor its size shows every edit.
            os.utime(tmp_path / file, (0, 0))
        forget()
        return module.fingerprint(name)

    yield hashed
    forget()


@pytest.mark.parametrize("file", FILES)
def test_an_edit_to_whatever_a_script_uses_counts(hash_with, file):
    assert hash_with(FILES | {file: FILES[file] + "b: 1\n"}) != hash_with(
        {file: FILES[file] + "b: 2\n"}
    )


def test_other_files_do_not_count(hash_with):
    assert hash_with(FILES) == hash_with(dict.fromkeys(UNUSED, "b: 2\n"))


def test_a_module_counts_its_packages_and_not_its_users(hash_with):
    before = hash_with(FILES, "aedesflow.weeks")
    assert hash_with({"aedesflow/model/priors.py": ""}, "aedesflow.weeks") == before
    assert hash_with({"aedesflow/__init__.py": "A = 1"}, "aedesflow.weeks") != before


def test_comments_docstrings_and_layout_do_not_count(hash_with):
    plain = "class A:\n    def f(self, x):\n        return [x, 'a']\n"
    explained = '''"""A module."""

class A:  # A comment.
    """A class."""

    def f(self, x):
        """A method."""
        return [
            (x),
            "a",
        ]
'''
    assert hash_with(FILES | {"aedesflow/late.py": plain}) == hash_with(
        {"aedesflow/late.py": explained, "resources/paper.yaml": "# From Table 1.\n{a: 1}"}
    )


def test_files_are_parsed_once_and_a_bad_store_does_no_harm(hash_with, tmp_path, monkeypatch):
    expected = hash_with(FILES)
    store = tmp_path / "aedesflow/__pycache__"
    with monkeypatch.context() as patch:
        patch.delattr(module, "_parse")
        assert hash_with({}) == expected
    for entry in store.rglob("*.json"):
        entry.write_bytes(entry.read_bytes()[:-5])
    assert hash_with({}) == expected
    # A file in the folder's place stops root too, which permissions would not.
    shutil.rmtree(store)
    store.touch()
    assert hash_with({}) == expected


def test_a_watched_name_that_is_not_spelt_out_is_refused(hash_with):
    with pytest.raises(ValueError, match=r"late\.py, line 1.*Write watched"):
        hash_with(FILES | {"aedesflow/late.py": "watched(RESOURCES / name)"})


def scripts_that_count(monkeypatch, file):
    assert file.is_file()
    real, stems = module._summary, [path.stem for path in SCRIPTS.glob("*.py")]
    before = [module.fingerprint.__wrapped__(stem) for stem in stems]
    with monkeypatch.context() as patch:
        patch.setattr(
            module, "_summary", lambda p: real(p)._replace(digest="") if p == file else real(p)
        )
        after = [module.fingerprint.__wrapped__(stem) for stem in stems]
    return {stem for stem, old, new in zip(stems, before, after, strict=True) if old != new}


def test_a_translation_counts_only_for_the_pages_that_show_it(monkeypatch):
    folder = PACKAGE / "core/languages/pt"
    pages = {"write_report", "write_bulletin"}
    assert scripts_that_count(monkeypatch, folder / "report.yaml") == pages
    assert scripts_that_count(monkeypatch, folder / "intake.yaml") == {*pages, "quality_page"}


def test_every_resource_is_watched_and_every_watched_file_exists():
    for path in [*PACKAGE.rglob("*.py"), *SCRIPTS.glob("*.py")]:
        declared = module._summary(path).watched
        for folder, pattern in declared:
            assert any(module._FOLDERS[folder].glob(pattern)), f"{path}: there is no {pattern}"
        if "RESOURCES /" not in (source := path.read_text(encoding="utf-8")):
            continue
        for node in ast.walk(ast.parse(source)):
            match node:
                case ast.BinOp(ast.Name("RESOURCES"), _, name):
                    wanted = ["RESOURCES", getattr(name, "value", None)]
                    assert wanted in map(list, declared), f"{path}:{node.lineno} needs watched()"
