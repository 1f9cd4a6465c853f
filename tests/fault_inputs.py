"""The inputs of tests/faults, read as the workflow would read them but in this process."""

import shutil
from contextlib import chdir
from pathlib import Path

from aedesflow.files.sources import resolve
from aedesflow.intake.traps.reading import read_traps
from aedesflow.pipeline import init
from aedesflow.settings.holds import check_holds
from aedesflow.settings.loading import make_study
from aedesflow.settings.study_files import read_settings

INPUTS = Path(__file__).parent / "faults" / "inputs"


def copy_of(name, tmp_path):
    return shutil.copytree(INPUTS / name, tmp_path / name)


def study_in(folder):
    """The folder's own study, or else the one that `init` writes for its exports."""
    with chdir(folder):
        if not any(Path().glob("*.yaml")):
            init.main(["exports", "--study", "s"])
        (file,) = Path().glob("*.yaml")
        return make_study(read_settings(str(file)), str(file))


def intake_in(folder):
    settings = study_in(folder).get("traps")
    with chdir(folder):
        intake = read_traps(resolve(settings["files"], "s"), settings)
    check_holds(settings, intake.facts, "traps", "intake")
    return intake


def totals(intake):
    """In the words of EXPECTED.md."""
    counts = intake.inspections["count"]
    return {
        "inspections": len(counts),
        "total": counts.sum(),
        "positive": (counts > 0).sum(),
        "first week": intake.facts["first_week"],
        "last week": intake.facts["last_week"],
    }
