# In: the scores of the models.
# Out: their figures and tables. The file that each rule names is under aedesflow/exhibits/.


use rule table as compare_loo with:
    input:
        ranking=rules.rank_models.output.ranking,
        flags=rules.rank_models.output.flags,
    output:
        **table_files(
            "compare-loo", "extra/compare/loo_table.py", target="compare", needs=CANDIDATES
        ),
    message:
        "The models ranked by the sites left out"


use rule figure as compare_pareto_k with:
    input:
        sites=rules.rank_models.output.sites,
        flags=rules.rank_models.output.flags,
    output:
        **figure_files(
            "compare-pareto-k", "extra/compare/pareto.py", target="compare", needs=CANDIDATES
        ),
    message:
        "Whether each site's score can be trusted"


use rule table as compare_forecast_table with:
    input:
        validation=rules.choose_model.output.scores,
        test=rules.score_forecasts.output.scores,
        differences=rules.score_forecasts.output.differences,
        choice=rules.choose_model.output.choice,
        flags=rules.score_forecasts.output.flags,
    output:
        **table_files(
            "compare-forecasts",
            "extra/compare/forecast_table.py",
            target="compare",
            needs=FORECASTS,
        ),
    message:
        "The scores of models and baselines"


use rule figure as compare_forecasts with:
    input:
        weeks=rules.score_forecasts.output.weeks,
        differences=rules.score_forecasts.output.differences,
        choice=rules.choose_model.output.choice,
        flags=rules.score_forecasts.output.flags,
    output:
        **figure_files(
            "compare-forecasts", "extra/compare/forecasts.py", target="compare", needs=FORECASTS
        ),
    message:
        "The chosen model in the test weeks"


use rule figure as compare_calibration with:
    input:
        bins=rules.score_forecasts.output.calibration,
        scores=rules.score_forecasts.output.scores,
        choice=rules.choose_model.output.choice,
        flags=rules.score_forecasts.output.flags,
    output:
        **figure_files(
            "compare-calibration",
            "extra/compare/calibration.py",
            target="compare",
            needs=FORECASTS,
        ),
    message:
        "Forecast against observed positivity"


use rule figure as compare_sensitivity with:
    input:
        results=rules.compare_refits.output.results,
        flags=rules.compare_refits.output.flags,
    output:
        **figure_files(
            "compare-sensitivity",
            "extra/compare/sensitivity.py",
            target="compare",
            needs=[*CANDIDATES, "refits"],
        ),
    message:
        "The headline results under other priors and site sizes"
