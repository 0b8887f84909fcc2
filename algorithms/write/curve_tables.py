"""From a coverage curve to its table, the sites of its budgets, and the curves of its clusters."""

from __future__ import annotations

from typing import Any, cast

import numpy as np

from ..present import styles
from ..present.outcome import Outcome
from ..solvers.plan import ClusterCurves, Curve, CurveSites
from . import shapes
from .table import Table


def whole_curve(outcome: Outcome) -> Table:
    curve = cast(Curve, outcome.plan.curve)
    columns = _columns(curve, float(outcome.demand.weights.sum()))
    # The row for no new facility is only the base of the first gain.
    return Table({name: values[1:] for name, values in columns.items()})


def curve_sites(outcome: Outcome) -> Table:
    curve = cast(Curve, outcome.plan.curve)
    sites = cast(CurveSites, curve.sites)
    columns = {"count": sites.count.astype(np.int64), "covered": curve.covered[sites.count].astype(float)}
    if outcome.candidate_ids is not None:
        ids = np.append(np.asarray(outcome.candidate_ids, dtype=np.int64), 0)
        is_own = sites.source >= len(outcome.candidate_ids)  # a fixed facility on no candidate
        columns["site_id"] = np.ma.array(ids[sites.source.clip(max=len(ids) - 1)], mask=is_own)
    xy = outcome.demand.frame.to_input(sites.position) if len(sites.position) else np.empty((0, 2))
    return Table(columns, shapes.points(xy), outcome.demand.crs, styles=styles.by_budget(int(curve.count[-1])))


def cluster_curves(outcome: Outcome) -> Table:
    """The row for no new facility is listed where someone is served today, or where it is a cluster's only one."""
    clusters = cast(ClusterCurves, cast(Curve, outcome.plan.curve).clusters)
    totals = np.bincount(clusters.cluster_of + 1, outcome.demand.weights)[1:]
    no_rows = Curve(np.empty(0, np.intp), np.empty(0), np.empty(0))
    parts = []
    for cluster, (curve, total) in enumerate([(no_rows, 0.0), *zip(clusters.curves, totals)]):
        columns = {"cluster": np.full(len(curve.count), cluster, np.int64), **_columns(curve, total)}
        listed = (curve.count > 0) | (curve.covered > 0) | (len(curve.count) == 1)
        parts.append({name: values[listed] for name, values in columns.items()})
    return Table({name: np.concatenate([part[name] for part in parts]) for name in parts[0]})


def _columns(curve: Curve, total: float) -> dict[str, Any]:
    covered = curve.covered.astype(float)
    return {
        "count": curve.count.astype(np.int64),
        "covered": covered,
        "percent": 100 * covered / (total or 1.0),
        "gain": np.diff(covered, prepend=covered[:1]),
        "bound": curve.bound.astype(float),
    }
