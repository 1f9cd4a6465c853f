import json
from pathlib import Path
from typing import TYPE_CHECKING

from aedesflow.core.messages import read_messages
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    models = {}
    for index, model in enumerate(job.params.models):
        files = {name: paths[index] for name, paths in job.files().items()}
        warnings = read_messages(json.loads(Path(files.pop("warnings")).read_bytes()))
        models[model] = {**files, "marks": job.marks + warnings}
    job.write_json("entry", {"study": job.wildcards.study, "models": models})
