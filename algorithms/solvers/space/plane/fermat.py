"""The Fermat point of many triangles at once: where three lines from the corners meet with the least length."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from .coordinates import as_complex, as_points, dot, polar_angle

_WIDEST = 2 * np.pi / 3  # a corner of this angle or more is itself the Fermat point


def fermat_points(first: Floats, second: Floats, third: Floats) -> Floats:
    """Its barycentric weights are each side over the sine of the opposite angle plus 60 degrees."""
    corners = np.array([as_complex(first), as_complex(second), as_complex(third)])
    ahead = np.roll(corners, -1, axis=0) - corners
    behind = np.roll(corners, 1, axis=0) - corners
    turns = polar_angle(dot(ahead, behind), dot(ahead, 1j * behind))
    angles = np.where((ahead == 0) | (behind == 0), np.pi, np.abs(turns))
    points = corners[angles.argmax(axis=0), np.arange(len(first))]
    inside = angles.max(axis=0) < _WIDEST
    weights = np.abs(ahead - behind)[:, inside] / np.sin(angles[:, inside] + np.pi / 3)
    points[inside] = (weights * corners[:, inside]).sum(axis=0) / weights.sum(axis=0)
    return as_points(points)
