# In: inspections, and the treatments that the study lists.
# Out: the catch after each kind of treatment, over the catch to expect without it.

from aedesflow.pipeline import control_inputs

TREATED = ["treatments", "site_weeks"]


rule estimate_control:
    input:
        unpack(of_study(control_inputs.control)),
    output:
        effects="results/{study}/control/effects.csv",
        by_week="results/{study}/control/by_week.csv",
        by_distance="results/{study}/control/by_distance.csv",
        placebos="results/{study}/control/placebos.csv",
        treatments="results/{study}/control/treatments.csv",
        shown="results/{study}/control/shown_effects.csv",
    log:
        "results/{study}/logs/control.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, mem_per_mb=20),
    params:
        job=job("estimate_control"),
        sources=of_study(control_inputs.treatment_sources),
        columns=setting("treatments", "columns"),
        areas=areas_of("occupancy"),
        area_polygons=of_study(inputs.area_polygons),
    message:
        "Set the catch after each kind of treatment against the catch to expect without it"
    script:
        "../scripts/estimate_control.py"


offer("control", "control", rules.estimate_control.output, needs=TREATED)


use rule figure as control_effects with:
    input:
        effects=rules.estimate_control.output.effects,
        by_week=rules.estimate_control.output.by_week,
        by_distance=rules.estimate_control.output.by_distance,
        placebos=rules.estimate_control.output.placebos,
    output:
        **figure_files("control-effects", "extra/control_effects.py", "control", needs=TREATED),
    message:
        "The catch after treatment, by week and by distance"
