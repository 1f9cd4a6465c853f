# The two rules that every figure and table extends, with `use rule figure as ...`.
# In: tables. The named inputs and params go, by name, to the `draw` or `build` of one module.
# Out: a figure as PNG and PDF with its numbers, or a table as CSV and LaTeX.
# They are local, since a queue takes longer to start one than it takes to make.
# Their scripts have full paths, since a relative one would start from the extending file.

# Matches nothing, so that these two make no file themselves.
NO_NAME = "{name,(?!)}"


rule figure:
    output:
        **{key: path.replace("{name}", NO_NAME) for key, path in EXHIBIT_FILES["figure"].items()},
    log:
        "results/{study}/logs/figures/{name}.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job=job("figure"),
        exhibit=exhibit("figure"),
    message:
        "The figure {wildcards.name}"
    script:
        str(SCRIPTS / "figure.py")


rule table:
    output:
        **{key: path.replace("{name}", NO_NAME) for key, path in EXHIBIT_FILES["table"].items()},
    log:
        "results/{study}/logs/tables/{name}.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("table"),
        exhibit=exhibit("table"),
    message:
        "The table {wildcards.name}"
    script:
        str(SCRIPTS / "table.py")
