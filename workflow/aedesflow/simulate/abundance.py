"""Cities whose abundance varies in ways of many kinds, with or without sites that become empty."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from aedesflow.catch.model.constants import Constants, kept_share
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats
from aedesflow.simulate.catch import as_inspections, smooth_field
from aedesflow.simulate.occupancy import City, numbered
from aedesflow.simulate.weather import autoregressive

_SITE_METRES = 540
# As a fraction of the year: half a year from the peak of the simulated city's detection.
_MIDWINTER = 0.63


class _Parts:
    """Random factors on the mean catch. Each broadcasts to (weeks, traps)."""

    def __init__(self, city: City, random: np.random.Generator) -> None:
        self.random, self._site, self._tau = random, city.trap_site, city.data.tau
        self._weeks, self._sites = city.data.shape
        square = np.divmod(self._site, int(np.ceil(np.sqrt(self._sites))))
        self.x, self.y = _SITE_METRES * (square + random.random((2, len(self._site))))

    def _normal(self, correlation: float) -> Floats:
        return autoregressive(self.random, (self._sites, self._weeks), correlation)[self._site].T

    def site(self, sd: float, correlation: float = 1.0) -> Floats:
        return np.exp(sd * self._normal(correlation))

    def trap(self, sd: float, correlation: float) -> Floats:
        return np.exp(
            sd * autoregressive(self.random, (len(self._site), self._weeks), correlation).T
        )

    def patch(self, sd: float, correlation: float, metres: float) -> Floats:
        field = smooth_field(self.random, self.x, self.y, self._weeks, metres, correlation)
        return np.exp(sd * field)

    def squares(self, terms: int, correlation: float = 1.0) -> Floats:
        """Gamma, of shape `terms` / 2, with this correlation from week to week."""
        return np.asarray(np.mean([self._normal(correlation**0.5) ** 2 for _ in range(terms)], 0))

    def heavy(self, scale: float, correlation: float = 1.0) -> Floats:
        """The log is Student's t with 3 degrees of freedom, cut off only on the high side."""
        student = self._normal(correlation) / np.sqrt(self.squares(3, correlation))
        return np.exp(np.minimum(scale * student, 3))

    def season(self, amplitude: float) -> Floats:
        peak = self.random.random(self._sites)[self._site]
        return np.exp(amplitude * np.cos(2 * np.pi * (self._tau[:, None] - peak)))

    def winters(self, depth: float) -> Floats:
        """Each site's low season is deeper than the city's, by its own share of this log factor."""
        cold = (1 + np.cos(2 * np.pi * (self._tau[:, None] - _MIDWINTER))) / 2
        return np.asarray(np.exp(-depth * self.random.random(self._sites)[self._site] * cold))

    def shifts(self, sd: float, weeks: float) -> Floats:
        """A site holds its level for about so many weeks, and then jumps to a new one."""
        period = np.cumsum(self.random.random((self._weeks, self._sites)) < 1 / weeks, axis=0)
        levels = self.random.normal(0, sd, (self._weeks + 1, self._sites))
        return np.exp(np.take_along_axis(levels, period, axis=0)[:, self._site])

    def clumps(self, size: float) -> Floats:
        """Makes a Poisson count negative binomial."""
        return self.random.gamma(size, 1 / size, (self._weeks, len(self._site)))

    def spells(self, left: float, share: float, weeks: float, own: bool = False) -> Floats:
        """For a `share` of the time, in spells of about so many weeks, only `left` is caught.

        A site's traps share their spells, unless each has its `own`.
        """
        unit = np.arange(len(self._site)) if own else self._site
        chance, low = np.full(unit.max() + 1, share), []
        for _ in range(self._weeks):
            low.append(self.random.random(len(chance)) < chance)
            chance = np.where(low[-1], 1 - 1 / weeks, share / (1 - share) / weeks)
        return np.where(np.array(low)[:, unit], left, 1.0)

    def drift(self) -> Floats:
        return self.site(0.4) * self.site(0.55, 0.9)

    def catch_model(self) -> Floats:
        usual = Constants()
        lasting = kept_share(usual.lasting_half_life)
        return np.asarray(
            self.trap(usual.lasting_sd, lasting)
            * self.trap(usual.passing_sd, kept_share(usual.passing_half_life))
            * self.patch(usual.near_sd, lasting, 200)
            * self.patch(usual.wide_lasting_sd, lasting, 800)
            * self.patch(usual.wide_passing_sd, kept_share(usual.wide_half_life), 800)
            * self.clumps(usual.size)
        )


KINDS: dict[str, Callable[[_Parts], Floats]] = {
    "even": lambda parts: parts.site(0),
    "catch model": lambda parts: parts.catch_model(),
    "site drift": lambda parts: parts.drift(),
    "strong drift": lambda parts: parts.site(1.2, 0.9),
    "quick drift": lambda parts: parts.site(1.0, 0.6),
    "heavy tails": lambda parts: parts.heavy(0.6) * parts.heavy(0.45, 0.9),
    "gamma sites": lambda parts: parts.squares(1) * parts.site(0.3, 0.9),
    "gamma drift": lambda parts: parts.squares(2, 0.85),
    "overdispersed": lambda parts: parts.drift() * parts.clumps(0.2),
    "site bursts": lambda parts: parts.drift() * parts.squares(1, 0),
    "patchy drift": lambda parts: parts.site(0.4) * parts.patch(0.9, 0.9, 700),
    "own seasons": lambda parts: parts.site(0.4) * parts.season(1.2),
    "dead traps": lambda parts: parts.site(0.4) * parts.spells(0, 0.25, 8, own=True),
    "false zeros": lambda parts: parts.drift() * parts.spells(0, 0.15, 1.2),
    "lean spells": lambda parts: parts.site(0.4) * parts.spells(1 / 3, 0.3, 6),
    "very lean spells": lambda parts: parts.site(0.4) * parts.spells(0.1, 0.3, 6),
    # These three had no part in making the rule for turnover.
    "sudden shifts": lambda parts: parts.shifts(1.0, 10),
    "dead traps and drift": lambda parts: parts.drift() * parts.spells(0, 0.4, 20, own=True),
    "deep winters": lambda parts: parts.drift() * parts.winters(4),
}


def vary_abundance(city: City, kind: str, turnover: bool = False) -> pd.DataFrame:
    """New catches for the city's traps, as a row for each inspection, with its `site`.

    The mean catch follows the city's weekly detection. Without `turnover` no site is ever empty.
    """
    random = np.random.default_rng([city.seed, list(KINDS).index(kind)])
    parts = _Parts(city, random)
    factor = KINDS[kind](parts)
    mean = -np.log1p(-city.rates.detection) * factor / factor.mean()
    if turnover:
        mean *= city.infested[:, city.trap_site]
    names = numbered("simulated-", len(city.trap_site))
    count, exposure = 1.0 * random.poisson(mean * city.inspected), 1.0 * city.inspected
    rows = as_inspections(Panel(names, city.data.week_start, count, exposure, parts.x, parts.y))
    return rows.assign(site=np.array(city.data.sites)[city.trap_site[rows["trap"].cat.codes]])
