from typing import TYPE_CHECKING

from aedesflow.core.messages import in_english, kept_warnings
from aedesflow.intake.weather.daily import read_weather, weather_facts
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job, kept_warnings() as warnings:
    weather = read_weather(job.params.sources, job.params.settings)
    job.write_table("weather", weather)
    job.write_json(
        "facts",
        weather_facts(weather) | {"warnings": in_english(warnings), "warning_codes": warnings},
    )
