"""The hand-written vector code against the plain path, and the fence around numba's internals."""

import ast
import os
import pickle
import subprocess
import sys

import numpy as np
import pytest

from aedesflow.occupancy.likelihood.marginal import make_likelihood
from aedesflow.occupancy.model.bound import Model
from aedesflow.paths import PACKAGE
from aedesflow.settings.declaration import Declaration, declare
from cities import covariates_for, network

PLAIN_RUN = """
import pickle, sys
import numpy as np
sys.modules["aedesflow.numerics.numba_internals"] = None  # Importing it is now an error.
from aedesflow.occupancy.likelihood.marginal import make_likelihood
model, coefficients = pickle.load(sys.stdin.buffer)
gradient = np.empty(model.size)
pickle.dump((make_likelihood(model)(coefficients, gradient), gradient), sys.stdout.buffer)
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    "declaration",
    [declare("II"), Declaration("by-site", colonisation="green*rain", detection="(1|site)")],
    ids=lambda declaration: declaration.name,
)
def test_the_plain_path_gives_the_same_likelihood_and_gradient(declaration):
    random = np.random.default_rng(1)
    data = network(60, 37, random)
    model = Model(declaration, data, covariates_for(data, random))
    coefficients, gradient = random.normal(0, 0.6, model.size), np.empty(model.size)
    answer = subprocess.check_output(
        [sys.executable, "-c", PLAIN_RUN],
        input=pickle.dumps((model, coefficients)),
        env=os.environ | {"AEDESFLOW_PLAIN": "1"},
    )
    plain_value, plain_gradient = pickle.loads(answer)
    assert make_likelihood(model)(coefficients, gradient) == pytest.approx(plain_value, rel=1e-12)
    assert gradient == pytest.approx(plain_gradient, rel=1e-9, abs=1e-9)


def test_outside_its_internals_numba_is_only_njit():
    """import-linter lets compiled.py import numba, and can't see which of its names it takes."""
    nodes = list(ast.walk(ast.parse((PACKAGE / "numerics/compiled.py").read_text("utf-8"))))
    named = [ast.unparse(node) for node in nodes if isinstance(node, ast.Attribute | ast.alias)]
    named += [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    assert {name for name in named if name.split(".")[0] == "numba"} == {"numba", "numba.njit"}
