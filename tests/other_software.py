"""A simulated city, and what R, unmarked and Stan make of it. See reference/README.md."""

import json

from aedesflow.sites.site_weeks import SiteWeeks
from helpers import ROOT

CITY = ROOT / "tests/reference/simulated_city.csv.gz"
ANSWERS = json.loads((ROOT / "tests/reference/simulated_city.json").read_bytes())


def city():
    return SiteWeeks.read(CITY)
