# In: intake, the effect of control, and any dengue cases.
# Out: the week's bulletin and the crews' field sheet.

from aedesflow.pipeline import bulletin_inputs


# It works out the indices, the forecast and trap health itself: their jobs would double the wait.
# It also keeps the issue under bulletins/, which is no output, so that Snakemake never removes it.
rule write_bulletin:
    input:
        unpack(lambda wildcards: bulletin_inputs.files(holdings_of(wildcards))),
    output:
        page="results/{study}/bulletin.html",
        facts="results/{study}/report/bulletin.json",
        sheet=shows_traps("results/{study}/private/field-sheet.xlsx"),
        layer=shows_traps("results/{study}/private/field-sheet.geojson"),
    log:
        "results/{study}/logs/bulletin.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("write_bulletin"),
        settings=lambda wildcards: bulletin_inputs.settings(holdings_of(wildcards)),
    message:
        "Write the week's bulletin and field sheet of {wildcards.study}"
    script:
        "../scripts/write_bulletin.py"


offer("bulletin", "bulletin", rules.write_bulletin.output, needs=["trap_exports"])
offer("bulletin", "bulletin", in_each_folder("traps", *rules.quality_page.output))
