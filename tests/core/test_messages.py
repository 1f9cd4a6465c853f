"""A warning stays a code through logs and files, and is a sentence only where it is shown."""

import json

import numpy as np

from aedesflow.core.messages import (
    Message,
    caution,
    kept_warnings,
    note,
    read_messages,
    to_json,
    warn,
)
from aedesflow.core.wording import Wording

FAULTS = [
    Message("phrase.r_hat", {"r_hat": np.float64(1.0234), "parameter": "{p}"}),
    Message("phrase.divergences", {"count": np.int64(4)}),
]
UNSETTLED = Message("warning.not_converged", {"model": "II", "faults": FAULTS})


def test_a_nested_warning_comes_back_from_a_file_in_either_language():
    warning = Message("warning.in_test_fit", {"warning": UNSETTLED})
    [stored] = read_messages(json.loads(to_json([warning])))
    assert caution([stored, warning]) == (
        "Model II has not converged (R-hat 1.023 for {p}, 4 divergences) "
        "(in the fit used for the test forecast)"
    )
    assert Wording("pt").warning(stored) == (
        "O Modelo II não convergiu (R-hat 1,023 em {p}, 4 divergências) "
        "(no ajuste usado na previsão de teste)."
    )


def test_a_sentence_stored_by_an_earlier_release_is_shown_as_it_is():
    [stored] = read_messages(["Only 9 {sites}"])
    assert Wording("pt").sentence(stored) == "Only 9 {sites}"


def test_warnings_are_logged_in_english_and_kept_once_as_codes(caplog, monkeypatch):
    monkeypatch.setattr("aedesflow.core.messages.LOGGER.propagate", True)
    with kept_warnings() as kept:
        warn(UNSETTLED)
        warn(UNSETTLED)
        note(Message("warning.one_week"))
    assert kept == [UNSETTLED]
    assert caplog.messages[0] == "Model II has not converged (R-hat 1.023 for {p}, 4 divergences)."
