"""Broken, swapped and far-away coordinates, and traps that moved."""

from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.intake.traps.checks.lone_places import lone_places
from aedesflow.intake.traps.checks.odd_rows import OddRows, vouched_for
from aedesflow.intake.traps.coordinates import kilometres, to_degrees
from aedesflow.intake.traps.ledger import KEPT, REPAIRED, Ledger, as_text
from aedesflow.settings.study import Settings

_NEAR_KM = 50
_MOVED_METRES = 100
# Far from the rest, this many distinct places together are another town and not a slip.
_TOWN = 3
# Up to this share of rows with no place changes no map, and is only listed.
_NEGLIGIBLE = 1e-4
# Aedes aegypti is not established nearer the poles.
_HIGHEST_LATITUDE = 50


@dataclass(frozen=True)
class _Region:
    latitude: float
    longitude: float
    radius_km: float

    def holds(self, latitude: Floats, longitude: Floats) -> Booleans:
        return kilometres(latitude, longitude, self.latitude, self.longitude) <= self.radius_km


def _spots(records: pd.DataFrame, systems: dict[int, int]) -> tuple[Integers, pd.DataFrame]:
    """Each record's row in a table of the distinct places. `systems` numbers each file's."""
    written = records[["y", "x"]].assign(system=records["file"].map(systems))
    groups = written.groupby(["system", "y", "x"], dropna=False)
    return groups.ngroup().to_numpy(), groups.size().rename("records").reset_index()


