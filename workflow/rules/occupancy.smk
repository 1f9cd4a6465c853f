# From a posterior of either engine to its fit checks and derived metrics.
# Posteriors are compressed, so site_weeks is an input too: it tells `needs` the size of the city.


rule check_fit:
    input:
        posterior="results/{study}/occupancy/{model}/posterior.nc",
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        design="results/{study}/occupancy/design.json",
        flags="results/{study}/occupancy/{model}/warnings.json",
    output:
        fit="results/{study}/occupancy/{model}/fit.csv",
        discrepancies="results/{study}/occupancy/{model}/discrepancies.csv",
        traces="results/{study}/occupancy/{model}/traces.csv",
        ranks="results/{study}/occupancy/{model}/ranks.csv",
    log:
        "results/{study}/logs/occupancy/{model}/checks.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=5),
    params:
        job=job("check_fit"),
        draws=setting("occupancy", "checks", "draws"),
        offset=setting("occupancy", "checks", "offset"),
        seed=setting("occupancy", "seed"),
    script:
        "../scripts/check_fit.py"


rule derive_metrics:
    input:
        posterior="results/{study}/occupancy/{model}/posterior.nc",
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        flags="results/{study}/occupancy/{model}/warnings.json",
    output:
        infestation="results/{study}/occupancy/{model}/infestation.csv",
        weekly="results/{study}/occupancy/{model}/weekly.csv",
        traps_needed="results/{study}/occupancy/{model}/traps_needed.csv",
        cycle="results/{study}/occupancy/{model}/cycle.csv",
        extremes="results/{study}/occupancy/{model}/extremes.csv",
    log:
        "results/{study}/logs/occupancy/{model}/metrics.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("derive_metrics"),
        chances=setting("occupancy", "checks", "detection_chances"),
        seed=setting("occupancy", "seed"),
    script:
        "../scripts/derive_metrics.py"
