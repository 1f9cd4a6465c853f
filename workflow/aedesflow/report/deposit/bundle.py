"""All the files of a deposit."""

import hashlib
import json
import platform
import re
from typing import Any

import yaml
from jinja2 import Environment, StrictUndefined

from aedesflow import __version__
from aedesflow.core.fingerprint import watched
from aedesflow.core.messages import SIMULATED
from aedesflow.paths import PACKAGE
from aedesflow.report.deposit.crate import CRATE, crate
from aedesflow.report.deposit.data import Credit, Data, Item
from aedesflow.report.deposit.expected import comparisons, expected_name, warnings
from aedesflow.report.deposit.plan import Plan
from aedesflow.report.deposit.study import deposited_study
from aedesflow.report.deposit.tables import kind_of
from aedesflow.report.deposit.wheel import WHEEL, pins, wheel
from aedesflow.report.provenance import versions

_CODE = Credit("aedesflow", "the aedesflow developers", "MIT")


def bundle(plan: Plan) -> dict[str, bytes]:
    """Each file by its name."""
    data, study = Data(plan), plan.study
    config = yaml.safe_dump(deposited_study(data), allow_unicode=True, sort_keys=False)
    tables, not_rebuilt = comparisons(plan)
    extra = "[jags]" * (study.get("occupancy", "engine") == "jags")
    rebuild = {"python": platform.python_version(), "install": f"code/{WHEEL}{extra}"}
    rebuild_plan = {"simulated": study.simulated, "tables": tables, "not_rebuilt": not_rebuilt}
    script = watched(PACKAGE / "report/deposit/rebuild.py").read_bytes()
    items = data.items | {
        "study.yaml": Item(config.encode(), "the settings: models, priors, sampler and seeds"),
        "rebuild.py": Item(script, "the program that rebuilds the results and compares them"),
        "rebuild.json": Item(_json(rebuild | rebuild_plan), "each table's tolerance"),
        f"code/{WHEEL}": Item(wheel(plan.commit), "the code that made the results", [_CODE]),
        "code/constraints.txt": Item(pins().encode(), "the version of each package"),
        "versions.json": Item(_json(versions() | plan.commit), "the main versions, and the commit"),
    }
    expected = {
        expected_name(name): Item(plan.path(name).read_bytes(), f"what {name} should hold")
        for name in filter(kind_of, plan.results)
    }
    title = f"{study.get('report', 'title') or plan.name}: mosquito trap data, code and results"
    readme = _readme(
        plan=plan,
        title=title,
        items=items,
        warnings=warnings(plan),
        version=__version__,
        mark=SIMULATED,
        **rebuild,
        **rebuild_plan,
    )
    about = "how to rebuild, the warnings, and each source's credit and licence"
    items = {"README.md": Item(readme, about)} | items | expected
    summary = f"{SIMULATED}. " * study.simulated + (
        f"The data, settings and code from which aedesflow {__version__} made the results of the "
        f"study {plan.name}, with a program that rebuilds them."
    )
    files = {name: item.content for name, item in items.items()}
    files[CRATE] = _json(crate(items, title, summary))
    sums = (f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items())
    return files | {"SHA256SUMS": "".join(sums).encode()}


def _readme(**values: Any) -> bytes:
    pages = Environment(trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined)
    pages.filters["text"] = _as_text
    template = watched(PACKAGE / "report/deposit/readme.md.jinja").read_text(encoding="utf-8")
    return pages.from_string(template).render(values).encode()


def _as_text(words: str) -> str:
    """Users' words, which Markdown must not take for a link, a tag or a table's border."""
    return re.sub(r"([\\`*<>\[\]|])", r"\\\1", " ".join(words.split()))


def _json(value: Any) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=1) + "\n").encode()
