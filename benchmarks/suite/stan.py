"""Models I and II, and two whose sites differ, against Stan at its best."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import expit

from aedesflow.compare import sbc
from aedesflow.core.arrays import Floats
from aedesflow.settings.declaration import PUBLISHED
from aedesflow.sites.site_weeks import SiteWeeks
from suite import models, peers
from suite.bench import Bench, Outcome, Record, Row, figure
from suite.draws import LARGEST_GAP, Draws, account, lead, ours, speed, times, verdict

_TARGETS = {"I": 200, "II": 200, "covariates": 100, "site-effects": 100}
# Stan's chains are as long as these CPU seconds allow.
_SECONDS = {"I": 25, "II": 50, "covariates": 35, "site-effects": 80}
_CHAINS, _WARMUP, _SETTLING, _SHORTEST, _LONGEST = 2, 100, 20, 200, 2000
_DATA = ("data", "file=stan-data.json")
_FILES = (*_DATA, "init=stan-start.json", "output", "refresh=0", "file=stan.csv")
_RATES = ("gamma", "epsilon", "p")


def run(bench: Bench) -> Outcome:
    outcome = Outcome(notes=[f"{bench.data_size}."])
    for model, target in _TARGETS.items():
        title = models.TITLES[model]
        table = _site_weeks(bench, model)
        our, our_draws = ours(bench, table, model)
        peer, draws = sample(bench, SiteWeeks.read(table), model, our_draws.values[..., 0].size)
        peer["gap"], where = our_draws.gap(draws)
        outcome.notes.append(account(f"{title}, aedesflow", our))
        outcome.notes.append(
            f"{account(f'{title}, Stan', peer)} It made {peer['draws']:,} draws, at "
            f"{figure(peer['gradients_per_draw'])} gradients each. The posteriors differ by "
            f"{peer['gap']:.1f} Monte Carlo errors at most."
        )
        if peer["converged"] and not peer["gap"] <= LARGEST_GAP:
            outcome.faults.append(f"{title}: Stan differs in {where}.")
        if not (bench.quick or (our["converged"] and peer["converged"])):
            outcome.faults.append(f"{title}: aedesflow or Stan has not converged.")
        ratios = lead(our, peer)
        cells = (speed(our), speed(peer), times(ratios), f"≥ {target}×", verdict(ratios, target))
        outcome.rows.append(Row(f"{title} against Stan at its best", *cells))
        outcome.figures[model] = {"aedesflow": our, "stan": peer, "ratios": ratios}
    outcome.versions["CmdStan"] = peers.version("cmdstan")
    return outcome


def _site_weeks(bench: Bench, model: str) -> Path:
    """The small city's sites are alike, and Stan finds no mode where their sd is 0."""
    if model != "site-effects" or not bench.quick or bench.given_site_weeks:
        return bench.site_weeks
    random, path = np.random.default_rng(1), bench.folder / "small-city-by-site.csv"
    truth = sbc.draw_truth("I", random)
    truth["p"], truth["site_p"] = 0.5, random.normal(size=sbc.SITES)
    sbc.simulate(truth, random).to_table().to_csv(path, index=False)
    return path


def sample(bench: Bench, data: SiteWeeks, model: str, our_draws: int) -> tuple[Record, Draws]:
    """Chains one after another, from the mode, with the curvature there as a fixed dense metric.

    Stan makes fewer draws than we do, and so is charged only that share of its preparation.
    """
    program, compiling = peers.stan(bench, "occupancy" if model in PUBLISHED else "by_site")
    (bench.folder / "stan-data.json").write_text(json.dumps(_data(data, model)))
    preparing = [
        _find_mode(bench, program, _first_guess(data, model)),
        _write_metric(bench, program),
    ]
    hmc = ["algorithm=hmc", "metric=dense_e", "metric_file=stan-metric.json"]
    seed = ["random", "seed=1"]
    # One short chain finds the step size, and what a draw costs.
    tuning = ["sample", f"num_samples={_SETTLING}", f"num_warmup={_WARMUP}", "adapt"]
    tuning += ["init_buffer=0", "window=0", f"term_buffer={_WARMUP}", *hmc]
    preparing.append(bench.measure([program, *tuning, *seed, *_FILES]))
    affordable = _SECONDS[model] / preparing[-1]["cpu"] * (_WARMUP + _SETTLING) / _CHAINS
    length = _SHORTEST if bench.quick else int(np.clip(affordable, _SHORTEST, _LONGEST))
    method = ["sample", f"num_samples={length}", f"num_warmup={_SETTLING}", "adapt", "engaged=0"]
    method += [*hmc, f"stepsize={_read(bench)['stepsize__'][0]}"]
    costs, tables = [], []
    for chain in range(1, _CHAINS + 1):
        costs.append(bench.measure([program, f"id={chain}", *method, *seed, *_FILES]))
        tables.append(_read(bench))
    table = pd.concat(tables)
    named = {name: x.reshape(_CHAINS, length, *x.shape[1:]) for name, x in _named(table).items()}
    cpu = sum(each["cpu"] for each in costs) * length / (length + _SETTLING)
    cpu += sum(each["cpu"] for each in preparing) * len(table) / our_draws
    figures = {
        "cpu": cpu,
        "compile_cpu": compiling,
        "peak_mb": max(each["peak_mb"] for each in costs),
        "draws": len(table),
        "divergences": int(table["divergent__"].sum()),
        "gradients_per_draw": float(table["n_leapfrog__"].mean()),
    }
    draws = Draws.of(named)
    return figures | draws.judged(cpu), draws


