"""The numbers that make one city's catches differ in kind from another's."""

from typing import NamedTuple


class Constants(NamedTuple):
    """Standard deviations are of the log of the mean catch, and half-lives are in weeks.

    A count with mean m has the variance m + m² / `size`. The `near` and `wide` effects are shared
    between neighbours: the first lasts, and the second has a lasting and a passing part. The
    defaults are where estimation starts, and what it leans on while data are few.
    """

    size: float = 1.5
    lasting_sd: float = 0.7
    lasting_half_life: float = 100.0
    passing_sd: float = 0.55
    passing_half_life: float = 4.0
    near_sd: float = 0.35
    wide_lasting_sd: float = 0.3
    wide_passing_sd: float = 0.3
    wide_half_life: float = 4.0


def kept_share(half_life: float) -> float:
    """The share of an effect that is left a week later."""
    return float(0.5 ** (1 / half_life))
