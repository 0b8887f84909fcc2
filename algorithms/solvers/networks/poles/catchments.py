"""A start for generators that stay: each takes the poles nearest to it, with a handicap for as long as it has too many.

The cheapest forest, by contrast, may give one of them a whole village and its neighbour nothing.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...arrays import Floats, Ints
from ...control import Run
from .costs import Costs
from .layout import NEW, Households, Layout
from .limits import Limits
from .spanning import kruskal

_STEPS = 150
# In spans: what a handicap gains in the first and the last step, for twice the households that are allowed.
_FIRST_STRIDE = 2.0
_LAST_STRIDE = 0.2


def in_catchments(
    layout: Layout, links: Ints, households: Households, costs: Costs, limits: Limits, run: Run
) -> Layout:
    """With the cheapest tree of these links in each catchment."""
    generators = np.flatnonzero(layout.source != NEW)
    length = np.abs(layout.position[links[:, 0]] - layout.position[links[:, 1]])
    load = layout.total_by_pole(households.weight)
    is_limited = np.array([costs.has_size_limit(source) for source in layout.source[generators].tolist()], dtype=bool)
    room = np.where(is_limited, limits.max_households, np.inf)
    handicap = np.zeros(len(generators))
    tried = []
    for stride in costs.max_span * np.geomspace(_FIRST_STRIDE, _LAST_STRIDE, _STEPS):
        run.check()
        nearest = _nearest(len(layout), links, length, generators, handicap)
        served = np.bincount(nearest, load, len(generators) + 1)[:-1]
        tried.append(((served - room).clip(0).sum(), nearest))
        if tried[-1][0] == 0:
            break
        handicap = (handicap + stride * (served / room - 1).clip(max=1)).clip(0)
    nearest = min(tried, key=lambda each: each[0])[1]
    links = links[nearest[links[:, 0]] == nearest[links[:, 1]]]
    chosen = kruskal(links, costs.links(layout.position, links, run), layout.source != NEW, np.inf)
    return replace(layout, links=links[chosen])


def _nearest(count: int, links: Ints, length: Floats, generators: Ints, handicap: Floats) -> Ints:
    """For each pole, a row of the generators, or one more than the last if no links lead there."""
    # Each is entered from a node of its own, by a link as long as its handicap, which Dijkstra needs to be above zero.
    entries = count + np.arange(len(generators))
    ways = np.vstack([links, links[:, ::-1]])
    is_open = ~np.isin(ways[:, 1], generators)
    ways = np.vstack([ways[is_open], np.column_stack([entries, generators])])
    metres = np.append(np.tile(length, 2)[is_open], handicap + 1)
    graph = sparse.csr_matrix((metres, tuple(ways.T.astype(np.int32))), shape=(count + len(generators),) * 2)
    entry = dijkstra(graph, True, entries, return_predecessors=True, min_only=True)[2][:count]
    return np.where(entry < 0, len(generators), entry - count).astype(np.intp)
