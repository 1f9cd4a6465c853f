# In: inspections, and any areas.
# Out: the traps to check, those that could go, and where new ones would tell most.

from aedesflow.pipeline import network_inputs


rule check_traps:
    input:
        unpack(lambda wildcards: network_inputs.health(holdings_of(wildcards))),
    output:
        health="results/{study}/decisions/trap_health.csv",
        messages="results/{study}/decisions/trap_health.json",
        groups=shows_traps("results/{study}/private/quiet_groups.csv"),
    log:
        "results/{study}/logs/decisions/health.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("check_traps"),
        networks=lambda wildcards: network_inputs.networks(holdings_of(wildcards)),
    message:
        "Find the traps of {wildcards.study} that someone should look at"
    script:
        "../../scripts/check_traps.py"


offer("decisions", "trap_health", rules.check_traps.output, needs=["followed_traps"])
