"""The cables around given transformers and generators, when no other may be built."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..control import Run
from ..grid.engine import no_lots
from ..grid.sharing import dearest_household, shared_stars
from ..grid.supply import District, Supply
from ..models.electrification import ElectrificationProblem, Topology
from ..networks.network import Network, join
from ..space import NO_SITE, PLANE
from .grid_feeders import transformer_feeders
from .wiring import wired_to

_FORCED_WORTH = 100  # of the dearest household: more than those that one forced household can crowd out
_LIGHTEST = 0.01  # households


def on_fixed_sites(district: District, run: Run) -> Supply:
    if district.problem.topology == Topology.STAR:
        on_grid, off_grid = shared_stars(district, district.transformers.positions, district.generators.positions, run)
    else:
        on_grid, off_grid = _Feeders(district).planned(run)
    host = district.backbone.pinned[district.transformers.rows(on_grid)]
    return district.costed(on_grid, off_grid, replace(district.backbone, host=host))


class _Feeders:
    """A search of trees knows one price of connection. So the two supplies choose in turn, the cheaper first."""

    def __init__(self, district: District) -> None:
        self._district = district
        problem = district.problem
        self._worth = _FORCED_WORTH * dearest_household(district) / problem.weights.clip(_LIGHTEST, 1)
        generators = np.concatenate([problem.existing, district.generators.positions])
        self._in_reach = {
            is_grid: PLANE.reaches(problem.points, sites, problem.star_limit)
            for is_grid, sites in ((True, district.transformers.positions), (False, generators))
        }
        self._needs = {True: district.needs_grid, False: district.needs_generator}

    def planned(self, run: Run) -> tuple[Network, Network]:
        district = self._district
        problem = district.problem
        alone = np.full(len(problem.points), float(problem.standalone_cost))
        if district.capacity == 1:  # there is nobody to share a cable with
            on_grid = shared_stars(district, district.transformers.positions, district.generators.positions, run)[0]
            return self._completed(
                on_grid, self._wired(False, district.households_left(on_grid), alone, district.quick, run)
            )
        first = problem.grid_connection_cost <= problem.connection_cost
        second = not first
        contested = self._in_reach[True] & self._in_reach[False]
        otherwise = alone
        if contested.any():
            rival = self._wired(second, problem.weights, alone, True, run.stage(0, 0.1, 0.1))
            paid = np.bincount(rival.place, self._lot_costs(second, rival), len(alone))
            otherwise = (paid + alone * district.households_left(rival)) / problem.weights
        offered = problem.weights * ~(self._needs[second] & contested)
        chosen = {
            first: self._wired(first, offered, otherwise.clip(max=alone), district.quick, run.stage(0.1, 0.6, 0.6))
        }
        left = district.households_left(chosen[first])
        chosen[second] = self._wired(second, left, alone, district.quick, run.stage(0.6, 0.8, 0.6))
        if (district.households_left(join([*chosen.values()])) * contested).any():
            left = district.households_left(chosen[second])
            again = self._wired(first, left, alone, district.quick, run.stage(0.8, 1))
            chosen[first] = max(chosen[first], again, key=lambda network: self._saving(first, network))
        return self._completed(chosen[True], chosen[False])

    def _completed(self, on_grid: Network, off_grid: Network) -> tuple[Network, Network]:
        return on_grid, join([off_grid, self._district.all_but(join([on_grid, off_grid]))])

    def _problem(self, is_grid: bool) -> ElectrificationProblem:
        """Its sites cost nothing."""
        return replace(self._district.on_grid if is_grid else self._district.off_grid, microgrid_cost=0)

    def _lot_costs(self, is_grid: bool, network: Network) -> Floats:
        return network.lot_costs(self._problem(is_grid))

    def _saving(self, is_grid: bool, network: Network) -> float:
        alone = self._district.problem.standalone_cost + self._worth * self._needs[is_grid]
        return float(network.demand @ alone[network.place] - self._lot_costs(is_grid, network).sum())

    def _wired(self, is_grid: bool, weights: Floats, otherwise: Floats, quick: bool, run: Run) -> Network:
        """The lots that one supply takes, of households who would each cost `otherwise` without it."""
        district = self._district
        places = np.flatnonzero(weights * self._in_reach[is_grid])
        if len(places) == 0:
            return no_lots()
        penalty = otherwise - district.problem.standalone_cost + self._worth * self._needs[is_grid]
        problem = replace(self._problem(is_grid), weights=weights, standalone_penalty=penalty).at(places)
        if is_grid:
            network = transformer_feeders(problem, district.transformers.positions, quick, run)
        else:
            network = wired_to(problem, district.generators.positions, len(district.generators), run, quick)
        network = network.take(np.flatnonzero(network.site != NO_SITE))
        return replace(network, place=places[network.place]).without_idle_sites()
