# In: a study's data, settings and main tables of results.
# Out: the deposit for a paper, which rebuilds those tables by itself.

from aedesflow.pipeline import deposit_inputs


rule write_deposit:
    input:
        lambda wildcards: deposit_inputs.files(holdings_of(wildcards), PRODUCTS),
    output:
        deposit="results/{study}/deposit.zip",
    log:
        "results/{study}/logs/deposit.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("write_deposit"),
        plan=lambda wildcards: deposit_inputs.plan(holdings_of(wildcards), PRODUCTS),
    message:
        "Pack what a paper would deposit"
    script:
        "../scripts/write_deposit.py"


for fits in (FITS, ADULTS, EGGS):
    offer("report", "deposit", rules.write_deposit.output, when=fits)
