"""What goes in the deposit."""

import re

from aedesflow.files.sources import as_inputs, resolve
from aedesflow.pipeline import inputs
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Products
from aedesflow.report.deposit.commit import commit
from aedesflow.report.deposit.plan import Plan
from aedesflow.report.deposit.tables import kind_of
from aedesflow.settings.study import BRANCHES, Settings

_TARGETS = ("intake", *BRANCHES, "catch", "control", "decisions", "replication")
_ALSO_READ = re.compile(
    r"intake/(\w+/)?(inspections\.csv|(traps|quality|weather)\.json)"
    r"|occupancy/(sites\.geojson|design\.json|[^/]+/warnings\.json)"
    r"|capacity/(input_flags|fit_flags|ovitrap_warnings)\.json"
)


def plan(has: Holdings, products: Products) -> Settings:
    """The fields of a `Plan`."""
    study = has.study
    names = [path.removeprefix(study.path("")) for path in products.paths(has, *_TARGETS)]
    fitted = {
        "occupancy": has.site_weeks,
        "capacity": has.adults_and_temperature,
        "ovitraps": has.ovitraps and has.ovitrap_temperature,
    }
    keys = [key for key in study.credits if fitted.get(key.partition(".")[0], True)]
    declared = (inputs.declaration(study, model) for model in study.models)
    return vars(
        Plan(
            name=study.name,
            settings={key: value for key, value in study.settings.items() if key != "mirror"},
            credits=study.credits,
            sources={key: resolve(study.get(*key.split(".")), study.name) for key in keys},
            results=[name for name in names if kind_of(name) or _ALSO_READ.fullmatch(name)],
            branches=[branch for branch, is_fitted in fitted.items() if is_fitted],
            covariates=sorted({name for model in declared for name in model.covariates}),
            commit=commit(),
        )
    )


def files(has: Holdings, products: Products) -> list[str]:
    planned = plan(has, products)
    given = [path for sources in planned["sources"].values() for path in as_inputs(sources)]
    return [*map(has.study.path, planned["results"]), *given]
