"""Lana 2011, Table I: the constants that the study used, and its fitted C."""

from typing import Any

import pandas as pd
import yaml

from aedesflow.core.fingerprint import watched
from aedesflow.exhibits.latex import Table
from aedesflow.paths import RESOURCES
from aedesflow.results import read_table
from aedesflow.settings.loading import make_study
from aedesflow.settings.study import Settings

_DEVELOPMENT = {
    "eggs": "Egg to larva, σ₁",
    "larvae": "Larva to pupa, σ₂",
    "pupae": "Pupa to adult, σ₃",
}
_DEATH = {"eggs": "m₁", "larvae": "m₂", "pupae": "m₃", "adults": "m₄"}


def build(fit: str, constants: Settings) -> Table:
    sources = yaml.safe_load(watched(RESOURCES / "lana2011.yaml").read_bytes())["sources"]
    defaults = make_study({"study": "defaults"}).get("ovitraps", "model")
    numbers, display = [], []
    for (name, group, values, text), default in zip(_rows(constants), _rows(defaults), strict=True):
        source = sources[group] if values == default[2] else "The study's config"
        numbers += [(name, term, value, source) for term, value in values.items()]
        display.append((name, text, source))

    used = read_table(fit).query("used").iloc[0]
    name, fitted = "Carrying capacity, C", "none" if pd.isna(used["C"]) else f"{used['C']:,.1f}"
    if pd.notna(used["C_lower"]):
        fitted += f" (95% interval {used['C_lower']:,.1f} to {used['C_upper']:,.1f})"
    numbers += [(name, term, used[term], "Fitted") for term in ("C", "C_lower", "C_upper")]
    display.append((name, fitted, "Fitted"))
    return Table(
        pd.DataFrame(numbers, columns=["parameter", "term", "value", "source"]),
        pd.DataFrame(display, columns=["Parameter", "Value", "Source"]),
    )


def _rows(constants: Settings) -> list[tuple[str, str, dict[str, Any], str]]:
    """Each parameter's name, group of sources, numbers, and value as printed."""
    laying, share, gas = (constants[key] for key in ("oviposition", "female_share", "gas_constant"))
    quadratic = "{quadratic:g} T² + {linear:g} T + {constant:g}, at least 0".format(**laying)
    rows = [
        ("Eggs per female and day, ovip(T)", "oviposition", laying, quadratic.replace("+ -", "- ")),
        ("Share of females", "female_share", {"share": share}, f"{share:g}"),
    ]
    for stage, name in _DEVELOPMENT.items():
        rate = constants["development"][stage]
        text = "ρ = {rho:g}, a = {a:g}, b = {b:g}, τ = {tau:g}".format(**rate)
        rows.append((name, "development", rate, text))
    rows.append(("Gas constant, R", "development", {"R": gas}, f"{gas:g} cal/(K mol)"))
    for stage, symbol in _DEATH.items():
        rate = constants["mortality"][stage]
        label = f"Death of {stage}, {symbol}"
        rows.append((label, "mortality", {"rate": rate}, f"1/{1 / rate:.4g} per day"))
    return [(name, group, values, text.replace("-", "−")) for name, group, values, text in rows]
