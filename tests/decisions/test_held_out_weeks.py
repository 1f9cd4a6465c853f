"""Rankings and forecasts in a city that R simulated, with hot spots and spells of good weeks."""

import numpy as np
import pytest

from aedesflow.decisions.outlook.city_catch import forecast_city
from aedesflow.decisions.outlook.expected_catch import look_ahead
from aedesflow.decisions.outlook.ranking_check import check_ranking
from aedesflow.decisions.outlook.traps import site_catches
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import declare
from made_fits import fit_at
from other_software import ANSWERS, city


def test_the_top_tenth_beats_that_of_the_last_catch_whose_score_is_rs():
    """Infestations here come and go within weeks, so a site's record needs the model's help."""
    data, estimates = city(), list(ANSWERS["colext"]["estimates"].values())
    fit = fit_at(Model(declare("I"), data), np.array(estimates))
    outlook = look_ahead(data, site_catches(data, None), fit, 0.75)
    scores = check_ranking(outlook, None).set_index("method")
    theirs = ANSWERS["last_catch_correlation"]
    assert scores.at["last_catch", "rank_correlation"] == pytest.approx(theirs)
    share = scores["top_tenth_share"]
    assert share["expected_catch"] > 1.1 * share["last_catch"]


@pytest.mark.slow
def test_the_citys_forecasts_cover_and_beat_the_last_week():
    data = city()
    count, traps = data.positive.sum(axis=1), data.traps.sum(axis=1)
    covered, errors = [], []
    for known in range(60, len(count) - 3):
        if traps[known - 1 : known + 4].all():
            made = forecast_city(count[:known], traps[:known], data.week_start[0], 4)
            last, *later = count[known - 1 : known + 4] / traps[known - 1 : known + 4]
            covered.append((made.interval()[0] <= later) & (later <= made.interval()[1]))
            errors.append(np.abs([made.mean - later, last - np.array(later)]))
    ours, last_week = np.mean(errors, axis=0)
    assert np.mean(covered, axis=0).min() > 0.85
    assert ours.mean() < last_week.mean()
