"""The Weber point of many groups at once, with a limit on the distance to each member, by the ellipsoid method.

Unlike Weiszfeld's iteration, it is not slowed by a median on a point or on the limit.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, argmax_by_run
from ..metric import distance, tolerant
from .coordinates import as_complex, as_points, dot
from .exclusion import Exclusion

# Each cut shrinks the area left by at least 23%, so these pin a median to a few millionths of its group's width.
EXACT_CUTS = 90
_DEEPEST_CUT = 0.9  # of the ellipse's half width: a deeper one could leave nothing, through rounding
_TINY = 1e-100
# Around an excluded median, steps of these shares of the limit are tried in eight directions, and then ever shorter.
_FIRST_STEPS = (1, 0.5, 0.25)
_COMPASS = np.array([[np.cos(angle), np.sin(angle)] for angle in np.arange(8) * np.pi / 4])
_CUTS_PER_HALVING = 5


def limited_medians(
    points: Floats, weights: Floats, group: Ints, start: Floats, radius: float, cuts: int = EXACT_CUTS
) -> Floats:
    """For each group, the position within `radius` of all its points that has the least weighted distance to them.

    `group` gives each point's row in `start`. The result is never worse than the start, which is kept for an empty
    group and wherever no position within the limit is found.
    """
    sites = np.array(start, dtype=np.float64)
    if len(points) == 0:
        return sites
    order = np.argsort(group, kind="stable")
    points = points[order]
    weights = weights[order]
    group = group[order]
    used, first, counts = np.unique(group, return_index=True, return_counts=True)
    sites[used] += as_points(_cut_ellipses(as_complex(points - sites[group]), weights, first, counts, radius, cuts))
    # Medians often lie exactly on a member, so each moves onto its nearest where that is better.
    lengths = distance(points, sites[group])
    nearest = points[argmax_by_run(-lengths, counts)]
    snapped = distance(points, np.repeat(nearest, counts, axis=0))
    snap = (np.add.reduceat(weights * (snapped - lengths), first) < 0) & (np.maximum.reduceat(snapped, first) <= radius)
    sites[used[snap]] = nearest[snap]
    return sites


def allowed_medians(
    points: Floats,
    weights: Floats,
    group: Ints,
    start: Floats,
    radius: float,
    excluded: Exclusion | None,
    cuts: int = EXACT_CUTS,
) -> Floats:
    """As `limited_medians`. Where a median is excluded, a pattern search follows the edges around it."""
    sites = limited_medians(points, weights, group, start, radius, cuts)
    barred = np.empty(0, np.intp) if excluded is None else np.flatnonzero(excluded.forbids(sites))
    if excluded is None or len(barred) == 0:
        return sites
    rows = np.flatnonzero(np.isin(group, barred))
    group = np.searchsorted(barred, group[rows])
    best = sites[barred]
    least = np.full(len(barred), np.inf)
    least_excess = np.full(len(barred), np.inf)

    def consider(trials: Floats) -> None:
        for trial in excluded.nearest_allowed(trials.reshape(-1, 2)).reshape(trials.shape):
            lengths = distance(points[rows], trial[group])
            total = np.bincount(group, weights[rows] * lengths, len(barred))
            excess = np.bincount(group, np.maximum(lengths - tolerant(radius), 0), len(barred))
            better = (excess < least_excess) | ((excess == least_excess) & (total < least))
            best[better] = trial[better]
            least[better] = total[better]
            least_excess[better] = excess[better]

    consider(np.stack([start[barred], sites[barred]]))
    for step in _FIRST_STEPS:
        consider(sites[barred] + radius * step * _COMPASS[:, None])
    for halvings in range(cuts // _CUTS_PER_HALVING):
        consider(best + radius * _FIRST_STEPS[-1] * 0.5**halvings * _COMPASS[:, None])
    sites[barred] = best
    return sites


def _cut_ellipses(
    members: np.ndarray, weights: Floats, first: Ints, counts: Ints, radius: float, cuts: int
) -> np.ndarray:
    """Positions are complex numbers, relative to each group's start. An ellipse is `centre + u·a + v·b`."""
    lengths = np.abs(members)
    width = np.maximum.reduceat(lengths, first)
    least = np.where(width <= tolerant(radius), np.add.reduceat(weights * lengths, first), np.inf)
    centre = np.zeros(len(first), complex)
    best = centre
    a = width + 0j
    b = width * 1j
    for _ in range(cuts):
        away = np.repeat(centre, counts) - members
        lengths = np.sqrt(away.real**2 + away.imag**2)
        longest = np.maximum.reduceat(lengths, first)
        total = np.add.reduceat(weights * lengths, first)
        outside = longest > radius
        better = ~outside & (total < least)
        best = np.where(better, centre, best)
        least = np.where(better, total, least)
        # Beyond the limit, only the farthest member pulls.
        pull = np.where(np.repeat(outside, counts), lengths == np.repeat(longest, counts), weights)
        slope = np.add.reduceat(away * (pull / np.maximum(lengths, _TINY)), first)
        along_a = dot(slope, a)
        along_b = dot(slope, b)
        span = np.maximum(np.hypot(along_a, along_b), _TINY)
        depth = np.clip(np.where(outside, longest - radius, total - least) / span, 0, _DEEPEST_CUT)
        across = (along_a * a + along_b * b) / span
        b = (along_a * b - along_b * a) / span * np.sqrt(4 * (1 - depth**2) / 3)
        a = across * (2 * (1 - depth) / 3)
        centre = centre - across * ((1 + 2 * depth) / 3)
    return best
