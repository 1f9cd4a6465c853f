from typing import TYPE_CHECKING

from aedesflow.core.messages import in_english, kept_warnings
from aedesflow.intake.weather.daily import read_weather, weather_facts
from aedesflow.pipeline.job import Job
from aedesflow.settings.holds import check_holds

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job, kept_warnings() as warnings:
    weather = read_weather(job.params.sources, job.params.settings)
    facts = weather_facts(weather)
    check_holds(job.params.settings, facts, "weather", job.wildcards.folder)
    job.write_table("weather", weather)
    job.write_json("facts", facts | {"warnings": in_english(warnings), "warning_codes": warnings})
