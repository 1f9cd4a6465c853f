from typing import TYPE_CHECKING

from aedesflow.errors import UserError
from aedesflow.files.download import fetch
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    # A study may name one address in several places: each one's checks apply.
    entry = {key: value for named in job.params.entries for key, value in named.items()}
    if not entry:
        raise UserError(f"No url in the study gives downloads/{job.wildcards.name}.")
    fetch(entry, snakemake.resources.get("mirror"), job.output("file"))
