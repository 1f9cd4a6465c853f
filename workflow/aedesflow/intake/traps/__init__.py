"""Trap exports to one table of inspections."""
