"""Demand in groups: by administrative area or by k-means (M1 and M2 of Imai, Cunha and Guazzelli), or by cells."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, as_demand, distinct_rows, require_positive
from ..control import Control
from ..messages import InputError, tr
from ..space import straight_line
from ..space.metric import EARTH_RADIUS
from .splitting import centroids, split_into_groups

_MOST_ITERATIONS = 100
_SETTLED = 1e-4  # an iteration that saves less than this share of the sum of squares is the last
_BISECTIONS = 24  # of the cells' side, on a log scale
_FINEST_SIDE = 1e-9  # as a share of the coarsest
_ENOUGH_CELLS = 0.995  # as a share of those asked for


@dataclass(frozen=True, eq=False)
class Groups:
    """One weighted point for each group, at its centre of gravity."""

    label: Ints  # the group of each original point, from 0
    points: Floats
    weights: Floats

    def __len__(self) -> int:
        return len(self.weights)

    @classmethod
    def of(cls, points: Floats, weights: Floats, label: Ints) -> Groups:
        used, label = np.unique(label, return_inverse=True)
        centres, totals = centroids(points, weights, label, len(used))
        if points.shape[1] == 3:
            # The centre of gravity of points on the Earth lies under the ground.
            radius = centroids(np.linalg.norm(points, axis=1)[:, None], weights, label, len(used))[0]
            centres = centres * radius / np.maximum(np.linalg.norm(centres, axis=1), 1e-9)[:, None]
        return cls(label, centres, totals)


def aggregate_by_value(points: Any, weights: Any, values: Sequence[Hashable]) -> Groups:
    """A group for each distinct value, such as a district's name, in order of first appearance."""
    points, weights = as_demand(points, weights, (2, 3))
    if len(values) != len(points):
        message = tr("There are {values:,} group values for {points:,} points. Give one for each point.")
        raise InputError(message.format(values=len(values), points=len(points)))
    numbers: dict[Hashable, int] = {}
    label = [numbers.setdefault(value if value == value else None, len(numbers)) for value in values]
    return Groups.of(points, weights, np.array(label, dtype=np.intp))


def aggregate_by_cells(points: Any, weights: Any, count: int) -> Groups:
    """Square cells, sized so that close to `count` hold points, and no more."""
    points, weights = as_demand(points, weights, (2, 3))
    require_positive(count, tr("The number of groups"))
    best = np.zeros(len(points), dtype=np.intp)
    if len(points) == 0:
        return Groups.of(points, weights, best)
    plane = flattened(points)
    plane = plane - plane.min(axis=0)
    large = 2 * plane.max() or 1.0
    small = _FINEST_SIDE * large
    for _ in range(_BISECTIONS):
        if best.max() + 1 >= _ENOUGH_CELLS * count:
            break
        side = np.sqrt(small * large)
        cells = distinct_rows(np.floor(plane / side))[1]
        if cells.max() >= count:
            small = side
        else:
            large = side
            best = max(cells, best, key=np.max)
    return Groups.of(points, weights, best)


def aggregate_by_k_means(points: Any, weights: Any, count: int, control: Control | None = None) -> Groups:
    """Weighted k-means: Lloyd's iteration, from groups made by splitting. There is no random choice in it.

    Fewer groups come back only if fewer places have demand. A point without weight joins the nearest group.
    """
    points, weights = as_demand(points, weights, (2, 3))
    require_positive(count, tr("The number of groups"))
    if len(points) == 0:
        return Groups.of(points, weights, np.empty(0, np.intp))
    run = (control or Control()).start()
    space = straight_line(points)
    pull = weights if weights.any() else np.ones(len(points))
    first, place_of = distinct_rows(points[pull > 0])
    places = points[pull > 0][first]
    mass = np.bincount(place_of, pull[pull > 0]).astype(np.float64)
    group = split_into_groups(places, mass, count, run, squared=True)
    made = int(group.max()) + 1
    previous = np.inf
    for iteration in range(_MOST_ITERATIONS):
        centres = centroids(places, mass, group, made)[0]
        nearest, length = space.nearest_site(places, centres)
        squares = float((mass * length**2).sum())
        # A group that would be left empty keeps its members.
        while not np.bincount(nearest, minlength=made).all():
            nearest = np.where(np.isin(group, nearest), nearest, group)
        group = nearest
        run.progress(iteration / _MOST_ITERATIONS)
        if run.expired() or previous - squares <= _SETTLED * squares:
            break
        previous = squares
    label = space.nearest_site(points, centres)[0]
    label[pull > 0] = group[place_of]
    return Groups.of(points, weights, label)


def flattened(points: Floats) -> Floats:
    """Plane coordinates as they are, and Earth-centred ones on an equal-area map around their middle."""
    if points.shape[1] == 2:
        return points
    directions = points / np.linalg.norm(points, axis=1)[:, None]
    x, y, z = directions.mean(axis=0)
    lon = math.atan2(y, x)
    lat = math.atan2(z, np.hypot(x, y))
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    local = np.einsum("ij,kj->ik", directions, np.array([east, np.cross(up, east), up]))
    return np.asarray(EARTH_RADIUS * local[:, :2] * np.sqrt(2 / np.maximum(1 + local[:, 2:], 1e-12)))
