"""Models I and II against JAGS: on the data within a budget, and on a city small enough for it."""

from pathlib import Path

from aedesflow.settings.declaration import PUBLISHED
from suite.bench import Bench, Outcome, Row, figure
from suite.draws import LARGEST_GAP, SPEEDS, Draws, account, lead, ours, speed, times, verdict

_TARGET = 10_000


def run(bench: Bench) -> Outcome:
    outcome = Outcome(notes=[f"{bench.data_size}. The small city has 30 sites × 52 weeks."])
    for model in PUBLISHED:
        _race(bench, outcome, model, bench.site_weeks, small=False)
    for model in PUBLISHED:
        _race(bench, outcome, model, bench.small_city(model), small=True)
    return outcome


def _race(bench: Bench, outcome: Outcome, model: str, site_weeks: Path, small: bool) -> None:
    name = f"Model {model}, small city," if small else f"Model {model}"
    our, our_draws = ours(bench, site_weeks, model)
    seconds = bench.jags_seconds / (4 if small and not bench.quick else 1)
    jags = bench.python("jags.sample", site_weeks=site_weeks, model=model, seconds=seconds)
    draws = Draws.load(jags.pop("draws"))
    jags |= draws.judged(jags["cpu"])
    outcome.versions["JAGS"] = jags["version"].removeprefix("JAGS ")
    note = account(f"{name} in JAGS", jags)
    if jags["converged"]:
        ratios = lead(our, jags)
        theirs, result = speed(jags), times(ratios)
        jags["gap"], where = our_draws.gap(draws)
        note += f" The posteriors differ by {jags['gap']:.1f} Monte Carlo errors at most."
        if not jags["gap"] <= LARGEST_GAP:
            outcome.faults.append(f"{name} differs between JAGS and aedesflow in {where}.")
    else:
        # Unconverged chains overstate their ESS, and the warm-up is not charged.
        pace = jags["iterations"] / jags["cpu"]
        at_most = {key: jags[key] * jags["iterations"] / jags["kept"] for key in SPEEDS}
        ratios = lead(our, at_most)
        theirs = f"not converged: < {speed(jags | at_most)}"
        result = f"> {times(ratios)}"
        note += (
            f" Not converged after {jags['iterations']:,} iterations of {figure(1000 / pace)} ms. "
            f"Were every one independent, the ratio would be "
            f"{figure(our['ess_per_second'] / pace)}×."
        )
        if small and not bench.quick:
            outcome.faults.append(f"{name} has not converged in JAGS. Raise --jags-seconds.")
    if not our["converged"]:
        outcome.faults.append(f"{name} has not converged in aedesflow.")
    met = verdict(ratios, _TARGET, bound=not jags["converged"])
    row = Row(f"{name} against JAGS", speed(our), theirs, result)
    outcome.rows.append(row if small else row._replace(target=f"≥ {_TARGET:,}×", met=met))
    outcome.notes.append(note)
    outcome.figures[f"{model}-small" if small else model] = {
        "aedesflow": our,
        "jags": jags,
        "ratios": ratios,
    }
