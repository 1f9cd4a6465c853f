# Simulation-based calibration. It needs no traps.
# In: cities simulated from the priors of Models I and II.
# Out: where each true value ranks among its posterior draws, which should be anywhere alike.


rule sbc_batch:
    output:
        ranks="results/{study}/compare/sbc/{model}/batch-{batch}.csv",
    log:
        "results/{study}/logs/compare/sbc/{model}/batch-{batch}.log",
    wildcard_constraints:
        model="I|II",
        batch="[0-9]+",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=needs(mem_mb=700)["mem_mb"],
        runtime=lambda wildcards, input, attempt: needs(
            minutes=5 + study_of(wildcards).get("compare", "sbc", "batch_size") / 10
        )["runtime"](wildcards, input, attempt),
    params:
        job=job("sbc_batch"),
        data_sets=lambda wildcards: variants.sbc_data_sets(
            study_of(wildcards), int(wildcards.batch)
        ),
        seed=setting("occupancy", "seed"),
    message:
        "Fit Model {wildcards.model} to batch {wildcards.batch} of simulated cities"
    script:
        "../../scripts/sbc_batch.py"


rule sbc_ranks:
    input:
        batches=of_study(variants.sbc_batches),
    output:
        histograms="results/{study}/compare/sbc/histograms.csv",
        uniformity="results/{study}/compare/sbc/uniformity.csv",
        flags="results/{study}/compare/sbc/flags.json",
    log:
        "results/{study}/logs/compare/sbc/ranks.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("sbc_ranks"),
    message:
        "Test whether the ranks are uniform"
    script:
        "../../scripts/sbc_ranks.py"


use rule figure as sbc_figure with:
    input:
        bins=rules.sbc_ranks.output.histograms,
        tests=rules.sbc_ranks.output.uniformity,
        flags=rules.sbc_ranks.output.flags,
    output:
        png="results/{study}/compare/sbc/ranks.png",
        pdf="results/{study}/compare/sbc/ranks.pdf",
        numbers=temp("results/{study}/compare/sbc/figure.csv"),
    log:
        "results/{study}/logs/compare/sbc/figure.log",
    params:
        exhibit=lambda wildcards: code_of("extra/compare/sbc.py"),
    message:
        "Histograms of the ranks"


SBC = [rules.sbc_ranks.output.uniformity, rules.sbc_figure.output.png]
offer("compare", "sbc", SBC, needs=["sbc"])
