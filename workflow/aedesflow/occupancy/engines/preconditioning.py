"""Fit the layers of whitening.py to a posterior, from some hundreds of its gradients.

The misfit that is left is the mean squared length of the gradient's departure from a standard
normal's, at normal draws.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.linalg import eigh

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.occupancy.engines.mode import Density
from aedesflow.occupancy.engines.whitening import (
    BEND,
    MODE,
    NEXT,
    ROWS,
    SCALE,
    SHIFT,
    SKEW,
    STRETCH,
    WhiteDensity,
    Whitening,
)
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.priors import Prior, season_stretch

type _Gradient = Callable[[Floats], tuple[float, Floats]]

# No direction is taken to be wider than 1/√ of this, however flat it is at the mode.
_LEAST_CURVATURE = 0.25
# The share of its estimated error that each round of skewing corrects. The last only measures.
_ROUNDS = (0.7, 0.7, 0.7, 0.4, 0.4, 0.0)
_PAIRS_A_ROUND = 40
_LARGEST_SKEW = 0.7
_NORMAL_ROWS = 5
# Near 0 a skew adds 1.5 x² / BEND to the gradient, and over a normal's range a fifth less.
_SKEW_PER_ERROR = BEND / 1.2
# Misfits. Beyond NEAR_NORMAL, skewing and following make the tails steeper than they were.
_GOOD_ENOUGH, ALL_BUT_NORMAL, NEAR_NORMAL, _HOPELESS = 0.01, 0.05, 1.6, 30.0


def precondition(model: Model, density: Density, mode: Floats) -> tuple[Whitening, float]:
    """The whitening and its misfit; or the linear layer alone and ∞, if that is not near normal."""
    is_shared, has_next = np.ones(model.size, dtype=bool), np.zeros(model.size, dtype=bool)
    for parameter in model.parameters.values():
        is_shared[parameter.span] = parameter.group not in ("week", "site")
        has_next[parameter.start : parameter.span.stop - 1] = parameter.group == "week"
    shared = np.flatnonzero(is_shared)
    starts, seasons, followers = _following(model, density, mode, shared)
    whitening = _linear(density, mode, shared, (starts, seasons, followers))
    misfit = _skew(WhiteDensity(density, whitening), whitening.own, has_next)
    if misfit <= NEAR_NORMAL:
        return whitening, misfit
    return _linear(density, mode, shared, (starts, seasons, 0 * followers)), math.inf


def refit(density: Density, whitening: Whitening, white: Floats) -> Whitening:
    """A linear whitening fitted anew to draws, (draws, size), for a posterior unlike its mode.

    Each direction's variance is the geometric mean of the draws' and of the inverse of their
    gradients'. So one that is wide, but ends in a steep wall, is taken in shorter steps.
    """
    white_density, shared = WhiteDensity(density, whitening), whitening.shared
    slopes = np.array([white_density(row)[1] for row in white])
    centre = white.mean(axis=0)
    apart = (white - centre)[:, shared]
    # An effect plus its gradient is its mean given the shared parameters, with little noise.
    means = white + slopes
    moves = np.linalg.lstsq(apart, means - means.mean(axis=0))[0]
    moves[:, shared] = np.eye(len(shared))
    spread, steepness = (_covariance(each) for each in (apart, slopes @ moves.T))
    root = _power(spread, 0.5)
    variance = root @ _power(root @ steepness @ root, -0.5) @ root
    own = whitening.own.copy()
    own[MODE] = whitening.free(centre)
    loadings = whitening.free(centre + _power(variance, 0.5) @ moves) - own[MODE]
    return whitening._replace(own=own, loadings=loadings)


def _covariance(rows: Floats) -> Floats:
    """As if a few more rows were standard normal, so that a stuck chain leaves it invertible."""
    apart = rows - rows.mean(axis=0)
    return (apart.T @ apart + _NORMAL_ROWS * np.eye(rows.shape[1])) / (len(rows) + _NORMAL_ROWS)


def _power(symmetric: Floats, exponent: float) -> Floats:
    values, vectors = eigh(symmetric)
    return np.asarray((vectors * np.maximum(values, 1e-12) ** exponent) @ vectors.T)


def _linear(
    density: Density, mode: Floats, shared: Integers, following: tuple[Integers, Floats, Floats]
) -> Whitening:
    own = np.zeros((ROWS, len(mode)))
    own[STRETCH], own[SCALE], own[MODE] = 1, 1, mode
    whitening = Whitening(own, shared, np.zeros((len(shared), len(mode))), *following)
    whitening.loadings[:] = _loadings(WhiteDensity(density, whitening), 0 * mode, shared)
    own[SCALE, shared] = 0
    return whitening


def _following(
    model: Model, density: Density, mode: Floats, shared: Integers
) -> tuple[Integers, Floats, Floats]:
    """Regress the other parameters on each season's cosine and sine, the weakest season first."""
    cores = density.prior.cores
    starts = [p.start for p in model.parameters.values() if p.kind == "season"]
    starts.sort(key=lambda at: np.hypot(*mode[at : at + 2]) / cores[at])
    plain, at_mode = Density(model, Prior(model, plain_seasons=True)), mode.copy()
    plain.prior.effects = density.prior.effects
    for at in starts:
        at_mode[at : at + 2] *= season_stretch(cores[at], *mode[at : at + 2])[0]
    loadings = _loadings(plain, at_mode, shared)
    followers, led = np.zeros((len(starts), 2, model.size)), []
    for row, at in enumerate(starts):
        weights = np.linalg.pinv(loadings[:, at : at + 2])
        followers[row] = weights @ loadings
        # Later seasons are regressed with this one held.
        loadings = loadings - loadings[:, at : at + 2] @ followers[row]
        led += [at, at + 1]
        followers[row][:, led] = 0
    seasons = [(cores[at], *at_mode[at : at + 2]) for at in starts]
    return np.array(starts, dtype=np.int64), np.reshape(seasons, (-1, 3)), followers


