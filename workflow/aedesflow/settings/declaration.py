"""A model is a declaration: a formula for each probability, and priors."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any

from aedesflow.errors import UserError
from aedesflow.settings.formula import Effect, Factor, Harmonic, Product, Term, parse
from aedesflow.settings.study import Settings, Study

# Each probability, and its name in result tables.
SYMBOLS = {"initial": "psi1", "colonisation": "gamma", "extinction": "epsilon", "detection": "p"}
PUBLISHED = ("I", "II")
PRESETS: dict[str, Settings] = {"I": {}, "II": {"detection": "(1|week)"}}
# The paper's priors, then those of the terms that it lacks.
DEFAULT_PRIORS: dict[str, Settings] = {
    **{name: {"beta": [1, 1]} for name in ("psi1", "p", "mu_p", "alpha_gamma", "alpha_epsilon")},
    **{f"beta_{symbol}": {"normal": [0, 100]} for symbol in ("gamma", "epsilon")},
    **{f"tau0_{symbol}": {"von_mises": [0.5, 0]} for symbol in ("gamma", "epsilon")},
    "sd_logit_p": {"uniform": [0, 10]},
    "coefficient": {"normal": [0, 2.5]},
    "sd_effect": {"half_normal": 1},
    "rho": {"beta": [1, 1]},
    "log_catch": {"normal": [0, 5]},
    "log_dispersion": {"normal": [0, 1.5]},
}
# Further terms can explain most silence, and then the data no longer bound these seasons. They go
# into a declaration's own priors, so a stored posterior keeps those that it was fitted with.
_BOUNDED_SEASONS = {f"beta_{symbol}": {"normal": [0, 2.5]} for symbol in ("gamma", "epsilon")}
_RUN_LENGTHS = {
    "nuts": {"chains": 4, "draws": 2000, "warmup": 300},
    "jags": {"chains": 3, "draws": 12500, "warmup": 2500},
}


@dataclass(frozen=True)
class Declaration:
    name: str
    initial: str = "1"
    colonisation: str = "season"
    extinction: str = "season"
    detection: str = "1"
    counts: bool = False
    neighbour_metres: float = 800.0
    priors: dict[str, Settings] = field(default_factory=dict)

    def as_params(self) -> Settings:
        """Plain values, from which `Declaration(**values)` makes it again."""
        return asdict(self)

    def prior(self, name: str) -> tuple[str, Any]:
        """The family of a prior and its numbers, such as ("beta", [1, 1])."""
        return next(iter(self.priors.get(name, DEFAULT_PRIORS[name]).items()))

    @cached_property
    def terms(self) -> dict[str, tuple[Term, ...]]:
        return {part: parse(getattr(self, part)) for part in SYMBOLS}

    @property
    def is_published(self) -> bool:
        """Whether it has the formulas of Model I or II, whatever its name and priors."""
        presets = (Declaration(name, **PRESETS[name]) for name in PUBLISHED)
        return not self.counts and self._formulas in (preset._formulas for preset in presets)

    @property
    def _formulas(self) -> list[str]:
        # As text, since a formula that can't be parsed is refused later, with its key.
        return ["".join(str(getattr(self, part)).split()) for part in SYMBOLS]

    @property
    def factors(self) -> list[Factor]:
        products = [t for terms in self.terms.values() for t in terms if isinstance(t, Product)]
        return [factor for product in products for factor in product.factors]

    @property
    def covariates(self) -> list[str]:
        """The covariates that must come from a file."""
        return sorted({factor.name for factor in self.factors} - {"recent_catch", "recent_count"})


def declare(name: str, occupancy: Mapping[str, Any] | None = None) -> Declaration:
    """A preset, or a model under `definitions`, from a study's `occupancy` settings."""
    occupancy = occupancy or {}
    definitions = occupancy.get("definitions", {})
    layers: list[Settings] = []
    current = name
    while current not in PRESETS:
        if current not in definitions:
            raise UserError(
                f"There is no occupancy model {current!r}. Use one of "
                f"{', '.join([*PRESETS, *definitions])}, or define it under occupancy.definitions."
            )
        if len(layers) > len(definitions):
            raise UserError(f"occupancy.definitions.{name} extends itself. Start from I or II.")
        layers.insert(0, definitions[current])
        current = layers[0].get("extends", "I")
    settings: Settings = dict(PRESETS[current])
    priors = dict(occupancy.get("priors", {}))
    for layer in layers:
        settings |= {key: value for key, value in layer.items() if key not in ("extends", "priors")}
        priors |= layer.get("priors", {})
    declaration = Declaration(name, priors=priors, **settings)
    if declaration.is_published:
        return declaration
    return replace(declaration, priors=_BOUNDED_SEASONS | priors)


def run_lengths(occupancy: Mapping[str, Any], engine: str) -> dict[str, int]:
    """Chains, draws, warmup and seed. The config's lengths are for the config's engine."""
    given = occupancy if occupancy["engine"] == engine else {}
    lengths = {key: given.get(key, value) for key, value in _RUN_LENGTHS[engine].items()}
    return {**lengths, "seed": occupancy["seed"]}


def check(study: Study) -> None:
    """Refuse, before any job starts, a model that can't be fitted."""
    occupancy = study.get("occupancy")
    definitions = occupancy.get("definitions", {})
    for name in definitions.keys() & PRESETS.keys():
        raise UserError(f"occupancy.definitions.{name} is a preset's name. Choose another.")
    for name in dict.fromkeys([*occupancy["models"], *definitions]):
        declaration = declare(name, occupancy)
        for part in SYMBOLS:
            try:
                _check_terms(part, parse(getattr(declaration, part)))
            except UserError as error:
                raise UserError(f"occupancy.definitions.{name}.{part}: {error}") from None
        for key in declaration.priors:
            family, numbers = declaration.prior(key)
            if family == "uniform" and numbers[0] >= numbers[1]:
                raise UserError(f"The prior of {key} is uniform {numbers}. Give the lower first.")
        if occupancy["engine"] == "jags" and name in occupancy["models"] and name not in PUBLISHED:
            raise UserError(
                f"The jags engine fits Models I and II alone, not {name}. "
                "Set occupancy.engine to nuts."
            )


def _check_terms(part: str, terms: tuple[Term, ...]) -> None:
    if Effect("week") in terms and Effect("week", correlated=True) in terms:
        raise UserError("(1|week) and ar1(week) exclude each other. Keep one.")
    if part != "detection" and any(isinstance(t, Effect) and t.group == "week" for t in terms):
        raise UserError("Only detection takes a weekly effect. Use season or (1|year) here.")
    for term in terms:
        if part == "initial" and isinstance(term, Effect | Harmonic):
            raise UserError("The first week is seen once per site, so it takes covariates alone.")
        names = [factor.name for factor in term.factors] if isinstance(term, Product) else []
        if "neighbours" in names and part not in ("colonisation", "extinction"):
            raise UserError(
                "neighbours acts on the next week: put it in colonisation or extinction."
            )
