"""A search of a study's results for the places where its traps stand."""

import re
import zipfile

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

DEGREES = re.compile(rb"-?[0-9]{1,3}[.,][0-9]{4,}")
# A tenth of a metre: among thousands, an outline's corner may lie within a metre of a trap.
NEAR = 1e-6


def files_with_positions(results):
    """The files in which a trap's latitude and longitude stand side by side, in either order."""
    tables = [pd.read_csv(path) for path in results.glob("intake/**/inspections.csv")]
    places = pd.concat(tables)[["latitude", "longitude"]].dropna().drop_duplicates().to_numpy()
    places = np.vstack([places, places.round(5), places.round(4)])
    traps = cKDTree(np.vstack([places, places[:, ::-1]]))

    def holds(content):
        numbers = [float(found.replace(b",", b".")) for found in DEGREES.findall(content)]
        pairs = np.column_stack([numbers[:-1], numbers[1:]])
        return bool((traps.query(pairs, p=np.inf, distance_upper_bound=NEAR)[0] < NEAR).any())

    files = (path for path in results.rglob("*") if path.is_file())
    return {str(path.relative_to(results)) for path in files if any(map(holds, _contents(path)))}


def _contents(path):
    if path.suffix != ".zip":
        return [path.read_bytes()]
    with zipfile.ZipFile(path) as archive:
        return [archive.read(name) for name in archive.namelist()]
