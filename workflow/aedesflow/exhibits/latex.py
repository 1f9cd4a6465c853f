"""Tables for a manuscript. Cells are plain text: nothing in them is read as LaTeX."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import pandas as pd

from aedesflow.core.messages import Message, in_english

_GREEK = {
    "α": "alpha", "β": "beta", "γ": "gamma", "ε": "varepsilon", "μ": "mu", "ρ": "rho",
    "σ": "sigma", "τ": "tau", "χ": "chi", "ψ": "psi", "Φ": "Phi",
    "±": "pm", "×": "times", "≥": "geq", "≤": "leq", "≈": "approx",
}  # fmt: skip
_ESCAPES = str.maketrans(
    {
        **{character: f"\\{character}" for character in "&%$#_{}"},
        **{character: f"$\\{name}$" for character, name in _GREEK.items()},
        **{chr(0x2080 + digit): f"$_{digit}$" for digit in range(10)},
        **{character: f"{{{character}}}" for character in "[]*"},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": "$<$",
        ">": "$>$",
        "|": "$|$",
        "−": "$-$",
        "–": "--",
        "²": "$^2$",
        "°": r"$^\circ$",
        "\n": " ",
    }
)

# The papers' symbols whose subscripts Unicode lacks.
_SYMBOLS = {
    **{
        f"{base}{rate}": f"${written}\\{_GREEK[rate]}}}$"
        for base, written in {
            "α": r"\alpha_{",
            "β": r"\beta_{",
            "τ₀": r"\tau_{0",
            "s": "s_{",
        }.items()
        for rate in "γε"
    },
    **{f"{base}p": f"$\\{_GREEK[base]}_p$" for base in "μσ"},
    **{f"ψ{kind}": f"$\\psi_{{\\mathrm{{{kind}}}}}$" for kind in ("eq", "fs")},
    **{f"{base}n": f"${base}_n$" for base in "TH"},
}
_SYMBOL = re.compile(rf"\b({'|'.join(_SYMBOLS)})\b")


class Table(NamedTuple):
    """What a table module's `build` returns: tidy numbers for CSV, and cells as printed."""

    numbers: pd.DataFrame
    display: pd.DataFrame


def to_latex(display: pd.DataFrame, caption: str, marks: Sequence[Message] = ()) -> str:
    """A `table` environment that needs the booktabs package."""
    bold = "".join(f" \\textbf{{{_escape(mark.rstrip('.'))}.}}" for mark in in_english(marks))
    lines = [
        r"\begin{table}",
        r"\centering\footnotesize",
        f"\\caption{{{_escape(caption)}{bold}}}",
        f"\\begin{{tabular}}{{{'l' * len(display.columns)}}}",
        r"\toprule",
        _row(list(display.columns)),
        r"\midrule",
        *(_row(row) for row in display.itertuples(index=False)),
        r"\bottomrule",
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _row(cells: Sequence[object]) -> str:
    return " & ".join("" if pd.isna(cell) else _escape(str(cell)) for cell in cells) + r" \\"


def _escape(text: str) -> str:
    return "".join(_SYMBOLS.get(part) or part.translate(_ESCAPES) for part in _SYMBOL.split(text))
