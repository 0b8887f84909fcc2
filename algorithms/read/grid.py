"""GRID: the existing power lines and substations, and which of them a medium-voltage line may tap."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ..solvers.arrays import Bools, Floats, Ints, rank_within
from ..solvers.messages import InputError, tr
from ..solvers.space import PLANE
from ..solvers.space.plane.power_lines import PowerLines
from .demand import Demand, examples
from .features import features_of, field_index, warn_of_skipped
from .inputs import Inputs, plain
from .layers import Need
from .numbers import is_blank
from .overlay import check_overlay
from .reading import read_sites
from .records import is_table
from .summary import crs_name
from .travel.geometries import crs_and_sample, curve_vertices, placed_lines, single_parts
from .travel.surroundings import Surroundings

# A line that is straight in its own CRS bends on the chart. Pieces of this many metres bend by a few millimetres.
_PIECE = 250.0
_MOST_PIECES = 1000  # between two vertices
_MARGIN = 200_000.0  # metres beyond the farthest point that a household would tap
_VOLTAGE_NAME = re.compile(r"volt|tens[aãi]|(?<![a-z])kv(?![a-z])", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?<=\d)[,\s](?=\d{3}(?!\d))")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


@dataclass(frozen=True, eq=False)
class ExistingGrid:
    """One row per line or point near the demand."""

    parts: list[Floats]  # the vertices, in the demand's frame. A point has one
    src_id: Ints
    can_tap: Bools

    def segments(self, wanted: Bools) -> tuple[Floats, Floats]:
        """Starts and ends. A point is both."""
        parts = [np.repeat(part, 2, axis=0) if len(part) == 1 else part for part in compress(self.parts, wanted)]
        none = np.empty((0, 2))
        return np.vstack([none, *(part[:-1] for part in parts)]), np.vstack([none, *(part[1:] for part in parts)])

    @cached_property
    def tappable(self) -> PowerLines:
        return PowerLines(*self.segments(self.can_tap))


def read_grid(inputs: Inputs, demand: Demand) -> ExistingGrid:
    """The demand must be on a single chart, or on a plane. A polygon, such as a substation's yard, is its centre."""
    field = inputs.text("GRID_VOLTAGE_FIELD")
    around = Surroundings.of(demand, np.empty((0, 2)))
    sites = read_sites(inputs, "GRID", demand, [field]) if is_table(inputs, "GRID", Need.POWER) else None
    if sites is not None:
        _require_some(len(sites), sites.name)
        can_tap = _can_tap(inputs, sites.name, sites.src_id, sites.values.get(field))
        return ExistingGrid(list(sites.points[:, None]), sites.src_id, can_tap)
    layer = inputs.name_of("GRID")
    raw, src_id, voltages = _features(inputs, field)
    _require_some(len(raw), layer)
    crs = crs_and_sample(inputs, "GRID", around)[0]
    inputs.record("GRID", layer, [field], len(np.unique(src_id)), crs=crs_name(crs))
    corners = [np.array([corner(part, axis=0) for part in raw]) for corner in (np.min, np.max)]
    check_overlay(inputs, layer, crs, corners[0], corners[1], demand)
    grid = ExistingGrid(placed_lines(raw, layer, crs, around), src_id, _can_tap(inputs, layer, src_id, voltages))
    if not field:
        _warn_of_unused_voltages(inputs, layer)
    near = _near(grid, around)
    if not near.all():
        message = tr("Lines of {layer} that lie far from all demand and sites, and are not read: {count:,}.")
        inputs.feedback.pushInfo(message.format(layer=layer, count=np.count_nonzero(~near)))
    parts = _densified([*compress(raw, near)], [*compress(grid.parts, near)], layer, crs, around)
    return ExistingGrid(parts, src_id[near], grid.can_tap[near])


def kilovolts(value: Any) -> float | None:
    """The lowest voltage named, as in "33 kV" or OpenStreetMap's "132000;33000". NaN if empty, None if unreadable."""
    if is_blank(value):
        return math.nan
    numbers = [float(number.replace(",", ".")) for number in _NUMBER.findall(_THOUSANDS.sub("", str(value)))]
    named = [number / 1000 if number >= 1000 else number for number in numbers if number > 0]
    return min(named, default=math.nan) if numbers else None


