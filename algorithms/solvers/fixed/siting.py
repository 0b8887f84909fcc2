"""Siting around fixed facilities, for every problem but electrification.

The rest is planned as if the fixed facilities existed. Then the whole is costed afresh, with them as new ones.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..control import Control, Run
from ..core.proof import settled
from ..covering.max_coverage.assignment import build_order
from ..covering.max_coverage.rules import with_capacities
from ..location.capacitated.best import allocated
from ..location.listed import Reduction
from ..messages import tr
from ..models import max_coverage
from ..models.decisions import Assignment, Decisions
from ..models.evaluation import costed_plan, keeps_site_rules, require
from ..models.max_coverage import MaxCoverageProblem
from ..models.p_median import PMedianProblem
from ..models.places import Places
from ..models.problem import Problem
from ..models.set_cover import SetCoverProblem
from ..plan import NO_SOURCE, Curve, CurveSites, Plan
from ..solve.max_coverage import solve_max_coverage
from ..space import Matrix
from .choices import SAME_PLACE, Choices, Finding, paired, refuse

_SAME_SITE_IN_MATRIX = 1.0  # metres, as for existing facilities

Solve = Callable[[Any, Control], Plan]


def on_candidates(problem: Problem, choices: Choices) -> Ints:
    """By fixed facility: the candidate that it stands on, or NO_SOURCE."""
    source = np.full(len(choices.sites), NO_SOURCE)
    if problem.candidates is None:
        return source
    built = choices.built
    within = SAME_PLACE if problem.matrix is None else _SAME_SITE_IN_MATRIX
    source[built] = paired(problem, choices.sites[built], problem.candidates, choices.origin[built], within)
    return source


def with_fixed_sites(problem: Problem, choices: Choices) -> tuple[Problem, Ints]:
    """The problem with a candidate under each fixed facility, if it has candidates, and their rows among them."""
    source = on_candidates(problem, choices)[choices.built]
    apart = choices.built[source == NO_SOURCE]
    if problem.candidates is None or len(apart) == 0:
        return problem, source
    changes = own_site_values(problem, choices, apart)
    source[source == NO_SOURCE] = len(problem.candidates) + np.arange(len(apart))
    return _with(problem, candidates=np.concatenate([problem.candidates, choices.sites[apart]]), **changes), source


def own_site_values(problem: Problem, choices: Choices, apart: Ints) -> dict[str, Floats]:
    """The candidates' lists of costs and capacities, with those of the choices that stand apart. Refuses any gap."""
    if problem.matrix is not None:
        text = tr(
            "Facilities of {layer} that stand on no free candidate site, so that the travel matrix has no trips to "
            "them: {count:,}, with the ids {ids}. Move each onto a site of its own, or add them to the candidate "
            "sites and the matrix."
        )
        refuse(Finding(text, apart))
    values = {}
    for name, own in (("facility_cost", choices.cost), ("capacity", choices.capacity)):
        if np.ndim(listed := getattr(problem, name)):
            text = tr("Facilities of {layer} that stand on no candidate site need a {name} of their own: {ids}.")
            refuse(Finding(text, apart[np.isnan(own[apart])], values={"name": name}))
            values[name] = np.append(listed, own[apart])
    return values


def off_candidates(problem: Problem, choices: Choices) -> Ints:
    """The rows of the fixed facilities that stand on no candidate."""
    return choices.built[on_candidates(problem, choices)[choices.built] == NO_SOURCE]


def site_around(problem: Problem, sites: Floats, source: Ints, solve: Solve | None, control: Control) -> Plan:
    """The problem and `source` are from `with_fixed_sites`. With no `solve`, nothing else is built, and none proven."""
    run = control.start()
    free = np.setdiff1d(np.arange(len(problem.locations.candidates) if solve else 0), source)
    rest = _as_existing(problem, sites, source, free)
    partial = _served_only(rest, control) if solve is None else solve(rest, control)
    new = np.arange(len(rest.existing), len(partial.facilities))
    if problem.candidates is None:
        decisions = Decisions(np.concatenate([sites, partial.facilities.position[new]]))
    else:
        decisions = problem.opening(np.append(source, free[partial.facilities.source[new]]))
    links = partial.links
    decisions = replace(decisions, assignment=Assignment(links.point, links.facility, links.demand))
    plan = _costed(problem, decisions, run)
    plan = replace(plan, timed_out=partial.timed_out)
    if solve is None:
        return plan
    paid = 0.0 if plan.maximise else plan.facilities.fixed_cost[: len(rest.existing)].sum()
    bound = None if partial.bound is None else float(settled(partial.bound + paid, plan.objective, plan.maximise))
    curve = (
        None if partial.curve is None else _after_the_fixed(problem, decisions, len(sites), partial.curve, free, run)
    )
    return replace(
        plan, bound=bound, prices=partial.prices, curve=curve, notes=partial.notes, warnings=partial.warnings
    )


