from dataclasses import replace

import numpy as np
import pytest
import statsmodels.api as sm
from scipy.special import expit

from aedesflow.catch.backtest.regression import Regression, logistic_fit
from aedesflow.catch.backtest.rules_of_thumb import imfap, last_catch
from aedesflow.simulate.catch import simulate_catch


def test_the_rules_of_thumb_by_hand():
    # A trap inspected every week, one with gaps and a fortnight's exposure, and one never set.
    count = np.array([[9, 1, 2, 3, 4], [5, 0, 6, 0, 0], [0] * 5], float).T
    exposure = np.array([[1] * 5, [1, 0, 2, 0, 0], [0] * 5], float).T
    panel = replace(simulate_catch(3, 5, seed=1).panel, count=count, exposure=exposure)
    assert last_catch(panel)[[1, 4]].tolist() == [[1, 5, 1], [4, 3, 4]]
    weighted = (0.69 * 1 + 0.78 * 2 + 0.84 * 3 + 4) / 3.31
    assert imfap(panel)[4] == pytest.approx([weighted, 3, weighted])
    assert imfap(panel)[2, 1] == pytest.approx((0.78 * 5 + 3) / 1.78)


def test_the_logistic_fit_agrees_with_statsmodels():
    random = np.random.default_rng(1)
    terms, offset = random.normal(size=(500, 3)), random.normal(size=500)
    positive = random.random(500) < expit(offset + terms @ [1, -0.5, 0])
    theirs = sm.GLM(positive, terms, sm.families.Binomial(), offset=offset).fit().params
    assert logistic_fit(terms, offset, positive, np.zeros(3)) == pytest.approx(theirs, abs=1e-3)


def test_no_rival_sees_later_catches_or_traps():
    panel, origin = simulate_catch(40, 64, seed=1).panel, 58

    def forecasts(panel):
        regression, exposure = Regression(panel), np.ones(panel.shape[1])
        chances = [regression.chance_positive(origin, ahead, exposure) for ahead in (1, 4)]
        return np.array([*chances, imfap(panel)[origin - 1], last_catch(panel)[origin - 1]])[:, :40]

    def changed_from(week):
        count, exposure = np.tile(panel.count, 2), np.tile(panel.exposure, 2)
        count[:, 40:], exposure[:, 40:] = 0, 0
        count[week:], exposure[week:] = 50, 2
        x, y = np.r_[panel.x, panel.x - 30], np.tile(panel.y, 2)
        return replace(panel, traps=panel.traps * 2, count=count, exposure=exposure, x=x, y=y)

    before = forecasts(panel)
    np.testing.assert_allclose(forecasts(changed_from(origin)), before, rtol=1e-5)
    assert (np.abs(forecasts(changed_from(origin - 1)) - before).max(axis=1) > 0.01).all()


def test_the_regression_judges_a_new_trap_by_its_neighbours():
    panel = simulate_catch(200, 20, seed=1).panel
    x = np.repeat(np.arange(10) * 10_000.0, 20)
    count = 1.0 * np.random.default_rng(1).poisson(np.where(x < 50_000, 1, 0.1), panel.shape)
    exposure = np.ones(panel.shape)
    exposure[:, [0, -1]] = 0
    panel = replace(panel, count=count * exposure, exposure=exposure, x=x, y=0 * x)
    chance = Regression(panel).chance_positive(19, 1, np.ones(200))
    assert chance[[0, -1]] == pytest.approx(1 - np.exp([-1, -0.1]), abs=0.12)
