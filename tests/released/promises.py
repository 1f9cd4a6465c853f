"""Hold a study's results to what the release wrote, and run the release's notebooks on them."""

import json
from pathlib import Path

import matplotlib.pyplot as plt

from released.contents import names_in

HERE = Path(__file__).parent


def promised(study):
    """Each documented result of a study, with its columns."""
    return json.loads((HERE / f"outputs-{study}.json").read_bytes())


def broken_promises(results):
    """The files and columns that the release wrote for this study, and that are not there."""
    broken = []
    for name, columns in promised(results.name).items():
        if not (results / name).is_file():
            broken.append(name)
        elif columns:
            found = names_in(results / name)
            broken += [f"{name}: {column}" for column in columns if column not in found]
    return broken


def run_old_notebook(name, results):
    """Run a user's copy with its folder of results changed. Returns its variables."""
    source = (HERE / f"notebooks/{name}.py").read_text(encoding="utf-8")
    setting = 'results = "results/simulated/"'
    assert setting in source
    variables = {}
    plt.switch_backend("agg")
    try:
        exec(
            compile(source.replace(setting, f"results = {str(results)!r}"), name, "exec"), variables
        )
    finally:
        plt.close("all")
    return variables
