"""A model that beats a weak baseline has shown nothing, so ours are held to R's."""

import pytest

from aedesflow.compare.baselines import forecast_baselines
from aedesflow.compare.scores import score, totals
from other_software import ANSWERS, city


@pytest.mark.slow
def test_baselines_are_as_strong_as_independent_ones():
    data, theirs = city(), ANSWERS["log_loss"]
    scores = totals(*score(forecast_baselines(data, 104, 1), data, 104))
    ours = scores.set_index("model")["log_loss"]
    # The same regression, but for our wide prior.
    assert ours["baseline_season"] == pytest.approx(theirs["season"], abs=1e-4)
    for name in ("recent", "regression"):
        assert theirs[name] - 0.02 < ours[f"baseline_{name}"] <= theirs[name], name
