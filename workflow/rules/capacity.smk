# Lana 2018: carrying capacity from adult traps and temperature.

from aedesflow.pipeline.plans import lifecycle as capacity_plan


rule simulate_capacity:
    output:
        traps="results/{study}/simulated/capacity/traps.csv",
        descriptors="results/{study}/simulated/capacity/descriptors.csv",
        station="results/{study}/simulated/capacity/station.csv",
        satellite="results/{study}/simulated/capacity/satellite.csv",
        truth="results/{study}/simulated/capacity/truth.csv",
        areas="results/{study}/simulated/capacity/areas.geojson",
    log:
        "results/{study}/logs/capacity/simulate_capacity.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job=job("simulate_capacity"),
        settings=setting("simulate", "capacity"),
        constants=setting("capacity", "model"),
    script:
        "../scripts/simulate_capacity.py"


rule prepare_capacity:
    input:
        unpack(lambda wildcards: capacity_plan.area_inputs(study_of(wildcards))),
    output:
        area_weeks="results/{study}/capacity/area_weeks.csv",
        descriptors="results/{study}/capacity/descriptors.csv",
        temperature="results/{study}/capacity/temperature.csv",
        traps="results/{study}/capacity/traps.csv",
        problems="results/{study}/capacity/problems.csv",
        shapes="results/{study}/capacity/areas.geojson",
        flags="results/{study}/capacity/input_flags.json",
    log:
        "results/{study}/logs/capacity/prepare_capacity.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("prepare_capacity"),
        settings=lambda wildcards: capacity_plan.area_settings(study_of(wildcards)),
        sources=lambda wildcards: capacity_plan.area_sources(study_of(wildcards)),
    script:
        "../scripts/prepare_capacity.py"


rule fit_capacity:
    input:
        area_weeks="results/{study}/capacity/area_weeks.csv",
        descriptors="results/{study}/capacity/descriptors.csv",
        temperature="results/{study}/capacity/temperature.csv",
        flags="results/{study}/capacity/input_flags.json",
    output:
        estimates="results/{study}/capacity/estimates.csv",
        fitted="results/{study}/capacity/fitted.csv",
        attractiveness="results/{study}/capacity/attractiveness.csv",
        regressions="results/{study}/capacity/regressions.csv",
        fit_quality="results/{study}/capacity/fit_quality.csv",
        roc="results/{study}/capacity/roc.csv",
        summary="results/{study}/capacity/summary.csv",
        flags="results/{study}/capacity/fit_flags.json",
    log:
        "results/{study}/logs/capacity/fit_capacity.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("fit_capacity"),
        settings=lambda wildcards: capacity_plan.fit_settings(study_of(wildcards)),
    script:
        "../scripts/fit_capacity.py"


rule vary_capacity:
    input:
        area_weeks="results/{study}/capacity/area_weeks.csv",
        descriptors="results/{study}/capacity/descriptors.csv",
        temperature="results/{study}/capacity/temperature.csv",
        weather=lambda wildcards: study_of(wildcards).intake_file(
            "capacity", "weather", "weather.csv"
        ),
        flags="results/{study}/capacity/input_flags.json",
    output:
        forms="results/{study}/capacity/forms.csv",
        forms_fitted="results/{study}/capacity/forms_fitted.csv",
        seasons="results/{study}/capacity/seasons.csv",
    log:
        "results/{study}/logs/capacity/vary_capacity.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("vary_capacity"),
        settings=lambda wildcards: capacity_plan.fit_settings(study_of(wildcards)),
        rain_days=setting("capacity", "rain_days"),
    script:
        "../scripts/vary_capacity.py"


rule model_adults:
    input:
        weather=lambda wildcards: study_of(wildcards).intake_file(
            "occupancy", "weather", "weather.csv"
        ),
    output:
        adults="results/{study}/capacity/adults.csv",
    log:
        "results/{study}/logs/capacity/model_adults.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("model_adults"),
        constants=setting("capacity", "model"),
        traps_per_household=setting("capacity", "reference", "traps_per_household"),
    script:
        "../scripts/model_adults.py"
