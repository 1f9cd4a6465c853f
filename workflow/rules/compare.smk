# Which model to trust: cross-validation, rolling forecasts, sensitivity and calibration.

from aedesflow.compare import variants as compare_jobs
from aedesflow.pipeline.plans import compare as compare_plan
from aedesflow.pipeline.plans import fit_plan


include: "compare_forecasts.smk"
include: "compare_robustness.smk"


rule leave_sites_out:
    input:
        posterior="results/{study}/occupancy/{model}/posterior.nc",
    output:
        sites="results/{study}/compare/loo/{model}.csv",
    log:
        "results/{study}/logs/compare/loo/{model}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, minutes=10, mem_per_mb=5, minutes_per_mb=0.5),
    params:
        job=job("leave_sites_out"),
    script:
        "../scripts/leave_sites_out.py"


rule rank_models:
    input:
        sites=lambda wildcards: compare_jobs.each(study_of(wildcards), "compare/loo/{model}.csv"),
        flags=lambda wildcards: compare_jobs.each(
            study_of(wildcards), "occupancy/{model}/warnings.json"
        ),
    output:
        ranking="results/{study}/compare/loo.csv",
        sites="results/{study}/compare/loo_sites.csv",
        flags="results/{study}/compare/loo_flags.json",
    log:
        "results/{study}/logs/compare/loo.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("rank_models"),
        models=lambda wildcards: compare_jobs.candidates(study_of(wildcards)),
    script:
        "../scripts/rank_models.py"
