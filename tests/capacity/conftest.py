from importlib import import_module
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from aedesflow.capacity.adults import associations
from aedesflow.capacity.adults.areas import split_areas
from aedesflow.capacity.adults.attractiveness import against_attractiveness
from aedesflow.capacity.adults.estimates import fit_areas, report_gaps
from aedesflow.capacity.adults.prepare import prepare
from aedesflow.capacity.adults.seasons import vary_capacity
from aedesflow.core.geometry import write_shapes
from aedesflow.exhibits.latex import to_latex
from aedesflow.exhibits.style import house_style, save
from aedesflow.pipeline.inputs import capacity_sources, capacity_tables
from aedesflow.results import read_table, write_table
from aedesflow.settings.loading import make_study
from aedesflow.simulate.weather import simulate_weather
from offered import plan


@pytest.fixture(scope="session")
def defaults():
    return make_study({"study": "test"}).get("capacity")


@pytest.fixture(scope="session")
def coast():
    """Five years of weather, and the 208 weeks that follow the first."""
    weather = simulate_weather(np.random.default_rng(1), "2006-12-30", 1830)
    return weather, pd.date_range("2007-12-30", periods=208, freq="7D").to_numpy()


@pytest.fixture
def branch(tmp_path, monkeypatch):
    """The branch's jobs in this process, passing their tables through files as the rules do."""
    monkeypatch.chdir(tmp_path)
    folder = tmp_path / "results/test/capacity"
    folder.mkdir(parents=True)
    (folder.parent / "intake").mkdir()
    (folder.parent / "intake/traps.json").write_text('{"only_females": false}')

    def run(config, weather, inspections=None, varying=False):
        traps = {} if inspections is None else {"traps": {"files": "traps.csv"}}
        study = make_study({"study": "test", "weather": {"files": "station.csv"}} | traps | config)
        tables = SimpleNamespace()

        def keep(**written):
            for name, table in written.items():
                write_table(table, folder / f"{name}.csv")
                setattr(tables, name, read_table(folder / f"{name}.csv"))

        prepared = prepare(inspections, weather, capacity_tables(study), capacity_sources(study))
        names = ("area_weeks", "descriptors", "temperature", "traps")
        keep(**{name: getattr(prepared, name) for name in names})
        write_shapes(prepared.shapes, folder / "areas.geojson")
        inputs = (tables.area_weeks, tables.temperature, tables.descriptors)
        areas = split_areas(*inputs, study.get("capacity"))
        estimates, fitted = fit_areas(areas)
        lines = associations.regressions(associations.by_area(estimates, tables.descriptors))
        quality = associations.fit_quality(estimates)
        curve = associations.roc(quality)
        keep(estimates=estimates, fitted=fitted, regressions=lines, fit_quality=quality, roc=curve)
        keep(summary=associations.summary(estimates, lines, curve))
        if varying:
            forms, weekly, seasons = vary_capacity(areas, weather, 28)
            keep(forms=forms, forms_fitted=weekly, seasons=seasons)
            keep(attractiveness=against_attractiveness(areas[0]))
        tables.flags = prepared.flags + report_gaps(areas, tables.area_weeks, estimates)
        tables.estimates = tables.estimates.set_index("area")
        facts = {"kind": "adults", "has_area": True, "has_site": False}
        tables.plan = plan(study, "capacity", traps=facts)
        return tables

    return run


@pytest.fixture
def exhibit():
    """Make one planned figure or table, and return its numbers."""

    def make(planned, name, png=None):
        kind = "figures" if name in planned.figures else "tables"
        entry = getattr(planned, kind)[name]
        module = import_module(entry.module)
        inputs = {key: path for key, path in entry.inputs.items() if key != "flags"}
        if kind == "tables":
            table = module.build(**inputs, **entry.options)
            assert "nan" not in to_latex(table.display, entry.caption).lower().split()
            return table.numbers
        with house_style():
            drawing = module.draw(**inputs, **entry.options)
            if png:
                save(drawing.figure, png, png.with_suffix(".pdf"))
        return drawing.numbers

    return make
