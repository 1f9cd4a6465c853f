import pytest

from helpers import run_workflow
from small_city import STUDY, TARGETS, tables


@pytest.fixture(scope="session")
def undisturbed_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    run_workflow(folder, STUDY, *TARGETS, "--cores", "2")
    return folder


@pytest.fixture(scope="session")
def undisturbed(undisturbed_folder):
    """The small study's tables from a plain local run."""
    found = tables(undisturbed_folder)
    assert b"alpha_gamma" in found["small/occupancy/I/summary.csv"]
    return found
