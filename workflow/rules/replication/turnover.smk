# In: site-weeks, and the inspections behind them if the study has any.
# Out: whether sites ever become empty, and the fits to simulated cities in which none does.

from aedesflow.replication.turnover import cities as control_cities

control_size = setting("replication", "control_cities")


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
        cities=control_size,
        seed=setting("occupancy", "seed"),
        sites=lambda wildcards: study_of(wildcards).sites,
        site_polygons=of_study(inputs.site_polygons),
        city=of_study(inputs.city_limits),
    message:
        "Judge whether the sites of {wildcards.study} ever become empty"
    script:
        "../../scripts/judge_turnover.py"


offer("replication", "turnover", rules.judge_turnover.output.turnover, needs=FITS)


rule fit_control_cities:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        cities=rules.judge_turnover.output.cities,
    output:
        cycles="results/{study}/replication/control/cycles-{batch}.csv",
    log:
        "results/{study}/logs/replication/control-{batch}.log",
    wildcard_constraints:
        batch="[0-9]+",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, minutes_per_mb=0.5),
    params:
        job=job("fit_control_cities"),
        numbers=lambda wildcards: control_cities.in_batch(
            control_size(wildcards), int(wildcards.batch)
        ),
        declarations=lambda wildcards: [
            inputs.declaration(study_of(wildcards), model).as_params()
            for model in inputs.published_models(study_of(wildcards))
        ],
    message:
        "Fit the occupancy models to batch {wildcards.batch} of the always-infested cities"
    script:
        "../../scripts/fit_control_cities.py"


use rule figure as replication_control with:
    input:
        cycles=lambda wildcards: expand(
            rules.fit_control_cities.output.cycles,
            study=wildcards.study,
            batch=control_cities.batches(control_size(wildcards)),
        ),
        flags=per_model(WARNINGS, inputs.published_models),
    output:
        **figure_files(
            "replication-control",
            "extra/replication/control.py",
            target="replication",
            needs=[*FITS, "published_model"],
        ),
    message:
        "The study's yearly cycles, over those of cities in which no site is ever empty"
