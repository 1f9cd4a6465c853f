"""Some libraries finish loading only when first used. The warm process uses each once."""

import sys
import tempfile
from pathlib import Path


def rehearse() -> None:
    """Use those that a job has brought in since the last call."""
    for module in _WAITING.keys() & sys.modules.keys():
        _WAITING.pop(module)()


def _draw() -> None:
    from aedesflow.exhibits.style import house_style, new_figure, save

    with house_style(), tempfile.TemporaryDirectory() as folder:
        figure = new_figure(1, 1)
        figure.text(0, 0, "a")
        save(figure, Path(folder, "png"), Path(folder, "pdf"))


def _call_a_kernel() -> None:
    from aedesflow.numerics.compiled import compiled

    compiled(_nothing)()


def _nothing() -> None:
    pass


def _store_an_array() -> None:
    import xarray as xr

    with tempfile.TemporaryDirectory() as folder:
        xr.Dataset({"a": ("b", [0])}).to_netcdf(Path(folder, "nc"), engine="h5netcdf")
        xr.load_dataset(Path(folder, "nc"), engine="h5netcdf")


_WAITING = {"matplotlib": _draw, "numba": _call_a_kernel, "xarray": _store_an_array}
