from typing import TYPE_CHECKING

import pandas as pd

from aedesflow.compare.cross_validation import rank_models
from aedesflow.core.messages import Message, warn
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    sites = dict(zip(job.params.models, map(read_table, job.input.sites), strict=True))
    ranking = rank_models(sites)
    for row in ranking[ranking["unreliable_sites"] > 0].itertuples():
        counts = {"unreliable_sites": row.unreliable_sites, "sites": row.sites}
        job.marks.append(Message("warning.high_pareto_k", {"model": row.model, **counts}))
        warn(Message("warning.go_by_forecasts", {"warning": job.marks[-1]}))
    job.write_table("ranking", ranking)
    job.write_table("sites", pd.concat(sites, names=["model"]).reset_index("model"))
    job.write_json("flags", job.marks)
