"""Names that copies of the notebooks import."""

from aedesflow.occupancy.checks.convergence import flags, summarise

__all__ = ["flags", "summarise"]
