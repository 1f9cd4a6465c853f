# The paper's engine: a job for each chain, and one that joins them into the posterior file.

from aedesflow.pipeline.plans import jags_plan


ruleorder: join_jags_chains > fit_nuts


rule jags_chain:
    input:
        site_weeks="results/{study}/occupancy/site_weeks.csv",
    output:
        draws="results/{study}/occupancy/{model}/chains/{chain}.nc",
    log:
        "results/{study}/logs/occupancy/{model}/chain-{chain}.log",
    wildcard_constraints:
        model="I|II",
        chain="[0-9]+",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=needs(mem_mb=700, mem_per_mb=200)["mem_mb"],
        runtime=lambda wildcards, input, attempt: needs(
            minutes=30, minutes_per_mb=jags_plan.minutes_per_mb(study_of(wildcards))
        )["runtime"](wildcards, input, attempt),
    params:
        job=job("jags_chain"),
        declaration=declared,
        sampler=lambda wildcards: jags_plan.chain_settings(study_of(wildcards)),
    script:
        "../scripts/jags_chain.py"


rule join_jags_chains:
    input:
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        chains=lambda wildcards: jags_plan.chain_files(study_of(wildcards), wildcards.model),
    output:
        posterior="results/{study}/occupancy/{model}/posterior.nc",
    log:
        "results/{study}/logs/occupancy/{model}/fit.log",
    wildcard_constraints:
        study=jags_plan.jags_studies(STUDIES.values()),
        model="I|II",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_per_mb=5),
    params:
        job=job("join_jags_chains"),
        declaration=declared,
    script:
        "../scripts/join_jags_chains.py"
