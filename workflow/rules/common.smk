# The studies of this run, and the helpers with which rules name their inputs and settings.

import os
import sys
import time

from aedesflow.compare import variants
from aedesflow.core.fingerprint import fingerprint
from aedesflow.core.messages import name_results, repeat_messages
from aedesflow.errors import UserError
from aedesflow.files.sources import as_inputs
from aedesflow.paths import PACKAGE, ROOT, SCRIPTS
from aedesflow.pipeline import cities, inputs, report_inputs
from aedesflow.pipeline.holdings import Holdings, written_facts
from aedesflow.pipeline.private_files import private_files
from aedesflow.pipeline.products import EXHIBIT_FILES, MODEL_NAME, Products, code_of, heading
from aedesflow.pipeline.runs.interrupted import interrupted_outputs
from aedesflow.pipeline.sizing import fit_threads, needs, simulated_mb, unpacked_mb
from aedesflow.settings.holds import declared_facts
from aedesflow.settings.loading import load_run
from aedesflow.settings.study_files import check_written_keys

STARTED = time.time()
INTERRUPTED = interrupted_outputs()
ENVIRONMENT = str(ROOT / "workflow" / "envs" / "aedesflow.yaml")
CAPTIONS = ROOT / "workflow" / "report"
# How a job's conda environment finds the pins and the library; see envs/.
os.environ |= {"AEDESFLOW_ROOT": str(ROOT), "AEDESFLOW_LIBRARY": str(PACKAGE.parent)}

PRODUCTS = Products()
offer = PRODUCTS.offer
shows_traps = PRODUCTS.declare_private


def plainly(function, *arguments, **keywords):
    """A mistake in a study or a rule is told in a line, with no traceback."""
    try:
        return function(*arguments, **keywords)
    except UserError as error:
        sys.exit(f"ERROR: {error}")


IS_MODULE = not workflow.modifier.is_main_snakefile()
CONFIG_FILES = [str(path) for path in workflow.overwrite_configfiles]
# Snakemake has read them already, and kept only the last of a repeated key.
for config_file in [] if IS_MODULE else CONFIG_FILES:
    plainly(check_written_keys, config_file)
# Of several studies, one with a mistake in its file is refused, and the others run.
STUDIES, REFUSED = plainly(load_run, config, CONFIG_FILES)
REFUSALS = expand(cities.REFUSAL, name=REFUSED)


wildcard_constraints:
    study="|".join(STUDIES),
    folder="intake|intake/occupancy|intake/capacity|intake/ovitraps",
    dataset="occupancy|compare/[a-z0-9-]+",
    model=MODEL_NAME,
    period="validation|test",


def study_of(wildcards):
    return STUDIES[wildcards.study]


def of_study(function, *names, **fixed):
    """Call a function with the job's study, and with the wildcards named."""
    return lambda wildcards: function(study_of(wildcards), *map(wildcards.get, names), **fixed)


def setting(*keys):
    """One setting of the job's study, by its path in the study file."""
    return lambda wildcards: study_of(wildcards).get(*keys)


def settings(block, *keys):
    """Some settings of a block, so that a change to the others reruns nothing."""
    return lambda wildcards: {key: study_of(wildcards).get(block, key) for key in keys}


def areas_of(branch):
    return lambda wildcards: study_of(wildcards).areas(branch)


def inspections_of(branch):
    return lambda wildcards: study_of(wildcards).intake_file(branch, "traps", "inspections.csv")


def weather_of(branch):
    return lambda wildcards: study_of(wildcards).intake_file(branch, "weather", "weather.csv")


def per_model(path, models=lambda study: study.models):
    """A file of each of the study's models."""
    return lambda wildcards: expand(
        str(path), study=wildcards.study, model=models(study_of(wildcards)), allow_missing=True
    )


def filled(path, **values):
    """A rule's output with some of its wildcards set."""
    return expand(str(path), **values, allow_missing=True)[0]


def declared(wildcards):
    """The declaration of the job's occupancy model."""
    return inputs.declaration(study_of(wildcards), wildcards.model).as_params()


def if_covariates(path):
    """The file, if the job's model has covariates."""
    return lambda wildcards: (
        expand(str(path), study=wildcards.study, model=wildcards.model)
        if inputs.declaration(study_of(wildcards), wildcards.model).covariates
        else []
    )


def job(script):
    """What every script needs: whether data are simulated, and a hash of the code it runs."""
    return lambda wildcards: {
        "simulated": study_of(wildcards).simulated,
        "code": fingerprint(script),
    }


def holdings(study):
    """What a study has: as its `holds` say, or else as intake finds, which means waiting."""

    def wait_for_intake(folder, kind):
        # Snakemake looks for unfinished jobs before it has seen those that wait for a checkpoint.
        if workflow.dag is not None and not workflow.dag.ignore_incomplete:
            workflow.dag.forcefiles.update(INTERRUPTED)
        checkpoints.learn_holdings.get(study=study.name, folder=folder, kind=kind)
        return written_facts(study, folder, kind)

    return Holdings(
        study,
        lambda folder, kind: declared_facts(study.reader(folder, kind), kind)
        or wait_for_intake(folder, kind),
    )


def holdings_of(wildcards):
    return holdings(study_of(wildcards))


def figure_files(name, code, target, **conditions):
    """A figure's outputs. It joins the target, and the report, of each study that can have it."""
    files = plainly(PRODUCTS.offer_exhibit, "figure", name, code=code, target=target, **conditions)
    return files | {"png": in_snakemake_report(files["png"], "figure")}


def table_files(name, code, target, **conditions):
    files = plainly(PRODUCTS.offer_exhibit, "table", name, code=code, target=target, **conditions)
    return files | {"numbers": in_snakemake_report(files["numbers"], "table")}


def in_snakemake_report(path, kind):
    return report(
        path,
        caption=str(CAPTIONS / "exhibit.rst"),
        category="{study}",
        subcategory=lambda wildcards: heading(wildcards.name),
        labels={kind: "{name}"},
    )


def exhibit(kind):
    """The code and caption of the job's figure or table, and why it can't be made, if so."""
    return lambda wildcards: plainly(
        PRODUCTS.exhibit(kind, wildcards.name).as_params, study_of(wildcards), wildcards.name
    )


def built(*targets):
    return REFUSALS + expand("results/{study}/built/{target}.txt", study=STUDIES, target=targets)
