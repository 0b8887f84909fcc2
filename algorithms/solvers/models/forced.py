"""What a planner has settled about electrification, as the methods see it."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats, Ints

FREE = -1  # as a point's supply


@dataclass(frozen=True, eq=False)
class Forced:
    """The sites are built and paid for where they stand, even on excluded land, and even if they serve nobody."""

    generators: Floats
    transformers: Floats
    only: bool  # no other generator or transformer may be built
    alone: Floats  # by point: the households that must stand alone, up to its weight
    supply: Ints  # by point, for its other households: FREE, Kind.GRID, or Kind.MICRO_GRID for any generator