def settle_places(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """Add `latitude` and `longitude`. A record whose place stays unknown is kept without one."""
    systems = list(dict.fromkeys(export.crs for export in ledger.exports.values()))
    which, spots = _spots(records, {k: systems.index(e.crs) for k, e in ledger.exports.items()})
    believed = vouched_for("places", settings)
    spots = _judge(spots, systems, believed, ledger)
    lone = lone_places(spots["latitude"].to_numpy(), spots["longitude"].to_numpy())
    lone &= not believed
    spots.loc[lone, ["latitude", "longitude", "sound"]] = np.nan, np.nan, False
    records = records.assign(
        latitude=spots["latitude"].to_numpy()[which], longitude=spots["longitude"].to_numpy()[which]
    )
    sound = spots["sound"].to_numpy()[which]
    doubtful = records[~sound | records["untidy"]]
    sound_too = pd.Series(sound, index=records.index).loc[doubtful.index]
    lent = _places_from_other_rows(doubtful[~sound_too], records, sound)
    records.loc[lent.index, ["latitude", "longitude"]] = lent
    lost = (lone | spots["remote"]).to_numpy()[which] & records["latitude"].isna()
    if lost.mean() > _NEGLIGIBLE:
        ledger.find("far_places", **OddRows(records[lost], "no_place", "trap").described(ledger))

    located = [key for key, export in ledger.exports.items() if "latitude" in export.roles]
    listed = records.loc[doubtful.index[doubtful["file"].isin(located)]]
    value = (listed["written_y"] + " " + listed["written_x"]).str.strip()
    now = as_text(listed["latitude"]) + " " + as_text(listed["longitude"])
    placed, borrowed = listed["latitude"].notna(), listed.index.isin(lent.index)
    ledger.enter(listed[borrowed], "place_from_trap", REPAIRED, "place", value, now)
    ledger.enter(listed[placed & ~borrowed], "place_mended", REPAIRED, "place", value, now)
    ledger.enter(listed[~placed], "no_place", KEPT, "place", value)
    return records.drop(columns=["y", "x", "written_y", "written_x", "untidy"])


def _judge(
    spots: pd.DataFrame, systems: list[str | None], believed: bool, ledger: Ledger
) -> pd.DataFrame:
    """For each distinct pair: whether it is `sound` as written, and its one reading, if any."""

    def degrees(y: Floats, x: Floats, system: Floats) -> tuple[Floats, Floats]:
        latitude, longitude = np.full(len(y), np.nan), np.full(len(y), np.nan)
        for number, crs in enumerate(systems):
            own = system == number
            latitude[own], longitude[own] = to_degrees(y[own], x[own], crs)
        return latitude, longitude

    y, x, system, weight = (spots[name].to_numpy() for name in ("y", "x", "system", "records"))
    latitude, longitude = degrees(y, x, system)
    swapped = degrees(x, y, system)
    mostly_swapped = weight[~np.isnan(swapped[0])].sum() > 2 * weight[~np.isnan(latitude)].sum()
    region = _region(*(swapped if mostly_swapped else (latitude, longitude)), weight)
    if region is None:
        return spots.assign(latitude=np.nan, longitude=np.nan, sound=False, remote=False)
    if abs(region.latitude) > max(_HIGHEST_LATITUDE, abs(region.longitude)):
        ledger.find("all_swapped")
    sound = region.holds(latitude, longitude)
    astray = np.flatnonzero(~sound)
    readings = np.zeros(len(spots), dtype=int)
    mended = np.full((2, len(spots)), np.nan)
    for first, second in _slips(y[astray], x[astray], region):
        tried = np.array(degrees(first, second, system[astray]))
        fits = region.holds(*tried) & (tried != mended[:, astray]).any(axis=0)
        readings[astray[fits]] += 1
        mended[:, astray[fits]] = tried[:, fits]
    remote = ~sound & (readings == 0) & ~np.isnan(latitude)
    cells = pd.DataFrame({"y": np.round(latitude * 2), "x": np.round(longitude * 2)})[remote]
    towns = cells.index[cells.groupby(["y", "x"])["y"].transform("size") >= _TOWN]
    if believed:
        sound |= remote
    elif len(towns):
        sound[towns] = True
        ledger.find("remote_places", places=len(towns), kilometres=round(region.radius_km))
    place = np.where(sound, [latitude, longitude], np.where(readings == 1, mended, np.nan))
    return spots.assign(latitude=place[0], longitude=place[1], sound=sound, remote=remote & ~sound)


def _region(latitude: Floats, longitude: Floats, weight: Floats) -> _Region | None:
    """Where most records lie. It starts from the fullest square degree, which no slip can shift."""
    points = pd.DataFrame({"y": latitude, "x": longitude, "weight": weight}).dropna()
    if points.empty:
        return None
    y, x = points.groupby([points["y"] // 1, points["x"] // 1])["weight"].sum().idxmax()
    near = points[((points["y"] - y).abs() < 3) & ((points["x"] - x).abs() < 3)]

    def median(values: Floats) -> float:
        return float(np.quantile(values, 0.5, weights=near["weight"], method="inverted_cdf"))

    centre = median(near["y"].to_numpy()), median(near["x"].to_numpy())
    spread = median(kilometres(near["y"], near["x"], *centre))
    return _Region(*centre, radius_km=max(_NEAR_KM, 6 * spread))


def _slips(y: Floats, x: Floats, region: _Region) -> list[tuple[Floats, Floats]]:
    """What a pair was meant to be, if it was swapped or lost a sign or its decimal mark."""

    def rescaled(values: Floats, like: float) -> Floats:
        with np.errstate(all="ignore"):
            power = np.round(np.log10(np.abs(values / like)))
            return np.where(np.abs(values) > 180, np.round(values / 10**power, 8), values)

    pairs = [(y, x), (x, y), (rescaled(y, region.latitude), rescaled(x, region.longitude))]
    return [(north * a, east * b) for (a, b), north, east in product(pairs, (1, -1), (1, -1))]


def _places_from_other_rows(
    lacking: pd.DataFrame, records: pd.DataFrame, sound: Booleans
) -> pd.DataFrame:
    """The place of the same trap's nearest sound record in time."""
    lacking = lacking.loc[lacking["trap"] != "", ["trap", "date"]]
    known = records.loc[
        sound & records["trap"].isin(lacking["trap"].unique()),
        ["trap", "date", "latitude", "longitude"],
    ]
    found = pd.merge_asof(
        lacking.sort_values("date").reset_index(names="record"),
        known.sort_values(["date", "latitude", "longitude"]),
        on="date",
        by="trap",
        direction="nearest",
    )
    return found.set_index("record")[["latitude", "longitude"]].dropna()


def note_moves(visits: pd.DataFrame, ledger: Ledger) -> None:
    """List each visit that is far from the same trap's visit before. `visits` are in date order."""
    placed = visits.loc[visits["latitude"].notna(), ["trap", "latitude", "longitude"]]
    before = placed.groupby("trap")[["latitude", "longitude"]].shift()
    steps = kilometres(
        placed["latitude"], placed["longitude"], before["latitude"], before["longitude"]
    )
    metres = pd.Series(np.round(1000 * steps), index=placed.index)
    metres = metres[metres > _MOVED_METRES]
    if len(metres):
        moved = visits.loc[metres.index]
        ledger.enter(moved, "moved", KEPT, "trap", moved["trap"], as_text(metres) + " m")
        ledger.note("moved", traps=moved["trap"].nunique(), metres=_MOVED_METRES)
