# In: trap exports and weather files, as they come.
# Out: one table of inspections and what was wrong with it; daily weather with no gaps.

trap_sources = of_study(inputs.intake_sources, "folder", kind="traps")
weather_sources = of_study(inputs.intake_sources, "folder", kind="weather")


rule read_traps:
    input:
        lambda wildcards: as_inputs(trap_sources(wildcards)),
    output:
        inspections=shows_traps("results/{study}/{folder}/inspections.csv"),
        problems=shows_traps("results/{study}/{folder}/problems.csv"),
        effort="results/{study}/{folder}/effort.csv",
        quality=shows_traps("results/{study}/{folder}/quality.json"),
        facts="results/{study}/{folder}/traps.json",
        carried=shows_traps("results/{study}/private/{folder}/carried.csv"),
        rounds=shows_traps("results/{study}/private/{folder}/rounds.csv"),
    log:
        "results/{study}/logs/{folder}/traps.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        # An export with an unusual name is no input, but is read all the same.
        **needs(
            size=lambda wildcards: unpacked_mb(
                source["path"] for source in trap_sources(wildcards)
            )
        ),
    params:
        job=job("read_traps"),
        settings=lambda wildcards: study_of(wildcards).reader(wildcards.folder, "traps"),
        sources=trap_sources,
    message:
        "Read the trap exports of {wildcards.study} into {wildcards.folder}"
    script:
        "../scripts/read_traps.py"


# A rule apart, so that another language or a new sentence refits no model.
rule quality_page:
    input:
        effort=rules.read_traps.output.effort,
        quality=rules.read_traps.output.quality,
        facts=rules.read_traps.output.facts,
    output:
        page="results/{study}/{folder}/quality.html",
    log:
        "results/{study}/logs/{folder}/quality.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("quality_page"),
        title=lambda wildcards: study_of(wildcards).title,
        language=setting("report", "language"),
    message:
        "Write the data-quality page of {wildcards.study} in {wildcards.folder}"
    script:
        "../scripts/quality_page.py"


rule read_weather:
    input:
        lambda wildcards: as_inputs(weather_sources(wildcards)),
    output:
        weather="results/{study}/{folder}/weather.csv",
        facts="results/{study}/{folder}/weather.json",
    log:
        "results/{study}/logs/{folder}/weather.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("read_weather"),
        settings=lambda wildcards: study_of(wildcards).reader(wildcards.folder, "weather"),
        sources=weather_sources,
    message:
        "Read the weather of {wildcards.study} into {wildcards.folder}"
    script:
        "../scripts/read_weather.py"


# Only for a study file with no `holds`: its later jobs are known once this has run.
checkpoint learn_holdings:
    input:
        "results/{study}/{folder}/{kind}.json",
    output:
        "results/{study}/built/{folder}/{kind}.json",
    log:
        "results/{study}/logs/{folder}/{kind}-holdings.log",
    wildcard_constraints:
        kind="traps|weather",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=100, mem_per_mb=0),
    message:
        "Choose the jobs of {wildcards.study} by what its {wildcards.kind} files hold"
    shell:
        "cp {input:q} {output:q} 2> {log:q}"


in_each_folder = lambda kind, *paths: lambda study: expand(
    paths, study=study.name, folder=study.intake_folders(kind)
)
offer(
    "intake",
    "intake",
    in_each_folder("traps", *rules.read_traps.output, *rules.quality_page.output),
    in_each_folder("weather", *rules.read_weather.output),
)
# For the targets that use a branch's traps.
quality_page_of = lambda branch: lambda study: (
    [study.intake_file(branch, "traps", "quality.html")]
    if study.intake_folder(branch, "traps")
    else []
)
