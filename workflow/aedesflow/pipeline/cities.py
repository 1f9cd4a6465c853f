"""Where the comparison of cities goes, and how it is made after one of them failed."""

import sys
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from aedesflow.core.messages import name_results, note

# No study's name starts with an underscore.
FOLDER = "results/_cities"
OUTPUTS = {
    "table": f"{FOLDER}/seasons.csv",
    "latex": f"{FOLDER}/seasons.tex",
    "png": f"{FOLDER}/cycles.png",
    "pdf": f"{FOLDER}/cycles.pdf",
    "cycles": f"{FOLDER}/cycles.csv",
}
LOG = f"{FOLDER}/logs/compare_cities.log"
# There only while the outputs hold every study, so that a partial comparison is never up to date.
COMPLETE = f"{FOLDER}/complete.txt"
ENTRY = "results/{study}/built/city.json"
# Never written: the job of a study whose file has a mistake only fails.
REFUSAL = f"{FOLDER}/refused/{{name}}.txt"
REFUSAL_LOG = f"{FOLDER}/logs/refused/{{name}}.log"


def after_failure(
    studies: Sequence[str], refused: Mapping[str, str], unbuilt: Collection[str], since: float
) -> None:
    """Compare the cities that finished, given the files that a failed run still had to build.

    Those, not the files on disk, tell who finished: a failed study keeps its last run's results.
    """
    unfinished = [study for study in studies if ENTRY.format(study=study) in unbuilt]
    unfinished += refused
    if COMPLETE in unbuilt and unfinished:
        try:
            # Imported here so that Snakemake's start does not wait for pandas.
            from aedesflow.pipeline.city_files import compare_those_that_finished
        except ModuleNotFoundError as error:
            note(
                f"Comparing the cities that finished needs {error.name} beside Snakemake itself. "
                f"Install aedesflow there, or take {', '.join(unfinished)} out of studies."
            )
        else:
            compare_those_that_finished([*studies, *refused], unfinished, refused, since)
            name_results([study for study in studies if study not in unfinished], since)


def name_comparison(since: float) -> None:
    table = Path(OUTPUTS["table"])
    if table.exists() and table.stat().st_mtime >= since:
        print(f"The cities are compared in {FOLDER}/", file=sys.stderr)
