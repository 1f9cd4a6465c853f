# Studies, and the helpers through which a rule gets its own settings and nothing else.

import json
import os
import sys
import time
from pathlib import Path

from aedesflow.pipeline import planning
from aedesflow.settings.loading import load_studies
from aedesflow.errors import UserError
from aedesflow.core.fingerprint import fingerprint
from aedesflow.pipeline.interrupted import interrupted_outputs
from aedesflow.core.messages import name_results, repeat_messages
from aedesflow.settings.declaration import declare
from aedesflow.paths import PACKAGE, ROOT
from aedesflow.pipeline.sizing import fit_threads, needs, simulated_mb, unpacked_mb
from aedesflow.files.sources import as_inputs, resolve

STARTED = time.time()
INTERRUPTED = interrupted_outputs()
ENVIRONMENT = str(ROOT / "workflow" / "envs" / "aedesflow.yaml")
# How a job's conda environment finds the pins and the library; see envs/.
os.environ |= {"AEDESFLOW_ROOT": str(ROOT), "AEDESFLOW_LIBRARY": str(PACKAGE.parent)}


def checked_studies():
    try:
        return load_studies(config, [str(path) for path in workflow.overwrite_configfiles])
    except UserError as error:
        sys.exit(f"ERROR: {error}")


STUDIES = checked_studies()


wildcard_constraints:
    study="|".join(STUDIES),
    folder="intake|intake/occupancy|intake/capacity|intake/ovitraps",
    dataset="occupancy|compare/[a-z0-9-]+",
    model="[A-Za-z0-9][A-Za-z0-9_-]*",
    target="|".join(planning.TARGETS),


def study_of(wildcards):
    return STUDIES[wildcards.study]


def setting(*keys):
    """One setting of the job's study, by its path in the config."""
    return lambda wildcards: study_of(wildcards).get(*keys)


def declared(wildcards):
    """The declaration of the job's occupancy model."""
    return declare(wildcards.model, study_of(wildcards).get("occupancy")).as_params()


def job(script):
    """What every script needs: whether data are simulated, and a hash of the code it runs."""
    return lambda wildcards: {
        "simulated": study_of(wildcards).simulated,
        "code": fingerprint(script),
    }


def facts_of(study):
    """What intake found in a branch's traps or weather; waits for the checkpoint."""
    # Snakemake looks for unfinished jobs before it has seen those that wait for a checkpoint.
    if workflow.dag is not None and not workflow.dag.ignore_incomplete:
        workflow.dag.forcefiles.update(INTERRUPTED)

    def facts(branch, kind):
        folder = study.intake_folder(branch, kind)
        if folder is None:
            return None
        reader = checkpoints.read_traps if kind == "traps" else checkpoints.read_weather
        written = reader.get(study=study.name, folder=folder).output.facts
        return json.loads(Path(written).read_text(encoding="utf-8"))

    return facts


def plan_of(wildcards, target):
    study = study_of(wildcards)
    return planning.plan(target, study, facts_of(study))


def exhibit_of(wildcards, kind):
    study = study_of(wildcards)
    return planning.exhibit(kind, wildcards.name, study, facts_of(study))


def built(target):
    return expand("results/{study}/built/{target}.txt", study=STUDIES, target=target)
