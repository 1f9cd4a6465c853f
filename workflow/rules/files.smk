# In: an address in the study file.
# Out: a checked copy under downloads/.


rule download:
    output:
        file="results/{study}/downloads/{name}",
    log:
        "results/{study}/logs/downloads/{name}.log",
    wildcard_constraints:
        name="[0-9a-f]{8}/[A-Za-z0-9._-]+",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=200),
        # A resource, since a change of parameters would fetch and rebuild everything again.
        mirror=lambda wildcards: study_of(wildcards).get("mirror") or "",
    params:
        job=job("download"),
        entries=of_study(inputs.download_entries, "name"),
    message:
        "Download {wildcards.name}"
    script:
        "../scripts/download.py"
