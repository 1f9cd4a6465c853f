# In: the tables of K.
# Out: the figures and tables of Lana 2018, then those that the paper does not have.
# The file that each rule names is under aedesflow/exhibits/.

MAPS = [*ADULTS, "capacity_outlines"]
CAPACITY_FLAGS = [rules.prepare_capacity.output.flags, rules.fit_capacity.output.flags]
reference_households = setting("capacity", "reference", "households")
descriptor_labels = lambda wildcards: (
    study_of(wildcards).get("capacity", "descriptors", "labels") or {}
)
# Naming `input` makes Snakemake ask again once intake's facts are written.
what_is_caught = lambda wildcards, input: inputs.what_is_caught(
    inputs.capacity_facts(study_of(wildcards))
)


use rule figure as lana2018_fig1 with:
    input:
        shapes=rules.prepare_capacity.output.shapes,
        traps=rules.prepare_capacity.output.traps,
        estimates=rules.fit_capacity.output.estimates,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "lana2018-fig1",
            "lana2018/fig1_areas.py",
            target="capacity",
            needs=MAPS,
            shows_traps=True,
        ),
    message:
        "Lana 2018, Figure 1: the areas and their traps"


use rule figure as lana2018_fig2 with:
    input:
        of_study(inputs.capacity_facts),
        temperature=rules.prepare_capacity.output.temperature,
        fitted=rules.fit_capacity.output.fitted,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files("lana2018-fig2", "lana2018/fig2_series.py", target="capacity", needs=ADULTS),
    params:
        caught=what_is_caught,
    message:
        "Lana 2018, Figure 2: temperature and the weekly index"


use rule figure as lana2018_fig3 with:
    input:
        of_study(inputs.capacity_facts),
        temperature=rules.prepare_capacity.output.temperature,
        fitted=rules.fit_capacity.output.fitted,
        estimates=rules.fit_capacity.output.estimates,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files("lana2018-fig3", "lana2018/fig3_fit.py", target="capacity", needs=ADULTS),
    params:
        caught=what_is_caught,
    message:
        "Lana 2018, Figure 3: the city's index against the model"


use rule figure as lana2018_fig4 with:
    input:
        estimates=rules.fit_capacity.output.estimates,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "lana2018-fig4", "lana2018/fig4_histogram.py", target="capacity", needs=AREAS
        ),
    params:
        households=reference_households,
    message:
        "Lana 2018, Figure 4: K across areas"


use rule figure as lana2018_fig5 with:
    input:
        fit_quality=rules.fit_capacity.output.fit_quality,
        roc=rules.fit_capacity.output.roc,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "lana2018-fig5",
            "lana2018/fig5_roc.py",
            target="capacity",
            needs=[*AREAS, "trap_numbers"],
        ),
    message:
        "Lana 2018, Figure 5: the traps that a good fit needs"


use rule figure as lana2018_fig6 with:
    input:
        shapes=rules.prepare_capacity.output.shapes,
        descriptors=rules.prepare_capacity.output.descriptors,
        estimates=rules.fit_capacity.output.estimates,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files("lana2018-fig6", "lana2018/fig6_maps.py", target="capacity", needs=MAPS),
    params:
        households=reference_households,
        labels=descriptor_labels,
    message:
        "Lana 2018, Figure 6: maps of K, the mean index and descriptors"


use rule table as lana2018_table1 with:
    input:
        estimates=rules.fit_capacity.output.estimates,
        flags=CAPACITY_FLAGS,
    output:
        **table_files(
            "lana2018-table1", "lana2018/table1_parameters.py", target="capacity", needs=ADULTS
        ),
    params:
        constants=setting("capacity", "model"),
    message:
        "Lana 2018, Table 1: the model's parameters"


use rule table as lana2018_table2 with:
    input:
        regressions=rules.fit_capacity.output.regressions,
        flags=CAPACITY_FLAGS,
    output:
        **table_files(
            "lana2018-table2", "lana2018/table2_regressions.py", target="capacity", needs=AREAS
        ),
    params:
        labels=descriptor_labels,
    message:
        "Lana 2018, Table 2: regressions on descriptors"


use rule table as capacity_published with:
    input:
        summary=rules.fit_capacity.output.summary,
        flags=CAPACITY_FLAGS,
    output:
        **table_files(
            "capacity-published", "lana2018/published.py", target="capacity", needs=ADULTS
        ),
    message:
        "Lana 2018: the results in its text beside ours"


use rule figure as capacity_intervals with:
    input:
        estimates=rules.fit_capacity.output.estimates,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "capacity-intervals", "extra/capacity/intervals.py", target="capacity", needs=AREAS
        ),
    params:
        households=reference_households,
    message:
        "The areas in order of their K over the city's"


use rule figure as capacity_effort with:
    input:
        descriptors=rules.prepare_capacity.output.descriptors,
        estimates=rules.fit_capacity.output.estimates,
        regressions=rules.fit_capacity.output.regressions,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "capacity-effort",
            "extra/capacity/effort.py",
            target="capacity",
            needs=[*AREAS, "trap_numbers", "area_sizes"],
        ),
    message:
        "Traps against the size of their area"


use rule figure as capacity_attractiveness with:
    input:
        attractiveness=rules.fit_capacity.output.attractiveness,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "capacity-attractiveness",
            "extra/capacity/attractiveness.py",
            target="capacity",
            needs=ADULTS,
        ),
    params:
        assumed=setting("capacity", "model", "attractiveness"),
    message:
        "K against a trap's assumed attractiveness"


use rule figure as capacity_forms with:
    input:
        forms=rules.vary_capacity.output.forms,
        forms_fitted=rules.vary_capacity.output.forms_fitted,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files("capacity-forms", "extra/capacity/forms.py", target="capacity", needs=ADULTS),
    message:
        "A constant K beside those that vary"


use rule figure as capacity_seasons with:
    input:
        shapes=rules.prepare_capacity.output.shapes,
        seasons=rules.vary_capacity.output.seasons,
        flags=CAPACITY_FLAGS,
    output:
        **figure_files(
            "capacity-seasons", "extra/capacity/seasons.py", target="capacity", needs=MAPS
        ),
    params:
        households=reference_households,
    message:
        "A map for each season of K over the city's"
