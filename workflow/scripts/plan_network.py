from typing import TYPE_CHECKING

from aedesflow.core.geometry import write_shapes
from aedesflow.decisions.network.planning import plan_network
from aedesflow.decisions.places import areas_of, as_points, read_trap_weeks, with_whereabouts
from aedesflow.intake.traps.carried import read_carried
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    rows, settings = read_trap_weeks(job.input.inspections), job.params.settings
    areas = areas_of(rows, job.params.network["areas"], job.params.network["polygons"])
    plan = plan_network(
        rows.assign(area=areas.area), areas.shapes, settings["min_traps"], settings["next_traps"]
    )
    for name, table in plan._asdict().items():
        job.write_table(name, table)
    to_fetch = with_whereabouts(plan.to_remove, rows, read_carried(job.input.carried))
    job.write_table("private_to_remove", to_fetch)
    write_shapes(as_points(plan.to_add), job.output("points"), job.marks)
