# From inspections and a posterior to what a control team decides.

from aedesflow.pipeline.plans import decisions as decisions_plan

index_branch_of = lambda wildcards: decisions_plan.index_branch(
    study_of(wildcards), facts_of(study_of(wildcards)), wildcards.kind
)


rule weekly_indices:
    input:
        unpack(
            lambda wildcards: decisions_plan.index_inputs(
                study_of(wildcards), facts_of(study_of(wildcards)), wildcards.kind
            )
        ),
    output:
        indices="results/{study}/decisions/{kind}/indices.csv",
        this_week="results/{study}/decisions/{kind}/this_week.csv",
    log:
        "results/{study}/logs/decisions/{kind}.log",
    wildcard_constraints:
        kind="adults|eggs",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_per_mb=6),
    params:
        job=job("weekly_indices"),
        cuts=setting("decisions", "imfa_cuts"),
        areas=lambda wildcards: decisions_plan.area_settings(
            study_of(wildcards), index_branch_of(wildcards)
        ),
        polygons=lambda wildcards: decisions_plan.area_sources(
            study_of(wildcards), index_branch_of(wildcards)
        ),
    script:
        "../scripts/weekly_indices.py"


rule rank_places:
    input:
        unpack(lambda wildcards: decisions_plan.outlook_inputs(study_of(wildcards))),
        site_weeks="results/{study}/occupancy/site_weeks.csv",
        sites="results/{study}/occupancy/sites.geojson",
    output:
        outlook="results/{study}/decisions/outlook.csv",
        about="results/{study}/decisions/outlook.json",
        forecast="results/{study}/decisions/forecast.csv",
        areas="results/{study}/decisions/ranked_areas.csv",
        area_shapes="results/{study}/decisions/ranked_areas.geojson",
        sites="results/{study}/decisions/ranked_sites.csv",
        site_shapes="results/{study}/decisions/ranked_sites.geojson",
        traps="results/{study}/decisions/ranked_traps.csv",
        private_traps="results/{study}/decisions/private/ranked_traps.csv",
        trap_points="results/{study}/decisions/private/ranked_traps.geojson",
        check="results/{study}/decisions/ranking_check.csv",
    log:
        "results/{study}/logs/decisions/outlook.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("rank_places"),
        chance=setting("decisions", "detection_chance"),
        min_traps=setting("decisions", "min_traps"),
        sites=lambda wildcards: sites_plan.site_settings(study_of(wildcards)),
        site_polygons=lambda wildcards: sites_plan.polygons(study_of(wildcards), "sites"),
        areas=lambda wildcards: decisions_plan.area_settings(study_of(wildcards), "occupancy"),
        area_polygons=lambda wildcards: decisions_plan.area_sources(
            study_of(wildcards), "occupancy"
        ),
    script:
        "../scripts/rank_places.py"


rule time_campaign:
    input:
        unpack(lambda wildcards: decisions_plan.model_inputs(study_of(wildcards))),
    output:
        campaign="results/{study}/decisions/campaign.csv",
        best_starts="results/{study}/decisions/best_starts.csv",
        pulse="results/{study}/decisions/pulse.csv",
    log:
        "results/{study}/logs/decisions/campaign.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700),
    params:
        job=job("time_campaign"),
        campaign=setting("decisions", "campaign"),
    script:
        "../scripts/time_campaign.py"


rule size_network:
    input:
        unpack(lambda wildcards: decisions_plan.model_inputs(study_of(wildcards))),
        sites="results/{study}/occupancy/sites.geojson",
        # The posterior is compressed, so this is what tells `needs` the size of the city.
        site_weeks="results/{study}/occupancy/site_weeks.csv",
    output:
        season="results/{study}/decisions/traps_by_season.csv",
        precision="results/{study}/decisions/precision.csv",
        next_traps="results/{study}/decisions/next_traps.csv",
        next_shapes="results/{study}/decisions/next_traps.geojson",
    log:
        "results/{study}/logs/decisions/traps.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=10),
    params:
        job=job("size_network"),
        chances=setting("occupancy", "checks", "detection_chances"),
        next_traps=setting("decisions", "next_traps"),
        seed=setting("occupancy", "seed"),
    script:
        "../scripts/size_network.py"
