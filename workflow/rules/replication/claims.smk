# In: the results of both branches.
# Out: each published claim beside our value, and the page that shows them.

from aedesflow.pipeline import claim_inputs

judged_files = lambda wildcards: claim_inputs.judged_files(holdings_of(wildcards), PRODUCTS)
ledger_contents = lambda wildcards: claim_inputs.page_contents(holdings_of(wildcards), PRODUCTS)


rule judge_claims:
    input:
        lambda wildcards: list(judged_files(wildcards).values()),
    output:
        claims="results/{study}/replication/claims.csv",
    log:
        "results/{study}/logs/replication/claims.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("judge_claims"),
        files=judged_files,
        same_city=of_study(claim_inputs.same_city),
    message:
        "Judge each published claim by the results of {wildcards.study}"
    script:
        "../../scripts/judge_claims.py"


rule write_replication:
    input:
        lambda wildcards: list(ledger_contents(wildcards)["files"].values()),
        claims=rules.judge_claims.output.claims,
    output:
        page="results/{study}/replication/index.html",
    log:
        "results/{study}/logs/replication/page.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("write_replication"),
        contents=ledger_contents,
    message:
        "Write the page of what replicates in {wildcards.study}"
    script:
        "../../scripts/write_replication.py"


offer("replication", "claims", rules.judge_claims.output, rules.write_replication.output)
