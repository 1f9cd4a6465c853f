from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.replication.claims.evidence import Results
from aedesflow.replication.claims.verdicts import judge_claims

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    claims = judge_claims(Results(job.params.files), job.params.same_city, job.simulated)
    job.write_table("claims", claims)
