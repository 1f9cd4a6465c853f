"""A branch's inspections and areas for the deposit, with traps' positions only if asked for."""

import pandas as pd

from aedesflow.files.polygons import read_polygons
from aedesflow.intake.traps.reading import COLUMNS
from aedesflow.report.deposit.data import Data
from aedesflow.report.deposit.plan import Plan
from aedesflow.results import read_table
from aedesflow.settings.holds import Facts, held
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import Areas, assign_areas

POSITION = ["latitude", "longitude"]
_FACTS = {"has_coordinates": "latitude", "has_site": "site", "has_area": "area"}


def withholds_positions(plan: Plan, branch: str) -> bool:
    asked = plan.study.get("deposit", "trap_locations")
    return not asked and bool(_facts(plan, branch).get("has_coordinates"))


def are_named_by_place(traps: pd.Series) -> bool:
    """Intake makes the names of traps that have no ids from their coordinates."""
    return bool(pd.Series(traps.unique()).str.fullmatch(r"place-\d+-\d+").any())


def inspections_of(plan: Plan, branch: str) -> pd.DataFrame:
    folder = plan.study.intake_folder(branch, "traps")
    return read_table(plan.path(f"{folder}/inspections.csv"), COLUMNS)


def unmerged_areas(plan: Plan, branch: str, rows: pd.DataFrame) -> Areas:
    """The deposit's study merges them again."""
    polygons = plan.sources.get(f"{plan.key(branch, 'areas')}.polygons", [])
    return assign_areas(rows, {"id": plan.study.areas(branch).get("id")}, polygons)


def areas_of(data: Data, branch: str) -> Settings:
    key, areas = data.plan.key(branch, "areas"), dict(data.plan.study.areas(branch))
    if sources := data.plan.sources.get(f"{key}.polygons"):
        shapes = read_polygons(sources, areas.get("id"), "areas")
        name = f"areas/{branch}.geojson" if "." in key else "areas/areas.geojson"
        entry = data.add_shapes(name, shapes, "the areas' outlines", f"{key}.polygons")
        areas |= {"polygons": entry, "id": "name"}
    return areas


def traps_of(data: Data, branch: str) -> Settings:
    plan, key = data.plan, data.plan.key(branch, "traps")
    rows, facts = inspections_of(plan, branch), _facts(plan, branch)
    about = "a row per inspection that was used; days is the time for which the trap was out"
    if withholds_positions(plan, branch):
        placed = rows.assign(area=unmerged_areas(plan, branch, rows).area)
        rows = _renumbered(placed.drop(columns=[*POSITION, "site"]))
        about += ". Traps have numbers in place of their names"
    rows = rows.drop(columns="week_start").dropna(axis="columns", how="all")
    count = "eggs" if facts["kind"] == "eggs" else "females" if facts["only_females"] else "count"
    table = rows.rename(columns={"count": count})
    entry = data.add_table(f"{branch}/inspections.csv", table, about, f"{key}.files")
    given = plan.study.traps(branch)
    kept = facts | {fact: column in rows for fact, column in _FACTS.items()}
    return {
        "files": entry,
        "kind": facts["kind"],
        "holds": held(kept | {"has_trap_ids": True}, "traps"),
        "species": given["species"],
        "columns": {"count": count},
        # Odd rows are out already. `places` stays as it was, since it also shapes a grid of sites.
        "keep_odd": sorted({"dates", "counts", "subtotals", *given.get("keep_odd", [])}),
    }


def _facts(plan: Plan, branch: str) -> Facts:
    folder = plan.study.intake_folder(branch, "traps")
    return plan.json(f"{folder}/traps.json") if folder else {}


def _renumbered(rows: pd.DataFrame) -> pd.DataFrame:
    """An id may be an address. The ids' order is kept, since it decides the ovitraps' halves."""
    order = rows["trap"]
    if are_named_by_place(order):
        # Nothing made from positions goes in, so they are ordered by their records.
        records = pd.util.hash_pandas_object(rows[["area", "date", "count", "days"]], index=False)
        order = records.groupby(order).transform("sum").astype("str") + " " + order
    numbers = pd.Series(pd.factorize(order, sort=True)[0] + 1, rows.index).astype("str")
    named = rows.assign(trap="T" + numbers.str.zfill(numbers.str.len().max()))
    return named.sort_values(["date", "trap"], kind="stable")
