# In: the tables of Model I.
# Out: the figures of the 2019 thesis. They are the paper's panels for Model I, so the same code
# draws them, and the report leaves them out.

THESIS = [*FITS, "model_i"]


use rule figure as mores2019_fig1 with:
    input:
        sites=rules.site_weeks.output.sites,
        unsampled=rules.site_weeks.output.unsampled,
        traps=rules.site_weeks.output.traps,
        areas=outlines_if_any,
    output:
        **figure_files(
            "mores2019-fig1",
            "mores2020/fig1_network.py",
            target="occupancy",
            needs=[*THESIS, "site_map"],
            in_report=False,
            shows_traps=True,
        ),
    message:
        "Mores 2019, Figure 1: the trap network"


use rule figure as mores2019_fig2 with:
    input:
        cycles=[filled(rules.derive_metrics.output.cycle, model="I")],
        flags=[filled(WARNINGS, model="I")],
    output:
        **figure_files(
            "mores2019-fig2",
            "mores2020/fig4_dynamics.py",
            target="occupancy",
            needs=THESIS,
            in_report=False,
        ),
    params:
        models=["I"],
    message:
        "Mores 2019, Figure 2: colonisation, extinction and equilibrium through the year"


use rule figure as mores2019_fig3 with:
    input:
        weekly=[filled(rules.derive_metrics.output.weekly, model="I")],
        flags=[filled(WARNINGS, model="I")],
    output:
        **figure_files(
            "mores2019-fig3",
            "mores2020/fig3_infestation.py",
            target="occupancy",
            needs=THESIS,
            in_report=False,
        ),
    params:
        models=["I"],
    message:
        "Mores 2019, Figure 3: observed and estimated infestation by week"


use rule figure as mores2019_fig4 with:
    input:
        cycles=[filled(rules.derive_metrics.output.cycle, model="I")],
        flags=[filled(WARNINGS, model="I")],
    output:
        **figure_files(
            "mores2019-fig4",
            "mores2020/fig5_sensitivity.py",
            target="occupancy",
            needs=THESIS,
            in_report=False,
        ),
    params:
        models=["I"],
    message:
        "Mores 2019, Figure 4: the sensitivity of equilibrium infestation"
