"""The paper's check of the model: fit C to half of the traps, and score it on the other half."""

from typing import Any

import numpy as np
import pandas as pd

from aedesflow.capacity.scale import best_scale
from aedesflow.core.arrays import Booleans, Floats

SPLITS = 200


class Halves:
    """Random splits of the traps. The first is the study's; the rest show how much it decides."""

    def __init__(self, catches: pd.DataFrame, weeks: pd.Series, seed: int) -> None:
        trap, self.traps = pd.factorize(catches["trap"], sort=True)
        week = pd.Index(weeks).get_indexer(catches["week_start"])
        counts, exposure = catches["count"].to_numpy(float), catches["days"].to_numpy(float) / 7

        def eggs_per_trap(chosen: Booleans) -> Floats:
            eggs, weights = (np.bincount(week, chosen * x, len(weeks)) for x in (counts, exposure))
            return eggs / np.where(weights > 0, weights, np.nan)

        rng = np.random.default_rng(seed)
        splits = [rng.permutation(len(self.traps)) < len(self.traps) / 2 for _ in range(SPLITS)]
        self.half = pd.Series(np.where(splits[0], "calibration", "validation"), index=self.traps)
        # Per split, the weekly eggs per trap of the calibration half and of the validation half.
        self.series = [(eggs_per_trap(one[trap]), eggs_per_trap(~one[trap])) for one in splits]

    def validate(self, per_unit: Floats) -> dict[str, Any]:
        """The model passes if its error is the lower on the traps that it has not seen."""
        scales = np.array([best_scale(calibration, per_unit) for calibration, _ in self.series])
        squares = (np.array(self.series) - scales[:, None, None] * per_unit) ** 2
        errors = np.ma.masked_invalid(squares).mean(axis=2).filled(np.nan)
        scored = np.isfinite(errors).all(axis=1)
        passes = errors[:, 1] < errors[:, 0]
        return {
            "C_calibration": scales[0],
            "calibration_mse": errors[0, 0],
            "validation_mse": errors[0, 1],
            "passes": bool(passes[0]) if scored[0] else None,
            "share_of_splits_passing": passes[scored].mean() if scored.any() else np.nan,
        }
