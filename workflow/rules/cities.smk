# In: the yearly cycles of the studies of one run.
# Out: those cities side by side. If one study fails, the error handler compares the rest.

fitted_models = lambda study: study.models if study.models and holdings(study).site_weeks else []


# A job for each study, so that none waits for another's intake.
rule list_city:
    input:
        cycles=per_model(rules.derive_metrics.output.cycle, fitted_models),
        extremes=per_model(rules.derive_metrics.output.extremes, fitted_models),
        weekly=per_model(rules.derive_metrics.output.weekly, fitted_models),
        checks=per_model(rules.check_fit.output.fit, fitted_models),
        warnings=per_model(WARNINGS, fitted_models),
    output:
        entry=cities.ENTRY,
    log:
        "results/{study}/logs/built-city.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=100, mem_per_mb=0),
    params:
        job=job("list_city"),
        models=of_study(fitted_models),
    message:
        "List the results of {wildcards.study} that are compared"
    script:
        "../scripts/list_city.py"


# It always fails, so that the run tells of the mistake and ends with an error status.
rule refuse_study:
    output:
        cities.REFUSAL,
    log:
        cities.REFUSAL_LOG,
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=100),
    params:
        job={"simulated": False},
        reason=lambda wildcards: REFUSED[wildcards.name],
    message:
        "Refuse the study {wildcards.name}: {params.reason}"
    script:
        "../scripts/refuse_study.py"


rule compare_cities:
    input:
        REFUSALS,
        expand(cities.ENTRY, study=STUDIES),
    output:
        **cities.OUTPUTS,
        complete=cities.COMPLETE,
    log:
        cities.LOG,
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job={"simulated": False, "code": fingerprint("compare_cities")},
        studies=[*STUDIES, *REFUSED],
    message:
        "Compare the cities"
    script:
        "../scripts/compare_cities.py"
