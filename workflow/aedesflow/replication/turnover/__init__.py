"""Whether the data show that sites ever become empty. See docs/methods/turnover.md."""
