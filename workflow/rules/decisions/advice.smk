# In: inspections, weather if any, and the posterior of the model that `decisions.model` names.
# Out: this week's indices, the places to visit next, when to act, and how many traps are enough.

index_branch = lambda wildcards: inputs.index_branch(holdings_of(wildcards), wildcards.kind)


rule weekly_indices:
    input:
        unpack(lambda wildcards: inputs.indices(holdings_of(wildcards), wildcards.kind)),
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
        areas=lambda wildcards: study_of(wildcards).areas(index_branch(wildcards)),
        polygons=lambda wildcards: inputs.area_polygons(
            study_of(wildcards), index_branch(wildcards)
        ),
    message:
        "Work out the weekly indices of {wildcards.kind}"
    script:
        "../../scripts/weekly_indices.py"


rule rank_places:
    input:
        unpack(of_study(inputs.deciding_fit)),
        unpack(of_study(inputs.outlook)),
        unpack(of_study(control_inputs.shown_effects)),
        site_weeks=rules.site_weeks.output.site_weeks,
        sites=rules.site_weeks.output.sites,
    output:
        outlook="results/{study}/decisions/outlook.csv",
        about="results/{study}/decisions/outlook.json",
        forecast="results/{study}/decisions/forecast.csv",
        place_forecasts="results/{study}/decisions/place_forecasts.csv",
        areas="results/{study}/decisions/ranked_areas.csv",
        area_shapes="results/{study}/decisions/ranked_areas.geojson",
        sites="results/{study}/decisions/ranked_sites.csv",
        site_shapes="results/{study}/decisions/ranked_sites.geojson",
        traps="results/{study}/decisions/ranked_traps.csv",
        private_traps=shows_traps("results/{study}/decisions/private/ranked_traps.csv"),
        trap_points=shows_traps("results/{study}/decisions/private/ranked_traps.geojson"),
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
        cuts=setting("decisions", "imfa_cuts"),
        min_traps=setting("decisions", "min_traps"),
        sites=lambda wildcards: study_of(wildcards).sites,
        site_polygons=of_study(inputs.site_polygons),
        city=of_study(inputs.city_limits),
        areas=areas_of("occupancy"),
        area_polygons=of_study(inputs.area_polygons),
    message:
        "Forecast the catch, and rank areas, sites and traps by it"
    script:
        "../../scripts/rank_places.py"


rule time_campaign:
    input:
        unpack(of_study(inputs.deciding_fit)),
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
    message:
        "Find when a campaign averts most"
    script:
        "../../scripts/time_campaign.py"


rule size_network:
    input:
        unpack(of_study(inputs.deciding_fit)),
        sites=rules.site_weeks.output.sites,
        # The posterior is compressed, so this is what tells `needs` the size of the city.
        site_weeks=rules.site_weeks.output.site_weeks,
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
    message:
        "Find how many traps are enough, and where more would tell most"
    script:
        "../../scripts/size_network.py"


indices_of = lambda kind: [filled(path, kind=kind) for path in rules.weekly_indices.output]
offer("decisions", "indices", indices_of("adults"), when=["adult_indices"])
offer("decisions", "indices", indices_of("eggs"), when=["egg_indices"])
offer("decisions", "adults_by_area", when=["adult_indices"], needs=["inspections", "adult_areas"])
offer("decisions", "eggs_by_area", when=["egg_indices"], needs=["egg_areas"])

offer(
    "decisions", "outlook", rules.rank_places.output, rules.site_weeks.output, needs=["site_weeks"]
)
offer("decisions", "outlook", quality_page_of("occupancy"), when=["site_weeks"])
offer("decisions", "outlook", rules.area_outlines.output, when=["site_weeks", "area_outlines"])
offer("decisions", "site_shapes", when=["site_weeks"], needs=["site_shapes"])

ADVICE = ["site_weeks", "models"]
offer("decisions", "advice", rules.time_campaign.output, rules.size_network.output, needs=ADVICE)
