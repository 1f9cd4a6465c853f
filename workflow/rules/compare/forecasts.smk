# In: site-weeks, split into weeks to fit, to choose a model on (validation) and to test it.
# Out: the chosen model, and every candidate's forecasts scored beside baselines.


ruleorder: fit_before > fit_nuts


rule weeks_before:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
    output:
        validation="results/{study}/compare/before-validation/site_weeks.csv",
        test="results/{study}/compare/before-test/site_weeks.csv",
    log:
        "results/{study}/logs/compare/weeks_before.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("weeks_before"),
        dates=of_study(variants.dates),
    message:
        "Cut the site-weeks before the validation and the test"
    script:
        "../../scripts/weeks_before.py"


rule covariates_as_known:
    input:
        unpack(of_study(inputs.covariates, "model")),
        site_weeks=rules.site_weeks.output.site_weeks,
        sites=rules.site_weeks.output.sites,
    output:
        covariates="results/{study}/compare/covariates/{model}.nc",
    log:
        "results/{study}/logs/compare/covariates/{model}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("covariates_as_known"),
        dates=of_study(variants.dates),
        declaration=declared,
        sources=of_study(inputs.covariate_sources),
        fill=setting("occupancy", "covariates", "fill"),
        areas=areas_of("occupancy"),
        polygons=of_study(inputs.covariate_polygons),
    message:
        "Gather the covariates of Model {wildcards.model} as known at the time"
    script:
        "../../scripts/covariates_as_known.py"


use rule fit_nuts as fit_before with:
    input:
        site_weeks="results/{study}/compare/before-{period}/site_weeks.csv",
        covariates=if_covariates(rules.covariates_as_known.output.covariates),
    output:
        posterior="results/{study}/compare/before-{period}/{model}/posterior.nc",
    log:
        "results/{study}/logs/compare/before-{period}/{model}/fit.log",
    message:
        "Fit Model {wildcards.model} to the weeks before the {wildcards.period}"


rule forecast_period:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        posterior=rules.fit_before.output.posterior,
        covariates=if_covariates(rules.covariates_as_known.output.covariates),
    output:
        forecasts="results/{study}/compare/before-{period}/{model}/forecasts.nc",
    log:
        "results/{study}/logs/compare/before-{period}/{model}/forecasts.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, minutes=10),
    params:
        job=job("forecast_period"),
        dates=of_study(variants.dates),
        horizons=setting("compare", "horizons"),
        seed=setting("occupancy", "seed"),
    message:
        "Forecast the {wildcards.period} weeks with Model {wildcards.model}"
    script:
        "../../scripts/forecast_period.py"


rule choose_model:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        forecasts=per_candidate(filled(rules.forecast_period.output.forecasts, period="validation")),
    output:
        scores="results/{study}/compare/validation_scores.csv",
        choice="results/{study}/compare/choice.json",
    log:
        "results/{study}/logs/compare/choice.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(minutes=10, minutes_per_mb=0.5),
    params:
        job=job("choose_model"),
        dates=of_study(variants.dates),
    message:
        "Choose a model on the validation weeks"
    script:
        "../../scripts/choose_model.py"


rule score_forecasts:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        forecasts=per_candidate(filled(rules.forecast_period.output.forecasts, period="test")),
        choice=rules.choose_model.output.choice,
    output:
        scores="results/{study}/occupancy/forecast_scores.csv",
        weeks="results/{study}/compare/forecast_weeks.csv",
        calibration="results/{study}/compare/forecast_calibration.csv",
        differences="results/{study}/compare/forecast_differences.csv",
        flags="results/{study}/compare/forecast_flags.json",
    log:
        "results/{study}/logs/compare/scores.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(minutes=10, minutes_per_mb=0.5),
    params:
        job=job("score_forecasts"),
        dates=of_study(variants.dates),
        block_weeks=setting("compare", "block_weeks"),
        seed=setting("occupancy", "seed"),
    message:
        "Score the forecasts of the test weeks"
    script:
        "../../scripts/score_forecasts.py"


FORECASTS = [*CANDIDATES, "forecasts"]
offer(
    "compare", "forecasts", rules.choose_model.output, rules.score_forecasts.output, needs=FORECASTS
)
