"""Compile the engine and read its machine code, which numba shows only when it is newly made."""

import re
from typing import Any

from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.likelihood.weekly_kernel import forward_backward
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import PUBLISHED, declare
from aedesflow.simulate.occupancy import simulate_city
from suite.contestants.timing import timed

# Arithmetic on doubles, on x86-64 and on Arm.
_OPERATION = r"(?:add|sub|mul|div|fn?m(?:add|sub)\d*)"
_VECTOR = re.compile(rf"^\s*(?:v?{_OPERATION}pd\s|f(?:add|sub|mul|div|ml[as])\b.*\.2d).*", re.M)
_SCALAR = re.compile(rf"^\s*(?:v?{_OPERATION}sd\s|fn?(?:m?add|m?sub|mul|div)\s+d\d)", re.M)
_REGISTER_BITS = {"zmm": 512, "ymm": 256, "xmm": 128, ".2d": 128}


def compile_engine() -> dict[str, Any]:
    data = simulate_city(sites=40, weeks=52).data
    _, cpu = timed(
        lambda: [fit_nuts(Model(declare(m), data), chains=1, draws=10) for m in PUBLISHED]
    )
    kernel: Any = forward_backward
    code = "\n".join(kernel.inspect_asm().values())
    vector = _VECTOR.findall(code)
    widths = [bits for name, bits in _REGISTER_BITS.items() if name in "".join(vector)]
    return {
        "cpu": cpu,
        "vector_instructions": len(vector),
        "scalar_instructions": len(_SCALAR.findall(code)),
        "register_bits": max(widths, default=0),
        "allocations": len(re.findall(r"NRT_MemInfo_alloc|\bmalloc\b", code)),
    }
