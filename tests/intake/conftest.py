from pathlib import Path

import pytest

from aedesflow.files.sources import resolve
from aedesflow.intake.traps.reading import read_traps
from aedesflow.settings.loading import make_study


@pytest.fixture(scope="session")
def cases():
    return Path(__file__).parent / "cases"


@pytest.fixture(scope="session")
def read_files():
    """Read trap exports with a study's defaults."""

    def read(files, **settings):
        files = str(files) if isinstance(files, Path) else files
        traps = make_study({"study": "test", "traps": {"files": files, **settings}}).get("traps")
        return read_traps(resolve(files, "test"), traps)

    return read


@pytest.fixture(scope="session")
def read_text(read_files, tmp_path_factory):
    """Read exports that are given as text, oldest first."""

    def read(*exports, **settings):
        folder = tmp_path_factory.mktemp("exports")
        for number, text in enumerate(exports, start=1):
            lines = [line.strip() for line in text.strip().splitlines()]
            (folder / f"{number}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
        return read_files(folder, **settings)

    return read
