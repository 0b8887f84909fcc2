"""Set partitioning by dynamic programming over subsets of lots, and branch and bound over each micro-grid's feeders."""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from ...control import Run
from ...models.electrification import ElectrificationProblem, Topology
from ...space import NO_SITE, PLANE, Exclusion
from ...space.plane.coordinates import as_points
from ...space.plane.single_median import ROUNDING, single_median, weighted_length
from ..network import DUST, ENOUGH, EXISTING, Network
from .feeders import Feeder, Feeders, members, subsets_with_lowest

MOST_LOTS = {Topology.STAR: 10, Topology.SHARED_FEEDERS: 9}  # each further lot triples the time, or worse
_LEAST_GAIN = 1e-12  # as a share, so that ties are not searched


class _Incumbent(NamedTuple):
    cost: float
    # Each generator's site, or None for an existing one, and its feeders. Lots on none of them stand alone.
    generators: tuple[tuple[complex | None, tuple[Feeder, ...]], ...] = ()


def plan_exactly(problem: ElectrificationProblem, lots: Network, run: Run) -> Network:
    """The best network that divides none of these lots. If time runs out, those not reached stand alone."""
    return _network(lots, _best_by_subset(problem, lots, run)[-1])


def exact_costs(problem: ElectrificationProblem, lots: Network, run: Run) -> list[float]:
    """The least cost of each subset of the lots, by bit mask."""
    return [plan.cost for plan in _best_by_subset(problem, lots, run.untimed())]


def _best_by_subset(problem: ElectrificationProblem, lots: Network, run: Run) -> list[_Incumbent]:
    search = _Search(problem, lots)
    alone = (problem.standalone_costs[lots.place] * lots.demand).tolist()
    best = [_Incumbent(0.0)]
    while len(best) < 1 << len(lots) and not run.expired():
        subset = len(best)
        incumbent = _Incumbent(sum(alone[lot] for lot in members(subset)))
        for some in subsets_with_lowest(subset):
            if some != subset and best[some].cost + best[subset ^ some].cost < incumbent.cost:
                rest = best[subset ^ some]
                incumbent = _Incumbent(best[some].cost + rest.cost, best[some].generators + rest.generators)
        best.append(search.with_one_generator(subset, incumbent))
    return best


class _Search:
    def __init__(self, problem: ElectrificationProblem, lots: Network) -> None:
        self.problem = problem
        self.feeders = Feeders(problem, lots)
        self._to_existing = PLANE.nearest_site(problem.points[lots.place], problem.existing)[1].tolist()
        self._incumbent = _Incumbent(math.inf)
        self._median = cache(self._median_of_lots)

    def with_one_generator(self, subset: int, incumbent: _Incumbent) -> _Incumbent:
        """The cheapest way to serve the subset from one generator, if that beats the incumbent."""
        households = self.feeders.households[subset]
        connections = self.problem.connection_cost * households
        self._incumbent = incumbent
        for feeder in self.feeders.of(subset):
            head = self.feeders.head(feeder)
            if self._to_existing[feeder.first] <= head.radius + ROUNDING:
                self._offer(connections, feeder.length + head.weight * self._to_existing[feeder.first], None, (feeder,))
        if ENOUGH <= households <= (self.problem.max_households or math.inf) + DUST:
            self._branch(self.problem.microgrid_cost + connections, (), 0, subset)
        return self._incumbent

    def _offer(self, fixed: float, cable: float, site: complex | None, feeders: tuple[Feeder, ...]) -> None:
        if self._may_win(fixed, cable):
            self._incumbent = _Incumbent(fixed + self.problem.cable_cost * cable, ((site, feeders),))

    def _may_win(self, fixed: float, cable: float) -> bool:
        return cable < math.inf and fixed + self.problem.cable_cost * cable < self._incumbent.cost * (1 - _LEAST_GAIN)

    def _branch(self, fixed: float, chosen: tuple[Feeder, ...], firsts: int, left: int) -> None:
        """Branch on the feeder of the lowest lot left. The median of the first lots bounds the cable to them."""
        length = sum(feeder.length for feeder in chosen)
        heads = [self.feeders.head(feeder) for feeder in chosen]
        if not left:
            cable, site = self._median(firsts, self.problem.excluded)
            if self._may_win(fixed, length + cable) and math.isinf(weighted_length(heads, site)):
                cable, site = single_median(heads, self.problem.excluded)
            self._offer(fixed, length + cable, site, chosen)
            return
        for some in [left & -left] if self.problem.topology == Topology.STAR else subsets_with_lowest(left):
            for feeder in self.feeders.of(some):
                more = firsts | 1 << feeder.first
                # Ignoring excluded land gives a weaker bound much sooner.
                if (
                    self._may_win(fixed, length + feeder.length)
                    and self._may_win(fixed, length + feeder.length + self._median(more, None)[0])
                    and all(map(self.feeders.head(feeder).meets, heads))
                ):
                    self._branch(fixed, (*chosen, feeder), more, left ^ some)

    def _median_of_lots(self, subset: int, excluded: Exclusion | None) -> tuple[float, complex]:
        return single_median([self.feeders.head(self.feeders.of(1 << lot)[0]) for lot in members(subset)], excluded)


def _network(lots: Network, plan: _Incumbent) -> Network:
    sites = as_points([position or 0 for position, _ in plan.generators])
    network = Network.of_stars(sites, lots.place, lots.demand, np.full(len(lots), NO_SITE))
    for row, (position, feeders) in enumerate(plan.generators):
        for feeder in feeders:
            network.site[feeder.first] = EXISTING if position is None else row
            for lot, above in feeder.spans:
                network.site[lot] = network.site[above]
                network.upstream[lot] = above
    return network.without_idle_sites()
