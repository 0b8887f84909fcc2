"""Report parts for the plans that choose among sites."""

from __future__ import annotations

import numpy as np

from ...read.travel.settings import Unit
from ...solvers.arrays import Floats
from ...solvers.messages import tr
from ..outcome import Outcome
from .blocks import number, paragraph, percent, table
from .document import Section
from .facilities import siting_headline

_SHARES = (50, 75, 90, 95, 100)


def mean_trip_label(outcome: Outcome) -> str:
    return {
        Unit.METRES: tr("Average trip (m)"),
        Unit.MINUTES: tr("Average trip (minutes)"),
        Unit.MATRIX: tr("Average trip (matrix units)"),
    }[outcome.unit]


def travel_headline(outcome: Outcome) -> list[tuple[str, str]]:
    return [*siting_headline(outcome.plan), (mean_trip_label(outcome), number(outcome.mean_travel))]


def travel_section(outcome: Outcome) -> Section:
    """How far people travel, beside how far they would with the existing facilities alone."""
    links = outcome.plan.links
    trips = {tr("With this plan"): links.distance}
    if len(outcome.problem.existing):
        trips = {tr("Existing facilities alone"): outcome.travel_before, **trips}
    columns = [_figures(travel, links.demand) for travel in trips.values()]
    within = (tr("{share} travel no more than").format(share=percent(share, decimals=0)) for share in _SHARES)
    rows = list(zip([tr("Average trip"), *within, tr("Demand that is not served")], *columns))
    if outcome.unit is Unit.MINUTES:
        words = tr("Trips are in minutes, and are weighted by demand.")
    elif outcome.unit is Unit.MATRIX:
        words = tr("Trips are in the units of the matrix, and are weighted by demand. The map draws them straight.")
    elif outcome.travel is not None:
        words = tr("Trips are in counted metres, with the off-road factor, and are weighted by demand.")
    else:
        words = tr("Trips are straight lines on the ground, in metres, and are weighted by demand.")
    return Section(tr("How far people travel"), [paragraph(words), table(["", *trips], rows)])


def _figures(travel: Floats, weights: Floats) -> list[float]:
    """The mean, the quantiles, and the demand that is not served."""
    stranded = float(weights[~np.isfinite(travel)].sum())
    served = np.flatnonzero(np.isfinite(travel) & (weights > 0))
    if len(served) == 0:
        return [*[np.nan] * (1 + len(_SHARES)), stranded]
    order = served[np.argsort(travel[served])]
    reached = np.cumsum(weights[order])
    quantiles = travel[order[np.searchsorted(reached / reached[-1], np.array(_SHARES) / 100)]]
    return [float(np.average(travel[served], weights=weights[served])), *quantiles, stranded]
