"""The figures and tables of the capacity target."""

from typing import Any

from aedesflow.pipeline.planning import Exhibit
from aedesflow.settings.study import Study


def exhibits(study: Study, only_females: bool) -> list[tuple[str, str, tuple[str, ...], Exhibit]]:
    """Each exhibit's kind, name and needs."""

    def exhibit(module: str, caption: str, files: str, **options: Any) -> Exhibit:
        inputs: dict[str, str | list[str]] = {
            name: study.path(
                "capacity/areas.geojson" if name == "shapes" else f"capacity/{name}.csv"
            )
            for name in files.split()
        }
        inputs["flags"] = [study.path(f"capacity/{name}_flags.json") for name in ("input", "fit")]
        return Exhibit(f"capacity_{module}", caption, inputs, options)

    settings = study.get("capacity")
    households = settings["reference"]["households"]
    which = f"K is for a reference area of {households:,.0f} households"
    caught = "females" if only_females else "adults"
    labels = study.get("capacity", "descriptors", "labels") or {}
    figures = {
        "lana2018-fig1": (
            ("polygons",),
            exhibit(
                "city", "The areas, and the traps of the last four weeks.", "shapes traps estimates"
            ),
        ),
        "lana2018-fig2": (
            (),
            exhibit(
                "series",
                f"Temperature (A) and {caught} per trap inspected (B), in the city and its areas.",
                "temperature fitted",
                caught=caught,
            ),
        ),
        "lana2018-fig3": (
            (),
            exhibit(
                "fit",
                "The city's weekly index and the life-stage model with a constant K, under the "
                "temperature that drives it.",
                "temperature fitted estimates",
                caught=caught,
            ),
        ),
        "lana2018-fig4": (
            ("areas",),
            exhibit(
                "histogram",
                f"K across areas. In A, {which}, which compares with the paper; in B, where "
                "households are known, for each area's own.",
                "estimates",
                households=households,
            ),
        ),
        "lana2018-fig5": (
            ("areas", "traps"),
            exhibit(
                "roc",
                "Traps in areas whose error is below or above the mean (A), and how well a "
                "minimum number of traps tells the two apart (B).",
                "fit_quality roc",
            ),
        ),
        "lana2018-fig6": (
            ("polygons",),
            exhibit(
                "maps",
                f"K, the mean index and descriptors by area. In A, {which}. Hatched areas have "
                "no value.",
                "shapes estimates descriptors",
                labels=labels,
                households=households,
            ),
        ),
        "capacity-intervals": (
            ("areas",),
            exhibit(
                "intervals",
                "Each area's K by least squares and by a negative binomial fit to its counts, "
                f"with 95% intervals that allow for autocorrelation. {which}.",
                "estimates",
                households=households,
            ),
        ),
        "capacity-effort": (
            ("areas", "traps", "size"),
            exhibit(
                "effort",
                "Traps against the size of their area.",
                "estimates descriptors regressions",
            ),
        ),
        "capacity-attractiveness": (
            (),
            exhibit(
                "attractiveness",
                "The city's K against the assumed attractiveness α of a trap: refitted, with its "
                "95% interval, and from the equilibrium at the mean temperature.",
                "attractiveness",
                assumed=settings["model"]["attractiveness"],
            ),
        ),
        "capacity-forms": (
            (),
            exhibit(
                "forms",
                "The city's index under a capacity that is constant or follows the season or the "
                f"rain (A), and those capacities (B). {which}.",
                "forms forms_fitted",
            ),
        ),
        "capacity-seasons": (
            ("polygons",),
            exhibit(
                "seasons",
                f"Each area's mean K in each season. {which}. Hatched areas have no value.",
                "shapes seasons",
                households=households,
            ),
        ),
    }
    tables = {
        "lana2018-table1": (
            (),
            exhibit(
                "parameters",
                "The life-stage model's parameters, as used here and as published.",
                "estimates",
                constants=settings["model"],
            ),
        ),
        "lana2018-table2": (
            ("areas",),
            exhibit(
                "regressions",
                "Slopes of simple regressions across areas, with R² in brackets. As in the paper, "
                "*** marks p < 0.05 and ** p < 0.1, with no allowance for the number of tests or "
                "for neighbouring areas being alike.",
                "regressions",
                labels=labels,
            ),
        ),
        "capacity-published": (
            (),
            exhibit(
                "published",
                f"This study beside the results of Lana et al. (2018) for Vitória. {which}.",
                "summary",
            ),
        ),
    }
    both = (("figures", figures), ("tables", tables))
    return [(kind, name, *entry) for kind, entries in both for name, entry in entries.items()]
