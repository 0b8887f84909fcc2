"""The report's sections on areas: their cost of transport, and their classes against misallocation."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...solvers.aggregation.area_classes import AreaClass
from ...solvers.messages import tr
from ..palette import area_class_name
from .blocks import MOST_ROWS, Html, in_currency, money, number, paragraph, percent, table
from .document import Section

_NO_DIFFERENCE = 1e-6  # as a share of a cost: less is rounding


def transport_section(areas: dict[str, Any], currency: str) -> Section:
    """`areas` has the columns of the AREAS layer, as it has below."""
    changed = np.flatnonzero(areas["moved"])
    words = tr("Points change facility in {changed} of {areas} areas.")
    blocks = [paragraph(words.format(changed=number(len(changed)), areas=number(len(areas["area"]))))]
    shares = areas["change_pct"][changed]
    if np.isfinite(shares).any():
        words = tr("There, aggregation changes the cost of transport by {low} to {high}.")
        blocks.append(paragraph(words.format(low=percent(np.nanmin(shares)), high=percent(np.nanmax(shares)))))
    if len(changed):
        header = [tr("Misallocated points")]
        header += [
            in_currency(each, currency) for each in (tr("Without aggregation"), tr("With aggregation"), tr("Change"))
        ]
        names = ("moved", "cost_full", "cost_agg", "change")
        blocks.append(_largest(areas, changed, areas["change"], dict(zip(names, header)), "change_pct"))
    return Section(tr("Transport cost by area"), blocks)


def estimate_section(areas: dict[str, Any], currency: str) -> Section:
    known = np.isfinite(areas["cost_est"])
    excess = areas["cost_est"] - areas["cost_agg"]
    wrong = np.flatnonzero(np.abs(excess) > _NO_DIFFERENCE * areas["cost_agg"])
    words = tr(
        "Costed on the groups, the transport of the aggregated plan comes to {estimated}. On the original points it "
        "is {true}. Areas where the groups overestimate it: {over}. Areas where they underestimate it: {under}."
    ).format(
        estimated=money(areas["cost_est"][known].sum(), currency),
        true=money(areas["cost_agg"][known].sum(), currency),
        over=number(np.count_nonzero(excess[wrong] > 0)),
        under=number(np.count_nonzero(excess[wrong] < 0)),
    )
    blocks = [paragraph(words)]
    if not known.all():
        words = tr("Areas left out, because the centre of a group has no route to a facility: {count}.")
        blocks.append(paragraph(words.format(count=number(np.count_nonzero(~known)))))
    if len(wrong):
        columns = {
            "cost_agg": in_currency(tr("On the points"), currency),
            "cost_est": in_currency(tr("On the groups"), currency),
        }
        blocks.append(_largest(areas, wrong, excess, columns, "est_pct"))
    return Section(tr("Over- and underestimate of transport"), blocks)


def class_section(areas: dict[str, Any], radius: float, currency: str) -> Section:
    title = tr("Classes of areas")
    if math.isnan(radius):
        return Section(title, [paragraph(tr("Too few points have demand to form a cluster."))])
    rows = []
    for area_class in AreaClass:
        chosen = areas["area_class"] == area_class.label
        moved = areas["moved"][chosen]
        points = areas["points"][chosen].sum()
        counts = [len(moved), np.count_nonzero(moved), points, moved.sum()]
        name = area_class_name(area_class.label)
        rows.append([name, *counts, percent(moved.sum(), points), areas["change"][chosen].sum()])
    words = tr(
        "All points with demand are clustered by DBSCAN with a radius of {radius} m. Several clusters mark a large "
        "area, and a cluster that crosses a boundary marks a built-up region of several areas."
    )
    header = [tr("Class"), tr("Areas"), tr("Areas with misallocation"), tr("Points"), tr("Misallocated points")]
    header += [tr("Share misallocated"), in_currency(tr("Change in transport cost"), currency)]
    return Section(title, [paragraph(words.format(radius=number(radius))), table(header, rows)])


def _largest(areas: dict[str, Any], listed: Any, size: Any, columns: dict[str, str], share: str) -> Html:
    """A table of the listed areas by falling `size`, with these columns and then a percentage."""
    rows = []
    for row in listed[np.argsort(-np.abs(size[listed]), kind="stable")][:MOST_ROWS]:
        name = "NULL" if areas["area"][row] is None else areas["area"][row]
        rows.append([name, *(areas[column][row] for column in columns), percent(areas[share][row])])
    return table([tr("Area"), *columns.values(), tr("Difference (%)")], rows, row_count=len(listed))