def _loadings(density: _Gradient, mode: Floats, shared: Integers) -> Floats:
    """How all coordinates move with independent standard normals, one for each shared one."""
    rows = np.array([_curvature(density, mode, index) for index in shared.tolist()])
    # The effects' own coordinates have unit curvature by construction.
    coupling = rows.copy()
    coupling[:, shared] = 0
    marginal = (rows[:, shared] + rows[:, shared].T) / 2 - coupling @ coupling.T
    values, vectors = eigh(marginal)
    root = (vectors / np.sqrt(np.maximum(np.abs(values), _LEAST_CURVATURE))) @ vectors.T
    loadings = -root @ coupling
    loadings[:, shared] = root
    return np.asarray(loadings)


def _curvature(density: _Gradient, mode: Floats, index: int) -> Floats:
    """One row of the negative Hessian, as a secant over about one conditional sd.

    A weak season is flat at its mode and steep nearby, so the tangent would mislead.
    """
    width = 0.02
    for _ in range(3):
        step = np.zeros(len(mode))
        step[index] = width
        row = (density(mode - step)[1] - density(mode + step)[1]) / (2 * width)
        width = (width * max(row[index], 1.0) ** -1.5) ** 0.25
    return np.asarray(np.nan_to_num(row, posinf=0, neginf=0))


def _skew(density: _Gradient, own: Floats, has_next: Booleans) -> float:
    """At normal draws, regress each gradient's error on 1, x, x² and the next x, and correct."""
    rng = np.random.default_rng(0)
    for share in _ROUNDS:
        half = rng.normal(size=(_PAIRS_A_ROUND, own.shape[1]))
        # In mirrored pairs, x is orthogonal to the other two.
        white = np.concatenate([half, -half])
        with np.errstate(all="ignore"):
            errors = np.array([density(row)[1] for row in white]) + white
            misfit = float(np.sum(errors**2) / len(white))
        if not _GOOD_ENOUGH < misfit < _HOPELESS:
            break
        errors *= share
        squares = white**2 - np.mean(white**2, axis=0)
        linear, quadratic = ((errors * x).sum(0) / (x * x).sum(0) for x in (white, squares))
        own[SHIFT] += own[STRETCH] * errors.mean(axis=0)
        own[STRETCH] *= np.exp(linear / 2)
        own[SKEW] = np.clip(own[SKEW] + quadratic * _SKEW_PER_ERROR, -_LARGEST_SKEW, _LARGEST_SKEW)
        # Two weeks' coupling shows in the gradients of both.
        crossed = errors[:, :-1] * white[:, 1:] + errors[:, 1:] * white[:, :-1]
        own[NEXT, :-1] += has_next[:-1] * crossed.mean(axis=0) / 2
    return misfit
