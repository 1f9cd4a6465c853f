# The studies of one run, side by side. If one fails, the error handler compares the rest.

from aedesflow.pipeline.plans import cities as cities_plan


# A job for each study, so that none waits for another's intake.
rule list_city:
    input:
        unpack(
            lambda wildcards: cities_plan.inputs(
                study_of(wildcards), facts_of(study_of(wildcards))
            )
        ),
    output:
        entry=cities_plan.ENTRY,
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
        models=lambda wildcards: cities_plan.models(
            study_of(wildcards), facts_of(study_of(wildcards))
        ),
    script:
        "../scripts/list_city.py"


rule compare_cities:
    input:
        expand(cities_plan.ENTRY, study=STUDIES),
    output:
        **cities_plan.OUTPUTS,
        complete=cities_plan.COMPLETE,
    log:
        cities_plan.LOG,
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job={"simulated": False, "code": fingerprint("compare_cities")},
        studies=list(STUDIES),
    script:
        "../scripts/compare_cities.py"
