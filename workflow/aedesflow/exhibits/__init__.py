"""Figures and tables. Each module has a `draw` or a `build`, which a rule names."""
