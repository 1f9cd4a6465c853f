# Lana 2018.
# In: adult catches, daily temperature, and what is known of each area.
# Out: carrying capacity K for the city and each area, and what goes with it.

capacity_fit_settings = settings("capacity", "model", "reference", "loess", "min_weeks")


rule prepare_capacity:
    input:
        unpack(of_study(inputs.capacity)),
        weather=weather_of("capacity"),
    output:
        area_weeks="results/{study}/capacity/area_weeks.csv",
        descriptors="results/{study}/capacity/descriptors.csv",
        temperature="results/{study}/capacity/temperature.csv",
        traps=shows_traps("results/{study}/capacity/traps.csv"),
        problems=shows_traps("results/{study}/capacity/problems.csv"),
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
        settings=of_study(inputs.capacity_tables),
        sources=of_study(inputs.capacity_sources),
    message:
        "Work out each area's weekly index and temperature"
    script:
        "../../scripts/prepare_capacity.py"


rule fit_capacity:
    input:
        area_weeks=rules.prepare_capacity.output.area_weeks,
        descriptors=rules.prepare_capacity.output.descriptors,
        temperature=rules.prepare_capacity.output.temperature,
        flags=rules.prepare_capacity.output.flags,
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
        settings=capacity_fit_settings,
    message:
        "Fit K to the city and each area"
    script:
        "../../scripts/fit_capacity.py"


rule vary_capacity:
    input:
        area_weeks=rules.prepare_capacity.output.area_weeks,
        descriptors=rules.prepare_capacity.output.descriptors,
        temperature=rules.prepare_capacity.output.temperature,
        weather=weather_of("capacity"),
        flags=rules.prepare_capacity.output.flags,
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
        settings=capacity_fit_settings,
        rain_days=setting("capacity", "rain_days"),
    message:
        "Fit a K that follows the season or the rain"
    script:
        "../../scripts/vary_capacity.py"


rule model_adults:
    input:
        weather=weather_of("occupancy"),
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
    message:
        "Model the adults that temperature alone predicts, as a covariate"
    script:
        "../../scripts/model_adults.py"


ADULTS = ["adults_and_temperature"]
AREAS = [*ADULTS, "capacity_areas"]
offer(
    "capacity",
    "capacity",
    rules.prepare_capacity.output,
    rules.fit_capacity.output,
    rules.vary_capacity.output,
    needs=ADULTS,
)
offer("capacity", "capacity", quality_page_of("capacity"), when=[*ADULTS, "capacity_traps"])
offer("capacity", "own_households", when=AREAS, needs=["descriptors"])
