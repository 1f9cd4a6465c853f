# In: site-weeks, and inspections to group anew.
# Out: how far the headline results move under other priors and on sites of other sizes.

refits = lambda wildcards: variants.refits(study_of(wildcards), holdings_of(wildcards).coordinates)


ruleorder: fit_other_priors > fit_nuts


use rule fit_nuts as fit_other_priors with:
    input:
        site_weeks=rules.site_weeks.output.site_weeks,
        covariates=if_covariates(rules.gather_covariates.output.covariates),
    output:
        posterior="results/{study}/compare/priors-{priors}/{model}/posterior.nc",
    log:
        "results/{study}/logs/compare/priors-{priors}/{model}/fit.log",
    wildcard_constraints:
        priors="[a-z0-9-]+",
    params:
        declaration=of_study(variants.with_priors, "model", "priors"),
    message:
        "Fit Model {wildcards.model} under {wildcards.priors} priors"


rule regrid:
    input:
        inspections=inspections_of("occupancy"),
    output:
        site_weeks="results/{study}/compare/grid-{metres}/site_weeks.csv",
    log:
        "results/{study}/logs/compare/grid-{metres}/site_weeks.log",
    wildcard_constraints:
        metres="[0-9]+",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("regrid"),
        max_site_weeks=setting("sites", "max_site_weeks"),
    message:
        "Group the traps into squares of {wildcards.metres} m"
    script:
        "../../scripts/regrid.py"


rule compare_refits:
    input:
        posteriors=lambda wildcards: list(refits(wildcards)),
    output:
        results="results/{study}/compare/sensitivity.csv",
        flags="results/{study}/compare/sensitivity_flags.json",
    log:
        "results/{study}/logs/compare/sensitivity.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, minutes=10, mem_per_mb=2),
    params:
        job=job("compare_refits"),
        refits=refits,
    message:
        "Compare the headline results of the refits"
    script:
        "../../scripts/compare_refits.py"


offer(
    "compare",
    "site_sizes",
    when=[*CANDIDATES, "grids"],
    needs=["coordinates", "models_for_any_grid"],
)
