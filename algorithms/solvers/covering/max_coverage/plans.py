"""What a method hands back, and how plans for the relaxed region are brought within the true limits."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, distinct_rows, turns
from ...control import Run
from ...space.plane.fitting import fitted_sites
from ..region import Region
from ..service import serve
from .check import Certificate
from .sites import Sites

_SAME = 1e-12  # a share of the demand covered that is only rounding


@dataclass(frozen=True, eq=False)
class NestedPlans:
    """Plans for consecutive budgets, each a beginning of `sites`. The last is the whole of it."""

    sites: Floats
    covered: Floats  # by each plan. A method's own figures only steer it: `evaluated` replaces them

    @property
    def first(self) -> int:
        return len(self.sites) + 1 - len(self.covered)


@dataclass(frozen=True, eq=False)
class Solution:
    plans: list[NestedPlans]
    certificate: Certificate | None
    notes: tuple[str, ...] = ()


def frontier(plans: list[NestedPlans]) -> Floats:
    """The most that any of the plans covers, for each budget from 0 to the largest."""
    covered = np.zeros(1 + max(len(nested.sites) for nested in plans))
    for nested in plans:
        budgets = slice(nested.first, len(nested.sites) + 1)
        covered[budgets] = np.maximum(covered[budgets], nested.covered)
    return np.maximum.accumulate(covered)


def best_plan(plans: list[NestedPlans], budget: int) -> Floats:
    """The fewest sites that cover as much as any plan within the budget."""
    return best_plans(plans, [budget])[0]


def best_plans(plans: list[NestedPlans], budgets: Iterable[int]) -> list[Floats]:
    """`best_plan` for each budget."""
    covered = frontier(plans)
    firsts = np.array([nested.first for nested in plans])
    lasts = np.array([len(nested.sites) for nested in plans])

    def best(budget: int) -> Floats:
        count = int(np.argmax(covered >= covered[: budget + 1][-1] * (1 - _SAME)))
        options = [plans[row] for row in np.flatnonzero((firsts <= count) & (count <= lasts))] or plans[:1]
        return max(options, key=lambda nested: nested.covered[max(count - nested.first, 0)]).sites[:count]

    return [*map(best, budgets)]


def curve_end(plans: list[NestedPlans], curve_max: int) -> int:
    """The last budget that gains anything, up to `curve_max` unless that is 0."""
    needed = len(best_plan(plans, len(frontier(plans))))
    return min(curve_max or needed, needed)


def evaluated(region: Region, planned: Region, plans: list[NestedPlans], run: Run) -> list[NestedPlans]:
    """Plans made for `planned`, with their sites fitted to the region, and what they really cover there.

    A site that is too close to an earlier one of its plan is left out.
    """
    every = np.concatenate([nested.sites for nested in plans])
    key = every
    if np.ndim(region.capacity):  # candidates at one place may differ
        key = np.column_stack([every, np.concatenate([turns(distinct_rows(nested.sites)[1]) for nested in plans])])
    first, row_of = distinct_rows(key)
    new = every[first]
    if region.candidates is None:
        pairs = planned.reach(new, run).tocoo()
        new = fitted_sites(region.space, planned.points[pairs.col], pairs.row, new, region.limit, region.excluded)
    sites = Sites.of(region, new, run)
    ends = np.cumsum([len(nested.sites) for nested in plans])
    result = []
    for nested, rows in zip(plans, np.split(len(region.existing) + row_of, ends[:-1])):
        run.check()
        start = sites.by_point.spaced(rows[: nested.first])
        whole = sites.by_point.spaced(rows)
        service = serve(sites.by_point, start)
        steps = [service.covered, *map(service.open, whole[len(start) :])]
        result.append(NestedPlans(sites.locations[whole], np.cumsum(steps)))
    return result
