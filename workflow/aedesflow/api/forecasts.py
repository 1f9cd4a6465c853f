"""The catch to expect in the next weeks."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from aedesflow.api.calls import Input, Inputs, calling, check_whole, files, marked
from aedesflow.api.inputs import checked_inspections, city_limits, daily_weather
from aedesflow.core.messages import Message, warn
from aedesflow.decisions.outlook.expected_catch import FORECAST_WEEKS, look_ahead
from aedesflow.decisions.outlook.forecasts import CLASS_CHANCES
from aedesflow.decisions.outlook.network import network_of_traps
from aedesflow.decisions.places import areas_of
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.sites.assign import assign_sites
from aedesflow.sites.survey import count_site_weeks


def forecast(
    inspections: Input,
    /,
    *,
    weeks: int = FORECAST_WEEKS,
    weather: Inputs | None = None,
    areas: Mapping[str, Any] | None = None,
    **sites: Any,
) -> pd.DataFrame:
    """The catch per trap to expect in the city and each area, site and trap, 1 to 4 weeks ahead.

    The table is `decisions/place_forecasts.csv`, without the chances of the IMFA's classes.
    `weather` is a station's file or DataFrame. Other keywords are those of `site_weeks`.
    """
    with calling() as call:
        check_whole(weeks, "weeks", 1, FORECAST_WEEKS)
        study = call.study(sites=sites, areas=areas)
        rows = trap_weeks(checked_inspections(call, inspections))
        days = None if weather is None else call.as_stored(daily_weather(call, weather))
        polygons = files(study, "sites", "polygons")
        site = assign_sites(rows, study.sites, polygons, city_limits(study)).site
        area = areas_of(rows, study.areas("occupancy"), files(study, "areas", "polygons")).area
        rows = rows.assign(site=site, area=area)[site.notna()]
        data = count_site_weeks(rows, study.get("sites", "max_site_weeks"))
        chance = study.get("decisions", "detection_chance")
        outlook = look_ahead(data, network_of_traps(data, rows, days), None, chance)
        marks = call.marks
        if unseen := int(outlook.catch.unseen_season[:weeks].sum()):
            marks.append(Message("warning.unseen_forecast", {"weeks": unseen}))
            warn(marks[-1])
        places = outlook.places.query("traps > 0 and horizon <= @weeks")
        return marked(places.drop(columns=CLASS_CHANCES).reset_index(drop=True), marks)
