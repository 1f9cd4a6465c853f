"""Names that copies of the notebooks import."""

from aedesflow.capacity.scale import explained

__all__ = ["explained"]
