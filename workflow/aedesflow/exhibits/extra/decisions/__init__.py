"""Advice for a control team."""
