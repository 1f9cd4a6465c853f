# Lana 2011: larval capacity from ovitraps, kernel maps, and the allocation of eggs.

from aedesflow.pipeline.plans.ovitraps import fit_settings, tract_polygons, tract_settings


rule simulate_ovitraps:
    output:
        traps="results/{study}/simulated/ovitraps/traps.csv",
        weather="results/{study}/simulated/ovitraps/weather.csv",
        tracts="results/{study}/simulated/ovitraps/tracts.geojson",
        truth="results/{study}/simulated/ovitraps/truth.csv",
    log:
        "results/{study}/logs/simulate_ovitraps.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("simulate_ovitraps"),
        settings=setting("simulate", "ovitraps"),
    script:
        "../scripts/simulate_ovitraps.py"


rule fit_ovitraps:
    input:
        lambda wildcards: as_inputs(tract_polygons(study_of(wildcards))),
        inspections=lambda wildcards: study_of(wildcards).intake_file(
            "ovitraps", "traps", "inspections.csv"
        ),
        weather=lambda wildcards: study_of(wildcards).intake_file(
            "ovitraps", "weather", "weather.csv"
        ),
    output:
        catches="results/{study}/capacity/ovitrap_catches.csv",
        weeks="results/{study}/capacity/ovitrap_weeks.csv",
        fit="results/{study}/capacity/ovitrap_fit.csv",
        estimates="results/{study}/capacity/ovitrap_estimates.csv",
        regression="results/{study}/capacity/ovitrap_regression.csv",
        clustering="results/{study}/capacity/ovitrap_clustering.csv",
        scores="results/{study}/capacity/ovitrap_scores.csv",
        problems="results/{study}/capacity/ovitrap_problems.csv",
        places="results/{study}/capacity/ovitrap_places.gpkg",
        flags="results/{study}/capacity/ovitrap_warnings.json",
        sentences="results/{study}/capacity/ovitrap_flags.json",
    log:
        "results/{study}/logs/fit_ovitraps.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job=job("fit_ovitraps"),
        settings=lambda wildcards: fit_settings(study_of(wildcards)),
        areas=lambda wildcards: tract_settings(study_of(wildcards)),
        polygons=lambda wildcards: tract_polygons(study_of(wildcards)),
    script:
        "../scripts/fit_ovitraps.py"


rule map_eggs:
    input:
        catches=rules.fit_ovitraps.output.catches,
        weeks=rules.fit_ovitraps.output.weeks,
        flags=rules.fit_ovitraps.output.flags,
    output:
        kernel="results/{study}/capacity/ovitrap_kernel.tif",
        observed="results/{study}/capacity/ovitrap_observed.tif",
        simulated="results/{study}/capacity/ovitrap_simulated.tif",
        scores="results/{study}/capacity/ovitrap_map_scores.csv",
    log:
        "results/{study}/logs/map_eggs.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=900, minutes=15),
    params:
        job=job("map_eggs"),
        settings=setting("ovitraps", "maps"),
    script:
        "../scripts/map_eggs.py"
