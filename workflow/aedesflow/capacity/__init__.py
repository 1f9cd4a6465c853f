"""Carrying capacity, from life-stage models that temperature drives."""
