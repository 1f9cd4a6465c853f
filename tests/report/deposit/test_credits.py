"""Credits and licences on a study's files."""

import pytest

from aedesflow.settings.loading import make_study
from aedesflow.settings.study_files import read_settings
from helpers import ROOT


def test_a_credit_changes_no_setting_that_a_rule_could_see():
    def study(**credit):
        download = {"url": "https://example.org/b.csv", "sheet": "b", **credit}
        named = {"path": "a.csv", **credit} if credit else "a.csv"
        files = {"traps": {"files": [named, download]}, "areas": {"polygons": named}}
        return make_study({"study": "s", "occupancy": {"covariates": {"files": [named]}}} | files)

    credited = study(credit="The city", licence="CC0-1.0")
    assert credited.settings == study().settings
    assert set(credited.credits) == {"traps.files", "areas.polygons", "occupancy.covariates.files"}
    assert [entry["licence"] for entry in credited.credits["traps.files"]] == ["CC0-1.0"] * 2


@pytest.mark.parametrize("name", ["porto-alegre", "vitoria", "lana2018"])
def test_a_shipped_study_credits_every_download(name):
    credits = make_study(read_settings(str(ROOT / f"config/{name}.yaml"))).credits
    downloads = [entry for entries in credits.values() for entry in entries if "url" in entry]
    assert downloads and all("credit" in entry for entry in downloads)
