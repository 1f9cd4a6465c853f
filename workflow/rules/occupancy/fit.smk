# In: site-weeks, and any covariates.
# Out: each model's posterior, its summary, and the warnings that mark all that is made from it.


rule gather_covariates:
    input:
        unpack(of_study(inputs.covariates, "model")),
        site_weeks=rules.site_weeks.output.site_weeks,
        sites=rules.site_weeks.output.sites,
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
        sources=of_study(inputs.covariate_sources),
        fill=setting("occupancy", "covariates", "fill"),
        areas=areas_of("occupancy"),
        polygons=of_study(inputs.covariate_polygons),
    message:
        "Gather the covariates of Model {wildcards.model}"
    script:
        "../../scripts/gather_covariates.py"


# The data set is the whole study (`occupancy`), or its first weeks under `compare/`.
rule fit_nuts:
    input:
        site_weeks="results/{study}/{dataset}/site_weeks.csv",
        covariates=if_covariates(rules.gather_covariates.output.covariates),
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
        sampler=of_study(inputs.nuts_settings),
    message:
        "Fit Model {wildcards.model} to {wildcards.study}/{wildcards.dataset}"
    script:
        "../../scripts/fit_nuts.py"


rule summarise_fit:
    input:
        posterior=filled(rules.fit_nuts.output.posterior),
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
    message:
        "Summarise Model {wildcards.model}, and check that it converged"
    script:
        "../../scripts/summarise_fit.py"


# The fit to the whole study, from either engine.
POSTERIOR = filled(rules.fit_nuts.output.posterior, dataset="occupancy")
SUMMARY = filled(rules.summarise_fit.output.summary, dataset="occupancy")
WARNINGS = filled(rules.summarise_fit.output.flags, dataset="occupancy")
