"""The scores of forecasts against the catches that came."""

from dataclasses import dataclass, field

import numpy as np
from scipy.special import betaincinv

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.numerics.scoring import block_interval, calibration_bins, log_loss

INTERVAL = 0.9
# Fewer have no top tenth.
FEWEST_PLACES = 10
_BLOCK_WEEKS = 4


def top_tenth_catch(ranking: Floats, catch: Floats) -> float:
    """The catch of the tenth of places that rank highest. Ties at its edge share the room left."""
    ranking, room = ranking.round(12), len(ranking) // 10
    edge = np.sort(ranking)[-room]
    above = ranking > edge
    return float(catch[above].sum() + (room - above.sum()) * catch[ranking == edge].mean())


def held(draws: Floats, observed: Floats) -> Floats:
    """How far each count lies in the central 90% of its (draws, places), from 0 to 1.

    A whole count spans a range of quantiles, and scores the part of it that is inside. The count
    is ranked among the draws, so a right forecast averages 90% however few they are.
    """
    below = (draws < observed).sum(axis=0) / (len(draws) + 1)
    through = ((draws <= observed).sum(axis=0) + 1) / (len(draws) + 1)
    low, high = (1 - INTERVAL) / 2, (1 + INTERVAL) / 2
    return np.asarray((through.clip(low, high) - below.clip(low, high)) / (through - below))


def calibration_error(chance: Floats, positive: Booleans) -> float:
    """The mean gap between forecast and observed shares, over tenths of the forecasts."""
    bins = calibration_bins(chance, np.ones(len(chance), int), positive.astype(int))
    gaps = (bins["forecast"] - bins["observed"]).abs()
    return float(np.average(gaps, weights=bins["inspections"]))


def coverage_limits(weekly: Floats, places: Floats) -> tuple[float, float]:
    """A 95% interval for the mean of weekly coverages, from blocks of weeks.

    Resampling finds no spread where every week was held, so it is never narrower than Jeffreys'
    interval for independent forecasts.
    """
    lower, upper = block_interval(weekly, places, _BLOCK_WEEKS, seed=1)
    inside = weekly @ places
    least, most = betaincinv(inside + 0.5, places.sum() - inside + 0.5, [0.025, 0.975])
    return float(np.minimum(lower, least)), float(np.maximum(upper, most))


@dataclass
class Tally:
    """One method's record at one level and horizon, gathered week by week."""

    _places: list[int] = field(default_factory=list)
    _tops: list[float] = field(default_factory=list)
    _catches: list[float] = field(default_factory=list)
    _chances: list[Floats] = field(default_factory=list)
    _positives: list[Booleans] = field(default_factory=list)
    _log_probabilities: list[Floats] = field(default_factory=list)
    _held: list[float] = field(default_factory=list)
    _errors: list[float] = field(default_factory=list)

    def add_ranking(self, ranking: Floats, catch: Floats) -> None:
        self._places.append(len(catch))
        if len(catch) >= FEWEST_PLACES and catch.any():
            self._tops.append(top_tenth_catch(ranking, catch))
            self._catches.append(catch.sum())

    def add_city(self, expected: float, catch: float) -> None:
        self._places.append(1)
        self._errors.append(abs(catch - expected))

    def add_chances(self, chance: Floats, count: Floats) -> None:
        self._chances.append(chance)
        self._positives.append(count > 0)

    def add_log_probabilities(self, log_probability: Floats) -> None:
        self._log_probabilities.append(log_probability)

    def add_draws(self, draws: Floats, count: Floats) -> None:
        self._held.append(held(draws, count).mean())

    def lead_over(self, rival: "Tally") -> dict[str, float]:
        """A 95% interval for this top tenth's share less a rival's, if both saw the same weeks.

        For the city, it is for the rival's error less this one.
        """
        if rival is self or not (self._catches or self._errors) or rival._catches != self._catches:
            return {}
        if self._errors:
            leads, weights = np.array(rival._errors) - self._errors, np.ones(len(self._errors))
        else:
            weights = np.array(self._catches)
            leads = (np.array(self._tops) - rival._tops) / weights
        lower, upper = block_interval(leads, weights, _BLOCK_WEEKS, seed=1)
        return {"lead_lower": lower, "lead_upper": upper}

    def scores(self) -> dict[str, float]:
        """Only those that the method's forecasts allow."""
        found: dict[str, float] = {"weeks": len(self._places), "forecasts": sum(self._places)}
        if self._catches:
            found["top_tenth_share"] = sum(self._tops) / sum(self._catches)
        if self._errors:
            found["mean_absolute_error"] = float(np.mean(self._errors))
        if self._chances:
            chance, positive = np.concatenate(self._chances), np.concatenate(self._positives)
            found["log_loss"] = log_loss(chance, np.ones(1, int), positive.astype(int)).mean()
            found["calibration_error"] = calibration_error(chance, positive)
        if self._log_probabilities:
            found["count_log_score"] = -np.concatenate(self._log_probabilities).mean()
        if self._held:
            weekly, places = np.array(self._held), np.array(self._places)
            found["coverage"] = np.average(weekly, weights=places)
            found["coverage_lower"], found["coverage_upper"] = coverage_limits(weekly, places)
        return found
