"""The report on what aggregation costs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...read.plan_inputs import PlanInputs
from ...solvers.messages import tr
from ...solvers.solve.aggregation_error import AggregationError, opened_sites
from ..palette import BLUE, DARK, GREY, ORANGE, VERMILION
from .aggregation_areas import class_section, estimate_section, transport_section
from .aggregation_sweep import sweep_section
from .blocks import MOST_ROWS, Html, figures, in_currency, lead, money, note, number, paragraph, percent, table
from .document import Section
from .map import Places, point_map
from .marks import Mark
from .sites import site_table
from .summary import gap_in_words
from .travel import network_section


def error_sections(
    error: AggregationError,
    group_count: int,
    inputs: PlanInputs,
    areas: dict[str, Any],
    radius: float,
    swept: bool,
    currency: str,
) -> list[Section]:
    """`radius` is that of the clusters which class the areas. `swept` says that costs to compare at were listed."""
    return [
        _findings(error, currency),
        Section(tr("Map"), _map(error, inputs)),
        _sites(error, inputs),
        _comparison(error, group_count, inputs.travel is not None, currency),
        sweep_section(error.sweep, currency) if swept else Section("", []),
        class_section(areas, radius, currency),
        transport_section(areas, currency),
        estimate_section(areas, currency),
        _hot_spots(error, currency),
        network_section(inputs.travel),
    ]


def _map(error: AggregationError, inputs: PlanInputs) -> list[Html]:
    xy, site_xy = inputs.demand.xy, inputs.sites.xy
    points = [
        Places(tr("Served from the same site"), Mark("circle", GREY), np.delete(xy, error.misallocated, axis=0)),
        Places(tr("Misallocated points"), Mark("square", VERMILION), xy[error.misallocated]),
    ]
    in_both = np.intersect1d(opened_sites(error.exact), opened_sites(error.aggregated))
    sites = [Places(tr("Opened in both plans"), Mark("triangle", DARK, edged=True), site_xy[in_both])]
    room = MOST_ROWS
    for name, colour, rows in (
        (tr("Only without aggregation"), BLUE, error.missed_sites),
        (tr("Only with aggregation"), ORANGE, error.added_sites),
    ):
        numbers = dict(enumerate(inputs.sites.src_id[rows[:room]].tolist()))
        sites.append(Places(name, Mark("diamond", colour, edged=True), site_xy[rows], numbers))
        room -= len(numbers)
    return point_map(inputs.demand, points, sites)


def _findings(error: AggregationError, currency: str) -> Section:
    plans = error.exact, error.aggregated
    exact, aggregated = (money(plan.objective, currency) for plan in plans)
    before, after = (number(len(opened_sites(plan))) for plan in plans)
    sentences = [
        tr("Sites chosen for the groups cost {aggregated} in all, against {exact} for the original points.").format(
            aggregated=aggregated, exact=exact
        ),
        tr("The number of open sites is {after} with aggregation, and {before} without.").format(
            after=after, before=before
        ),
        tr("Aggregation sends {share} of the points to another site.").format(
            share=percent(len(error.misallocated), len(error.exact.links))
        ),
    ]
    cards = [
        (tr("Extra cost from aggregation"), percent(error.gap_percent, decimals=3)),
        (tr("Sites that differ"), number(len(error.missed_sites) + len(error.added_sites))),
        (tr("Misallocated points"), number(len(error.misallocated))),
    ]
    return Section("", [lead(sentences), figures(cards)])


def _comparison(error: AggregationError, group_count: int, on_network: bool, currency: str) -> Section:
    labels = [tr("Open sites")]
    labels += [in_currency(label, currency) for label in (tr("Facility cost"), tr("Transport cost"), tr("Total cost"))]
    columns = [
        [len(opened_sites(plan)), plan.facilities.fixed_cost.sum(), plan.links.cost.sum(), plan.objective]
        for plan in (error.exact, error.aggregated)
    ]
    rows = [[label, exact, aggregated, aggregated - exact] for label, exact, aggregated in zip(labels, *columns)]
    words = tr(
        "Sites were chosen twice: for the {points} original points, and for {groups} groups of them. "
        "Both plans are costed on the original points, each at its nearest open site."
    ).format(points=number(len(error.exact.links)), groups=number(group_count))
    header = ["", tr("Without aggregation"), tr("With aggregation"), tr("Change")]
    proof = tr("On the plan without aggregation: {verdict}").format(
        verdict=gap_in_words(error.exact, on_network, currency)
    )
    return Section(tr("Summary"), [paragraph(words), table(header, rows), paragraph(proof)])


def _sites(error: AggregationError, inputs: PlanInputs) -> Section:
    title = tr("Sites that differ")
    sites = np.append(error.missed_sites, error.added_sites)
    if len(sites) == 0:
        return Section(title, [paragraph(tr("Both plans open the same sites."))])
    whens, loads = [], []
    for plan, own, when in (
        (error.exact, error.missed_sites, tr("Only without aggregation")),
        (error.aggregated, error.added_sites, tr("Only with aggregation")),
    ):
        opened = opened_sites(plan)
        load = plan.total_by_facility(plan.links.demand)[len(plan.facilities) - len(opened) :]
        whens += [when] * len(own)
        loads += load[np.searchsorted(opened, own)].tolist()
    layer = inputs.sites
    names = None if inputs.candidate_names is None else inputs.candidate_names[sites]
    columns = {tr("Opened"): whens}, {tr("Demand served"): loads}
    blocks = site_table(layer.src_id[sites], names, *columns, layer.xy[sites], layer.crs)
    return Section(title, [*blocks, note(tr("A site's number is the id of its feature."))])


def _hot_spots(error: AggregationError, currency: str) -> Section:
    if error.hot_spot_count == 0:
        return Section(tr("Hot spots"), [paragraph(tr("Too few points are misallocated to form a hot spot."))])
    inside = error.hot_spot >= 0
    spot, points = error.hot_spot[inside], error.misallocated[inside]
    change = (error.aggregated.links.cost - error.exact.links.cost)[points]
    columns = np.bincount(spot), np.bincount(spot, error.exact.links.demand[points]), np.bincount(spot, change)
    rows = [[str(index + 1), *cells] for index, cells in enumerate(zip(*columns))]
    words = tr(
        "Misallocated points are grouped by DBSCAN with a radius of {radius} m, the knee of their third-neighbour "
        "distances. Points outside any hot spot: {count}."
    ).format(radius=number(error.radius), count=number(np.count_nonzero(~inside)))
    header = [tr("Hot spot"), tr("Points"), tr("Demand"), in_currency(tr("Change in transport cost"), currency)]
    return Section(tr("Hot spots"), [paragraph(words), table(header, rows)])