def _find_mode(bench: Bench, program: Path, guess: Record) -> Record:
    """The mode takes the first guess's place as the start."""
    path = bench.folder / "stan-start.json"
    path.write_text(json.dumps(guess))
    costs = bench.measure([program, "optimize", "jacobian=1", *_FILES])
    mode = _read(bench).iloc[0]
    start = {
        name: mode[name] if name in mode else mode.filter(regex=rf"^{name}\.").tolist()
        for name in guess
    }
    path.write_text(json.dumps(start))
    return costs


def _write_metric(bench: Bench, program: Path) -> Record:
    files = ["output", "file=stan-laplace.csv", "diagnostic_file=stan-hessian.json"]
    costs = bench.measure([program, "laplace", "mode=stan.csv", "draws=1", *_DATA, *files])
    hessian = json.loads((bench.folder / "stan-hessian.json").read_bytes())["Hessian"]
    covariance = np.linalg.inv(-np.array(hessian))
    metric = {"inv_metric": ((covariance + covariance.T) / 2).tolist()}
    (bench.folder / "stan-metric.json").write_text(json.dumps(metric))
    return costs


def _data(data: SiteWeeks, model: str) -> Record:
    given = {"weeks": data.shape[0], "sites": data.shape[1], "tau": data.tau.tolist()}
    if model not in PUBLISHED:
        given |= {str(name): x.values.tolist() for name, x in models.covariates(data).items()}
        given |= {"traps": data.traps.T.tolist(), "positive": data.positive.T.tolist()}
        return given | {"effects": int(model == "site-effects")}
    caught = data.positive > 0
    return given | {
        "most_traps": int(data.traps.max()),
        "weekly": int(model == "II"),
        "outcome": np.where(caught, 1, data.traps + 2).tolist(),
        "hits": data.positive.sum(1).tolist(),
        "misses": ((data.traps - data.positive) * caught).sum(1).tolist(),
    }


def _first_guess(data: SiteWeeks, model: str) -> Record:
    """Each week's or site's share of positive traps keeps away from the spike at an sd of 0."""
    axis = 0 if model == "site-effects" else 1
    logits = np.log(
        (data.positive.sum(axis) + 0.5) / ((data.traps - data.positive).sum(axis) + 0.5)
    )
    guess = {"logit_psi1": 0, "alpha_gamma": -2, "alpha_epsilon": -2, "logit_p": logits.mean()}
    guess |= {"root_gamma": [0.5, 0.5], "root_epsilon": [-0.5, -0.5]}
    own: dict[str, Record] = {
        "II": {"sd_logit_p": [1], "weekly_logit_p": logits.tolist()},
        "covariates": {"b_cover": [0] * 3, "b_warmth": [0] * 3},
        "site-effects": {"wave_p": [0, 0], "sd_site_p": [1], "site_logit_p": logits.tolist()},
    }
    return guess | own.get(model, {})


def _read(bench: Bench) -> pd.DataFrame:
    return pd.read_csv(bench.folder / "stan.csv", comment="#")


def _named(table: pd.DataFrame) -> dict[str, Floats]:
    """Under the names, and on the scales, of our posterior."""
    theirs = {"sd_logit_p": "sd_logit_p.1", "sd_site_p": "sd_site_p.1"}
    for number, rate in enumerate(_RATES, 1):
        theirs |= {f"alpha_{rate}": f"alpha_{rate}"}
        theirs |= {f"cos_{rate}": f"wave_{rate}.1", f"sin_{rate}": f"wave_{rate}.2"}
        theirs |= {f"b_{name}_{rate}": f"b_{name}.{number}" for name in ("cover", "warmth")}
    named = {name: table[column].to_numpy() for name, column in theirs.items() if column in table}
    named["psi1"] = expit(table["logit_psi1"].to_numpy())
    named["mu_p" if "sd_logit_p" in named else "p"] = expit(table["logit_p"].to_numpy())
    for name, prefix in (("week_p", "weekly_logit_p."), ("site_p", "site_logit_p.")):
        if f"{prefix}1" in table:
            named[name] = table.filter(like=prefix).to_numpy() - table[["logit_p"]].to_numpy()
    return named
