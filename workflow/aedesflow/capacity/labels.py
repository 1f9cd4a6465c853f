"""Names that the capacity tables and figures share."""

from collections.abc import Mapping

from aedesflow.core.names import name_key

# The `area` of the rows that describe the whole city.
CITY = "(city)"
LABELS = {
    "mean_index": "Mean IMFA",
    "K": "K at the area's own households",
    "K_reference": "K at reference households",
    "K_relative": "K relative to the city's",
    "traps": "Traps inspected per week",
    "households": "Households",
    "population": "Inhabitants",
    "log_population": "log(inhabitants)",
    "km2": "Area (km²)",
    "density": "Inhabitants per km²",
}


def label(name: str, given: Mapping[str, str]) -> str:
    """How a quantity is printed. A user's descriptor has the label `given` to it, or its name."""
    column = name_key(name.removesuffix(" (given)"))
    theirs = (text for key, text in given.items() if name_key(str(key)) == column)
    return LABELS.get(name) or next(theirs, name)


def year_span(first: float, last: float) -> str:
    """As in `2020–2023`, or `2020`."""
    return "–".join(f"{year:.0f}" for year in sorted({first, last}))
