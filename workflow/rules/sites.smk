# In: inspections, and the polygons or grid that group traps into sites.
# Out: site-weeks (the traps inspected and the traps positive, by site and week), and their shapes.


rule site_weeks:
    input:
        unpack(of_study(inputs.site_weeks)),
    output:
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        sites="results/{study}/occupancy/sites.geojson",
        unsampled="results/{study}/occupancy/unsampled_sites.geojson",
        traps=shows_traps("results/{study}/occupancy/traps.csv"),
        problems=shows_traps("results/{study}/occupancy/problems.csv"),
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
        way_in=lambda wildcards: study_of(wildcards).way_in,
        ready_made=of_study(inputs.ready_made),
        polygons=of_study(inputs.site_polygons),
        city=of_study(inputs.city_limits),
        settings=lambda wildcards: study_of(wildcards).sites,
    message:
        "Group the traps of {wildcards.study} into sites and weeks"
    script:
        "../scripts/site_weeks.py"


# The map's background. A rule apart, since only a grid's sites depend on the areas' polygons.
rule area_outlines:
    input:
        lambda wildcards: as_inputs(inputs.area_polygons(study_of(wildcards))),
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
        polygons=of_study(inputs.area_polygons),
        name=setting("areas", "id"),
    message:
        "Outline the areas of {wildcards.study}"
    script:
        "../scripts/area_outlines.py"
