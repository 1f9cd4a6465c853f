"""Names that copies of the notebooks import."""

from aedesflow.occupancy.metrics.cycle import DAYS, TAU, dynamics, extremes_table

__all__ = ["DAYS", "TAU", "dynamics", "extremes_table"]
