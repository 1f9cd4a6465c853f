# The page for a control team, the deposit for a paper, and the notebooks.

from aedesflow.pipeline.plans import report as report_plan

page_contents = lambda wildcards: report_plan.contents(
    study_of(wildcards), facts_of(study_of(wildcards))
)
notebooks_of = lambda study: report_plan.notebook_files(study, facts_of(study))


rule write_report:
    input:
        lambda wildcards: page_contents(wildcards)["files"],
    output:
        page=report(
            "results/{study}/report.html",
            caption="../report/page.rst",
            category="{study}",
            subcategory="Report",
            labels={"file": "report.html"},
        ),
        methods=report(
            "results/{study}/report/methods.txt",
            caption="../report/methods.rst",
            category="{study}",
            subcategory="Report",
            labels={"file": "methods.txt"},
        ),
        provenance="results/{study}/report/provenance.json",
    log:
        "results/{study}/logs/report.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=3),
    params:
        job=job("write_report"),
        contents=page_contents,
    script:
        "../scripts/write_report.py"


rule write_deposit:
    input:
        unpack(lambda wildcards: report_plan.deposit_inputs(study_of(wildcards))),
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        sites="results/{study}/occupancy/sites.geojson",
        design="results/{study}/occupancy/design.json",
    output:
        deposit="results/{study}/deposit.zip",
    log:
        "results/{study}/logs/deposit.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_per_mb=3),
    params:
        job=job("write_deposit"),
        settings=lambda wildcards: report_plan.deposit_settings(study_of(wildcards)),
        sources=lambda wildcards: report_plan.deposit_sources(study_of(wildcards)),
    script:
        "../scripts/write_deposit.py"


# Each starts a Jupyter kernel, so `all` leaves them out.
rule notebooks:
    input:
        lambda wildcards: [
            study.path(f"notebooks/{name}.html")
            for study in STUDIES.values()
            for name in notebooks_of(study)
        ],


rule run_notebook:
    input:
        results=lambda wildcards: report_plan.notebook_inputs(
            study_of(wildcards), facts_of(study_of(wildcards)), wildcards.notebook
        ),
        source=lambda wildcards: str(ROOT / "workflow" / "notebooks" / f"{wildcards.notebook}.py"),
    output:
        page="results/{study}/notebooks/{notebook}.html",
    log:
        "results/{study}/logs/notebooks/{notebook}.log",
    wildcard_constraints:
        notebook="mores2020|lana|posterior",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000),
    params:
        job=job("run_notebook"),
        parameters=lambda wildcards: report_plan.notebook_parameters(
            study_of(wildcards), facts_of(study_of(wildcards)), wildcards.notebook
        ),
    script:
        "../scripts/run_notebook.py"
