# In: the occupancy fits, the verdict on turnover, and any weather.
# Out: when to act by each line of evidence, and whether they agree.

from aedesflow.pipeline import timing_inputs


rule compare_timings:
    input:
        unpack(lambda wildcards: timing_inputs.files(holdings_of(wildcards))),
        site_weeks=rules.site_weeks.output.site_weeks,
    output:
        timing="results/{study}/decisions/timing.csv",
        windows="results/{study}/decisions/timing_windows.csv",
        season="results/{study}/decisions/season.csv",
    log:
        "results/{study}/logs/decisions/timing.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("compare_timings"),
        campaign=setting("decisions", "campaign"),
        grids=lambda wildcards: timing_inputs.grids(holdings_of(wildcards)),
        life_stage=lambda wildcards: timing_inputs.life_stage(holdings_of(wildcards)),
        seed=setting("occupancy", "seed"),
    message:
        "Ask each line of evidence when to act, and see whether they agree"
    script:
        "../../scripts/compare_timings.py"


offer("replication", "timing", rules.compare_timings.output, needs=["site_weeks"])
offer("decisions", "timing", rules.compare_timings.output, needs=["site_weeks"])
# The dates and numbers of traps are shown with this verdict.
offer("decisions", "timing", rules.judge_turnover.output.turnover, when=FITS)
