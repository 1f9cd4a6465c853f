"""Figures and tables of what replicates."""
