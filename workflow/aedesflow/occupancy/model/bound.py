"""A declaration bound to data: its parameters, and the probabilities that they give."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import xarray as xr
from scipy.special import expit, logit

from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import year_and_week
from aedesflow.errors import UserError
from aedesflow.occupancy.model.design import Horizon, Scales, columns
from aedesflow.occupancy.model.rates import Rates
from aedesflow.settings.declaration import SYMBOLS, Declaration
from aedesflow.settings.formula import Effect, Harmonic
from aedesflow.sites.site_weeks import SiteWeeks

# No probability comes nearer than this to 0 or 1, which keeps the likelihood finite.
FLOOR = 1e-12
_LARGEST_LOGIT = 40.0


@dataclass(frozen=True)
class Parameter:
    """A run of the coefficient vector. `prior` is a key of the declaration's priors."""

    name: str
    kind: Literal["logit", "normal", "season", "sine", "sd", "correlation", "effects"]
    start: int
    prior: str = ""
    # Reported as expit or exp of the coefficient.
    scale: Literal["plain", "probability", "positive"] = "plain"
    # For effects: what they vary over, and where their intercept, sd and correlation are.
    group: str = ""
    size: int = 1
    links: tuple[int, int, int] = (-1, -1, -1)

    @property
    def span(self) -> slice:
        return slice(self.start, self.start + self.size)


@dataclass
class Predictor:
    """One probability's linear predictor: columns, and effects picked out by index."""

    intercept: int
    columns: dict[int, Floats] = field(default_factory=dict)
    harmonics: dict[int, int] = field(default_factory=dict)
    effects: list[Integers] = field(default_factory=list)

    def __call__(self, coefficients: Floats) -> Floats:
        parts = [coefficients[index] * column for index, column in self.columns.items()]
        parts += [coefficients[indices] for indices in self.effects]
        return np.asarray(sum(sorted(parts, key=np.size)))

    def season(self, coefficients: Floats, tau: Floats) -> Floats:
        """The intercept and harmonics alone, as (draws, len(tau))."""
        total = np.repeat(coefficients[:, [self.intercept]], len(tau), axis=1)
        for index, order in self.harmonics.items():
            angle = 2 * np.pi * order * tau
            total += coefficients[:, index : index + 2] @ np.array([np.cos(angle), np.sin(angle)])
        return total

    @property
    def varies_by_site(self) -> bool:
        return any(array.shape[1] > 1 for array in [*self.columns.values(), *self.effects])

    @property
    def is_seasonal_only(self) -> bool:
        return not self.effects and len(self.columns) == 1 + 2 * len(self.harmonics)


