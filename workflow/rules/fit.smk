# Site-weeks to a posterior, on the fast engine, and its summary on either engine.

from aedesflow.pipeline.plans import fit_plan


rule gather_covariates:
    input:
        unpack(lambda wildcards: fit_plan.covariate_inputs(study_of(wildcards), wildcards.model)),
    output:
        covariates="results/{study}/occupancy/{model}/covariates.nc",
    log:
        "results/{study}/logs/occupancy/{model}/covariates.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("gather_covariates"),
        declaration=declared,
        sources=lambda wildcards: fit_plan.covariate_sources(study_of(wildcards)),
        fill=setting("occupancy", "covariates", "fill"),
        areas=setting("areas"),
        polygons=lambda wildcards: fit_plan.area_sources(study_of(wildcards)),
    script:
        "../scripts/gather_covariates.py"


# The data set is the whole study (`occupancy`), or its first weeks under `compare/`.
rule fit_nuts:
    input:
        site_weeks="results/{study}/{dataset}/site_weeks.csv",
        covariates=lambda wildcards: fit_plan.covariate_file(study_of(wildcards), wildcards.model),
    output:
        posterior="results/{study}/{dataset}/{model}/posterior.nc",
    log:
        "results/{study}/logs/{dataset}/{model}/fit.log",
    conda:
        ENVIRONMENT
    threads: lambda wildcards, input: fit_threads(input)
    resources:
        **needs(mem_mb=1000, minutes=10, minutes_per_mb=3),
    params:
        job=job("fit_nuts"),
        declaration=declared,
        sampler=lambda wildcards: fit_plan.nuts_settings(study_of(wildcards)),
    script:
        "../scripts/fit_nuts.py"


rule summarise_fit:
    input:
        posterior="results/{study}/{dataset}/{model}/posterior.nc",
    output:
        summary="results/{study}/{dataset}/{model}/summary.csv",
        flags="results/{study}/{dataset}/{model}/warnings.json",
        sentences="results/{study}/{dataset}/{model}/flags.json",
    log:
        "results/{study}/logs/{dataset}/{model}/summary.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("summarise_fit"),
    script:
        "../scripts/summarise_fit.py"
