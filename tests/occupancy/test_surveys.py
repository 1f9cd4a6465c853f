"""The fit checks' surveys, against SciPy's binomial."""

import numpy as np
import pytest
from scipy import stats

from aedesflow.occupancy.checks.surveys import draw_survey
from aedesflow.occupancy.model.rates import Rates


def surveyed(traps, detection, infested=True):
    rates = Rates(*np.full((3, 1, 1), 0.5), np.asarray(detection))
    traps, states = np.asarray(traps, dtype=np.int32), np.full(np.shape(traps), infested)
    return draw_survey(states, traps, rates, np.random.default_rng(1))


@pytest.mark.parametrize("most", [1000, 5000])
@pytest.mark.parametrize("varies_by", ["site", "week"])
def test_positive_traps_are_binomial(most, varies_by):
    cases = [(n, p) for n in (1, 2, 7, 30, most) for p in (0.02, 0.3, 0.5, 0.51, 0.97)]
    traps, detection = np.array(cases).T
    repeated = np.tile(traps, (20_001, 1))
    if varies_by == "site":
        drawn = surveyed(repeated, detection[None]).T
    else:
        drawn = surveyed(repeated.T.copy(), detection[:, None])
    for (n, p), counts in zip(cases, drawn, strict=True):
        assert 0 <= counts.min() <= counts.max() <= n
        found = np.bincount(counts, minlength=n + 1).cumsum() / len(counts)
        # Kolmogorov's limit, which chance passes once in 100,000 times.
        assert np.abs(found - stats.binom.cdf(np.arange(n + 1), n, p)).max() < 2.5 / 20_001**0.5
    # Neighbours share one of the generator's numbers, and must share nothing else.
    assert np.abs(np.corrcoef(drawn) - np.eye(len(cases))).max() < 0.04
    assert abs(np.corrcoef(drawn[-3, 1:], drawn[-3, :-1])[0, 1]) < 0.04


def test_nothing_is_caught_at_an_empty_site_or_with_no_trap():
    traps = np.arange(70).reshape(2, 35)
    assert not surveyed(traps, [[1.0]], infested=False).any()
    assert not surveyed(traps, [[0.0]]).any()
    assert (surveyed(traps, [[1.0]]) == traps).all()
