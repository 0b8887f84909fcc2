"""Split a cluster in two by k-means until each piece fits within the limit (section 4.2.3)."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...control import Run
from ...messages import tr
from ...optional import require
from ...space.plane.coordinates import along_widest_axis, as_complex, polar_angle
from .village import Village

_RESTARTS = 100  # the paper's
_RESTARTS_AT_ONCE = 10  # between two looks at Cancel
_ROUNDING = 1e-9  # keeps scikit-learn's threaded sums from choosing between equal splits
_MOST_ENUMERATED = 64  # points: up to here, trying every split is quicker than the restarts that look for the best


def require_kmeans() -> type:
    kmeans: type = require("sklearn.cluster", tr("DBSCAN + k-means")).KMeans
    return kmeans


def bisect(village: Village, run: Run) -> Floats:
    """Each place's facility. At the time limit, what is left is halved across its longer side."""
    facility = np.array(village.points)
    pending = [np.arange(len(facility))]
    while pending:
        run.progress(1 - sum(map(len, pending)) / len(facility))
        rows = pending.pop()
        median = village.median(rows)
        if median is not None:
            facility[rows] = median.site
            continue
        points = village.points[rows] - village.points[rows[0]]
        if len(rows) <= _MOST_ENUMERATED and not run.expired():
            side = best_split(points, village.weights[rows])
        else:
            side = _restarted_split(points, village.weights[rows], run)
        pending += [rows[side], rows[~side]]
    return facility


def best_split(points: Floats, weights: Floats) -> Bools:
    """The two groups with the least sum of squares. A line separates them, so every order along a line is tried."""
    members = as_complex(points)
    members = members - (weights * members).sum() / weights.sum()
    first, second = np.triu_indices(len(members), 1)
    across = 1j * (members[first] - members[second])
    ties = np.unique(polar_angle(across.real, across.imag) % np.pi)
    between = (ties + np.append(ties[1:], ties[0] + np.pi)) / 2
    orders = np.argsort((np.exp(-1j * between)[:, None] * members).real, axis=1, kind="stable")[:, :-1]
    mass = np.cumsum(weights[orders], axis=1)
    moment = np.cumsum((weights * members)[orders], axis=1)
    explained = np.abs(moment) ** 2 / (mass * np.maximum(weights.sum() - mass, weights.min()))
    direction, last = divmod(int(explained.argmax()), orders.shape[1])
    return np.isin(np.arange(len(members)), orders[direction, : last + 1])


def _restarted_split(points: Floats, weights: Floats, run: Run) -> Bools:
    along = along_widest_axis(points)
    side = along < (along.min() + along.max()) / 2
    least = np.inf
    for seed in run.rng(len(points)).integers(2**31, size=_RESTARTS // _RESTARTS_AT_ONCE, dtype=np.int64):
        if run.expired():
            break
        fit = require_kmeans()(2, init="random", n_init=_RESTARTS_AT_ONCE, random_state=int(seed))
        fit.fit(points, sample_weight=weights)
        if fit.inertia_ < least * (1 - _ROUNDING) and 0 < fit.labels_.sum() < len(points):
            side = fit.labels_ == 1
            least = fit.inertia_
    return np.asarray(side)
