"""Which traps could go, and where new ones would tell most. See docs/methods/traps.md."""
