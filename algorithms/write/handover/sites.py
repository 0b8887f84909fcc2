"""The points that a field team must find, with their longitude and latitude."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...present.coordinates import gps_degrees
from ...present.plan_words import facility_words
from ...read.stored_rows import StoredRows, damaged
from ...solvers.arrays import Floats, Ints
from ...solvers.messages import tr


def degrees_of(rows: StoredRows) -> Floats | None:
    degrees = gps_degrees(rows.xy, rows.entry.crs)
    if degrees is not None and not np.isfinite(degrees).all():
        raise damaged(rows.file, rows.entry.table)
    return degrees


@dataclass(frozen=True, eq=False)
class FieldSites:
    rows: StoredRows
    numbers: Ints
    kinds: Any  # in words
    names: Any  # the user's own, or empty

    @classmethod
    def of_facilities(cls, rows: StoredRows) -> FieldSites:
        kinds = np.array([facility_words(kind) for kind in rows.texts("fac_type")], dtype=object)
        return cls(rows, rows.ids("fac_id"), kinds, rows.texts("name") if "name" in rows.columns else [""] * len(rows))

    @classmethod
    def of_poles(cls, rows: StoredRows) -> FieldSites:
        return cls(rows, rows.ids("pole_id"), np.array([tr("Pole")] * len(rows), dtype=object), [""] * len(rows))

    @cached_property
    def degrees(self) -> Floats | None:
        return degrees_of(self.rows)

    def title(self, row: int) -> str:
        title = f"{self.kinds[row]} {self.numbers[row]}"
        return f"{title}: {self.names[row]}" if self.names[row] else title
