"""More on carrying capacity."""
