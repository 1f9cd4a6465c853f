# Files that a study names but does not have yet: downloads, and the simulated city.

from aedesflow.files.sources import download_name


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
        entries=lambda wildcards: [
            {key: entry[key] for key in ("url", "sha256", "expect") if key in entry}
            for entry in study_of(wildcards).entries("url")
            if download_name(entry["url"]) == wildcards.name
        ],
    script:
        "../scripts/download.py"


rule simulate_occupancy:
    output:
        traps="results/{study}/simulated/occupancy/traps.csv",
        sites="results/{study}/simulated/occupancy/sites.geojson",
        truth="results/{study}/simulated/occupancy/truth.json",
    log:
        "results/{study}/logs/simulated/occupancy.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(
            mem_per_mb=5,
            size=lambda wildcards: simulated_mb(study_of(wildcards).get("simulate", "occupancy")),
        ),
    params:
        job=job("simulate_occupancy"),
        settings=setting("simulate", "occupancy"),
    script:
        "../scripts/simulate_occupancy.py"
