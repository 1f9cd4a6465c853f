"""The list of a study's results that show where traps stand, which is at people's homes."""

from collections.abc import Iterator

from aedesflow.pipeline import inputs
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Exhibit, Products


def private_files(has: Holdings, products: Products) -> list[str]:
    """Their paths within the study's folder."""
    return sorted({path.removeprefix(has.study.path("")) for path in _paths(has, products)})


def _paths(has: Holdings, products: Products) -> Iterator[str]:
    study, targets = has.study, products.targets()
    yield from filter(products.is_private, products.paths(has, *targets))
    for product in products.built(has, *targets):
        if isinstance(product, Exhibit) and product.is_private(has):
            yield from product.paths(study)
    for folder in study.intake_folders("traps"):
        exports = inputs.intake_sources(study, folder, "traps")
        yield from (export["path"] for export in exports if export["made"])
    # It shows Figure 5 of Lana 2011.
    if has.ovitraps and products.exhibit("figure", "lana2011-fig5").is_private(has):
        yield study.path("notebooks/lana.html")
    if study.get("report", "trap_locations"):
        yield study.path("report.html")
        yield from map(study.path, ["bulletin.html", "bulletins/"] if has.trap_exports else [])
    if study.get("deposit", "trap_locations"):
        yield study.path("deposit.zip")
