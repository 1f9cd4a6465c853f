# The targets that users name.
# In: what the other rule files offer, as far as a study has the data for it.
# Out: built/<target>.txt for each study, so that one study's failure stops no other.

# The report's target builds the decisions and their backtest too.
parts_of = lambda wildcards: {"report": ["report", "decisions", "catch"]}.get(
    wildcards.target, [wildcards.target]
)
notebooks_of = lambda study: [
    study.path(f"notebooks/{name}.html")
    for name in report_inputs.notebook_files(holdings(study), PRODUCTS)
]


rule all:
    default_target: True
    input:
        built("intake", "occupancy", "capacity", "ovitraps", "catch", "report"),
        built("control", "replication", "bulletin"),
        cities.COMPLETE if len(STUDIES | REFUSED) > 1 else [],
    message:
        "Everything but the notebooks and the comparison of models"


rule intake:
    input:
        built("intake"),
    message:
        "The inspections and the data-quality page"


rule occupancy:
    input:
        built("occupancy"),
    message:
        "Mores 2020 and the thesis"


rule capacity:
    input:
        built("capacity", "ovitraps"),
    message:
        "Lana 2018 and Lana 2011"


rule catch:
    input:
        built("catch"),
    message:
        "The backtest of the catch forecasts"


rule decisions:
    input:
        built("decisions"),
    message:
        "Indices, rankings, campaigns and numbers of traps"


rule control:
    input:
        built("control"),
    message:
        "The effect of treatments"


rule bulletin:
    input:
        built("bulletin"),
    message:
        "The week's bulletin and field sheet"


rule replication:
    input:
        built("replication"),
    message:
        "What replicates, and the negative control"


rule report:
    input:
        built("report"),
    message:
        "The report"


rule compare:
    input:
        built("compare"),
    message:
        "The comparison of models"


rule sbc:
    input:
        REFUSALS,
        expand(SBC, study=STUDIES),
    message:
        "Simulation-based calibration"


rule cities:
    input:
        REFUSALS,
        cities.COMPLETE,
    message:
        "The comparison of cities"


# Each starts a Jupyter kernel, so `all` leaves them out.
rule notebooks:
    input:
        REFUSALS,
        lambda wildcards: [path for study in STUDIES.values() for path in notebooks_of(study)],
    message:
        "The notebooks"


rule list_built:
    input:
        lambda wildcards: PRODUCTS.paths(holdings_of(wildcards), *parts_of(wildcards)),
        # Every target writes this, unless that would mean reading another branch's traps.
        lambda wildcards: (
            rules.list_private.output
            if holdings_of(wildcards).known_from_one_export and wildcards.target != "intake"
            else []
        ),
    output:
        listing="results/{study}/built/{target}.txt",
    log:
        "results/{study}/logs/built-{target}.log",
    wildcard_constraints:
        target="|".join(PRODUCTS.targets()),
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=200, mem_per_mb=0, minutes_per_mb=0),
    params:
        job=job("list_built"),
        left_out=lambda wildcards: PRODUCTS.left_out(holdings_of(wildcards), *parts_of(wildcards)),
    message:
        "List what {wildcards.target} built for {wildcards.study}, and what it left out"
    script:
        "../scripts/list_built.py"
