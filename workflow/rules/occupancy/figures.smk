# In: each model's tables.
# Out: the figures and table of Mores 2020, and plots of the chains.
# The file that each rule names is under aedesflow/exhibits/.

outlines_if_any = lambda wildcards: (
    expand(rules.area_outlines.output, study=wildcards.study)[0]
    if holdings_of(wildcards).area_outlines
    else []
)


use rule figure as mores2020_fig1 with:
    input:
        sites=rules.site_weeks.output.sites,
        unsampled=rules.site_weeks.output.unsampled,
        traps=rules.site_weeks.output.traps,
        areas=outlines_if_any,
    output:
        **figure_files(
            "mores2020-fig1",
            "mores2020/fig1_network.py",
            target="occupancy",
            needs=[*FITS, "site_map"],
            shows_traps=True,
        ),
    message:
        "Mores 2020, Figure 1: the trap network"


use rule figure as mores2020_fig2 with:
    input:
        discrepancies=per_model(rules.check_fit.output.discrepancies),
        fits=per_model(rules.check_fit.output.fit),
        flags=per_model(WARNINGS),
    output:
        **figure_files("mores2020-fig2", "mores2020/fig2_checks.py", target="occupancy", needs=FITS),
    params:
        models=setting("occupancy", "models"),
        variant="inspected_only",
    message:
        "Mores 2020, Figure 2: fit checks, on real inspections alone"


use rule figure as mores2020_fig2_as_published with:
    input:
        discrepancies=per_model(rules.check_fit.output.discrepancies),
        fits=per_model(rules.check_fit.output.fit),
        flags=per_model(WARNINGS),
    output:
        **figure_files(
            "mores2020-fig2-as-published",
            "mores2020/fig2_checks.py",
            target="occupancy",
            needs=FITS,
        ),
    params:
        models=setting("occupancy", "models"),
        variant="as_published",
    message:
        "Mores 2020, Figure 2: fit checks, as the paper makes them"


use rule figure as mores2020_fig3 with:
    input:
        weekly=per_model(rules.derive_metrics.output.weekly),
        flags=per_model(WARNINGS),
    output:
        **figure_files(
            "mores2020-fig3", "mores2020/fig3_infestation.py", target="occupancy", needs=FITS
        ),
    params:
        models=setting("occupancy", "models"),
    message:
        "Mores 2020, Figure 3: observed and estimated infestation by week"


use rule figure as mores2020_fig4 with:
    input:
        cycles=per_model(rules.derive_metrics.output.cycle),
        flags=per_model(WARNINGS),
    output:
        **figure_files(
            "mores2020-fig4", "mores2020/fig4_dynamics.py", target="occupancy", needs=FITS
        ),
    params:
        models=setting("occupancy", "models"),
    message:
        "Mores 2020, Figure 4: colonisation, extinction and equilibrium through the year"


use rule figure as mores2020_fig5 with:
    input:
        cycles=per_model(rules.derive_metrics.output.cycle),
        flags=per_model(WARNINGS),
    output:
        **figure_files(
            "mores2020-fig5", "mores2020/fig5_sensitivity.py", target="occupancy", needs=FITS
        ),
    params:
        models=setting("occupancy", "models"),
    message:
        "Mores 2020, Figure 5: the sensitivity of equilibrium infestation"


use rule table as mores2020_table1 with:
    input:
        summaries=per_model(SUMMARY),
        extremes=per_model(rules.derive_metrics.output.extremes),
        flags=per_model(WARNINGS),
    output:
        **table_files(
            "mores2020-table1", "mores2020/table1_estimates.py", target="occupancy", needs=FITS
        ),
    params:
        models=setting("occupancy", "models"),
    message:
        "Mores 2020, Table 1: parameters, and the extremes of the yearly cycle"


use rule table as mores2020_published with:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        design=rules.site_weeks.output.design,
        summaries=per_model(SUMMARY, inputs.published_models),
        extremes=per_model(rules.derive_metrics.output.extremes, inputs.published_models),
        fits=per_model(rules.check_fit.output.fit, inputs.published_models),
        flags=per_model(WARNINGS, inputs.published_models),
        truth=of_study(inputs.simulated_truth),
    output:
        **table_files(
            "mores2020-published",
            "mores2020/published.py",
            target="occupancy",
            needs=[*FITS, "published_model"],
        ),
    params:
        models=of_study(inputs.published_models),
        comparison=of_study(inputs.relation_to_mores),
    message:
        "Mores 2020: each printed value beside ours"


# The name of these two ends in that of their model.
model_in_name = lambda wildcards: wildcards.name.split("-", 2)[2]
of_that_model = lambda path: lambda wildcards: filled(
    path, study=wildcards.study, model=model_in_name(wildcards)
)


use rule figure as occupancy_trace with:
    input:
        chains=of_that_model(rules.check_fit.output.traces),
        flags=of_that_model(WARNINGS),
    output:
        **figure_files("occupancy-trace-{model}", "extra/chains.py", target="occupancy", needs=FITS),
    params:
        model=model_in_name,
        show="trace",
    message:
        "Each chain's draws in order: {wildcards.name}"


use rule figure as occupancy_rank with:
    input:
        chains=of_that_model(rules.check_fit.output.ranks),
        flags=of_that_model(WARNINGS),
    output:
        **figure_files("occupancy-rank-{model}", "extra/chains.py", target="occupancy", needs=FITS),
    params:
        model=model_in_name,
        show="rank",
    message:
        "Each chain's ranks: {wildcards.name}"