def _with(problem: Any, **changes: Any) -> Any:
    """With those of the changes that this kind of problem has a field for."""
    own = {each.name for each in fields(problem)}
    return replace(problem, **{name: value for name, value in changes.items() if name in own})


def _as_existing(problem: Problem, sites: Floats, source: Ints, free: Ints) -> Problem:
    """The problem that is left: the fixed facilities exist, and only the `free` candidates remain."""
    changes: dict[str, Any] = {}
    if problem.candidates is not None:
        sites = problem.candidates[source]
        changes["candidates"] = problem.candidates[free]
        for name in ("facility_cost", "capacity"):
            if np.ndim(listed := getattr(problem, name)):
                changes[name] = listed[free]
    if problem.matrix is not None:
        listed = len(problem.locations.candidates)
        changes["matrix"] = _with_columns(
            problem.matrix, listed, [free, listed + np.arange(len(problem.existing)), source]
        )
    if problem.count is not None:
        changes["count"] = max(problem.count - len(sites), 0) if len(sites) + len(problem.existing) else problem.count
    capacity = np.append(problem.existing_capacities, problem.capacities_at(source))
    if problem.existing_capacity is not None or np.isfinite(capacity).any():
        changes["existing_capacity"] = capacity
    return _with(problem, existing=np.concatenate([problem.existing, sites]), **changes)


def _with_columns(matrix: Matrix, candidates: int, groups: list[Ints]) -> Matrix:
    """The trips to these sites only, which are numbered in this order."""
    columns = np.concatenate(groups)
    number = np.full(max(candidates, columns.max(initial=0) + 1), NO_SOURCE)
    number[columns] = np.arange(len(columns))
    kept = number[matrix.site] != NO_SOURCE
    return Matrix(matrix.point[kept], number[matrix.site[kept]], matrix.cost[kept], matrix.error)


def _served_only(problem: Problem, control: Control) -> Plan:
    """As much demand as the facilities that exist can serve, by the least travel."""
    nothing = np.empty(0, np.intp)
    decisions = problem.opening(nothing)
    if len(problem.existing) and problem.has_capacities and problem.weights.any():
        if isinstance(problem, MaxCoverageProblem):
            return solve_max_coverage(replace(problem, count=0), control=control)
        reduction = Reduction(problem)
        if len(reduction.clients) and not keeps_site_rules(problem, costed_plan(problem, decisions)):
            decisions = allocated(reduction, nothing, control.start())
    return costed_plan(problem, decisions)


def _costed(problem: Problem, decisions: Decisions, run: Run) -> Plan:
    """Without the rules on where facilities stand and how many, which the plan of the rest has passed."""
    waived = _with(problem, excluded=None, min_spacing=0, grid_spacing=0, count=max(len(decisions.sites), 1))
    if isinstance(waived, MaxCoverageProblem):
        order = _building(waived, decisions.sites, run)[0]
        return max_coverage.evaluate(waived, decisions.taking(order, len(problem.existing)))
    if isinstance(waived, SetCoverProblem):
        return costed_plan(waived, decisions, site_cost=1.0)
    site_cost = 0.0 if isinstance(waived, PMedianProblem) else waived.facility_cost
    plan = costed_plan(waived, decisions, site_cost, waived.line_cost)
    require(keeps_site_rules(waived, plan), "capacities")
    return plan


def _building(problem: Problem, sites: Floats, run: Run) -> tuple[Ints, Floats]:
    return build_order(
        with_capacities(_with(problem, excluded=None), Places.of(problem.locations.points, problem.weights)), sites, run
    )


def _after_the_fixed(problem: Problem, decisions: Decisions, fixed: int, curve: Curve, free: Ints, run: Run) -> Curve:
    """The curve of the rest, moved along. The budgets before it build the fixed facilities, and have no bound."""
    order, covered = _building(problem, decisions.sites[:fixed], run)
    covered = np.append(covered[:-1].clip(max=curve.covered[0]), curve.covered)
    whole = replace(
        curve, count=np.arange(len(covered)), covered=covered, bound=np.append([np.nan] * fixed, curve.bound)
    )
    if curve.sites is None:
        return whole
    count, rank = np.nonzero(np.arange(fixed) < whole.count[:, None])
    own = order[rank]
    position = problem.locations.space.coordinates(decisions.sites[own])
    source = np.full(len(own), NO_SOURCE) if decisions.source is None else decisions.source[own]
    count = np.append(count, curve.sites.count + fixed)
    by_count = np.argsort(count, kind="stable")
    position = np.concatenate([position, curve.sites.position])
    source = np.append(source, np.append(free, NO_SOURCE)[curve.sites.source])
    return replace(whole, sites=CurveSites(count[by_count], position[by_count], source[by_count]))
