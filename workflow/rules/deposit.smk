# In: a study's data, settings and results.
# Out: the deposit for a paper.

from aedesflow.pipeline import deposit_inputs


rule write_deposit:
    input:
        unpack(of_study(deposit_inputs.deposit_inputs)),
        site_weeks=rules.site_weeks.output.site_weeks,
        sites=rules.site_weeks.output.sites,
        design=rules.site_weeks.output.design,
    output:
        deposit="results/{study}/deposit.zip",
    log:
        "results/{study}/logs/deposit.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_per_mb=3),
    params:
        job=job("write_deposit"),
        settings=of_study(deposit_inputs.deposit_settings),
        sources=of_study(deposit_inputs.deposit_sources),
    message:
        "Pack what a paper would deposit"
    script:
        "../scripts/write_deposit.py"


offer("report", "deposit", rules.write_deposit.output, when=FITS)
