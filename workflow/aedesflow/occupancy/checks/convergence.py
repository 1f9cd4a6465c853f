"""A fit's summary table, and the warnings that go on everything made from it."""

import numpy as np
import pandas as pd
from arviz_stats.base import array_stats

from aedesflow.core.arrays import Floats
from aedesflow.core.messages import Message, progress, warn
from aedesflow.occupancy.checks.coefficients import overconfident
from aedesflow.occupancy.checks.verdict import NOT_CONVERGED
from aedesflow.occupancy.model.phases import YEAR_DAYS
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks

LARGEST_R_HAT = 1.01
SMALLEST_ESS = 400
_FOLDED = ("beta_", "tau0_", "amplitude_", "peak_day_")
_FEW_SITES = 10
_LONG_GAP_WEEKS = 26
# With fewer, even a plain rate is not known to within a third.
_FEW_CATCHES = 30
_SEASON_WEEKS = 13


def summarise(fit: Fit) -> pd.DataFrame:
    """A row for each scalar parameter, with a central 95% interval.

    A season's folded forms take the worse diagnostics of its cosine and sine, which have no seam.
    """
    posterior = fit.tree["posterior"]
    rows = []
    for name in fit.parameters:
        draws, symbol = fit.values(name), name.rpartition("_")[2]
        judged = [f"cos_{symbol}", f"sin_{symbol}"] if name.startswith(_FOLDED) else [name]
        ess, r_hat = _diagnose(np.stack([posterior[key].to_numpy() for key in judged], axis=-1))
        located = np.array([draws.mean(), *np.quantile(draws, [0.025, 0.975])])
        mean, lower, upper = located % YEAR_DAYS if name.startswith("peak_day_") else located
        rows.append((name, mean, draws.std(ddof=1), lower, upper, ess.min(), r_hat.max()))
    columns = ["parameter", "mean", "sd", "lower", "upper", "ess_bulk", "r_hat"]
    return pd.DataFrame(rows, columns=columns)


def diagnostics(fit: Fit) -> pd.DataFrame:
    """The worst ESS and R-hat of each sampled parameter, random effects included."""
    rows = []
    for name in fit.model.parameters:
        draws = fit.tree["posterior"][name].to_numpy()
        ess, r_hat = _diagnose(draws.reshape(*draws.shape[:2], -1))
        rows.append((name, ess.min(), r_hat.max()))
    return pd.DataFrame(rows, columns=["parameter", "ess_bulk", "r_hat"]).set_index("parameter")


def flags(fit: Fit) -> list[Message]:
    """Why the fit can't be taken at its word: an empty list if it can."""
    worst, faults = diagnostics(fit), []
    r_hat, ess = worst["r_hat"], worst["ess_bulk"]
    if r_hat.max() > LARGEST_R_HAT:
        faults.append(Message("phrase.r_hat", {"r_hat": r_hat.max(), "parameter": r_hat.idxmax()}))
    if ess.min() < SMALLEST_ESS:
        faults.append(Message("phrase.ess", {"ess": ess.min(), "parameter": ess.idxmin()}))
    statistics = fit.tree["sample_stats"].to_dataset()
    if "diverging" in statistics and statistics["diverging"].any():
        faults.append(Message("phrase.divergences", {"count": int(statistics["diverging"].sum())}))
    unsettled = [Message(NOT_CONVERGED, {"model": fit.name, "faults": faults})] if faults else []
    return unsettled + thin_data(fit.data)


def announce(fit: Fit, found: list[Message]) -> None:
    """Warn of the fit's flags and of doubtful coefficients, and say so if it converged."""
    for flag in [*found, *overconfident(fit.model)]:
        unsettled = flag.code == NOT_CONVERGED
        warn(Message("warning.raise_draws", {"warning": flag}) if unsettled else flag)
    if all(flag.code != NOT_CONVERGED for flag in found):
        progress(
            f"Model {fit.name} converged: every R-hat is at most {LARGEST_R_HAT}, every bulk ESS "
            f"is at least {SMALLEST_ESS}, and no draw diverged."
        )


def thin_data(data: SiteWeeks) -> list[Message]:
    """The ways in which data leave the answer to the priors."""
    weeks, sites = data.shape
    gap = int(np.diff(np.flatnonzero(data.traps.any(axis=1)), prepend=-1).max()) - 1
    catches, unseen = int(data.positive.sum()), _unseen_weeks(data)
    found = {
        Message("warning.few_sites", {"sites": sites}): sites < _FEW_SITES,
        Message("warning.one_week"): weeks == 1,
        Message("warning.few_weeks", {"weeks": weeks}): 1 < weeks < 52,
        Message("warning.unseen_season", {"weeks": unseen}): weeks >= 52
        and unseen >= _SEASON_WEEKS,
        Message("warning.no_catch"): not catches,
        Message("warning.few_catches", {"catches": catches}): 0 < catches < _FEW_CATCHES,
        Message("warning.all_positive"): (data.positive == data.traps).all(),
        Message("warning.no_replicates"): data.traps.max() < 2,
        Message("warning.long_gap", {"weeks": gap}): gap >= _LONG_GAP_WEEKS,
    }
    return [warning for warning, applies in found.items() if applies]


def _unseen_weeks(data: SiteWeeks) -> int:
    """The longest stretch of the year that has no inspection in any year."""
    seen = np.sort(data.tau[data.traps.any(axis=1)] % 1)
    return round(52 * float(np.diff(seen, append=seen[0] + 1).max())) - 1


def _diagnose(draws: Floats) -> tuple[Floats, Floats]:
    """Bulk ESS and rank R-hat of (chain, draw, parameter). One chain is judged by its halves."""
    if len(draws) == 1:
        half = draws.shape[1] // 2
        draws = draws[0, : 2 * half].reshape(2, half, -1)
    with np.errstate(all="ignore"):
        ess = array_stats.ess(draws, chain_axis=0, draw_axis=1, method="bulk")
        r_hat = array_stats.rhat(draws, chain_axis=0, draw_axis=1)
    # A chain that never moved has neither.
    return np.nan_to_num(ess, nan=0), np.nan_to_num(r_hat, nan=np.inf, posinf=np.inf)
