from functools import partial

import numpy as np
import pytest
from scipy import optimize
from shapely.geometry import Point, Polygon, box

from gridwell.algorithms.solvers import Exclusion, InputError
from gridwell.algorithms.solvers.core.batches import batch_parts, tapering_batches
from gridwell.algorithms.solvers.models.places import Places
from gridwell.algorithms.solvers.space import PLANE
from gridwell.algorithms.solvers.space.parts import connected_parts
from gridwell.algorithms.solvers.space.plane.circles import circle_crossings, enclosing_circle
from gridwell.algorithms.solvers.space.plane.coordinates import polar_angle
from gridwell.algorithms.solvers.space.plane.fermat import fermat_points
from gridwell.algorithms.solvers.space.plane.median import limited_medians


@pytest.mark.parametrize(("radius", "columns"), [(5, 2), (20, 2), (32, 2), (60, 2), (90, 3)])
def test_parts_match_scikit_learn(radius, columns):
    cluster = pytest.importorskip("sklearn.cluster")
    points = np.random.default_rng(radius).uniform(0, 1000, (1200, columns)).round()
    ours = connected_parts(points, radius)
    theirs = cluster.DBSCAN(eps=radius + 1e-9, min_samples=1).fit_predict(points)
    assert len(set(zip(ours, theirs))) == len(set(ours)) == len(set(theirs))


def test_points_exactly_one_radius_apart_share_a_part():
    labels = connected_parts(np.array([[0.0, 0], [120, 160], [320.01, 160]]), 200)
    assert labels[0] == labels[1] != labels[2]


def test_batches_hold_whole_parts():
    labels = np.repeat(np.arange(6), [1, 9, 2, 2, 1, 3])
    batches = batch_parts(labels, 4)
    assert sorted(np.concatenate(batches)) == list(range(len(labels)))
    assert sum(len(set(labels[rows])) for rows in batches) == 6


def test_repeats_merge_with_their_weights():
    places = Places.of(np.array([[1.0, 2], [0, 5], [1, 2]]), np.array([1.0, 2, 3]))
    assert places.points.tolist() == [[0, 5], [1, 2]]
    assert places.weights.tolist() == [2, 4]


def test_too_many_pairs_are_refused_with_advice():
    points = np.random.default_rng(0).random((9000, 2))
    with pytest.raises(InputError, match="in metres"):
        PLANE.within(points, points, 10)


def test_circles_cross_touch_or_miss():
    points = np.array([[0.0, 0], [6, 0], [10, 0], [11, 0]])
    crossings = circle_crossings(points, 5, np.array([[0, 1], [0, 2], [0, 3]]))
    assert np.allclose(crossings, [[3, 4], [5, 0], [3, -4], [5, 0]])


def least_by_slsqp(objective, start, slack):
    limits = {"type": "ineq", "fun": slack}
    return optimize.minimize(objective, start, constraints=limits, method="SLSQP", options={"ftol": 1e-12}).fun


@pytest.mark.parametrize("seed", range(12))
def test_enclosing_circle_and_limited_median_match_a_general_solver(seed):
    rng = np.random.default_rng(seed)
    points, weights = rng.normal(0, 30, (2 + seed, 2)), rng.integers(1, 5, 2 + seed).astype(float)

    def lengths(site):
        return np.hypot(*(points - site[:2]).T)

    centre, radius = enclosing_circle(points)
    assert radius == pytest.approx(least_by_slsqp(lambda v: v[2], [0, 0, 500], lambda v: v[2] - lengths(v)), 1e-6)
    limit = radius * rng.choice([1.001, 1.1, 3])
    site = limited_medians(points, weights, np.zeros(len(points), int), centre[None], limit)[0]
    assert lengths(site).max() <= limit * (1 + 1e-9)
    least = least_by_slsqp(lambda v: weights @ lengths(v), centre, lambda v: limit - lengths(v))
    assert weights @ lengths(site) <= least * (1 + 1e-6)


def test_exclusion_agrees_with_shapely():
    lake = Polygon([(0, 0), (100, 0), (100, 80), (50, 30), (0, 80)], [[(10, 10), (20, 10), (20, 20)]])
    exclusion = Exclusion([lake])
    points = np.random.default_rng(1).uniform(-20, 120, (200, 2))
    inside = exclusion.forbids(points)
    assert inside.tolist() == [lake.contains(Point(point)) for point in points]
    moved = exclusion.nearest_allowed(points)
    depths = [lake.boundary.distance(Point(point)) for point in points[inside]]
    assert np.allclose(np.hypot(*(moved - points)[inside].T), depths, atol=0.01)
    covered = points[exclusion.covers_squares(points, 4)]
    assert len(covered) > 0
    assert all(lake.contains(box(x - 4, y - 4, x + 4, y + 4)) for x, y in covered)
    crossings = exclusion.edge_crossings(np.array([[50.0, 3]]), 5)
    assert np.allclose(sorted(crossings.tolist()), [[46, 0], [54, 0]], atol=0.01)
    assert not exclusion.forbids(np.concatenate([moved, crossings, exclusion.corners])).any()


def test_tapering_batches_hold_every_part_whole_and_grow_smaller():
    rng = np.random.default_rng(0)
    labels = rng.permutation(np.repeat(np.arange(401), [700, *rng.integers(1, 12, 400)]))
    batches = tapering_batches(labels, 100, 500)
    assert sorted(np.concatenate(batches)) == list(range(len(labels)))
    assert sum(len(set(labels[rows])) for rows in batches) == 401
    sizes = [len(rows) for rows in batches]
    assert sizes[0] == 700 and 480 < sizes[1] <= 500 and sizes[-1] < 150
    assert tapering_batches(labels[:0], 100, 500) == []


def test_a_direction_does_not_depend_on_where_it_is_stored(monkeypatch):
    count = 1000
    memory = np.random.default_rng(0).uniform(-1, 1, 3 * count + 1)
    x, y = memory[: 2 * count].reshape(count, 2).T
    elsewhere = np.arctan2(y, x, out=np.empty(count + 4)[2:-2])
    # One word past the offsets, where the allocator can put it.
    monkeypatch.setattr(np, "arctan2", partial(np.arctan2, out=memory[-count:]))
    assert polar_angle(x, y).tolist() == elsewhere.tolist()


@pytest.mark.parametrize("groups", [1, 2, 3])
def test_a_few_medians_and_junctions_repeat_exactly_wherever_memory_is_free(groups):
    rng = np.random.default_rng(groups)
    points = rng.uniform(0, 100, (6 * groups, 2))
    group = np.arange(len(points)) % groups
    found, held = set(), []
    for _ in range(100):
        held += [np.empty(groups, complex) for _ in range(40)]
        held = [array for array in held if rng.random() < 0.5]
        medians = limited_medians(points, np.ones(len(points)), group, points[:groups], 90, 20)
        found.add((medians.tobytes(), fermat_points(*points[:3, None]).tobytes()))
    assert len(found) == 1
