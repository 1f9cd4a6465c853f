"""Names for the array types used throughout."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# NumPy's stubs widen most arithmetic to floating[Any], so the element type is left open.
type Floats = NDArray[Any]
type Integers = NDArray[np.integer[Any]]
type Booleans = NDArray[np.bool_]
type Dates = NDArray[np.datetime64]
