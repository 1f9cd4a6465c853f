# In: site-weeks, for a study with `engine: jags`.
# Out: the same posterior file from the paper's engine, with a job for each chain.

JAGS_STUDIES = [
    name for name, study in STUDIES.items() if study.get("occupancy", "engine") == "jags"
]


ruleorder: join_jags_chains > fit_nuts


rule jags_chain:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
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
            minutes=30, minutes_per_mb=inputs.jags_minutes_per_mb(study_of(wildcards))
        )["runtime"](wildcards, input, attempt),
    params:
        job=job("jags_chain"),
        declaration=declared,
        sampler=of_study(inputs.jags_settings),
    message:
        "Run chain {wildcards.chain} of Model {wildcards.model} in JAGS"
    script:
        "../../scripts/jags_chain.py"


rule join_jags_chains:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        chains=of_study(inputs.jags_chains, "model"),
    output:
        posterior="results/{study}/occupancy/{model}/posterior.nc",
    log:
        "results/{study}/logs/occupancy/{model}/fit.log",
    wildcard_constraints:
        study="|".join(JAGS_STUDIES) or "(?!)",
        model="I|II",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_per_mb=5),
    params:
        job=job("join_jags_chains"),
        declaration=declared,
    message:
        "Join the chains of Model {wildcards.model}"
    script:
        "../../scripts/join_jags_chains.py"
