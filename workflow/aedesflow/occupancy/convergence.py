"""Names that copies of the notebooks import."""

from aedesflow.core.messages import in_english
from aedesflow.occupancy.checks import convergence
from aedesflow.occupancy.checks.convergence import summarise
from aedesflow.occupancy.posterior import Fit

__all__ = ["flags", "summarise"]


def flags(fit: Fit) -> list[str]:
    """The fit's warnings, as English sentences."""
    return in_english(convergence.flags(fit))
