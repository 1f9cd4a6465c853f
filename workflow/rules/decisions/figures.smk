# In: the tables of advice.
# Out: their figures. The file that each rule names is under aedesflow/exhibits/.

deciding_warnings = per_model(WARNINGS, lambda study: [study.deciding_model])
adult_index_facts = lambda wildcards: inputs.adult_index_facts(holdings_of(wildcards))


use rule figure as decisions_adults with:
    input:
        adult_index_facts,
        indices=filled(rules.weekly_indices.output.indices, kind="adults"),
    output:
        **figure_files(
            "decisions-adults",
            "extra/decisions/indices.py",
            target="decisions",
            when=["adult_indices"],
        ),
    params:
        cuts=setting("decisions", "imfa_cuts"),
        caught=lambda wildcards, input: inputs.what_is_caught(adult_index_facts(wildcards)),
    message:
        "The city's indices of adults"


use rule figure as decisions_eggs with:
    input:
        indices=filled(rules.weekly_indices.output.indices, kind="eggs"),
    output:
        **figure_files(
            "decisions-eggs",
            "extra/decisions/indices.py",
            target="decisions",
            when=["egg_indices"],
        ),
    params:
        cuts=[],
    message:
        "The city's indices of eggs"


use rule figure as decisions_campaign with:
    input:
        campaign=rules.time_campaign.output.campaign,
        best=rules.time_campaign.output.best_starts,
        pulse=rules.time_campaign.output.pulse,
        flags=deciding_warnings,
    output:
        **figure_files(
            "decisions-campaign", "extra/decisions/campaign.py", target="decisions", needs=ADVICE
        ),
    message:
        "What a campaign averts, by its start date"


use rule figure as decisions_traps with:
    input:
        season=rules.size_network.output.season,
        precision=rules.size_network.output.precision,
        flags=deciding_warnings,
    output:
        **figure_files(
            "decisions-traps", "extra/decisions/traps.py", target="decisions", needs=ADVICE
        ),
    message:
        "The traps needed, and what other networks would tell"


use rule table as decisions_effort with:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
    output:
        **table_files(
            "decisions-effort",
            "extra/decisions/effort_table.py",
            target="decisions",
            needs=["site_weeks"],
        ),
    message:
        "Sampling effort by year"
