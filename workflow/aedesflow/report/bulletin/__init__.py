"""The week's bulletin and field sheet. See docs/manual/bulletin.md.

`facts.gather` works out every figure as plain data, with `city`, `places` and `archive`. The other
modules only word and draw those facts.
"""
