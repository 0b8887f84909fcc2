"""Prize-collecting moves: who is connected and which generators stay, decided at the true cost of the trees."""

from __future__ import annotations

import heapq
from collections.abc import Iterable

from ...space.plane.coordinates import as_points
from ..network import ENOUGH
from .forest import NOWHERE, Forest

# Growing by span length alone, as Prim does, spends the path limit on detours and strands the last households.
_DIRECTNESS = 0.25


def connect(forest: Forest, lots: Iterable[int], feeds: list[list[int]]) -> list[int]:
    """Grow the trees to as many of these unconnected lots as the limits allow, whether or not each pays.

    `feeds` lists the nodes that may feed each lot. Returns the lots connected, in order.
    """
    offers: list[tuple[float, int, int]] = []
    waiting: dict[int, list[int]] = {}

    def offer(lot: int, target: int) -> None:
        length = abs(forest.position[lot] - forest.position[target])
        if forest.depth[target] + length <= forest.reach:
            heapq.heappush(offers, (length + _DIRECTNESS * forest.depth[target], lot, target))

    for lot in lots:
        for target in feeds[lot]:
            if forest.root[target] == NOWHERE:
                waiting.setdefault(target, []).append(lot)
            else:
                offer(lot, target)
    connected = []
    while offers:
        _, lot, target = heapq.heappop(offers)
        if forest.root[lot] == NOWHERE and forest.rehang(lot, target):
            connected.append(lot)
            for neighbour in waiting.get(lot, ()):
                if forest.root[neighbour] == NOWHERE:
                    offer(neighbour, lot)
    return connected


def prune(forest: Forest, generator: int, fewest: float = ENOUGH) -> None:
    """Release every branch that costs more than its households save, and the whole tree if it does not pay."""
    fewest = fewest if generator >= forest.first_new else 0
    gain = dict.fromkeys([generator, *forest.below(generator)], 0.0)
    for lot in list(gain)[:0:-1]:
        own = gain[lot] + forest.prize[lot] - forest.span[lot]
        if own < 0 and forest.load[generator] - forest.load[lot] >= fewest:
            forest.release(lot)
        else:
            gain[forest.up[lot]] += own
    if generator >= forest.first_free and (gain[generator] < forest.generator_cost or forest.load[generator] < fewest):
        _release_all(forest, generator)


def split(forest: Forest) -> None:
    """Give a branch a generator of its own where that is cheaper than the span that feeds it."""
    costly = [lot for lot in range(forest.lots) if forest.span[lot] > forest.generator_cost]
    if forest.excluded is not None:
        forbidden = forest.excluded.forbids(as_points([forest.position[lot] for lot in costly]))
        costly = [lot for lot, barred in zip(costly, forbidden) if not barred]
    for lot in sorted(costly, key=lambda lot: -forest.span[lot]):
        source = forest.root[lot]
        leaves_enough = source < forest.first_new or forest.load[source] - forest.load[lot] >= ENOUGH
        if leaves_enough and ENOUGH <= forest.load[lot] <= forest.capacity:
            forest.cut(lot)
            forest.hang(lot, forest.add_generator(forest.position[lot]))


def try_closing(forest: Forest, generator: int, feeds: list[list[int]]) -> None:
    """Close a generator if the other trees, and stand-alone systems, serve its households for less."""
    members = forest.below(generator)
    cost = forest.generator_cost + sum(forest.span[lot] for lot in members)
    stranded = 0.0
    for lot in members:
        others = (node for node in reversed(feeds[lot]) if forest.root[node] not in (generator, NOWHERE))
        if all(
            forest.depth[node] + abs(forest.position[lot] - forest.position[node]) > forest.reach for node in others
        ):
            stranded += forest.prize[lot]
            if stranded >= cost:
                return
    former = [forest.up[lot] for lot in members]
    _release_all(forest, generator)
    connected = connect(forest, members, feeds)
    alone = sum(forest.prize[lot] for lot in members if forest.root[lot] == NOWHERE)
    if alone + sum(forest.span[lot] for lot in connected) >= cost:
        for lot in reversed(connected):
            forest.release(lot)
        for lot, target in zip(members, former):
            forest.hang(lot, target)


def _release_all(forest: Forest, generator: int) -> None:
    for lot in forest.kids[generator][:]:
        forest.release(lot)
