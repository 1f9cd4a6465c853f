"""The usual season, on catches whose season is known."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.decisions.season import usual_season


def catches(weeks=156, peak=45, amplitude=0.9, traps=200, noise=0.2, seed=1):
    """A cosine is above the middle of its range for the half-year about its peak."""
    random = np.random.default_rng(seed)
    starts = pd.date_range("2020-01-05", periods=weeks, freq="7D")
    mean = 0.3 * (1 + amplitude * np.cos(2 * np.pi * (starts.day_of_year + 3 - peak) / 365))
    catch = random.poisson(traps * mean * random.lognormal(0, noise, weeks))
    return starts, catch, np.full(weeks, traps)


@pytest.mark.parametrize("peak", [45, 200, 360])
def test_the_season_is_found_in_either_hemisphere(peak):
    season = usual_season(*catches(peak=peak, noise=0.05))
    apart = (np.array(season[:3]) - peak - [-91, 0, 91] + 182) % 365 - 182
    assert np.abs(apart).max() <= 14
    assert season.years == 3
    assert season.weeks[peak // 7] and season.weeks.sum() == pytest.approx(26, abs=2)


@pytest.mark.parametrize(("weeks", "traps"), [(52, 5), (52, 500), (156, 20)])
def test_noise_is_seldom_taken_for_a_season(weeks, traps):
    cities = (catches(weeks, amplitude=0, traps=traps, noise=0.4, seed=seed) for seed in range(60))
    assert sum(usual_season(*city) is not None for city in cities) <= 3


def test_thin_data_have_no_season():
    starts, catch, traps = catches()
    assert usual_season(starts[:51], catch[:51], traps[:51]) is None
    assert usual_season(starts, 0 * catch, traps) is None
    assert usual_season(starts, 0 * catch, 0 * traps) is None


def test_a_break_in_trapping_matters_only_if_it_hides_an_end_of_the_season():
    starts, catch, traps = catches(peak=200)
    assert usual_season(starts, catch, traps * (starts.month > 2)) is not None
    assert usual_season(starts, catch, traps * (starts.month > 6)) is None