class Model:
    """Coefficients are on the logit scale, but for sds and correlations, which are themselves."""

    def __init__(
        self,
        declaration: Declaration,
        data: SiteWeeks,
        covariates: xr.Dataset | None = None,
        scales: Scales | None = None,
        horizon: Horizon | None = None,
    ) -> None:
        if declaration.counts and data.count is None:
            raise UserError(
                f"Model {declaration.name} uses counts, but the site-weeks have presence alone. "
                "Give a count column, or remove `counts` from its definition."
            )
        self.declaration, self.data = declaration, data
        self.covariates = xr.Dataset() if covariates is None else covariates
        self.scales = dict(scales or {})
        self.years, self._year_of_week = np.unique(
            year_and_week(data.week_start)[0], return_inverse=True
        )
        self.parameters: dict[str, Parameter] = {}
        self.size = 0
        self.predictors = {part: self._predictor(part, horizon) for part in SYMBOLS}
        if declaration.counts:
            self._add(Parameter("dispersion", "normal", self.size, "log_dispersion", "positive"))

    def rates(self, coefficients: Floats) -> Rates:
        initial, colonisation, extinction, detection = (
            predictor(coefficients) for predictor in self.predictors.values()
        )
        return Rates(
            probability(initial[:1]),
            probability(colonisation),
            probability(extinction),
            self.detection(detection, coefficients),
        )

    def dispersion(self, coefficients: Floats) -> float | None:
        """k of the negative binomial catch per trap, in a model of counts."""
        if not self.declaration.counts:
            return None
        return float(np.exp(coefficients[self.parameters["dispersion"].start]))

    def detection(self, predictor: Floats, coefficients: Floats) -> Floats:
        """With counts, the predictor is the log mean catch and p the chance that it is not 0."""
        k = self.dispersion(coefficients)
        if k is None:
            return probability(predictor)
        return np.asarray(
            np.clip(-np.expm1(-k * softplus(predictor - np.log(k))), FLOOR, 1 - FLOOR)
        )

    def named(self, coefficients: Floats) -> dict[str, Floats]:
        """Draws (..., size) by parameter, on the scale on which they are reported."""
        to_scale = {"plain": np.asarray, "probability": expit, "positive": np.exp}
        return {
            name: to_scale[p.scale](coefficients[..., p.span if p.group else p.start])
            for name, p in self.parameters.items()
        }

    def coefficients(self, named: Mapping[str, Floats | float]) -> Floats:
        """The inverse of `named`."""
        shape = np.shape(named["psi1"])
        coefficients = np.empty((*shape, self.size))
        for name, parameter in self.parameters.items():
            values = np.reshape(named[name], (*shape, parameter.size))
            if parameter.scale == "probability":
                values = np.clip(logit(values), -_LARGEST_LOGIT, _LARGEST_LOGIT)
            elif parameter.scale == "positive":
                values = np.log(values)
            coefficients[..., parameter.span] = values
        return coefficients

    def _add(self, parameter: Parameter) -> int:
        if parameter.name in self.parameters:
            raise UserError(
                f"Two terms of model {self.declaration.name} are both named {parameter.name}. "
                "Rename a covariate or one of its classes."
            )
        self.parameters[parameter.name] = parameter
        self.size += parameter.size
        return parameter.start

    def _predictor(self, part: str, horizon: Horizon | None) -> Predictor:
        symbol, terms = SYMBOLS[part], self.declaration.terms[part]
        predictor = Predictor(self._add(self._intercept(part)))
        predictor.columns[predictor.intercept] = np.ones((1, 1))
        for term in terms:
            if isinstance(term, Harmonic):
                self._add_harmonic(predictor, symbol, term.order)
            elif isinstance(term, Effect):
                predictor.effects.append(self._add_effects(predictor, symbol, term))
            else:
                named = columns(term, self.data, self.covariates, self.scales, horizon)
                for label, column in named.items():
                    name = f"b_{label}_{symbol}"
                    index = self._add(Parameter(name, "normal", self.size, "coefficient"))
                    predictor.columns[index] = column[:1] if part == "initial" else column
        return predictor

    def _intercept(self, part: str) -> Parameter:
        if part in ("colonisation", "extinction"):
            name = f"alpha_{SYMBOLS[part]}"
            return Parameter(name, "logit", self.size, name)
        if part == "detection" and self.declaration.counts:
            return Parameter("log_catch", "normal", self.size, "log_catch")
        weekly = any(
            isinstance(term, Effect) and term.group == "week"
            for term in self.declaration.terms[part]
        )
        name = "mu_p" if weekly else SYMBOLS[part]
        return Parameter(name, "logit", self.size, name, "probability")

    def _add_harmonic(self, predictor: Predictor, symbol: str, order: int) -> None:
        suffix = f"_{symbol}" if order == 1 else f"{order}_{symbol}"
        if order == 1 and symbol != "p":
            index = self._add(Parameter(f"cos{suffix}", "season", self.size, symbol))
            self._add(Parameter(f"sin{suffix}", "sine", self.size))
        else:
            index = self._add(Parameter(f"cos{suffix}", "normal", self.size, "coefficient"))
            self._add(Parameter(f"sin{suffix}", "normal", self.size, "coefficient"))
        angle = 2 * np.pi * order * self.data.tau[:, None]
        predictor.columns |= {index: np.cos(angle), index + 1: np.sin(angle)}
        predictor.harmonics[index] = order

    def _add_effects(self, predictor: Predictor, symbol: str, term: Effect) -> Integers:
        weeks, sites = self.data.shape
        member = {
            "week": np.arange(weeks)[:, None],
            "site": np.arange(sites)[None, :],
            "year": self._year_of_week[:, None],
        }[term.group]
        name = f"{term.group}_{symbol}"
        if term.group == "week":
            sd_name = "sd_log_catch" if self.declaration.counts else "sd_logit_p"
            # Under the paper's flat prior, a correlated effect would drift towards a random walk.
            prior = "sd_effect" if term.correlated else "sd_logit_p"
            sd = self._add(Parameter(sd_name, "sd", self.size, prior))
        else:
            sd = self._add(Parameter(f"sd_{name}", "sd", self.size, "sd_effect"))
        rho = -1
        if term.correlated:
            rho = self._add(Parameter(f"rho_{symbol}", "correlation", self.size, "rho"))
        links = (predictor.intercept, sd, rho)
        size = int(member.max()) + 1
        effects = Parameter(name, "effects", self.size, group=term.group, size=size, links=links)
        return np.asarray(self._add(effects) + member)


def probability(logits: Floats) -> Floats:
    return np.asarray(FLOOR + (1 - 2 * FLOOR) * expit(logits))


def softplus(values: Floats) -> Floats:
    """log(1 + eˣ), several times as fast as logaddexp."""
    return np.asarray(np.maximum(values, 0) + np.log1p(np.exp(-np.abs(values))))
