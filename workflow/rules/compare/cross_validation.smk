# In: the posterior of each candidate model.
# Out: the candidates, ranked by how well each predicts a site that it has not seen.

per_candidate = lambda path: per_model(path, variants.candidates)
CANDIDATES = ["site_weeks", "candidates"]


rule leave_sites_out:
    input:
        posterior=POSTERIOR,
    output:
        sites="results/{study}/compare/loo/{model}.csv",
    log:
        "results/{study}/logs/compare/loo/{model}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, minutes=10, mem_per_mb=5, minutes_per_mb=0.5),
    params:
        job=job("leave_sites_out"),
    message:
        "Score Model {wildcards.model} on each site left out"
    script:
        "../../scripts/leave_sites_out.py"


rule rank_models:
    input:
        sites=per_candidate(rules.leave_sites_out.output.sites),
        flags=per_candidate(WARNINGS),
    output:
        ranking="results/{study}/compare/loo.csv",
        sites="results/{study}/compare/loo_sites.csv",
        flags="results/{study}/compare/loo_flags.json",
    log:
        "results/{study}/logs/compare/loo.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("rank_models"),
        models=of_study(variants.candidates),
    message:
        "Rank the models by the sites left out"
    script:
        "../../scripts/rank_models.py"


offer("compare", "comparison", rules.rank_models.output, needs=CANDIDATES)
