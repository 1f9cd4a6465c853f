"""Names that copies of the notebooks import."""

from aedesflow.settings.loading import make_study

__all__ = ["make_study"]
