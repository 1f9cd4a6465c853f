# Any trap export to one tidy table of inspections, and what was wrong with it.

from aedesflow.pipeline.plans.intake import trap_settings, trap_sources


checkpoint read_traps:
    input:
        lambda wildcards: as_inputs(trap_sources(study_of(wildcards), wildcards.folder)),
    output:
        inspections="results/{study}/{folder}/inspections.csv",
        problems="results/{study}/{folder}/problems.csv",
        effort="results/{study}/{folder}/effort.csv",
        quality="results/{study}/{folder}/quality.json",
        page="results/{study}/{folder}/quality.html",
        facts="results/{study}/{folder}/traps.json",
    log:
        "results/{study}/logs/{folder}/traps.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        # An export with an unusual name is no input, but is read all the same.
        **needs(
            size=lambda wildcards: unpacked_mb(
                source["path"] for source in trap_sources(study_of(wildcards), wildcards.folder)
            )
        ),
    params:
        job=job("read_traps"),
        settings=lambda wildcards: trap_settings(study_of(wildcards), wildcards.folder),
        sources=lambda wildcards: trap_sources(study_of(wildcards), wildcards.folder),
    script:
        "../scripts/read_traps.py"
