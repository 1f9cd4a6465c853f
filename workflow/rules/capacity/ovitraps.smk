# Lana 2011.
# In: eggs in ovitraps, and daily weather.
# Out: carrying capacity C for all traps and each tract, and weekly maps of eggs.


rule fit_ovitraps:
    input:
        lambda wildcards: as_inputs(inputs.area_polygons(study_of(wildcards), "ovitraps")),
        inspections=inspections_of("ovitraps"),
        weather=weather_of("ovitraps"),
    output:
        catches=shows_traps("results/{study}/capacity/ovitrap_catches.csv"),
        weeks="results/{study}/capacity/ovitrap_weeks.csv",
        fit="results/{study}/capacity/ovitrap_fit.csv",
        estimates="results/{study}/capacity/ovitrap_estimates.csv",
        regression="results/{study}/capacity/ovitrap_regression.csv",
        clustering="results/{study}/capacity/ovitrap_clustering.csv",
        scores="results/{study}/capacity/ovitrap_scores.csv",
        problems="results/{study}/capacity/ovitrap_problems.csv",
        places=shows_traps("results/{study}/capacity/ovitrap_places.gpkg"),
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
        settings=settings(
            "ovitraps",
            "model",
            "compare_with",
            "temperature",
            "min_traps",
            "min_weeks",
            "summer_months",
            "seed",
        ),
        areas=areas_of("ovitraps"),
        polygons=of_study(inputs.area_polygons, branch="ovitraps"),
    message:
        "Fit C to the ovitraps and each tract"
    script:
        "../../scripts/fit_ovitraps.py"


rule map_eggs:
    input:
        catches=rules.fit_ovitraps.output.catches,
        weeks=rules.fit_ovitraps.output.weeks,
        flags=rules.fit_ovitraps.output.flags,
    output:
        kernel=shows_traps("results/{study}/capacity/ovitrap_kernel.tif"),
        observed=shows_traps("results/{study}/capacity/ovitrap_observed.tif"),
        simulated=shows_traps("results/{study}/capacity/ovitrap_simulated.tif"),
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
    message:
        "Map the eggs observed, and allocate those of the model"
    script:
        "../../scripts/map_eggs.py"


EGGS = ["ovitraps", "ovitrap_temperature"]
offer("ovitraps", "ovitraps", quality_page_of("ovitraps"), rules.fit_ovitraps.output, needs=EGGS)
offer("ovitraps", "ovitraps", rules.map_eggs.output, when=[*EGGS, "ovitrap_coordinates"])
