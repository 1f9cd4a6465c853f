"""Models I and II against Stan."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import expit

from aedesflow.core.arrays import Floats
from aedesflow.settings.declaration import PUBLISHED
from suite import peers
from suite.bench import Bench, Outcome, Record, Row
from suite.draws import LARGEST_GAP, Draws, account, lead, ours, speed, times, verdict

_TARGET = 100
# Stan's own adaptation, diagonal or dense, and the curvature at the mode as a fixed dense metric.
_METRICS = {"I": ("dense_e", "curvature"), "II": ("diag_e", "curvature")}


def run(bench: Bench) -> Outcome:
    outcome = Outcome(notes=[f"{bench.data_size}."])
    for model in PUBLISHED:
        our, our_draws = ours(bench, bench.site_weeks, model)
        tried = {metric: sample(bench, model, metric) for metric in _METRICS[model]}
        outcome.notes.append(account(f"Model {model}, aedesflow", our))
        for metric, (each, draws) in tried.items():
            each["gap"], where = our_draws.gap(draws)
            outcome.notes.append(
                f"{account(f'Model {model}, Stan with {metric}', each)} The posteriors differ by "
                f"{each['gap']:.1f} Monte Carlo errors at most; aedesflow is "
                f"{times(lead(our, each))} as fast."
            )
            if each["converged"] and not each["gap"] <= LARGEST_GAP:
                outcome.faults.append(f"Model {model}: Stan ({metric}) differs in {where}.")
        best = max((each for each, _ in tried.values()), key=lambda each: each["ess_per_second"])
        if not (bench.quick or (our["converged"] and best["converged"])):
            outcome.faults.append(f"Model {model}: aedesflow or Stan has not converged.")
        ratios = lead(our, best)
        cells = (speed(our), speed(best), times(ratios), f"≥ {_TARGET}×")
        outcome.rows.append(
            Row(f"Model {model} against Stan at its best", *cells, verdict(ratios, _TARGET))
        )
        outcome.figures[model] = {"aedesflow": our, "ratios": ratios}
        outcome.figures[model] |= {metric: each for metric, (each, _) in tried.items()}
    outcome.versions["CmdStan"] = peers.version("cmdstan")
    return outcome


def sample(bench: Bench, model: str, metric: str) -> tuple[Record, Draws]:
    """Chains one after another, each from the mode, as ours are."""
    program, compiling = peers.stan(bench)
    _write_data(bench, model)
    given = ["data", "file=stan-data.json", "output", "refresh=0", "file=stan.csv"]
    costs = [bench.measure([program, "optimize", "jacobian=1", "init=stan-start.json", *given])]
    mode = _read(bench)
    names = ("logit_psi1", "alpha_gamma", "alpha_epsilon", "logit_p")
    start = {name: mode[name][0] for name in names}
    for name in ("root_gamma", "root_epsilon", "sd_logit_p", "weekly_logit_p"):
        start[name] = mode.filter(regex=rf"^{name}\.").iloc[0].tolist()
    (bench.folder / "stan-start.json").write_text(json.dumps(start))

    length, warmup = 1000, ["num_warmup=300", "algorithm=hmc", f"metric={metric}"]
    if metric == "curvature":
        costs.append(_write_metric(bench, program))
        length = 2000
        warmup = ["num_warmup=100", "adapt", "init_buffer=0", "window=0", "term_buffer=100"]
        warmup += ["algorithm=hmc", "metric=dense_e", "metric_file=stan-metric.json"]
    chains, length = 2, 300 if bench.quick else length
    method = [
        "sample",
        f"num_samples={length}",
        *warmup,
        "init=stan-start.json",
        "random",
        "seed=1",
    ]
    tables = []
    for chain in range(1, chains + 1):
        costs.append(bench.measure([program, f"id={chain}", *method, *given]))
        tables.append(_read(bench))
    table = pd.concat(tables)
    named = {name: x.reshape(chains, length, *x.shape[1:]) for name, x in _named(table).items()}
    draws, cpu = Draws.of(named), sum(each["cpu"] for each in costs)
    figures = {
        "cpu": cpu,
        "compile_cpu": compiling,
        "peak_mb": max(each["peak_mb"] for each in costs),
        "divergences": int(table["divergent__"].sum()),
        "gradients_per_draw": float(table["n_leapfrog__"].mean()),
    }
    return figures | draws.judged(cpu), draws


def _write_metric(bench: Bench, program: Path) -> Record:
    method = ["laplace", "mode=stan.csv", "draws=1", "data", "file=stan-data.json"]
    files = ["output", "file=stan-laplace.csv", "diagnostic_file=stan-hessian.json"]
    costs = bench.measure([program, *method, *files])
    hessian = json.loads((bench.folder / "stan-hessian.json").read_bytes())["Hessian"]
    covariance = np.linalg.inv(-np.array(hessian))
    metric = {"inv_metric": ((covariance + covariance.T) / 2).tolist()}
    (bench.folder / "stan-metric.json").write_text(json.dumps(metric))
    return costs


def _write_data(bench: Bench, model: str) -> None:
    data, weekly = bench.data, model == "II"
    caught = data.positive > 0
    given = {
        "weeks": data.shape[0],
        "sites": data.shape[1],
        "most_traps": int(data.traps.max()),
        "weekly": int(weekly),
        "tau": data.tau.tolist(),
        "outcome": np.where(caught, 1, data.traps + 2).tolist(),
        "hits": data.positive.sum(1).tolist(),
        "misses": ((data.traps - data.positive) * caught).sum(1).tolist(),
    }
    (bench.folder / "stan-data.json").write_text(json.dumps(given))
    # The weekly shares of positive traps keep the search away from the spike at an sd of 0.
    logits = np.log((data.positive.sum(1) + 0.5) / ((data.traps - data.positive).sum(1) + 0.5))
    start = {"logit_psi1": 0, "alpha_gamma": -2, "alpha_epsilon": -2, "logit_p": logits.mean()}
    start |= {"root_gamma": [0.5, 0.5], "root_epsilon": [-0.5, -0.5]}
    start |= {"sd_logit_p": [1] * weekly, "weekly_logit_p": logits.tolist() * weekly}
    (bench.folder / "stan-start.json").write_text(json.dumps(start))


def _read(bench: Bench) -> pd.DataFrame:
    return pd.read_csv(bench.folder / "stan.csv", comment="#")


def _named(table: pd.DataFrame) -> dict[str, Floats]:
    """Under the names, and on the scales, of our posterior."""
    named = {"psi1": expit(table["logit_psi1"])}
    for rate in ("gamma", "epsilon"):
        named[f"alpha_{rate}"] = table[f"alpha_{rate}"]
        named[f"cos_{rate}"], named[f"sin_{rate}"] = (table[f"wave_{rate}.{i}"] for i in (1, 2))
    if "sd_logit_p.1" in table:
        named |= {"mu_p": expit(table["logit_p"]), "sd_logit_p": table["sd_logit_p.1"]}
        named["week_p"] = table.filter(like="weekly_").to_numpy() - table[["logit_p"]].to_numpy()
    else:
        named["p"] = expit(table["logit_p"])
    return {name: np.asarray(values) for name, values in named.items()}
