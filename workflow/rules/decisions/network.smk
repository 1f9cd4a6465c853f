# In: inspections, and any areas.
# Out: the traps to check, those that could go, and where new ones would tell most.

from aedesflow.pipeline import network_inputs


rule check_traps:
    input:
        unpack(lambda wildcards: network_inputs.health(holdings_of(wildcards))),
    output:
        health="results/{study}/decisions/trap_health.csv",
        messages="results/{study}/decisions/trap_health.json",
        private_health=shows_traps("results/{study}/private/trap_health.csv"),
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


rule plan_network:
    input:
        unpack(lambda wildcards: network_inputs.network(holdings_of(wildcards))),
    output:
        to_remove="results/{study}/decisions/remove_traps.csv",
        private_to_remove=shows_traps("results/{study}/private/remove_traps.csv"),
        check="results/{study}/decisions/removal_check.csv",
        to_add="results/{study}/decisions/new_traps.csv",
        points="results/{study}/decisions/new_traps.geojson",
        curve="results/{study}/decisions/thinning.csv",
    log:
        "results/{study}/logs/decisions/network.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("plan_network"),
        network=lambda wildcards: network_inputs.main_network(holdings_of(wildcards)),
        settings=settings("decisions", "min_traps", "next_traps"),
    message:
        "Find which traps could go, and where new ones would tell most"
    script:
        "../../scripts/plan_network.py"


use rule figure as decisions_network with:
    input:
        curve=rules.plan_network.output.curve,
    output:
        **figure_files(
            "decisions-network",
            "extra/decisions/network.py",
            target="decisions",
            needs=["followed_traps"],
        ),
    message:
        "What fewer traps, or fortnightly visits, would have told"


offer("decisions", "network", rules.plan_network.output, needs=["followed_traps"])
offer("decisions", "trap_health", rules.check_traps.output, needs=["followed_traps"])
