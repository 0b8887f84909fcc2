"""The best plan of stars for a handful of places beside the grid y = 0, found without Gridwell.

It tries every grouping, every kind of supply and every full Steiner topology. Each leaves a convex problem.
"""

import math
from functools import cache

import numpy as np
from scipy.optimize import minimize

GRID = "grid"
KM = 1000.0
PRICED_OUT = 1e9


def partitions(items):
    if not items:
        yield ()
        return
    first, *rest = items
    for groups in partitions(rest):
        yield ((first,), *groups)
        for index, group in enumerate(groups):
            yield (*groups[:index], (first, *group), *groups[index + 1 :])


def topologies(leaves):
    """Every tree with these leaves whose other nodes have three edges."""
    if len(leaves) <= 2:
        yield [tuple(leaves)] * (len(leaves) - 1)
        return
    junction = ("junction", len(leaves))
    for edges in topologies(leaves[:-1]):
        for index, (a, b) in enumerate(edges):
            yield [*edges[:index], *edges[index + 1 :], (a, junction), (b, junction), (leaves[-1], junction)]


def least_cost(problem, on_grid=(), on_micro_grids=()):
    """With these rows of the points forced onto each supply."""
    points, weights = problem.points / KM, problem.weights
    reach = problem.max_distance / KM

    def lines(groups, edges):
        """The cost of the groups' cables and of these MV lines, with every node at its best position."""
        nodes = list(dict.fromkeys([*groups, *(node for edge in edges for node in edge)]))
        cables = [(nodes.index(group), len(nodes) + place) for group in groups for place in group]
        a, b = np.array(cables + [(nodes.index(u), nodes.index(v)) for u, v in edges]).T
        rates = np.array(
            [problem.cable_cost * weights[end - len(nodes)] for _, end in cables] + [problem.mv_cost] * len(edges)
        )
        incidence = np.eye(len(nodes) + len(points))[a] - np.eye(len(nodes) + len(points))[b]

        def lengths(x):
            steps = incidence @ np.vstack([x.reshape(-1, 2), points])
            length = np.sqrt((steps**2).sum(axis=1) + 1e-10)
            return length, (incidence[:, : len(nodes), None] * (steps / length[:, None])[:, None]).reshape(len(a), -1)

        middle = points[[place for group in groups for place in group]].mean(axis=0)
        start = np.array([points[list(node)].mean(axis=0) if node in groups else middle for node in nodes])
        bounds = [(0, 0) if node == GRID and axis else (None, None) for node in nodes for axis in (0, 1)]
        limit = {
            "type": "ineq",
            "fun": lambda x: reach - lengths(x)[0][: len(cables)],
            "jac": lambda x: -lengths(x)[1][: len(cables)],
        }
        shares = rates / rates.sum()
        found = minimize(
            lambda x: tuple(shares @ values for values in lengths(x)),
            start.ravel() + 1e-4 * np.arange(start.size),
            jac=True, bounds=bounds, constraints=limit, method="SLSQP", options={"ftol": 1e-9, "maxiter": 300},
        )  # fmt: skip
        length = lengths(found.x)[0]
        return KM * rates @ length if (length[: len(cables)] <= reach + 1e-5).all() else math.inf

    @cache
    def cable(group):
        apart = np.linalg.norm(points[list(group), None] - points[list(group)], axis=2).max()
        return math.inf if apart > 2 * reach else lines([group], []) * (len(group) > 1)

    def off_grid(group):
        households = weights[list(group)].sum()
        micro_grid = problem.microgrid_cost + problem.connection_cost * households + cable(group)
        if set(group) & set(on_grid):
            return PRICED_OUT
        if set(group) & set(on_micro_grids):
            return min(micro_grid, PRICED_OUT)
        return min(problem.standalone_cost * households, micro_grid if households >= 2 else math.inf)

    @cache
    def one_tree(groups):
        if math.isinf(sum(map(cable, groups))) or set(sum(groups, ())) & set(on_micro_grids):
            return math.inf
        households = sum(weights[list(group)].sum() for group in groups)
        leaves = [*groups, *([GRID] if problem.grid is not None else [])]
        fixed = problem.transformer_cost * len(groups) + problem.grid_connection_cost * households
        return fixed + min(lines(groups, edges) for edges in topologies(leaves))

    def with_groups(groups):
        for blocks in partitions(groups):
            off = [sum(map(off_grid, block)) for block in blocks]
            gains = [max(cost - one_tree(block), 0) for block, cost in zip(blocks, off) if math.isfinite(cost)]
            yield sum(off) - (max(gains, default=0) if problem.grid is None else sum(gains))

    return min(cost for groups in partitions(range(len(points))) for cost in with_groups(groups))
