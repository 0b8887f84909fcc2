"""From the comparison of two plans to the layers of `aggregationerror`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..present import styles
from ..present.palette import BLUE, GREEN, GREY, ORANGE, VERMILION, area_class_name
from ..read.demand import Demand
from ..read.plan_inputs import PlanInputs
from ..solvers.aggregation.area_classes import AreaClass, AreaClasses
from ..solvers.aggregation.groups import Groups
from ..solvers.aggregation.settlements import NOISE
from ..solvers.messages import tr
from ..solvers.plan import Plan
from ..solvers.solve.aggregation_error import AggregationError, SweepRow, opened_sites
from . import shapes
from .table import Table, carried_from

_MARGIN = 0.002  # around an area's points, as a share of the width of all the demand
_CLASS_COLOURS = {"several": BLUE, "shared": GREEN, "both": VERMILION, "neither": GREY}
_SWEEP_FIELDS: dict[str, tuple[str, type]] = {
    "fixed_cost": ("facility_cost", float),
    "total_full": ("objective", float),
    "total_agg": ("aggregated_objective", float),
    "gap_pct": ("gap_percent", float),
    "open_full": ("open_sites", int),
    "open_agg": ("aggregated_open_sites", int),
    "moved": ("misallocated_count", int),
    "kmeans_pct": ("rival_gap_percent", float),
    "bound": ("bound", float),
    "status": ("status", object),
}


def misallocated_table(inputs: PlanInputs, error: AggregationError) -> Table:
    demand, rows = inputs.demand, error.misallocated
    columns = {
        "src_id": demand.src_id[rows],
        "hot_spot": np.ma.array(error.hot_spot + 1, mask=error.hot_spot == NOISE),
        "demand": demand.weights[rows],
        "site_full": _site_ids(inputs, error.exact)[error.exact.links.facility[rows]],
        "site_agg": _site_ids(inputs, error.aggregated)[error.aggregated.links.facility[rows]],
        "change": (error.aggregated.links.cost - error.exact.links.cost)[rows],
    }
    style = styles.by_group("hot_spot", tr("In a hot spot"), tr("Outside any hot spot"))
    return Table(columns, shapes.points(demand.xy[rows]), demand.crs, carried_from(demand, rows), (style,))


def area_columns(error: AggregationError, areas: Groups, names: Any, classes: AreaClasses) -> dict[str, Any]:
    costs = error.by_area(areas)
    return {
        "area": names,
        "points": np.bincount(areas.label),
        "demand": areas.weights,
        "moved": np.bincount(areas.label[error.misallocated], minlength=len(areas)),
        "cost_full": costs.exact,
        "cost_agg": costs.aggregated,
        "change": costs.aggregated - costs.exact,
        "change_pct": costs.change_percent,
        "cost_est": costs.estimated,
        "est_pct": costs.estimate_percent,
        "area_class": np.array([each.label for each in AreaClass], dtype=object)[classes.area_class],
        "clusters": classes.own + classes.shared,
        "shared": classes.shared,
    }


def area_table(demand: Demand, areas: Groups, columns: dict[str, Any]) -> Table:
    width = float(np.ptp(demand.points, axis=0).max()) if len(demand) else 0.0
    outlines = shapes.areas(demand.xy, areas.label, max(_MARGIN * width, 1.0), demand.crs)
    changes = [(1, ORANGE, tr("Dearer with aggregation")), (-1, BLUE, tr("Cheaper")), (0, GREY, tr("No change"))]
    by_change = styles.by_class('if("change" > 0, 1, if("change" < 0, -1, 0))', changes, styles.area)
    classes = [(name, colour, area_class_name(name)) for name, colour in _CLASS_COLOURS.items()]
    by_class = replace(styles.by_class("area_class", classes, styles.area), name=tr("By class of area"))
    estimates = [(1, ORANGE, tr("Overestimated")), (-1, BLUE, tr("Underestimated"))]
    estimates.append((0, GREY, tr("Within 1%, or no estimate")))
    sign = 'if("cost_est" > 1.01 * "cost_agg", 1, if("cost_est" < 0.99 * "cost_agg", -1, 0))'
    by_estimate = replace(styles.by_class(sign, estimates, styles.area), name=tr("By estimate of transport"))
    return Table(columns, outlines, demand.crs, styles=(by_change, by_class, by_estimate))


def sweep_table(sweep: Sequence[SweepRow]) -> Table:
    columns: dict[str, Any] = {
        name: np.array([getattr(row, attribute) for row in sweep], dtype=kind)
        for name, (attribute, kind) in _SWEEP_FIELDS.items()
    }
    return Table(columns)


def differing_site_table(inputs: PlanInputs, error: AggregationError) -> Table:
    rows = np.append(error.missed_sites, error.added_sites)
    opened = np.repeat(
        np.array(["full", "aggregated"], dtype=object), [len(error.missed_sites), len(error.added_sites)]
    )
    classes = [("full", BLUE, tr("Only without aggregation")), ("aggregated", ORANGE, tr("Only with aggregation"))]
    style = styles.by_class("opened_in", classes, lambda colour: styles.marker(colour, "diamond", 4.5))
    columns = {"site_id": inputs.sites.src_id[rows], "opened_in": opened}
    if inputs.candidate_names is not None:
        columns["name"] = inputs.candidate_names[rows]
    return Table(columns, shapes.points(inputs.sites.xy[rows]), inputs.demand.crs, styles=(style,))


def _site_ids(inputs: PlanInputs, plan: Plan) -> Any:
    """The feature id of each facility, and a last entry of NULL for the unserved."""
    new = opened_sites(plan)
    old = np.empty(0, dtype=np.int64) if inputs.existing is None else inputs.existing.src_id
    ids = np.concatenate([old, inputs.sites.src_id[new], [0]])
    return np.ma.array(ids, mask=np.arange(len(ids)) == len(ids) - 1)
