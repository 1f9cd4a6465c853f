# In: the occupancy branch's inspections or ready-made site-weeks, and any weather.
# Out: the latest weeks' catches as they would have been forecast, and the scores of that.


rule backtest_catch:
    input:
        unpack(of_study(inputs.backtest)),
    output:
        backtest="results/{study}/catch/backtest.csv",
        scores="results/{study}/catch/scores.csv",
    log:
        "results/{study}/logs/catch/backtest.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("backtest_catch"),
        backtest_from=setting("catch", "backtest_from"),
        sites=lambda wildcards: study_of(wildcards).sites,
        site_polygons=of_study(inputs.site_polygons),
        city=of_study(inputs.city_limits),
        areas=areas_of("occupancy"),
        area_polygons=of_study(inputs.area_polygons),
    message:
        "Test the catch forecasts of {wildcards.study} on its past weeks"
    script:
        "../scripts/backtest_catch.py"


offer("catch", "backtest", rules.backtest_catch.output, needs=["site_weeks"])
