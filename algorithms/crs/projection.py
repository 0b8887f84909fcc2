"""Every use of pyproj: coordinate reference systems to longitude and latitude, and on to local charts."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial, wraps
from typing import Any, TypeVar, cast

import numpy as np

from ..solvers.arrays import Floats, Ints, group_rows
from ..solvers.core.lasting_threads import lasting_thread
from ..solvers.messages import InputError, tr

Function = TypeVar("Function", bound=Callable[..., Any])

_WGS84 = "+ellps=WGS84"
# Datums, and pairs of CRSs. A run asks for the same few again and again, and PROJ takes milliseconds over each.
_KEPT = 32


class _Transformers(threading.local):
    """Each thread keeps its own, so that none is freed by another."""

    def __init__(self) -> None:
        self.between = lru_cache(_KEPT)(self._between)

    @staticmethod
    def _between(source_wkt: str, target_wkt: str) -> Any:
        from pyproj import Transformer

        return Transformer.from_crs(source_wkt, target_wkt, always_xy=True)


_transformers = _Transformers()


def _on_python_thread(function: Function) -> Function:
    """pyproj crashes on its second use from a Qt pool thread (pyproj#1509), so its objects live and die on ours."""

    def guarded(*arguments: Any) -> Any:
        from pyproj.exceptions import ProjError

        try:
            return function(*arguments)
        except ProjError as error:
            reason = str(error)[:200]
        raise InputError(
            tr(
                "A coordinate reference system could not be used ({reason}). "
                "Save the layers in EPSG:4326 and run again."
            ).format(reason=reason)
        )

    @wraps(function)
    def call(*arguments: Any) -> Any:
        with lasting_thread() as thread:
            return thread.submit(partial(guarded, *arguments)).result()

    return cast(Function, call)


@dataclass(frozen=True)
class Datum:
    """Longitude and latitude on a layer's own datum.

    No datum shift is made, because PROJ may choose one shift on the way there and another on the way back.
    """

    wkt: str
    degrees_per_unit: float
    ellipsoid: str  # as PROJ parameters

    def degrees(self, xy: Floats, crs_wkt: str) -> Floats:
        return transform(xy, crs_wkt, self.wkt) * self.degrees_per_unit

    def coordinates(self, degrees: Floats, crs_wkt: str) -> Floats:
        return transform(degrees / self.degrees_per_unit, self.wkt, crs_wkt)

    @_on_python_thread
    def earth_centred(self, degrees: Floats) -> Floats:
        return _apply(self._operation("+proj=cart"), np.column_stack([degrees, np.zeros(len(degrees))]))

    @_on_python_thread
    def under(self, earth_centred: Floats) -> Floats:
        """Longitude and latitude of the ground straight above or below each position."""
        return _apply(self._operation("+proj=cart"), earth_centred, inverse=True)[:, :2]

    @_on_python_thread
    def chart(self, positions: Floats, centres: Floats, chart_of: Ints, inverse: bool) -> Floats:
        """Degrees to metres, or back, on the oblique stereographic chart about each position's centre.

        The chart is conformal, and its scale grows from 1 at the centre, so it never understates a distance.
        """
        result = np.empty((len(positions), 2))
        for rows in group_rows(chart_of):
            longitude, latitude = centres[chart_of[rows[0]]]
            operation = self._operation(f"+proj=sterea +lon_0={longitude:.6f} +lat_0={latitude:.6f}")
            result[rows] = _apply(operation, positions[rows], inverse)
        return result

    def _operation(self, step: str) -> Any:
        from pyproj import Transformer

        return Transformer.from_pipeline(f"{step} {self.ellipsoid}")


@lru_cache(_KEPT)
@_on_python_thread
def datum_of(crs_wkt: str) -> Datum | float:
    """The datum of a CRS or, for a local grid that is not tied to the Earth, its unit in metres."""
    from pyproj import CRS

    crs = CRS.from_wkt(crs_wkt)
    if crs.is_engineering:
        return float(crs.axis_info[0].unit_conversion_factor)
    geographic = crs.geodetic_crs
    if geographic is None or geographic.ellipsoid is None or not geographic.is_geographic:
        raise InputError(
            tr("{crs} is not a CRS for maps. Save the layer in EPSG:4326 and run again.").format(crs=crs.name)
        )
    major, minor = geographic.ellipsoid.semi_major_metre, geographic.ellipsoid.semi_minor_metre
    # Maps drawn on a sphere, such as the MODIS grid, still hold the latitudes of WGS 84.
    ellipsoid = _WGS84 if major == minor else f"+a={major!r} +b={minor!r}"
    return Datum(
        geographic.to_wkt(), round(math.degrees(geographic.axis_info[0].unit_conversion_factor), 12), ellipsoid
    )


def transform(xy: Floats, source_wkt: str, target_wkt: str) -> Floats:
    """Positions that have no place in the target come back infinite."""
    return np.array(xy) if source_wkt == target_wkt or len(xy) == 0 else _transform(xy, source_wkt, target_wkt)


@_on_python_thread
def _transform(xy: Floats, source_wkt: str, target_wkt: str) -> Floats:
    return _apply(_transformers.between(source_wkt, target_wkt), xy)


def _apply(operation: Any, positions: Floats, inverse: bool = False) -> Floats:
    if len(positions) == 0:
        return np.array(positions)
    # pyproj takes an array of one row for a scalar, which numpy 2 warns about.
    columns = positions.T.tolist() if len(positions) == 1 else np.array(positions.T, order="C")
    return np.column_stack(operation.transform(*columns, direction="INVERSE" if inverse else "FORWARD"))
