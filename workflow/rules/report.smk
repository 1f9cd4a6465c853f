# In: all of a study's results.
# Out: the page for a control team, and the notebooks.

asked_for = lambda: getattr(workflow.dag_settings, "targets", None) or {"all"}
builds_replication = lambda: not IS_MODULE and bool({"all", "replication"} & set(asked_for()))
page_contents = lambda wildcards: report_inputs.contents(
    holdings_of(wildcards), PRODUCTS, builds_replication()
)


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
    message:
        "Write the report of {wildcards.study}"
    script:
        "../scripts/write_report.py"


rule run_notebook:
    input:
        results=lambda wildcards: report_inputs.notebook_inputs(
            holdings_of(wildcards), PRODUCTS, wildcards.notebook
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
        parameters=lambda wildcards: report_inputs.notebook_parameters(
            holdings_of(wildcards), PRODUCTS, wildcards.notebook
        ),
    message:
        "Run the notebook {wildcards.notebook}"
    script:
        "../scripts/run_notebook.py"


rule list_private:
    input:
        # Nothing is read. Asking is what makes a study with no `holds` wait for its intake.
        lambda wildcards: private_files(holdings_of(wildcards), PRODUCTS)[:0],
    output:
        listing="results/{study}/private/README.txt",
    log:
        "results/{study}/logs/private.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=100),
    params:
        job=job("list_private"),
        files=lambda wildcards: private_files(holdings_of(wildcards), PRODUCTS),
        small_squares=lambda wildcards: study_of(wildcards).has_small_squares,
        language=setting("report", "language"),
    message:
        "List the files of {wildcards.study} that show where traps stand"
    script:
        "../scripts/list_private.py"


offer("intake", "private", rules.list_private.output)
offer("report", "report", rules.write_report.output.page)
