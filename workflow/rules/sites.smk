# Inspections and geometry to site-weeks.

from aedesflow.pipeline.plans import sites as sites_plan


rule site_weeks:
    input:
        unpack(lambda wildcards: sites_plan.site_week_inputs(study_of(wildcards))),
    output:
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        sites="results/{study}/occupancy/sites.geojson",
        unsampled="results/{study}/occupancy/unsampled_sites.geojson",
        traps="results/{study}/occupancy/traps.csv",
        problems="results/{study}/occupancy/problems.csv",
        design="results/{study}/occupancy/design.json",
    log:
        "results/{study}/logs/occupancy/site_weeks.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_per_mb=10),
    params:
        job=job("site_weeks"),
        way_in=lambda wildcards: sites_plan.way_in(study_of(wildcards)),
        ready_made=lambda wildcards: sites_plan.ready_made(study_of(wildcards)),
        polygons=lambda wildcards: sites_plan.polygons(study_of(wildcards), "sites"),
        settings=lambda wildcards: sites_plan.site_settings(study_of(wildcards)),
    script:
        "../scripts/site_weeks.py"


# The map's background. It is a rule apart so that a change of areas refits no model.
rule area_outlines:
    input:
        lambda wildcards: as_inputs(sites_plan.polygons(study_of(wildcards), "areas")),
    output:
        outlines="results/{study}/occupancy/area_outlines.geojson",
    log:
        "results/{study}/logs/occupancy/area_outlines.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(),
    params:
        job=job("area_outlines"),
        polygons=lambda wildcards: sites_plan.polygons(study_of(wildcards), "areas"),
        name=setting("areas", "id"),
    script:
        "../scripts/area_outlines.py"
