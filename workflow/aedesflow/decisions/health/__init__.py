"""The traps that someone should go and look at. See docs/methods/traps.md."""
