"""Mores 2020, Table 1: each model's parameters, and the extremes of its yearly cycle."""

import pandas as pd

from aedesflow.exhibits.latex import Table
from aedesflow.results import read_table

# In the paper's order. A parameter that is not here follows the last one, under its own name.
PARAMETERS = {
    "psi1": ("ψ₁", "Infestation in the first week"),
    "alpha_gamma": ("αγ", "Level of logit colonisation"),
    "beta_gamma": ("βγ", "Its signed amplitude"),
    "tau0_gamma": ("τ₀γ", "Its peak; its trough if β < 0"),
    "alpha_epsilon": ("αε", "Level of logit extinction"),
    "beta_epsilon": ("βε", "Its signed amplitude"),
    "tau0_epsilon": ("τ₀ε", "Its peak; its trough if β < 0"),
    "p": ("p", "Detection by one trap"),
    "mu_p": ("μp", "Median weekly detection"),
    "sigma_p": ("σp", "Its sd, by the delta method"),
    "sd_logit_p": ("σ", "Its sd in logits"),
}
EXTREMES = {
    "max_psi_eq": ("max ψeq", "Highest equilibrium"),
    "min_psi_eq": ("min ψeq", "Lowest equilibrium"),
    "max_s_gamma": ("max sγ", "Sensitivity to colonisation"),
    "max_s_epsilon": ("max sε", "Sensitivity to extinction"),
    "max_gamma": ("max γ", "Highest colonisation"),
    "max_epsilon": ("max ε", "Highest extinction"),
}
_COLUMNS = ["mean", "sd", "lower", "upper", "dates"]


def build(summaries: list[str], extremes: list[str], models: list[str]) -> Table:
    tables = map(read_estimates, summaries, extremes)
    numbers = pd.concat(dict(zip(models, tables, strict=True)), names=["model"]).reset_index()
    labels = PARAMETERS | EXTREMES
    found = list(dict.fromkeys(numbers["parameter"]))
    order = [*PARAMETERS, *(name for name in found if name not in labels), *EXTREMES]
    cells = {
        (row.model, row.parameter): plus_minus(row.mean, row.sd, row.dates)
        for row in numbers.itertuples()
    }
    rows = []
    for name in filter(found.__contains__, order):
        symbol, meaning = labels.get(name, (name, ""))
        rows.append([symbol, *(cells.get((model, name), "–") for model in models), meaning])
    headings = ["", *(f"Model {model}" for model in models), "Meaning"]
    return Table(numbers, pd.DataFrame(rows, columns=headings))


def read_estimates(summary: str, extremes: str) -> pd.DataFrame:
    """A model's parameters and extremes by name, with each season in the paper's form only."""
    parameters = read_table(summary).set_index("parameter")
    seasons = [name.removeprefix("tau0_") for name in parameters.index if name.startswith("tau0_")]
    forms = ("cos", "sin", "amplitude", "peak_day")
    repeats = [f"{form}_{season}" for season in seasons for form in forms]
    both = [parameters.drop(repeats, errors="ignore"), read_table(extremes).set_index("metric")]
    return pd.concat(both)[_COLUMNS].rename_axis("parameter")


def plus_minus(mean: float, sd: float, dates: str | float | None) -> str:
    """As the paper prints them: `0.97 ± 0.002, 4 Feb–7 Feb`."""
    text = f"{mean:.2f} ± {sd:.3f}" if abs(mean) < 1e4 else f"{mean:.2g} ± {sd:.2g}"
    return (f"{text}, {dates}" if isinstance(dates, str) else text).replace("-", "−")
