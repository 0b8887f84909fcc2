"""The report's section on the error of aggregation over a range of fixed costs."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...solvers.messages import tr
from ...solvers.solve.aggregation_error import SweepRow
from ..palette import BLUE, ORANGE
from .blocks import Html, as_entered, in_currency, legend, money, paragraph, percent, table
from .charts import bar_chart
from .document import Section
from .marks import Mark

_DECIMALS = 3  # of a gap in percent
_NO_GAP = 1e-6  # percent: rounding, which would fill the chart where no gap is larger


def sweep_section(sweep: Sequence[SweepRow], currency: str) -> Section:
    """The rival groups, if there are any, are those of k-means."""
    has_rival = not math.isnan(sweep[0].rival_gap_percent)
    header = [
        in_currency(label, currency) for label in (tr("Cost of a facility"), tr("Total cost without aggregation"))
    ]
    header += [
        tr("Open sites"),
        tr("Open sites with aggregation"),
        tr("Misallocated points"),
        tr("Extra cost from aggregation"),
    ]
    if has_rival:
        header.append(tr("Extra cost with as many k-means groups"))
    rows = []
    for row in sweep:
        counts = [row.open_sites, row.aggregated_open_sites, row.misallocated_count]
        gaps = [percent(gap, decimals=_DECIMALS) for gap in _gaps(row)]
        rows.append([as_entered(row.facility_cost), row.objective, *counts, *gaps])
    words = tr("The bars show the extra cost from aggregation, in percent, at each cost of a facility.")
    blocks = [paragraph(words), _chart(sweep, currency)]
    if has_rival:
        names = {BLUE: tr("By field"), ORANGE: tr("By k-means")}
        blocks.append(legend((name, Mark("square", colour).key()) for colour, name in names.items()))
    blocks.append(table(header, rows))
    unproven = [money(as_entered(row.facility_cost), currency) for row in sweep if row.status != "optimal"]
    if unproven:
        words = tr("At these costs the plan without aggregation is not proven optimal, so more may be lost: {costs}.")
        blocks.append(paragraph(words.format(costs="; ".join(unproven))))
    return Section(tr("Over a range of fixed costs"), blocks)


def _chart(sweep: Sequence[SweepRow], currency: str) -> Html:
    """Bars, as the costs span orders of magnitude and the gap jumps from one to the next."""
    labels: list[str] = []
    values: list[float] = []
    colours: list[str] = []
    for row in sweep:
        for label, gap, colour in zip((money(as_entered(row.facility_cost), currency), ""), _gaps(row), (BLUE, ORANGE)):
            labels.append(label)
            values.append(gap if gap > _NO_GAP else 0)
            colours.append(colour)
    return bar_chart(labels, values, colours)


def _gaps(row: SweepRow) -> list[float]:
    return [gap for gap in (row.gap_percent, row.rival_gap_percent) if not math.isnan(gap)]
