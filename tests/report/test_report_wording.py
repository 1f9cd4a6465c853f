"""How each language writes numbers, dates and plurals."""

import re

import pytest

from aedesflow.core.wording import Wording
from aedesflow.report.provenance import public

EN, ES, PT = Wording("en"), Wording("es"), Wording("pt")


@pytest.mark.parametrize(
    ("value", "spec", "english", "portuguese"),
    [
        (1234.56, "n", "1,235", "1.235"),
        (0.793, "n", "0.79", "0,79"),
        (0.0012, "n", "0.0012", "0,0012"),
        (0.0786, ".1%", "7.9%", "7,9%"),
        (float("nan"), ".0%", "–", "–"),
        (32, "day", "1 Feb", "1 fev"),
        ("2023-12-31", "date", "31 Dec 2023", "31 dez 2023"),
    ],
)
def test_numbers_and_dates(value, spec, english, portuguese):
    assert (EN.number(value, spec), PT.number(value, spec)) == (english, portuguese)


def test_spanish_has_decimal_commas_and_the_day_first():
    assert ES.number(1234.56, ",.1f") == "1.234,6"
    assert ES.number("2024-01-31", "date") == "31 ene 2024"
    assert ES.number(["2024-01-31", "2024-W05"], "when") == "31/01/2024, SE 05/2024"


def test_plurals_small_p_values_and_narrow_intervals():
    for say in (EN, ES, PT):
        assert not re.search(r"\w\(e?s\)", str(say.texts))
    assert [EN("traps.next", count=count) for count in (1, 1000)] == [
        "Where 1 more trap would tell most",
        "Where 1,000 more traps would tell most",
    ]
    assert PT("traps.next", count=1) == "Onde mais 1 armadilha informaria mais"
    assert [EN.p_value(0, 1000), EN.p_value(0, 100)] == ["p < 0.001", "p < 0.01"]
    assert PT.p_value(0.027, 1000) == "p = 0,027"
    assert EN.interval(0.0108, 0.0112, ".1%") == ""
    assert EN.interval(0.0108, 0.0122, ".1%") == " (1.1%–1.2%)"


def test_the_config_shown_has_no_password_or_token():
    settings = {"traps": {"files": [{"url": "https://ana:secret@example.org/a.csv?token=secret"}]}}
    assert public(settings)["traps"]["files"] == [{"url": "https://example.org/a.csv?…"}]