def _features(inputs: Inputs, field: str) -> tuple[list[Floats], Ints, list[Any] | None]:
    source = inputs.source("GRID")
    indexes = [field_index(source, field)] if field else []
    parts: list[Floats] = []
    ids: list[int] = []
    voltages: list[Any] = []
    empty = []
    for feature in features_of(source, indexes):
        inputs.check()
        own = [_vertices(part) for part in single_parts(feature.geometry())]
        parts += own
        ids += [feature.id()] * len(own)
        voltages += [plain(feature.attribute(index)) for index in indexes] * len(own)
        if not own:
            empty.append(feature.id())
    warn_of_skipped(inputs, inputs.name_of("GRID"), empty)
    return parts, np.array(ids, dtype=np.int64), voltages if field else None


def _vertices(part: QgsGeometry) -> Floats:
    if part.constGet().dimension() == 1:
        return curve_vertices(part.constGet())
    centre = part.centroid().asPoint()
    return np.array([(centre.x(), centre.y())])


def _require_some(count: int, layer: str) -> None:
    if count == 0:
        message = tr("There are no lines or points in {layer}. Check the file, and any filter or selection.")
        raise InputError(message.format(layer=layer))


def _can_tap(inputs: Inputs, layer: str, src_id: Ints, values: list[Any] | None) -> Bools:
    if values is None:
        return np.ones(len(src_id), bool)
    voltages = [*map(kilovolts, values)]
    if None in voltages:
        row = voltages.index(None)
        message = tr('The voltage of feature {id} of {layer} is "{value}". Enter it in kV or volts, or leave it empty.')
        raise InputError(message.format(id=src_id[row], layer=layer, value=values[row]))
    limit = float(inputs.algorithm.parameterAsDouble(inputs.parameters, "MAX_GRID_KV", inputs.context))
    too_high = np.array(voltages, float) > limit
    if too_high.all():
        message = tr(
            "Every feature of {layer} is over {limit:g} kV. Raise that limit (MAX_GRID_KV), or add substations."
        )
        raise InputError(message.format(layer=layer, limit=limit))
    if too_high.any():
        message = tr("Features of {layer} that are over {limit:g} kV, and are not tapped: {count:,}.")
        inputs.warn(message.format(layer=layer, limit=limit, count=len(np.unique(src_id[too_high]))))
    unknown = np.unique(src_id[np.isnan(np.array(voltages, float))])
    if len(unknown):
        message = tr("Features of {layer} that have no voltage, and may be tapped: {count:,}, with the ids {examples}.")
        inputs.warn(message.format(layer=layer, count=len(unknown), examples=examples(unknown)))
    return ~too_high


def _warn_of_unused_voltages(inputs: Inputs, layer: str) -> None:
    for name in filter(_VOLTAGE_NAME.search, inputs.source("GRID").fields().names()):
        message = tr(
            "Every line of {layer} may be tapped, whatever its voltage. To leave out transmission lines, choose "
            '"{field}" as the voltage field (GRID_VOLTAGE_FIELD).'
        )
        inputs.warn(message.format(layer=layer, field=name))
        return


def _near(grid: ExistingGrid, around: Surroundings) -> Bools:
    """The parts whose box comes within reach of that of the demand."""
    middle = (around.low + around.high)[None] / 2
    reach = PLANE.distance(middle, grid.tappable.nearest(middle))[0] + 2 * around.side + _MARGIN
    nearest = np.array([middle[0].clip(part.min(axis=0), part.max(axis=0)) for part in grid.parts])
    return np.asarray(PLANE.distance(nearest, middle) <= reach)


def _densified(
    raw: list[Floats], placed: list[Floats], layer: str, crs: QgsCoordinateReferenceSystem, around: Surroundings
) -> list[Floats]:
    dense = []
    for vertices, on_chart in zip(raw, placed):
        counts = np.ceil(PLANE.distance(on_chart[:-1], on_chart[1:]) / _PIECE).clip(1, _MOST_PIECES).astype(np.intp)
        steps = np.diff(vertices, axis=0)
        if crs.isGeographic():  # the short way over the antimeridian
            steps[:, 0] -= 360 * np.rint(steps[:, 0] / 360)
        side = np.repeat(np.arange(len(counts)), counts)
        between = vertices[side] + steps[side] * (rank_within(side) / counts[side])[:, None]
        dense.append(np.vstack([between, vertices[-1:]]))
    return placed_lines(dense, layer, crs, around)
