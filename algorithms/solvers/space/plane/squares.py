"""Equal squares of the plane, each with the points that can reach it. Positions are complex numbers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, argmax_by_run, distinct_rows
from .coordinates import as_complex, dot

QUARTERS = np.array([[-1 - 1j], [1 - 1j], [-1 + 1j], [1 + 1j]])
# With more circles through a square than this, a site inside all of them is unlikely.
_MOST_CIRCLES = 6
_FIRST_SIDE = 2.01  # in radii: just over a disc's width, so that it touches at most four squares
_HALF_DIAGONAL = 1.42  # in half sides, rounded up


@dataclass(frozen=True, eq=False)
class Squares:
    half: float  # of a side
    centre: np.ndarray
    district: Ints
    counts: Ints  # of each square's points, which follow in the order of the squares
    point: Ints
    dx: Floats  # from the centre to the point
    dy: Floats

    def __len__(self) -> int:
        return len(self.counts)

    @cached_property
    def starts(self) -> Ints:
        return np.cumsum(self.counts) - self.counts

    @cached_property
    def _owner(self) -> Ints:
        marks = np.zeros(len(self.point), np.intp)
        marks[self.starts[1:]] = 1
        return np.cumsum(marks)

    def spread(self, values: np.ndarray) -> np.ndarray:
        """Each square's value, for each of its points. `np.repeat` is slower, and holds the interpreter lock."""
        return values.take(self._owner, axis=-1, mode="clip")

    def batches(self, pair_count: int) -> Iterator[Squares]:
        firsts = np.flatnonzero(np.diff(self.starts // pair_count, prepend=-1))
        for first, end in zip(firsts, [*firsts[1:], len(self)]):
            pairs = slice(self.starts[first], self.starts[end - 1] + self.counts[end - 1])
            yield self._select(slice(first, end), pairs)

    def where(self, keep: Bools) -> Squares:
        return self._select(keep, np.flatnonzero(self.spread(keep)))

    @staticmethod
    def join(pieces: list[Squares]) -> Squares:
        if len(pieces) == 1:
            return pieces[0]
        names = ("centre", "district", "counts", "point", "dx", "dy")
        return Squares(pieces[0].half, *(np.concatenate([getattr(one, name) for one in pieces]) for name in names))

    def _select(self, squares: slice | Bools, pairs: slice | Ints) -> Squares:
        per_square = (self.centre[squares], self.district[squares], self.counts[squares])
        return Squares(self.half, *per_square, self.point[pairs], self.dx[pairs], self.dy[pairs])


def covering_squares(points: Floats, radii: Floats, rows: Ints) -> Squares:
    """The cells of a grid that the discs around these rows of `points` may touch."""
    side = _FIRST_SIDE * radii[rows].max(initial=1e-9)
    low, high = (np.floor((points[rows] + sign * radii[rows, None]) / side) for sign in (-1, 1))
    steps = np.array([[[0, 0]], [[1, 0]], [[0, 1]], [[1, 1]]])
    touched = (low + steps <= high).all(axis=2)
    cells = (low + steps)[touched]
    first, cell_of = distinct_rows(cells)
    order = np.argsort(cell_of, kind="stable")
    point = np.broadcast_to(rows, touched.shape)[touched][order]
    centres = (cells[first] + 0.5) * side
    dx, dy = (points[point] - centres[cell_of[order]]).T.copy()
    return Squares(side / 2, as_complex(centres), np.zeros(len(first), np.intp), np.bincount(cell_of), point, dx, dy)


def probe_reach_limits(squares: Squares, at_limit: Bools, reach: float) -> tuple[Squares, np.ndarray]:
    """Squares that a few reach circles cross, and for each the site near its centre that may lie inside all of them.

    That is the nearest point on the farthest circle or, if it misses another circle, where those two cross.
    """
    squared = squares.dx**2 + squares.dy**2
    crossing = (squared > max(reach - _HALF_DIAGONAL * squares.half, 0) ** 2) & at_limit[squares.point]
    counts = np.add.reduceat(crossing, squares.starts, dtype=np.intp)
    chosen = (counts <= _MOST_CIRCLES) & np.logical_or.reduceat(crossing & (squared > reach**2), squares.starts)
    if not chosen.any():
        return squares.where(chosen), np.empty(0, complex)
    pairs = np.flatnonzero(crossing & squares.spread(chosen))
    circles = squares.dx[pairs] + 1j * squares.dy[pairs]
    counts = counts[chosen]
    first = circles[argmax_by_run(squared[pairs], counts)]
    site = first * (1 - reach / np.abs(first))
    second = circles[argmax_by_run(np.abs(circles - np.repeat(site, counts)), counts)]
    apart = np.abs(second - first)
    middle = (first + second) / 2
    along = (second - first) / np.maximum(apart, 1e-100)
    sideways = 1j * along * np.sqrt(np.maximum(reach**2 - apart**2 / 4, 0))
    corner = middle - sideways * np.where(dot(middle, sideways) > 0, 1, -1)
    site = np.where((np.abs(second - site) > reach) & (apart > 0), corner, site)
    return squares.where(chosen), squares.centre[chosen] + site
