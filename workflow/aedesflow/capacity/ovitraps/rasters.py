"""Maps as GeoTIFF files, a named band each."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
import rasterio
from rasterio.transform import Affine

from aedesflow.capacity.ovitraps.grid import Grid
from aedesflow.core.arrays import Floats
from aedesflow.core.messages import Message, caution


def write_bands(
    path: Path,
    grid: Grid,
    crs: str,
    names: Sequence[str],
    bands: Iterable[Floats],
    marks: Sequence[Message] = (),
) -> None:
    """Bands are taken one at a time, so a long series is never held whole."""
    with rasterio.open(
        path,
        "w",
        driver="GTiff",
        height=grid.rows,
        width=grid.columns,
        count=len(names),
        dtype="float32",
        nodata=np.nan,
        crs=crs,
        transform=Affine(grid.cell, 0, grid.west, 0, -grid.cell, grid.north),
        interleave="band",
        compress="deflate",
        predictor=3,
        zlevel=1,
    ) as raster:
        if marks:
            raster.update_tags(caution=caution(marks))
        for number, (name, band) in enumerate(zip(names, bands, strict=True), start=1):
            raster.write(band.astype(np.float32), number)
            raster.set_band_description(number, name)


def read_bands(path: Path | str, names: Sequence[str]) -> tuple[Grid, str, dict[str, Floats]]:
    """The grid, its coordinate system, and the named bands."""
    with rasterio.open(path) as raster:
        grid = Grid(raster.bounds.left, raster.bounds.top, raster.res[0], *raster.shape)
        bands = {name: raster.read(raster.descriptions.index(name) + 1) for name in names}
        return grid, raster.crs.to_wkt(), bands
