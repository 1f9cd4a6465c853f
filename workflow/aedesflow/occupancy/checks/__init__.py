"""Whether a fit converged, and whether it resembles the data."""
