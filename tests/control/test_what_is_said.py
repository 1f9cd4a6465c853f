"""Treatments whose place or kind is not known."""

import pandas as pd
import pytest

from aedesflow.control.unused import unused_warnings
from aedesflow.core.wording import Wording
from aedesflow.report.control import effect_sentences

KNOWN = {"area": ["PETRÓPOLIS", "SARANDI", "SANTANA"], "trap": ["T-104"]}


def warnings(role, names):
    rows = pd.DataFrame({"file": "a.csv", "row": range(2, 2 + len(names)), role: names})
    status = pd.Series(f"unknown_{role}", rows.index).mask(rows[role] == "SARANDI", "used")
    return list(map(str, unused_warnings(rows, status, KNOWN)))


def test_an_unknown_name_is_given_with_the_nearest_known_one():
    misspelt, trapless, strange = warnings(
        "area", ["SARANDI", "Petropoles", "Santana", "Petropoles", "Ilha"]
    )
    assert misspelt.startswith("2 treatments at “Petropoles”")
    assert misspelt.endswith("(a.csv, row 3). If it is “PETRÓPOLIS”, correct the name")
    assert "“Santana”" in trapless and "“Ilha”" in strange and "If" not in trapless + strange
    assert "“T-104”" in warnings("trap", ["T-1004"])[0]
    assert "30.0346" not in warnings("trap", ["-30.0346, -51.2177"])[0]


def test_names_past_the_tenth_are_counted():
    *named, rest = warnings("area", [f"Vila {n}" for n in range(13)])
    assert len(named) == 10 and rest.startswith("3 treatments") and rest.endswith("row 12")


@pytest.mark.parametrize(
    ("action", "language", "shown"),
    [
        ("treatment", "pt", "Tratamento (tipo não informado):"),
        ("fog + treatment", "es", "Fog + tratamiento (tipo no indicado):"),
        ("focal treatment", "pt", "Focal treatment:"),
    ],
)
def test_only_our_own_word_for_an_action_is_translated(action, language, shown):
    effect = {"action": action, "ratio": None, "treatments": 1}
    assert effect_sentences(effect, Wording(language))[0].startswith(shown)
