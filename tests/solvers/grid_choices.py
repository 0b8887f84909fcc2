"""A planner's choices for a grid, as the tests make them."""

import numpy as np

from gridwell.algorithms.solvers import Kind
from gridwell.algorithms.solvers.models.forced import FREE, Forced


def choices(problem, transformers=(), generators=(), only=False, alone=0, supply=FREE):
    count = len(problem.points)
    sites = (np.array(each, float).reshape(-1, 2) for each in (generators, transformers))
    return Forced(*sites, only, np.broadcast_to(alone, count).astype(float), np.broadcast_to(supply, count).astype(int))


def fed_back(problem, plan):
    """The plan's own facilities, and no others."""
    facilities = plan.facilities
    stands_alone = np.append(facilities.kind, Kind.NEW)[plan.links.facility] == Kind.STAND_ALONE
    alone = np.bincount(plan.links.point, plan.links.demand * stands_alone, len(problem.points))
    sites = (facilities.position[facilities.kind == kind] for kind in (Kind.GRID, Kind.MICRO_GRID))
    return choices(problem, *sites, True, alone)
