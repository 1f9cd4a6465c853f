# What is done around the jobs: they start warm and tied to their run, and outdated results are
# moved aside.
# In: the other rules, and Snakemake's record of the files that it made.
# Out: results/<study>/outdated/.

import atexit
import contextlib
import logging
import os
from pathlib import Path

from snakemake.exceptions import WorkflowError
from snakemake.io import IOFile
from snakemake.script import PythonScript

from aedesflow.pipeline.runs import lifeline, outdated, shortages, warm

WORKING_FOLDER = Path.cwd()


def recipes(path):
    producers = [rule for rule in workflow.rules if rule.is_producer(path)]
    found = []
    for producer in producers:
        wildcards = producer.get_wildcards(path)
        # Raised where the study lacks what the rule needs.
        with contextlib.suppress(WorkflowError):
            reads = producer.expand_input(wildcards)[0]
            writes = (file.apply_wildcards(wildcards) for file in producer.products())
            found.append(outdated.Recipe(list(map(str, reads)), list(map(str, writes))))
    return found if producers else None


def is_target(asked):
    if workflow.is_rule(asked):
        return not workflow.get_rule(asked).has_wildcards()
    path = asked if os.path.isabs(asked) else os.path.relpath(asked or ".")
    return any(rule.is_producer(path) for rule in workflow.rules)


def listings_of(study):
    return expand(rules.list_built.output, study=study.name, target=PRODUCTS.targets())


def targets_of(study):
    """The last file of each target that the study could be asked for."""
    others = expand([*SBC, cities.ENTRY], study=study.name)
    return listings_of(study) + others + notebooks_of(study)


def made_for(study, paths_of):
    """Asked with `holds` filled in, since no checkpoint can be waited for any more."""
    found = set()
    try:
        for known in outdated.with_holds(study):
            STUDIES[study.name] = known
            found |= outdated.files_behind(paths_of(known), recipes)
    finally:
        STUDIES[study.name] = study
    return found


def logs_of(path):
    record = workflow.persistence.metadata(IOFile(path, rule=rules.list_built.rule))
    return None if record is None else record.log or []


def unbuilt_files():
    return {str(path) for pending in workflow.dag.needrun_jobs() for path in pending.output}


def set_aside_outdated():
    unbuilt = unbuilt_files()
    in_run = {str(path) for each in workflow.dag.jobs for path in (*each.input, *each.output)}
    for study in list(STUDIES.values()):
        own = lambda paths: {path for path in paths if path.startswith(study.path(""))}
        current = made_for(study, lambda known: targets_of(known) + outdated.checkpoints(study))
        asked = outdated.asked_by_name(study.name, own(in_run), current)
        # A study that failed may only have a slip in its file.
        if own(unbuilt) or not current.issuperset(listings_of(study)):
            continue
        current |= in_run | made_for(study, lambda known: asked)
        files = outdated.outdated_files(Path(study.path("")), current, logs_of)
        if files:
            print(f"NOTE [{study.name}]: {outdated.set_aside(study, files)}", file=sys.stderr)
        for path in files:
            workflow.persistence.cleanup_metadata(IOFile(path, rule=rules.list_built.rule))


def at_exit():
    """Not a handler: Snakemake calls none if there is nothing to do, or if it fails itself."""
    with contextlib.chdir(WORKING_FOLDER):
        if full := shortages.full_disk(Path(), Path("results")):
            print(f"ERROR: {full}", file=sys.stderr)
        # A module's user may want other files of ours than our targets do.
        elif workflow.scheduler and not (workflow.dryrun or workflow.touch or IS_MODULE):
            try:
                set_aside_outdated()
            except OSError as error:
                print(f"WARNING: Outdated results could not be moved: {error}", file=sys.stderr)


def start_scripts_warm():
    """Snakemake has no setting for how a script starts, so its method is wrapped."""
    starts, start_cold = warm.WarmStarts(), PythonScript.execute_script
    elsewhere = ("conda_env", "container_img", "env_modules", "shadow_dir", "bench_record")

    def start(script, path, **options):
        is_ours = Path(script.path.get_path_or_uri(secret_free=True)).resolve().parent == SCRIPTS
        if is_ours and not any(getattr(script, name) for name in elsewhere):
            # These are for the lines that Snakemake puts before a script.
            modules = ["snakemake.io", "snakemake.iocontainers", "snakemake.logging"]
            modules += filter(None, [script.params.get("exhibit", {}).get("module")])
            if starts.run(path, modules, script.resources.get("tmpdir")):
                return
        start_cold(script, path, **options)

    PythonScript.execute_script = start


def drop_rate_limit():
    """Snakemake's default limit, of 100 jobs a second, can't bind on one machine.

    But under any limit, each job that ends leaves a timer which wakes the scheduler every second
    for the rest of the run, and the last of which delays its end.
    """
    limit = workflow.scheduler.job_rate_limiter
    if workflow.local_exec and limit and limit.max_jobs / limit.timespan >= 100:
        workflow.scheduler.job_rate_limiter = None


def begin_run():
    if full := shortages.full_disk(Path(), Path("results")):
        sys.exit(f"ERROR: {full}")
    # On a full disk, each line that Snakemake can't log would print a traceback.
    logging.raiseExceptions = False
    lifeline.begin_run(STUDIES)
    atexit.register(at_exit)
    if warm.IS_POSSIBLE and not IS_MODULE:
        start_scripts_warm()


if not workflow.is_main_process:
    # The Snakemake around a cluster job removes the job's outputs, which may be the next run's.
    lifeline.Lifeline().watch()
elif not workflow.output_settings.dryrun:
    begin_run()
