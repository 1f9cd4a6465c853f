# The targets that users name. Each study has its own list, so one's failure stops no other.

from aedesflow.pipeline.plans import cities as cities_plan


rule all:
    default_target: True
    input:
        built(["intake", "occupancy", "capacity", "ovitraps", "report"]),
        cities_plan.COMPLETE if len(STUDIES) > 1 else [],


rule intake:
    input:
        built("intake"),


rule occupancy:
    input:
        built("occupancy"),


rule capacity:
    input:
        built(["capacity", "ovitraps"]),


rule compare:
    input:
        built("compare"),


rule decisions:
    input:
        built("decisions"),


rule report:
    input:
        built("report"),


rule cities:
    input:
        cities_plan.COMPLETE,


rule list_built:
    input:
        lambda wildcards: plan_of(wildcards, wildcards.target).paths(),
    output:
        listing="results/{study}/built/{target}.txt",
    log:
        "results/{study}/logs/built-{target}.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=200, mem_per_mb=0, minutes_per_mb=0),
    params:
        job=job("list_built"),
        left_out=lambda wildcards: plan_of(wildcards, wildcards.target).left_out,
    script:
        "../scripts/list_built.py"
