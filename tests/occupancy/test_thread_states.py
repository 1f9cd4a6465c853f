"""However a fit ends, nutpie's threads have released the states that they kept."""

import ctypes
import itertools
import signal
import sys
from unittest.mock import Mock

import numpy as np
import pytest

from aedesflow.occupancy.engines import nuts, thread_states
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import declare
from cities import network

pytestmark = pytest.mark.slow


def fit(draws):
    model = Model(declare("I"), network(20, 30, np.random.default_rng(0)))
    nuts.fit_nuts(model, chains=3, draws=draws, warmup=50, threads=2, target_accept=0.9)


@pytest.fixture(autouse=True)
def heeding_interrupts():
    """A process that was started in the background ignores them."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_a_finished_fit_leaves_no_state_behind():
    # Unlike threading.enumerate, this lists a state whose thread has ended.
    before = set(sys._current_exceptions())
    fit(draws=100)
    assert set(sys._current_exceptions()) <= before


@pytest.mark.parametrize(
    ("trouble", "error"),
    [
        (lambda: 1 / 0, "ZeroDivisionError"),
        (lambda: signal.raise_signal(signal.SIGINT), "KeyboardInterrupt"),
    ],
    ids=["error", "interrupt"],
)
def test_a_fit_that_is_cut_short_releases_all_that_it_kept(trouble, error, monkeypatch):
    calls, api = itertools.count(), Mock(wraps=ctypes.pythonapi)

    class Troubled(nuts.WhiteDensity):
        def __call__(self, white):
            if next(calls) == 1000:
                trouble()
            return super().__call__(white)

    monkeypatch.setattr(nuts, "WhiteDensity", Troubled)
    monkeypatch.setattr(thread_states, "ctypes", Mock(pythonapi=api))
    # nutpie wraps an error in a panic, whose class can't be imported.
    with pytest.raises(BaseException) as raised:
        fit(draws=4000)
    assert error in raised.exconly()
    assert api.PyGILState_Release.call_count == api.PyGILState_Ensure.call_count > 0
