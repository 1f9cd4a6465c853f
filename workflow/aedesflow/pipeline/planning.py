"""What each target builds for a study, given the inputs that the study turned out to have.

Snakemake imports this and each branch's plan.py at every start, so they import nothing heavy.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, Literal

from aedesflow.core.fingerprint import fingerprint
from aedesflow.errors import UserError
from aedesflow.settings.study import Study

# facts(branch, "traps" or "weather"): what intake found, or None if the study names no such file.
type Facts = Callable[[str, str], dict[str, Any] | None]
type Kind = Literal["figures", "tables"]

# Each target, and the package whose plan.py plans it.
TARGETS = {
    "intake": "intake",
    "occupancy": "occupancy",
    "capacity": "lifecycle",
    "ovitraps": "ovitraps",
    "compare": "compare",
    "decisions": "decisions",
    "report": "report",
}
# The name of a figure or table starts with its paper or its target.
_PAPERS = {
    "mores2020": ("occupancy", "Mores 2020"),
    "mores2019": ("occupancy", "Mores 2019"),
    "lana2018": ("capacity", "Lana 2018"),
    "lana2011": ("ovitraps", "Lana 2011"),
}
_MODULES = {
    "figures.style": "exhibits.style",
    "tables.latex": "exhibits.latex",
    "figures.site_map": "exhibits.mores2020.fig1_network",
    "figures.occupancy_checks": "exhibits.mores2020.fig2_checks",
    "figures.occupancy_weeks": "exhibits.mores2020.fig3_infestation",
    "figures.occupancy_dynamics": "exhibits.mores2020.fig4_dynamics",
    "figures.occupancy_sensitivity": "exhibits.mores2020.fig5_sensitivity",
    "figures.occupancy_curves": "exhibits.curves",
    "tables.occupancy_estimates": "exhibits.mores2020.table1_estimates",
    "tables.occupancy_published": "exhibits.mores2020.published",
    "figures.capacity_city": "exhibits.lana2018.fig1_areas",
    "figures.capacity_series": "exhibits.lana2018.fig2_series",
    "figures.capacity_fit": "exhibits.lana2018.fig3_fit",
    "figures.capacity_histogram": "exhibits.lana2018.fig4_histogram",
    "figures.capacity_roc": "exhibits.lana2018.fig5_roc",
    "figures.capacity_maps": "exhibits.lana2018.fig6_maps",
    "figures.capacity_panels": "exhibits.lana2018.panels",
    "figures.capacity_choropleth": "exhibits.lana2018.choropleth",
    "tables.capacity_parameters": "exhibits.lana2018.table1_parameters",
    "tables.capacity_regressions": "exhibits.lana2018.table2_regressions",
    "tables.capacity_published": "exhibits.lana2018.published",
    "figures.ovitrap_life_cycle": "exhibits.lana2011.fig1_life_cycle",
    "figures.ovitrap_study_area": "exhibits.lana2011.fig2_study_area",
    "figures.ovitrap_algorithm": "exhibits.lana2011.fig3_algorithm",
    "figures.ovitrap_fit": "exhibits.lana2011.fig4_fit",
    "figures.ovitrap_tracts": "exhibits.lana2011.fig5_tracts",
    "figures.ovitrap_kernel": "exhibits.lana2011.fig6_kernel",
    "figures.ovitrap_rain": "exhibits.lana2011.fig7_rain",
    "figures.ovitrap_weekly_maps": "exhibits.lana2011.fig8_weekly_maps",
    "figures.diagram": "exhibits.lana2011.diagram",
    "figures.egg_maps": "exhibits.lana2011.egg_maps",
    "tables.ovitrap_parameters": "exhibits.lana2011.table1_parameters",
    "figures.capacity_attractiveness": "exhibits.extra.capacity.attractiveness",
    "figures.capacity_effort": "exhibits.extra.capacity.effort",
    "figures.capacity_forms": "exhibits.extra.capacity.forms",
    "figures.capacity_intervals": "exhibits.extra.capacity.intervals",
    "figures.capacity_seasons": "exhibits.extra.capacity.seasons",
    "figures.ovitrap_varying": "exhibits.extra.capacity.ovitrap_forms",
    "figures.compare_calibration": "exhibits.extra.compare.calibration",
    "figures.compare_forecasts": "exhibits.extra.compare.forecasts",
    "figures.compare_pareto": "exhibits.extra.compare.pareto",
    "figures.compare_sbc": "exhibits.extra.compare.sbc",
    "figures.compare_sensitivity": "exhibits.extra.compare.sensitivity",
    "tables.compare_forecasts": "exhibits.extra.compare.forecast_table",
    "tables.compare_loo": "exhibits.extra.compare.loo_table",
    "figures.decisions_campaign": "exhibits.extra.decisions.campaign",
    "figures.decisions_indices": "exhibits.extra.decisions.indices",
    "figures.decisions_traps": "exhibits.extra.decisions.traps",
    "tables.decisions_effort": "exhibits.extra.decisions.effort_table",
    "figures.occupancy_chains": "exhibits.extra.chains",
    "figures.cities_cycles": "exhibits.extra.city_cycles",
    "tables.cities_seasons": "exhibits.extra.city_seasons",
}
_SUFFIXES = {"figures": ("png", "pdf", "csv"), "tables": ("csv", "tex")}


@dataclass(frozen=True)
class Exhibit:
    """A figure or table: its module's `draw` or `build` gets the inputs and options by name."""

    module: str
    caption: str
    inputs: dict[str, str | list[str]]
    options: dict[str, Any] = field(default_factory=dict)

    def as_params(self, kind: Kind) -> dict[str, Any]:
        module = "aedesflow." + _MODULES[f"{kind}.{self.module}"]
        return {
            "module": module,
            "caption": self.caption,
            "options": self.options,
            "code": fingerprint(module),
        }


@dataclass
class Plan:
    study: Study
    files: list[str] = field(default_factory=list)
    figures: dict[str, Exhibit] = field(default_factory=dict)
    tables: dict[str, Exhibit] = field(default_factory=dict)
    # A line each: what is missing from the results, and which input would bring it.
    left_out: list[str] = field(default_factory=list)

    def paths(self) -> list[str]:
        return self.files + [
            self.study.path(f"{kind}/{name}.{suffix}")
            for kind, suffixes in _SUFFIXES.items()
            for name in getattr(self, kind)
            for suffix in suffixes
        ]


def plan(target: str, study: Study, facts: Facts) -> Plan:
    planned: Plan = import_module(f"aedesflow.pipeline.plans.{TARGETS[target]}").plan(study, facts)
    return planned


def exhibit(kind: Kind, name: str, study: Study, facts: Facts) -> Exhibit:
    target = _owner(name)[0]
    planned = plan(target, study, facts) if target in TARGETS else Plan(study)
    exhibits: dict[str, Exhibit] = getattr(planned, kind)
    if name not in exhibits:
        reasons = " ".join(f"Left out: {line}" for line in planned.left_out)
        raise UserError(f"The study {study.name} has no {kind}/{name}. {reasons}")
    return exhibits[name]


def heading(name: str) -> str:
    return _owner(name)[1]


def _owner(name: str) -> tuple[str, str]:
    prefix = name.partition("-")[0]
    return _PAPERS.get(prefix, (prefix, prefix.capitalize()))
