# In: the tables of C, and the egg maps.
# Out: the figures and table of Lana 2011, then those that the paper does not have.
# The file that each rule names is under aedesflow/exhibits/.

EGG_MAPS = [*EGGS, "ovitrap_coordinates"]


use rule figure as lana2011_fig1 with:
    output:
        **figure_files(
            "lana2011-fig1", "lana2011/fig1_life_cycle.py", target="ovitraps", needs=EGGS
        ),
    params:
        female_share=setting("ovitraps", "model", "female_share"),
    message:
        "Lana 2011, Figure 1: the stages of the model"


use rule figure as lana2011_fig2 with:
    input:
        places=rules.fit_ovitraps.output.places,
    output:
        **figure_files(
            "lana2011-fig2",
            "lana2011/fig2_study_area.py",
            target="ovitraps",
            needs=EGG_MAPS,
            shows_traps=True,
        ),
    message:
        "Lana 2011, Figure 2: where the ovitraps stand"


use rule figure as lana2011_fig3 with:
    output:
        **figure_files(
            "lana2011-fig3", "lana2011/fig3_algorithm.py", target="ovitraps", needs=EGG_MAPS
        ),
    params:
        clutch=setting("ovitraps", "maps", "clutch"),
        premises=setting("ovitraps", "maps", "premises"),
    message:
        "Lana 2011, Figure 3: how eggs are allocated to cells"


use rule figure as lana2011_fig4 with:
    input:
        weeks=rules.fit_ovitraps.output.weeks,
        fit=rules.fit_ovitraps.output.fit,
        flags=rules.fit_ovitraps.output.flags,
    output:
        **figure_files("lana2011-fig4", "lana2011/fig4_fit.py", target="ovitraps", needs=EGGS),
    message:
        "Lana 2011, Figure 4: the model against the two halves of the traps"


# A tract with no outline is drawn as a disc among its traps.
use rule figure as lana2011_fig5 with:
    input:
        places=rules.fit_ovitraps.output.places,
        estimates=rules.fit_ovitraps.output.estimates,
        regression=rules.fit_ovitraps.output.regression,
        clustering=rules.fit_ovitraps.output.clustering,
        flags=rules.fit_ovitraps.output.flags,
    output:
        **figure_files(
            "lana2011-fig5",
            "lana2011/fig5_tracts.py",
            target="ovitraps",
            needs=[*EGGS, "tracts"],
            shows_traps=lambda has: not has.tract_outlines,
        ),
    message:
        "Lana 2011, Figure 5: C in each tract"


use rule figure as lana2011_fig6 with:
    input:
        kernel=rules.map_eggs.output.kernel,
        places=rules.fit_ovitraps.output.places,
    output:
        **figure_files(
            "lana2011-fig6",
            "lana2011/fig6_kernel.py",
            target="ovitraps",
            needs=EGG_MAPS,
            shows_traps=True,
        ),
    params:
        bands=["intensity", "eggs_per_trap"],
    message:
        "Lana 2011, Figure 6: the mean kernel map of eggs"


use rule figure as lana2011_fig7 with:
    input:
        weeks=rules.fit_ovitraps.output.weeks,
    output:
        **figure_files(
            "lana2011-fig7", "lana2011/fig7_rain.py", target="ovitraps", needs=[*EGGS, "rain"]
        ),
    message:
        "Lana 2011, Figure 7: the rain of each week"


use rule figure as lana2011_fig8 with:
    input:
        observed=rules.map_eggs.output.observed,
        simulated=rules.map_eggs.output.simulated,
        weeks=rules.fit_ovitraps.output.weeks,
        flags=rules.fit_ovitraps.output.flags,
    output:
        **figure_files(
            "lana2011-fig8",
            "lana2011/fig8_weekly_maps.py",
            target="ovitraps",
            needs=EGG_MAPS,
            shows_traps=True,
        ),
    message:
        "Lana 2011, Figure 8: observed and simulated eggs in winter and summer"


use rule table as lana2011_table1 with:
    input:
        fit=rules.fit_ovitraps.output.fit,
        flags=rules.fit_ovitraps.output.flags,
    output:
        **table_files(
            "lana2011-table1", "lana2011/table1_parameters.py", target="ovitraps", needs=EGGS
        ),
    params:
        constants=setting("ovitraps", "model"),
    message:
        "Lana 2011, Table I: the model's constants, and C"


use rule figure as ovitraps_season_maps with:
    input:
        kernel=rules.map_eggs.output.kernel,
        map_scores=rules.map_eggs.output.scores,
        places=rules.fit_ovitraps.output.places,
    output:
        **figure_files(
            "ovitraps-season-maps",
            "lana2011/fig6_kernel.py",
            target="ovitraps",
            needs=EGG_MAPS,
            shows_traps=True,
        ),
    params:
        bands=["winter", "summer"],
    message:
        "The kernel map of each season"


use rule figure as ovitraps_varying_capacity with:
    input:
        weeks=rules.fit_ovitraps.output.weeks,
        scores=rules.fit_ovitraps.output.scores,
        flags=rules.fit_ovitraps.output.flags,
    output:
        **figure_files(
            "ovitraps-varying-capacity",
            "extra/capacity/ovitrap_forms.py",
            target="ovitraps",
            needs=EGGS,
        ),
    message:
        "A constant C beside those that vary"
