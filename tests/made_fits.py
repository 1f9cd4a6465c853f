"""Fits whose draws are given, so that no sampler runs."""

import numpy as np

from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.posterior import assemble
from aedesflow.settings.declaration import declare


def fit_at(model, coefficients, spread=0.0, draws=4):
    noise = np.random.default_rng(1).normal(0, spread, (1, draws, model.size))
    return assemble(model, model.named(coefficients + noise), {}, {})


def true_fit(city, **options):
    """Model I at the values that made the city."""
    model = Model(declare("I"), city.data)
    return fit_at(model, model.coefficients(city.truth), **options)
