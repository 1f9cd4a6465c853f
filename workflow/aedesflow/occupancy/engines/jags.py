"""The paper's engine: one JAGS chain. pyjags is under the GPL, and only this module imports it."""

import time
from collections.abc import Iterator
from typing import Any

import numpy as np
import pyjags
import xarray as xr
from pyjags.console import JagsError
from scipy.special import logit

from aedesflow.core.messages import progress
from aedesflow.errors import UserError
from aedesflow.occupancy.engines.jags_model import (
    RATES,
    is_weekly,
    model_data,
    model_text,
    starting_values,
)
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

_SECONDS_BETWEEN_REPORTS = 30
_ITERATIONS_AT_ONCE = 20


def run_chain(
    model: Declaration,
    data: SiteWeeks,
    chain: int,
    draws: int,
    warmup: int,
    seed: int,
    adapt: int,
    thin: int,
) -> xr.Dataset:
    """One chain's draws, under the posterior file's names. Its seed follows from its number."""
    random = np.random.default_rng([seed, chain])
    start = starting_values(model, data, random)
    start |= {".RNG.name": "base::Mersenne-Twister", ".RNG.seed": random.integers(1, 2**31)}
    watched = ["psi1", *(f"{term}_{rate}" for rate in RATES for term in ("alpha", "beta", "tau0"))]
    watched += ["mu_p", "sd_logit_p", "logit_p"] if is_weekly(model) else ["p"]
    pace = _Pace(f"Model {model.name}, JAGS chain {chain}", warmup + draws * thin)
    code = model_text(model)
    try:
        sampler: Any = pyjags.Model(
            code, model_data(model, data), start, chains=1, adapt=0, progress_bar=False
        )
        for iterations in pace.batches(min(adapt, warmup)):
            sampler.update(iterations)
        sampler.console.adaptOff()
        for iterations in pace.batches(max(warmup - adapt, 0)):
            sampler.update(iterations)
        batches = [sampler.sample(n, watched, thin) for n in pace.batches(draws * thin, thin)]
    except JagsError as error:
        raise UserError(
            f"{pace.name} stopped: {' '.join(str(error).split())[:300]}. A prior may hold a "
            "probability at 0 or 1: check occupancy.priors, or set occupancy.engine to nuts."
        ) from None
    # pyjags gives (element, draw, chain).
    kept = {name: np.hstack([batch[name][..., 0] for batch in batches]) for name in watched}
    attributes = {
        "engine": "jags",
        "engine_version": f"JAGS {pyjags.version_info()['jags']}, pyjags {pyjags.__version__}",
        "seed": seed,
        "warmup": warmup,
        "thin": thin,
        "bugs": code,
    }
    return _renamed(kept).assign_attrs(attributes)


def _renamed(kept: dict[str, Any]) -> xr.Dataset:
    weekly = kept.pop("logit_p", None)
    chain = xr.Dataset({name: ("draw", values[0]) for name, values in kept.items()})
    for rate in RATES:
        beta, angle = chain[f"beta_{rate}"], 2 * np.pi * chain[f"tau0_{rate}"]
        chain = chain.drop_vars([f"beta_{rate}", f"tau0_{rate}"])
        chain[f"cos_{rate}"], chain[f"sin_{rate}"] = beta * np.cos(angle), beta * np.sin(angle)
    if weekly is not None:
        chain["week_p"] = (("draw", "week"), (weekly - logit(kept["mu_p"])).T)
    return chain


class _Pace:
    """Cuts a run into batches, and says between them how far it has come."""

    def __init__(self, name: str, total: int) -> None:
        self.name, self._total, self._done = name, total, 0
        progress(f"{name}: compiling, then {total:,} iterations.")

    def batches(self, iterations: int, multiple: int = 1) -> Iterator[int]:
        size = -(-_ITERATIONS_AT_ONCE // multiple) * multiple
        if not self._done:
            self._started = self._reported = time.monotonic()
        for first in range(0, iterations, size):
            yield (batch := min(size, iterations - first))
            self._done += batch
            now = time.monotonic()
            if now - self._reported >= _SECONDS_BETWEEN_REPORTS or self._done == self._total:
                self._reported = now
                left = (now - self._started) * (self._total / self._done - 1) / 60
                progress(
                    f"{self.name}: {self._done:,} of {self._total:,} iterations, "
                    f"about {left:,.0f} min to go."
                )
