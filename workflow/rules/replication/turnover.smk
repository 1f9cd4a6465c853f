# In: site-weeks, and the inspections behind them if the study has any.
# Out: whether the data show that sites ever become empty, and the always-infested control cities.


rule judge_turnover:
    input:
        unpack(of_study(inputs.site_weeks)),
        site_weeks=rules.site_weeks.output.site_weeks,
    output:
        turnover="results/{study}/replication/turnover.csv",
        cities="results/{study}/replication/control/simulated_cities.npz",
    log:
        "results/{study}/logs/replication/turnover.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job=job("judge_turnover"),
        models=lambda wildcards: list(study_of(wildcards).models),
        cities=setting("replication", "control_cities"),
        seed=setting("occupancy", "seed"),
        sites=lambda wildcards: study_of(wildcards).sites,
        site_polygons=of_study(inputs.site_polygons),
        city=of_study(inputs.city_limits),
    message:
        "Judge whether the sites of {wildcards.study} ever become empty"
    script:
        "../../scripts/judge_turnover.py"


offer("replication", "turnover", rules.judge_turnover.output.turnover, needs=FITS)
