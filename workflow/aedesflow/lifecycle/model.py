"""Names that copies of the notebooks import."""

from aedesflow.capacity.ode.model import adult_model, equilibrium_adults, rates

__all__ = ["adult_model", "equilibrium_adults", "rates"]
