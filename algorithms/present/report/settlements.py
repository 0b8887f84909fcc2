"""The report of `settlements`."""

from __future__ import annotations

import numpy as np

from ...read.demand import Demand
from ...solvers.aggregation.settlements import NOISE, Settlements
from ...solvers.arrays import Floats
from ...solvers.messages import tr
from ..palette import GREY, SERIES
from .blocks import MOST_ROWS, Html, as_entered, figures, lead, number, paragraph, percent, table
from .document import Section
from .map import Places, point_map
from .marks import Mark


def settlement_sections(found: Settlements, demand: Demand, max_distance: float) -> list[Section]:
    weights = demand.weights
    total, scattered = float(weights.sum()), float(weights[found.label == NOISE].sum())
    top = [
        (tr("Settlements"), number(found.count)),
        (tr("Households outside settlements"), percent(scattered, total)),
        (tr("Household Coverage Index"), number(found.coverage_index, 1)),
    ]
    meaning = tr(
        "The Household Coverage Index is the average number of households within {distance} m of a household, itself "
        "included. The higher it is, the more households can share a micro-grid."
    )
    columns = settlement_columns(found, weights)
    findings = _findings(found, columns["demand"], total, max_distance)
    shown = zip(*(columns[name][:MOST_ROWS] for name in ("settlement", "demand", "hci")))
    rows = [[name, households, percent(households, total), number(index, 1)] for name, households, index in shown]
    header = [tr("Settlement"), tr("Households"), tr("Share"), tr("Household Coverage Index")]
    return [
        Section("", [lead(findings), figures(top), paragraph(meaning.format(distance=as_entered(max_distance)))]),
        Section(tr("Map"), _map(found, demand)),
        Section(tr("Settlements, largest first"), [table(header, rows, row_count=found.count)] if rows else []),
    ]


def _findings(found: Settlements, sizes: Floats, total: float, max_distance: float) -> list[str]:
    if found.count == 0:
        return [tr("No settlement was found.")]
    density = tr("On average, the households within {distance} m of a household number {index}, itself included.")
    return [
        tr("Settlements hold {share} of the households.").format(share=percent(sizes.sum(), total)),
        tr("Their number is {count}, and the largest holds {share} of all households.").format(
            count=number(found.count), share=percent(sizes.max(), total)
        ),
        density.format(distance=as_entered(max_distance), index=number(found.coverage_index, 1)),
    ]


def _map(found: Settlements, demand: Demand) -> list[Html]:
    """Settlements take the colours in turn, as in the layer."""
    settled = found.label != NOISE
    turns = (found.label + 1) % len(SERIES)
    inside = [
        Places(tr("In a settlement"), Mark("circle", colour), demand.xy[settled & (turns == turn)])
        for turn, colour in enumerate(SERIES)
    ]
    outside = Places(tr("Outside any settlement"), Mark("square", GREY), demand.xy[~settled])
    return point_map(demand, [*inside, outside])


def settlement_columns(found: Settlements, weights: Floats) -> dict[str, Floats]:
    """One row per settlement."""
    settled = found.label != NOISE
    label, weights = found.label[settled], weights[settled]
    households = np.bincount(label, weights, found.count).astype(float)
    return {
        "settlement": np.arange(1, found.count + 1),
        "points": np.bincount(label, minlength=found.count),
        "demand": households,
        "hci": np.bincount(label, weights * found.nearby[settled], found.count) / households,
    }
