# In: the settings under `simulate`.
# Out: a made-up city for each publication, in the files that a real one would have, and its truth.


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
    message:
        "Simulate a city at the design of Mores 2020"
    script:
        "../scripts/simulate_occupancy.py"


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
    message:
        "Simulate a city at the design of Lana 2018"
    script:
        "../scripts/simulate_capacity.py"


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
    message:
        "Simulate a neighbourhood at the design of Lana 2011"
    script:
        "../scripts/simulate_ovitraps.py"
