"""The Python names and config keys that the release promised, on files that it wrote."""

import json

import arviz
import numpy as np
import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.occupancy.posterior import Fit
from aedesflow.paths import SNAKEFILE
from aedesflow.results import read_table
from aedesflow.settings.loading import schema
from released.contents import posterior_values, table_values
from released.promises import HERE, run_old_notebook

STORED = HERE / "stored"
VALUES = json.loads((HERE / "values.json").read_bytes())


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in VALUES if name.endswith(".nc")])
def test_a_stored_posterior_gives_what_it_gave(name):
    found = posterior_values(STORED / name)
    assert list(found) == list(VALUES[name])
    for key, then in VALUES[name].items():
        if np.asarray(then).dtype.kind == "f":
            np.testing.assert_allclose(found[key], then, rtol=1e-9, atol=1e-12, err_msg=key)
        else:
            assert found[key] == then, key
    assert arviz.from_netcdf(STORED / name)["posterior"]["psi1"].size == found["draws"]


@pytest.mark.parametrize("name", [name for name in VALUES if name.endswith(".csv")])
def test_a_stored_table_reads_as_it_did(name):
    assert table_values(STORED / name) == VALUES[name]


def test_a_table_is_refused_as_a_posterior():
    with pytest.raises(UserError, match="posterior"):
        Fit.load(STORED / "my-city/occupancy/I/summary.csv")


def test_the_snakefile_is_where_a_module_looks_for_it():
    assert "include:" in SNAKEFILE.read_text(encoding="utf-8")


def test_every_config_key_is_still_known():
    def keys(node, above):
        for part in (node, node.get("items", {})):
            children = dict(part.get("properties", {})) if isinstance(part, dict) else {}
            if isinstance(part, dict) and isinstance(part.get("additionalProperties"), dict):
                children["NAME"] = part["additionalProperties"]
            for name, child in children.items():
                yield above + name
                yield from keys(child, f"{above}{name}.")

    then = (HERE / "config-keys.txt").read_text().split()
    assert len(then) > 250 and set(then) - set(keys(schema(), "")) == set()


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
def test_the_posterior_notebook_gives_a_stored_fits_summary_and_warning(capsys):
    made = run_old_notebook("posterior", STORED / "my-city")
    then = STORED / "my-city/occupancy/II/summary.csv"
    pd.testing.assert_frame_equal(
        made["summarise"](made["fit"]), read_table(then), check_dtype=False, rtol=1e-6
    )
    warning = pd.read_csv(then)["caution"][0].removeprefix("Simulated data; ")
    assert f"Warnings: {warning}" in capsys.readouterr().out
