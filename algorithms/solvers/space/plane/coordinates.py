"""Positions as complex numbers, as directions, and along one axis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats


def as_complex(points: Floats) -> np.ndarray:
    return points[:, 0] + 1j * points[:, 1]


def as_points(positions: Sequence[complex] | np.ndarray) -> Floats:
    values = np.asarray(positions, dtype=complex)
    return np.column_stack([values.real, values.imag])


def dot(a: np.ndarray, b: np.ndarray) -> Floats:
    """Of complex positions, as vectors.

    Not by a complex product: with AVX-512, numpy 1.24 rounds that of short arrays in one of two ways, by where they
    happen to lie in memory, and plans would differ from run to run.
    """
    return np.asarray(a.real * b.real + a.imag * b.imag)


def polar_angle(x: Floats, y: Floats) -> Floats:
    """Anticlockwise from east, from -pi to pi.

    Given a column of a wider array, numpy before 2.0.2 likewise picks one of two arctangents (numpy#26972).
    """
    return np.arctan2(np.ascontiguousarray(y), np.ascontiguousarray(x))


def along_widest_axis(points: Floats) -> Floats:
    return points[:, np.ptp(points, axis=0).argmax()]
