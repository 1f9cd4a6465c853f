"""What a deposit says of its results: the tables to expect, and the warnings that go with them."""

import re
from collections.abc import Iterator
from typing import Any

from aedesflow.core.messages import Message, in_english, read_messages
from aedesflow.intake.traps.shown import intake_warnings, reading_warnings
from aedesflow.occupancy.checks.verdict import failed_check, how_it_errs
from aedesflow.report.deposit.plan import Plan
from aedesflow.report.deposit.tables import DERIVED_DRAWS, kind_of, tolerance
from aedesflow.report.deposit.traps import are_named_by_place, inspections_of, withholds_positions
from aedesflow.results import read_table

_OF_MODEL = re.compile(r"occupancy/([^/]+)/(\w+)\.csv")


def expected_name(result: str) -> str:
    if found := _OF_MODEL.fullmatch(result):
        return f"expected/{found[1]}-{found[2]}.csv"
    return f"expected/{result}"


def comparisons(plan: Plan) -> tuple[list[dict[str, Any]], list[str]]:
    """How each table that can be rebuilt is to be judged, and the names of those that can't."""
    held = list(filter(kind_of, plan.results))
    lost = [name for name in held if name.startswith(tuple(_needing_positions(plan, held)))]
    tables = [
        {"result": plan.study.path(name), "expected": expected_name(name), **_tolerance(plan, name)}
        for name in held
        if name not in lost
    ]
    return tables, lost


def warnings(plan: Plan) -> dict[str, list[str]]:
    """Under the name of the result that each comes from."""
    found = {name: in_english(_warnings_in(plan, name)) for name in plan.results}
    return {name: sentences for name, sentences in found.items() if sentences}


def _needing_positions(plan: Plan, held: list[str]) -> list[str]:
    """How the names of those results start."""
    starts = []
    if withholds_positions(plan, "occupancy"):
        # All rest on the catch model, in which near traps inform each other.
        starts += ["catch/", "control/", "replication/turnover"]
    if "ovitraps" in plan.branches and withholds_positions(plan, "ovitraps"):
        starts += ["capacity/ovitrap_clustering", "capacity/ovitrap_map_scores"]
        if are_named_by_place(inspections_of(plan, "ovitraps")["trap"]):
            starts += ["capacity/ovitrap_weeks", "capacity/ovitrap_fit"]
    judged = [name for name in held if not name.startswith(("catch/", "control/"))]
    rests_on_them = any(name.startswith(tuple(starts)) for name in judged)
    return starts + ["replication/claims"] * rests_on_them


def _tolerance(plan: Plan, name: str) -> dict[str, Any]:
    if not (found := _OF_MODEL.fullmatch(name)):
        return tolerance(name)
    model, table = found.groups()
    summary = read_table(plan.path(f"occupancy/{model}/summary.csv"))
    draws = summary["ess_bulk"].fillna(1).min()
    if table == "summary":
        seasons = summary["parameter"].str.extract("^sin_(.+)", expand=False).dropna()
        folded = [f"{term}_{season}" for season in seasons for term in ("beta", "tau0")]
        return tolerance(name, draws) | {"folded": folded}
    used = plan.study.get("occupancy", "checks", "draws") if table == "fit" else DERIVED_DRAWS
    return tolerance(name, min(draws, used))


def _warnings_in(plan: Plan, name: str) -> Iterator[Message]:
    if name.endswith("/quality.json"):
        yield from intake_warnings(plan.json(name))
    elif name.endswith("/weather.json"):
        yield from reading_warnings(plan.json(name))
    elif name.endswith(("warnings.json", "flags.json")):
        yield from read_messages(plan.json(name))
    elif kind_of(name) == "p-values" and failed_check(checks := read_table(plan.path(name))):
        yield Message("warning.as_written", {"text": "The model fails its check of fit"})
        yield from how_it_errs(checks)
