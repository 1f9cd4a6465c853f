"""Model I by maximum likelihood, against unmarked's colext."""

import numpy as np

from suite import peers
from suite.bench import Bench, Outcome, Row, figure

_TARGET = 100
# In units of log-likelihood, and of each estimate's standard error.
_LIKELIHOOD_GAP, _ESTIMATE_GAP = 0.01, 0.05


def run(bench: Bench) -> Outcome:
    compiling, data = bench.compilation["cpu"], bench.data
    our = bench.python("likelihood.maximise", site_weeks=bench.site_weeks)
    question = {"tau": data.tau, "traps": data.traps.T, "positive": data.positive.T}
    peer = peers.r(bench, "colext.R", question)
    estimates, errors = (np.array([*our[key].values()]) for key in ("estimates", "standard_errors"))
    theirs = [peer["estimates"], peer["standard_errors"]]
    gap = (np.abs([estimates, errors] - np.array(theirs)) / errors).max()
    apart = abs(our["log_likelihood"] - peer["log_likelihood"])
    short = (np.abs(estimates - peer["first_estimates"]) / errors).max()
    lower = our["log_likelihood"] - peer["first_log_likelihood"]
    ratio = peer["cpu"] / our["cpu"]
    row = Row(
        "Maximum likelihood against `colext`",
        f"{figure(1000 * our['cpu'])} ms, {our['peak_mb']:,.0f} MB",
        f"{figure(peer['cpu'])} s, {peer['peak_mb']:,.0f} MB",
        f"{figure(ratio)}×",
        f"≥ {_TARGET}×",
        ratio >= _TARGET,
    )
    note = (
        f"The log-likelihoods differ by {apart:.1g}, and estimates and standard errors by "
        f"{gap:.1g} standard errors at most. At its default tolerance, which is what is timed, "
        f"colext stops {short:.1g} standard errors from our estimates, with a log-likelihood "
        f"{lower:.1g} below ours. Not counted: our compilation {figure(compiling)} s and imports "
        f"{figure(our['imports_cpu'] + our['loading_cpu'])} s."
    )
    agree = apart <= _LIKELIHOOD_GAP and gap <= _ESTIMATE_GAP
    return Outcome(
        [row],
        [f"{bench.data_size}.", note],
        [] if agree else ["colext and aedesflow reach different maxima."],
        {"aedesflow": our, "colext": peer, "ratio": ratio},
        {"R": peers.version("r-base"), "unmarked": peers.version("r-unmarked")},
    )
