"""One log-likelihood with its gradient: its time, how that grows, and its machine code."""

from aedesflow.settings.declaration import PUBLISHED
from suite.bench import Bench, Outcome, Row, figure
from suite.models import TITLES

_MOST_NANOSECONDS, _MOST_GROWTH, _MOST_OVER_MODEL_II = 1.5, 12, 5
_LARGER = {
    "sites": "Model II at ten times the sites",
    "weeks": "Model II at ten times the weeks",
    "replayed": "The same, with removed traps back ten times",
}


def run(bench: Bench) -> Outcome:
    code = bench.compilation
    outcome = Outcome(notes=[f"{bench.data_size}."], figures={"code": code})
    cases = {model: [model, "same"] for model in TITLES}
    cases |= {f"II-{size}": ["II", size] for size in _LARGER}
    seconds = 0.2 if bench.quick else 2
    outcome.figures |= bench.python(
        "likelihood.gradients", site_weeks=bench.site_weeks, cases=cases, seconds=seconds
    )["cases"]
    for model in PUBLISHED:
        base = outcome.figures[model]
        per_cell, per_visit = (1e9 * base["cpu"] / base[key] for key in ("cells", "inspected"))
        outcome.rows.append(
            Row(
                f"Log-likelihood and gradient, Model {model}",
                f"{figure(1e6 * base['cpu'])} µs, {figure(base['arrays_mb'])} MB of arrays",
                result=f"{figure(per_cell)} ns a site-week ({figure(per_visit)} an inspected one)",
                target=f"≤ {_MOST_NANOSECONDS} ns",
                met=per_visit <= _MOST_NANOSECONDS,
            )
        )
    for model in [name for name in TITLES if name not in PUBLISHED]:
        each = outcome.figures[model]
        ratio = each["cpu"] / outcome.figures["II"]["cpu"]
        outcome.rows.append(
            Row(
                f"Log-likelihood and gradient: {TITLES[model]}",
                f"{figure(1e6 * each['cpu'])} µs, {figure(each['arrays_mb'])} MB of arrays",
                result=f"{ratio:.1f}× Model II's time",
                target=f"≤ {_MOST_OVER_MODEL_II}×",
                met=ratio <= _MOST_OVER_MODEL_II,
            )
        )
    for size, what in _LARGER.items():
        # A replay brings removed traps back, so their sites are followed over ten times as long.
        is_alike = size != "replayed"
        large = outcome.figures[f"II-{size}"]
        time, memory = (large[key] / outcome.figures["II"][key] for key in ("cpu", "arrays_mb"))
        outcome.rows.append(
            Row(
                what,
                f"{figure(1e6 * large['cpu'])} µs, {figure(large['arrays_mb'])} MB of arrays",
                result=f"{time:.1f}× the time, {memory:.1f}× the memory",
                target=f"≤ {_MOST_GROWTH}×" if is_alike else "",
                met=max(time, memory) <= _MOST_GROWTH if is_alike else None,
            )
        )
    outcome.notes.append(
        f"The kernel's code has {code['vector_instructions']} vector instructions of arithmetic "
        f"on doubles, up to {code['register_bits']} bits wide, {code['scalar_instructions']} "
        f"scalar ones, and {code['allocations']} calls that allocate memory."
    )
    if not code["vector_instructions"]:
        outcome.faults.append("The kernel's code has no vector instruction.")
    return outcome
