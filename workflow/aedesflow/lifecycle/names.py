"""Names that copies of the notebooks import."""

from aedesflow.capacity.labels import CITY

__all__ = ["CITY"]
