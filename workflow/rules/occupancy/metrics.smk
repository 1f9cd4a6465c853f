# In: a posterior.
# Out: its fit checks, infestation by site and week, the yearly cycle and its sensitivities.
# Posteriors are compressed, so site_weeks is an input too: it tells `needs` the size of the city.


rule check_fit:
    input:
        posterior=POSTERIOR,
        site_weeks=rules.site_weeks.output.site_weeks,
        design=rules.site_weeks.output.design,
        flags=WARNINGS,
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
    message:
        "Check Model {wildcards.model} against data simulated from it"
    script:
        "../../scripts/check_fit.py"


rule derive_metrics:
    input:
        posterior=POSTERIOR,
        site_weeks=rules.site_weeks.output.site_weeks,
        flags=WARNINGS,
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
    message:
        "Derive infestation and the yearly cycle from Model {wildcards.model}"
    script:
        "../../scripts/derive_metrics.py"


FITS = ["models", "site_weeks"]
offer(
    "occupancy",
    "occupancy",
    quality_page_of("occupancy"),
    rules.site_weeks.output,
    POSTERIOR,
    [filled(path, dataset="occupancy") for path in rules.summarise_fit.output],
    rules.check_fit.output,
    rules.derive_metrics.output,
    needs=FITS,
)
