"""Positions as a GPS receiver shows them."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..crs.projection import Datum, datum_of, transform
from ..read.summary import crs_text
from ..solvers.arrays import Floats

GPS_CRS = "EPSG:4326"


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    return bool(crs.isValid()) and isinstance(datum_of(crs_text(crs)), Datum)


def gps_degrees(xy: Floats, crs: QgsCoordinateReferenceSystem) -> Floats | None:
    """Longitude and latitude in WGS 84. None where the CRS is not tied to the Earth."""
    if not is_on_earth(crs):
        return None
    degrees = transform(xy, crs_text(crs), crs_text(QgsCoordinateReferenceSystem(GPS_CRS)))
    longitude = degrees[:, 0]
    beyond = np.isfinite(longitude) & ((longitude >= 180) | (longitude < -180))
    longitude[beyond] = (longitude[beyond] + 180) % 360 - 180
    return degrees
