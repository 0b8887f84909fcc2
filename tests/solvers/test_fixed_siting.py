"""Siting around fixed facilities, against every set of sites that has them."""

from itertools import combinations

import numpy as np
import pytest
from scipy.optimize import linprog

from gridwell.algorithms.solvers import (
    Cancelled,
    Choices,
    Control,
    DistanceLimitedProblem,
    ElectrificationMethod,
    ElectrificationProblem,
    FixedChargeProblem,
    InputError,
    Kind,
    Matrix,
    MaxCoverageMethod,
    MaxCoverageProblem,
    PMedianMethod,
    PMedianProblem,
    SetCoverProblem,
    aggregate_by_k_means,
    electrify,
    plan_around,
)
from gridwell.tests.solvers.siting_cases import random_case, scatter

LIMIT = 170
SITES = 7
COUNT = 3
RENTS = np.array([9, 3, 7, 1, 5, 8, 2]) * 1000.0


def least_travel(table, weights, capacity):
    if weights.sum() > capacity.sum():
        return np.inf
    points, sites = table.shape
    limits = {"A_ub": np.tile(np.eye(sites), points), "b_ub": capacity}
    return linprog(table.ravel(), A_eq=np.repeat(np.eye(points), sites, axis=1), b_eq=weights, **limits).fun


def within_limit(table, weights):
    return table.min(axis=1)[weights > 0].max() <= LIMIT


# The problem, and what a set of sites costs on it, from their columns of the table of trips.
PROBLEMS = {
    "pmedian": (
        lambda data: PMedianProblem(**data, count=COUNT),
        lambda table, weights, sites: weights @ table.min(axis=1) if len(sites) == COUNT else np.inf,
    ),
    "capacitated": (
        lambda data: PMedianProblem(**data, count=COUNT, capacity=130, existing_capacity=[60]),
        lambda table, weights, sites: (
            least_travel(table, weights, np.array([130] * COUNT + [60])) if len(sites) == COUNT else np.inf
        ),
    ),
    "fixedcharge": (
        lambda data: FixedChargeProblem(**data, facility_cost=RENTS),
        lambda table, weights, sites: RENTS[sites].sum() + weights @ table.min(axis=1),
    ),
    "distancelimited": (
        lambda data: DistanceLimitedProblem(**data, max_distance=LIMIT, facility_cost=4000),
        lambda table, weights, sites: (
            4000 * len(sites) + weights @ table.min(axis=1) if within_limit(table, weights) else np.inf
        ),
    ),
    "setcover": (
        lambda data: SetCoverProblem(**data, max_distance=LIMIT),
        lambda table, weights, sites: len(sites) if within_limit(table, weights) else np.inf,
    ),
    "maxcoverage": (
        lambda data: MaxCoverageProblem(**data, max_distance=60, count=COUNT),
        lambda table, weights, sites: -weights[table.min(axis=1) <= 60].sum() if len(sites) <= COUNT else np.inf,
    ),
}


@pytest.mark.parametrize("by_matrix", [False, True])
@pytest.mark.parametrize("name", PROBLEMS)
def test_the_plan_is_the_best_that_has_the_fixed_sites(name, by_matrix):
    make, cost = PROBLEMS[name]
    compared = 0
    for seed in range(6):
        data, table = random_case(seed, SITES, existing=1)
        problem = make({**data, "matrix": Matrix.from_table(table)} if by_matrix else data)
        fixed = np.random.default_rng(seed).permutation(SITES)[: 1 + seed % 2].tolist()
        others = [site for site in range(SITES) if site not in fixed]
        sets = [fixed + list(more) for size in range(len(others) + 1) for more in combinations(others, size)]
        best = min(cost(table[:, [*sites, SITES]], data["weights"], sites) for sites in sets)
        if np.isinf(best):
            continue
        compared += 1
        revision = plan_around(problem, Choices(data["candidates"][fixed]))
        plan = revision.plan
        assert plan.facilities.source[revision.facility].tolist() == fixed
        assert plan.objective == pytest.approx(abs(best), rel=2e-4)
        assert (plan.bound if best > 0 else -plan.bound) <= best + 1e-6 * abs(best)
        assert not revision.breaks_limits
    assert compared >= 3


def test_fixed_sites_anywhere_are_costed_by_the_nearest_rule():
    points, sites = scatter(1, 200, 1000), scatter(2, 12, 1000)
    trips = np.linalg.norm(points[:, None] - sites, axis=2).min(axis=1)
    revision = plan_around(DistanceLimitedProblem(points, max_distance=200), Choices(sites, only=True))
    assert revision.plan.objective == pytest.approx(12 * 1000 + trips[trips <= 200].sum())
    assert np.array_equal(revision.gain < 0, trips > 200)
    assert revision.plan.bound is None
    assert plan_around(PMedianProblem(points, count=12), Choices(sites, only=True)).plan.objective == pytest.approx(
        trips.sum()
    )


def test_a_published_plan_fed_back_unedited_is_that_plan():
    problem = ElectrificationProblem(scatter(0, 150, 700))
    plan = electrify(problem, ElectrificationMethod.DBSCAN_KMEANS)
    choices = Choices(plan.facilities.position, plan.facilities.kind, only=True)
    assert plan_around(problem, choices, method=ElectrificationMethod.DBSCAN_KMEANS).plan.objective == plan.objective


def test_more_fixed_sites_than_candidates_need_no_best_plan():
    points = scatter(0, 2, 100)
    revision = plan_around(PMedianProblem(points, count=3), Choices(scatter(1, 3, 100), only=True))
    assert revision.best is None
    assert revision.plan.built_count == 3
    assert "no best plan" in revision.plan.notes[-1]


def test_a_site_on_no_candidate_needs_its_own_cost():
    problem = FixedChargeProblem(scatter(0, SITES, 100), facility_cost=RENTS, line_cost=0)
    with pytest.raises(InputError, match="facility_cost of their own: 0"):
        plan_around(problem, Choices([(500, 500)]))
    assert plan_around(problem, Choices([(500, 500)], cost=[42])).plan.objective == 42


def test_progress_rises_and_cancel_stops_the_second_solve():
    problem = ElectrificationProblem(scatter(0, 100, 500))
    seen = []
    choices = Choices([(1, 2)], [Kind.MICRO_GRID])
    plan_around(problem, choices, Control(progress=seen.append))
    assert (min(seen) >= 0, seen[-1]) == (True, 1)
    seen.clear()
    with pytest.raises(Cancelled):
        plan_around(problem, choices, Control(progress=seen.append, cancelled=lambda: max(seen, default=0) >= 0.5))


def test_the_papers_methods_that_take_existing_facilities_take_fixed_ones():
    points = scatter(3, 60, 600)
    groups = aggregate_by_k_means(points, None, 10)
    for problem, options in (
        (MaxCoverageProblem(points, max_distance=80, count=3), {"method": MaxCoverageMethod.DBSCAN_DECOMPOSITION}),
        (PMedianProblem(points, count=3), {"method": PMedianMethod.ADAPTIVE_MULTIPHASE}),
        (FixedChargeProblem(points), {"groups": groups}),
    ):
        revision = plan_around(problem, Choices([(-50, -50)]), **options)
        assert revision.plan.facilities.position[revision.facility].tolist() == [[-50, -50]]
        assert revision.plan.objective == pytest.approx(
            plan_around(problem, Choices([(-50, -50)])).plan.objective, rel=0.1
        )
