"""The model's parameters (Table 1 of Lana 2018)."""

from typing import Any

import pandas as pd
import yaml

from aedesflow.capacity.labels import CITY
from aedesflow.core.fingerprint import watched
from aedesflow.exhibits.latex import Table
from aedesflow.paths import RESOURCES
from aedesflow.results import read_table
from aedesflow.settings.study import Settings

_RATES = {"eggs": "Hatching", "larvae": "Pupation", "pupae": "Emergence"}
_TERMS = {"rho": ("ρ", "per day"), "a": ("a", "cal/mol"), "b": ("b", "cal/mol"), "tau": ("τ", "K")}
_FITTED = {
    "K": ("Carrying capacity of the city", "K", "eggs"),
    "traps": ("Traps in the city", "Tn", "inspected per week"),
    "households": ("Households in the areas with traps", "Hn", ""),
}


def build(estimates: str, constants: Settings) -> Table:
    paper = yaml.safe_load(watched(RESOURCES / "lana2018.yaml").read_bytes())["parameters"]
    rows: list[tuple[Any, ...]] = []

    def add(key: str, *names: str) -> None:
        rows.append((*names, constants[key], paper[key]))

    add("oviposition", "Oviposition", "σ₀", "per day")
    for number, (stage, rate) in zip("₁₂₃", _RATES.items(), strict=True):
        for term, (symbol, unit) in _TERMS.items():
            values = (source["development"][stage][term] for source in (constants, paper))
            rows.append((f"{rate}, σ{number}", symbol + number, unit, *values))
    add("gas_constant", "Gas constant", "R", "cal/(K mol)")
    for number, (stage, days) in zip("₁₂₃₄", paper["life_expectancy_days"].items(), strict=True):
        rate = constants["mortality"][stage]
        rows.append((f"Mortality of {stage}", f"μ{number}", "per day", rate, 1 / days))
    add("attractiveness", "Trap attractiveness", "α", "per day")
    city = read_table(estimates).set_index("area").loc[CITY]
    rows += [(*names, city[column], None) for column, names in _FITTED.items()]

    numbers = pd.DataFrame(rows, columns=["parameter", "symbol", "unit", "value", "published"])
    display = numbers.rename(columns=str.capitalize)
    for column in ("Value", "Published"):
        display[column] = display[column].map(_printed, na_action="ignore")
    return Table(numbers, display)


def _printed(value: float) -> str:
    return (f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}").replace("-", "−")
