"""What the rules would build for a study, and with which inputs, asked without running them."""

import sys
from functools import cache
from types import SimpleNamespace

from snakemake.api import SnakemakeApi
from snakemake.iocontainers import Wildcards
from snakemake.settings.types import OutputSettings, ResourceSettings

from aedesflow.core.wording import Wording
from aedesflow.paths import SNAKEFILE
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Exhibit
from aedesflow.report.captions import left_out


@cache
def workflow():
    path = list(sys.path)
    with SnakemakeApi(OutputSettings(stdout=True)) as api:
        loaded = api.workflow(ResourceSettings(cores=1), snakefile=SNAKEFILE)._workflow
    sys.path[:] = path
    return loaded


def products():
    return workflow().globals["PRODUCTS"]


def holdings(study, traps=None, weather=None):
    """As if intake had found these facts."""
    return Holdings(study, lambda folder, kind: (traps if kind == "traps" else weather) or {})


def plan(study, *targets, traps=None, weather=None):
    """The targets' figures and tables by name, their paths, and the lines on what is left out."""
    has = holdings(study, traps, weather)
    made = {"figure": {}, "table": {}}
    for product in products().built(has, *targets):
        for name in product.names(study) if isinstance(product, Exhibit) else ():
            made[product.kind][name] = Call(product, study, name)
    return SimpleNamespace(
        study=study,
        figures=made["figure"],
        tables=made["table"],
        paths=products().paths(has, *targets),
        left_out=[left_out(lack, Wording("en")) for lack in products().left_out(has, *targets)],
    )


class Call:
    """What a figure's or table's own rule hands to its code."""

    def __init__(self, exhibit, study, name):
        self.study, self.kind = study, exhibit.kind
        self.wildcards = Wildcards(fromdict={"study": study.name, "name": name})
        path = exhibit.outputs(study, name)["numbers"].replace(f"/{study.name}/", "/simulated/")
        (self.rule,) = [rule for rule in workflow().rules if rule.is_producer(path)]

    def _value(self, item):
        workflow().globals["STUDIES"][self.study.name] = self.study
        if getattr(item, "is_function", False):
            item = item.callable
        if callable(item):
            wants_input = "input" in item.__code__.co_varnames[: item.__code__.co_argcount]
            return item(self.wildcards, *[None] * wants_input)
        if isinstance(item, list):
            return [self._value(each) for each in item]
        return str(item).replace("{study}", self.study.name) if isinstance(item, str) else item

    @property
    def inputs(self):
        return {name: self._value(item) for name, item in self.rule.input.items()}

    @property
    def options(self):
        params = {name: item for name, item in self.rule.params.items() if name != "job"}
        return {name: self._value(item) for name, item in params.items() if name != "exhibit"}

    @property
    def module(self):
        return self._value(self.rule.params.exhibit)["module"]

    @property
    def caption(self):
        return self._value(self.rule.params.exhibit)["caption"]
