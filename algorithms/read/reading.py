"""Layer parameters to arrays in metres: the one reader behind every algorithm."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..crs.atlas import Atlas, SingleChart
from ..crs.frames import EarthFrame, Frame, GroundFrame, PlaneFrame
from ..crs.projection import Datum, datum_of, transform
from ..solvers.arrays import Floats
from ..solvers.messages import InputError, tr
from ..solvers.space.plane.exclusion import Exclusion
from .area_of_use import warn_of_misfit
from .demand import Demand, Located, Sites, examples
from .excluded import GroundExclusion, charted_exclusion, plane_exclusion, read_polygons
from .inputs import Inputs
from .overlay import check_overlay
from .own_outputs import warn_of_result
from .placement import degrees_of, looks_like_degrees, warn_of_strays
from .polygons import open_shapes
from .records import read_located
from .site_names import name_fields
from .summary import crs_name, crs_text, extent_km
from .weights import OWN_WEIGHT, warn_of_unused_weights, weights_of

_NOTABLE_DISTORTION = 0.001
_COMPANY = 50_000  # demand points, at most, among which a stray site is looked for


def read_demand(
    inputs: Inputs, reach: float | None = None, fields: Sequence[str] = (), single_chart: bool = False
) -> Demand:
    """INPUT and WEIGHT: on a single chart, on charts for a problem with the limit `reach`, or else Earth-centred."""
    weight_field = inputs.text("WEIGHT")
    names = [] if inputs.is_set("CANDIDATES") else name_fields(inputs, "INPUT")
    located = read_located(inputs, "INPUT", [weight_field, *fields], names if weight_field else [OWN_WEIGHT, *names])
    if not weight_field:
        located = warn_of_unused_weights(inputs, located, keep=OWN_WEIGHT in (*fields, *names))
    warn_of_result(inputs, located.name, located.fields.names())
    weights = weights_of(inputs, located, weight_field)
    record_points(inputs, "INPUT", located, weights)
    frame, points = frame_of(inputs, located, reach, single_chart)
    if frame.distortion > _NOTABLE_DISTORTION and not single_chart:
        inputs.warn(
            tr(
                "At this distance limit the points form one group that is too wide for a flat map, which is out by up "
                "to {percent:.2f}%. The limit and the bound hold on the ground, but the gap may be wider. "
                "For the best plan, plan one region at a time."
            ).format(percent=100 * frame.distortion)
        )
    inputs.check(1.0)
    return Demand(
        **vars(located),
        points=points,
        weights=weights,
        weight_field=weight_field,
        frame=frame,
        warnings=inputs.warnings,
    )


def read_sites(
    inputs: Inputs, name: str, demand: Demand, fields: Sequence[str] = (), if_present: Sequence[str] = ()
) -> Sites | None:
    """The points of an optional parameter, such as CANDIDATES or EXISTING, in the demand's frame."""
    if not inputs.is_set(name):
        return None
    located = read_located(inputs, name, fields, [*if_present, *name_fields(inputs, name)])
    record_points(inputs, name, located)
    frame = demand.frame
    if len(located) == 0:
        xy, points = located.xy, np.empty((0, demand.points.shape[1]))
    elif len(demand) == 0:
        # With no demand nothing is measured, and the frame is the demand's CRS itself.
        both = located.crs.isValid() and demand.crs.isValid()
        xy = points = transform(located.xy, crs_text(located.crs), crs_text(demand.crs)) if both else located.xy
    else:
        crs = shared_crs(inputs, located.name, located.crs, located.xy, demand)
        if isinstance(frame, GroundFrame):
            degrees = degrees_of(located, crs, frame.datum)
            xy = located.xy if crs == demand.crs else frame.datum.coordinates(degrees, frame.crs_wkt)
            points = frame.from_degrees(degrees)
            company = frame.to_degrees(demand.points[:: 1 + len(demand) // _COMPANY])
            if check_overlay(inputs, located.name, crs, located.xy, located.xy, demand):
                warn_of_strays(inputs, located, frame.datum.earth_centred(np.vstack([degrees, company])))
        else:
            xy, points = located.xy, frame.from_input(located.xy)
    return Sites(**{**vars(located), "xy": xy, "crs": demand.crs}, points=points)


def read_excluded(inputs: Inputs, demand: Demand, name: str = "EXCLUDED") -> Exclusion | None:
    """The polygons of an optional parameter, in the demand's frame."""
    if not inputs.is_set(name):
        return None
    shapes = open_shapes(inputs, name)
    polygons = read_polygons(inputs, shapes)
    inputs.record(name, shapes.name, [], len(polygons), crs=crs_name(shapes.crs))
    if not polygons:
        inputs.warn(tr("There are no polygons in {layer}, so no land is excluded.").format(layer=shapes.name))
    if not polygons or len(demand) == 0:
        return None
    corners = np.array([(polygon.vertexAt(0).x(), polygon.vertexAt(0).y()) for polygon in polygons])
    crs = shared_crs(inputs, shapes.name, shapes.crs, corners, demand)
    if crs.isGeographic() and np.abs(corners).max() > 720:
        raise InputError(
            tr("The CRS of {layer} is in degrees, but its coordinates are not. Set its true CRS.").format(
                layer=shapes.name
            )
        )
    boxes = [polygon.boundingBox() for polygon in polygons]
    lows = np.array([(box.xMinimum(), box.yMinimum()) for box in boxes])
    highs = np.array([(box.xMaximum(), box.yMaximum()) for box in boxes])
    check_overlay(inputs, shapes.name, crs, lows, highs, demand)
    frame = demand.frame
    if isinstance(frame, Atlas) and not isinstance(frame, SingleChart):
        return charted_exclusion(polygons, frame, crs_text(crs), crs.isGeographic(), inputs.check)
    if isinstance(frame, GroundFrame):
        return GroundExclusion(polygons, frame, crs_text(crs), crs.isGeographic())
    return plane_exclusion(polygons, float(frame.from_input(np.ones((1, 2)))[0, 0]))


def record_points(inputs: Inputs, name: str, located: Located, weights: Floats | None = None) -> None:
    """Say what was read, and warn if that is nothing, or makes no sense in its CRS."""
    inputs.record(
        name,
        located.name,
        [located.columns, *located.values],
        len(located),
        crs=crs_name(located.crs),
        total_weight=None if weights is None else float(weights.sum()),
        extent_km=extent_km(located.xy, located.crs),
    )
    warn_of_misfit(inputs, located)
    if len(located) == 0:
        message = tr("There are no points in {layer}. Check the file, and any filter or selection.")
        inputs.warn(message.format(layer=located.name))
    elif weights is not None and not weights.any():
        inputs.warn(tr("Every weight in {layer} is zero, so there is no demand.").format(layer=located.name))


def frame_of(inputs: Inputs, located: Located, reach: float | None, single_chart: bool = False) -> tuple[Frame, Floats]:
    """The solver's frame and the points in it, once the coordinates have passed their checks."""
    if len(located) == 0:
        return PlaneFrame(), np.empty((0, 2))
    datum = datum_of(crs_text(located.crs)) if located.crs.isValid() else _metres_without_crs(inputs, located)
    if not isinstance(datum, Datum):
        points = located.xy * datum
        _require_finite(located, points)
        warn_of_strays(inputs, located, points)
        return PlaneFrame(datum), points
    degrees = degrees_of(located, located.crs, datum)
    ground = datum.earth_centred(degrees)
    inputs.check()
    if not located.crs.isGeographic() and looks_like_degrees(located.xy):
        inputs.warn(
            tr(
                "The coordinates of {layer} look like degrees, but its CRS ({crs}) is not in degrees. If they are "
                "longitude and latitude, set the layer's CRS to EPSG:4326 and run again."
            ).format(layer=located.name, crs=located.crs.userFriendlyIdentifier())
        )
    warn_of_strays(inputs, located, ground)
    inputs.check()
    wraps_at_360 = located.crs.isGeographic() and datum.degrees_per_unit == 1 and located.xy[:, 0].max() > 180
    if single_chart:
        chart = SingleChart(datum, crs_text(located.crs), wraps_at_360, degrees, ground)
        _require_on_chart(located, chart)
        return chart, chart.points
    if reach is None:
        return EarthFrame(datum, crs_text(located.crs), wraps_at_360), ground
    # The problem itself refuses a limit that is not a positive number, by its name.
    atlas = Atlas(datum, crs_text(located.crs), wraps_at_360, degrees, ground, reach if 0 < reach < np.inf else 1.0)
    _require_finite(located, atlas.points)
    return atlas, atlas.points


def _metres_without_crs(inputs: Inputs, located: Located) -> float:
    if looks_like_degrees(located.xy):
        raise InputError(
            tr(
                "{layer} has no CRS, and its coordinates look like degrees. Set its CRS under Layer Properties > "
                "Source, or with Assign projection: EPSG:4326 for GPS coordinates."
            ).format(layer=located.name)
        )
    inputs.warn(tr("{layer} has no CRS, so its coordinates are read as metres on a plane.").format(layer=located.name))
    return 1.0


def _require_on_chart(located: Located, chart: SingleChart) -> None:
    if not (np.hypot(*chart.points.T) <= chart.RADIUS).all():
        message = tr(
            "The points of {layer} lie more than {limit:,.0f} km apart, which is too wide for one network. "
            "Correct any stray points, or plan one region at a time."
        )
        raise InputError(message.format(layer=located.name, limit=2 * chart.RADIUS / 1000))


def _require_finite(located: Located, points: Floats) -> None:
    faulty = ~np.isfinite(points).all(axis=1)
    if faulty.any():
        raise InputError(
            tr("The features {examples} of {layer} cannot be placed on a map. Correct their coordinates.").format(
                examples=examples(located.src_id[faulty]), layer=located.name
            )
        )


def shared_crs(
    inputs: Inputs, layer: str, crs: QgsCoordinateReferenceSystem, xy: Floats, demand: Demand
) -> QgsCoordinateReferenceSystem:
    """The CRS in which to read a second layer. Refuses one that cannot be laid over the demand."""
    on_ground = isinstance(demand.frame, GroundFrame)
    if crs.isValid():
        if on_ground or crs == demand.crs:
            return crs
        without, other = demand.name, layer
    elif not on_ground:
        if looks_like_degrees(xy) and np.abs(demand.xy).max(axis=1).min() > 1000:
            without, other = layer, demand.name
        else:
            return crs
    elif demand.crs.isGeographic() == (np.abs(xy).max() <= 360):
        inputs.warn(tr("{layer} has no CRS, so it is read in that of {other}.").format(layer=layer, other=demand.name))
        return demand.crs
    else:
        without, other = layer, demand.name
    raise InputError(
        tr(
            "{layer} has no CRS, so it cannot be laid over {other}. Set its CRS under Layer Properties > Source, "
            "or with Assign projection."
        ).format(layer=without, other=other)
    )
