from typing import TYPE_CHECKING

import pandas as pd

from aedesflow.compare.sensitivity import headlines, shifts
from aedesflow.core.messages import Message, warn
from aedesflow.occupancy.checks.convergence import flags
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    results: dict[str, dict[str, pd.DataFrame]] = {}
    for path, (model, variant) in job.params.refits.items():
        fit = Fit.load(path)
        results.setdefault(model, {})[variant] = headlines(fit)
        for flag in flags(fit):
            job.marks.append(Message("warning.in_variant", {"warning": flag, "variant": variant}))
            warn(job.marks[-1])
    tables = {model: shifts(variants) for model, variants in results.items()}
    job.write_table("results", pd.concat(tables, names=["model"]).reset_index("model"))
    job.write_json("flags", job.marks)
