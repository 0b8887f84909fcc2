"""One site for every set of points that a disc can cover and that no other such set contains.

The reach circles cut the plane into faces. A face is convex exactly when it is the whole intersection of the discs
over it, so the convex faces give the largest sets. Their corners are the circle crossings that can matter; in dense
places that is a small share of all crossings, and they are found without listing what any crossing covers.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, group_rows, label_components
from ...control import Run
from ..metric import tolerant
from .coordinates import polar_angle

_PAIRS_AT_ONCE = 300_000  # also keeps a circle's number within the bits that the angle leaves free
_ANGLE_BITS = 44
_TICKS_PER_RADIAN = 2**_ANGLE_BITS / 6.3  # a whole turn stays within those bits


def face_centres(points: Floats, radius: float, run: Run) -> Floats:
    """A position inside each convex face. The points must be distinct."""
    # Slightly larger circles give area to the faces that are a single point, as between points two radii apart.
    radius = (radius + tolerant(radius)) / 2
    tree = cKDTree(points)
    counts = tree.query_ball_point(points, 2 * radius, return_length=True)
    found = []
    for rows in group_rows(np.cumsum(counts, dtype=np.int64) // _PAIRS_AT_ONCE):
        run.check()
        found.append(_inward_arcs(points, rows, tree, radius))
    circle, entered, left, angle = (np.concatenate(column) for column in zip(*found))
    lone = np.ones(len(points), dtype=bool)
    lone[circle] = False
    if lone.all():
        return points
    face, closed = _join_arcs(circle, entered, left, len(points))
    anchor = np.empty(len(closed), dtype=np.intp)
    anchor[face] = circle
    corners = points[circle] - points[anchor[face]] + radius * np.column_stack([np.cos(angle), np.sin(angle)])
    middles = np.column_stack([np.bincount(face, axis) for axis in corners.T]) / np.bincount(face)[:, None]
    return np.concatenate([(points[anchor] + middles)[closed], points[lone]])


def _inward_arcs(points: Floats, rows: Ints, tree: cKDTree, radius: float) -> tuple[Ints, Ints, Ints, Floats]:
    """Anticlockwise arcs that start by entering a disc and end by leaving one: circle, both discs, first angle."""
    pairs = cKDTree(points[rows]).sparse_distance_matrix(tree, 2 * radius, output_type="ndarray")
    pairs = pairs[(pairs["v"] > 0) & (pairs["v"] < 2 * radius)]
    offset = points[pairs["j"]] - points[rows[pairs["i"]]]
    towards = polar_angle(*offset.T)
    spread = np.arccos(pairs["v"] / (2 * radius))
    angle = np.concatenate([towards - spread, towards + spread]) % (2 * np.pi)
    circle, disc = (np.tile(pairs[end].astype(np.int64), 2) for end in "ij")
    order = np.argsort((circle << _ANGLE_BITS) + (angle * _TICKS_PER_RADIAN).astype(np.int64))
    starts = np.flatnonzero(np.diff(circle[order], prepend=-1))
    following = np.roll(order, -1)
    following[np.roll(starts, -1) - 1] = order[starts]
    inward = (order < len(pairs)) & (following >= len(pairs))
    first = order[inward]
    return rows[circle[first]], disc[first], disc[following[inward]], angle[first]


def _join_arcs(circle: Ints, entered: Ints, left: Ints, count: int) -> tuple[Ints, np.ndarray]:
    """The chain of each arc, and whether each chain closes. An arc is followed by one on the circle that it leaves."""
    name = circle * count + entered
    wanted = left * count + circle
    order = np.argsort(name)
    successor = order[np.searchsorted(name[order], wanted).clip(max=len(name) - 1)]
    linked = name[successor] == wanted
    chain = label_components(len(name), np.column_stack([np.flatnonzero(linked), successor[linked]]))
    return chain, np.bincount(chain, ~linked) == 0
