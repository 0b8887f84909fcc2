"""The check of a network on poles catches each broken limit, and its geometry agrees with shapely."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from gridwell.algorithms.solvers import Conductor, Exclusion, InvalidPlanError, PoleNetworkProblem, Wayleaves, Wiring
from gridwell.algorithms.solvers.models.pole_network import evaluate, nothing_forced
from gridwell.algorithms.solvers.models.pole_plan import PoleDecisions
from gridwell.algorithms.solvers.space.plane.graphs import delaunay_links, meeting_links
from gridwell.algorithms.solvers.space.plane.outlines import Outlines

# A generator, two spans east of it, and one north from the first of those.
PROBLEM = PoleNetworkProblem(
    [(0, -10), (80, -10), (80, 20), (40, 50), (900, 0)],
    conductors=[Conductor("two", 2, 10, 1, 1), Conductor("four", 1, 10, 3, 3)],
    existing=[(500, 500)],
)
DECISIONS = PoleDecisions(
    position=np.array([(0, 0), (40, 0), (80, 0), (40, 40)], dtype=float),
    parent=np.array([-1, 0, 1, 1]),
    conductor=np.array([-1, 1, 0, 0]),
    source=np.full(4, -1),
    point=np.arange(4),
    demand=np.ones(4),
    pole=np.array([0, 2, 2, 3]),
    phase=np.array([2, 0, 0, 1]),
)
RIVER = LineString([(20, -100), (20, 100)])


def test_the_cost_is_that_worked_out_by_hand():
    road = Wayleaves([LineString([(-50, 0), (200, 0)])], [RIVER])
    plan = evaluate(replace(PROBLEM, wayleaves=road), DECISIONS)
    assert plan.objective == pytest.approx(5000 + 4 * 150 + 3 * 40 + 40 + (40 + 0.5 * 30) + 50 + 4 * 300 + 1000)
    assert plan.poles.downstream.tolist() == [4, 3, 2, 1]
    assert plan.links.distance.tolist() == [10, 90, 100, 90, 0]


@pytest.mark.parametrize(
    ("settings", "rule"),
    [
        ({"max_span": 39.9}, "longest span"),
        ({"max_service": 19.9}, "longest service"),
        ({"max_distance": 99.9}, "distance limit"),
        ({"pole_connections": 1}, "drops per pole"),
        ({"max_households": 3}, "households per"),
        ({"wiring": Wiring(max_drop=0.1)}, "voltage drop"),
        ({"loads": [0, 1200, 1200, 0, 0]}, "current rating"),
        ({"excluded": Exclusion(box(39, -1, 41, 1))}, "excluded land"),
        ({"footprints": Exclusion(box(-1, -1, 1, 1))}, "building"),
        ({"wayleaves": Wayleaves([], [RIVER])}, "barriers"),
        ({"wayleaves": Wayleaves([LineString([(15, -100), (15, 100)])], [RIVER])}, "barriers"),
        ({"wayleaves": Wayleaves([], [box(70, 10, 90, 12)])}, "barriers"),
        ({"weights": [1, 1, 0.5, 1, 1]}, "demand is conserved"),
    ],
)
def test_a_tighter_problem_refuses_the_same_decisions(settings, rule):
    with pytest.raises(InvalidPlanError, match=rule):
        evaluate(replace(PROBLEM, **settings), DECISIONS)


FIXED = replace(nothing_forced(PROBLEM), generators=np.zeros((1, 2)))
AT_FIXED = replace(DECISIONS, source=np.array([1, -1, -1, -1]))


def test_a_fixed_generator_costs_the_same_and_may_stand_in_a_building():
    indoors = replace(PROBLEM, footprints=Exclusion(box(-1, -1, 1, 1)), excluded=Exclusion(box(-1, -1, 1, 1)))
    assert evaluate(indoors, AT_FIXED, FIXED).objective == evaluate(PROBLEM, DECISIONS).objective


@pytest.mark.parametrize(
    ("settings", "decisions", "choices", "rule"),
    [
        ({"max_households": 3}, AT_FIXED, {}, "households per"),
        ({"wayleaves": Wayleaves([], [box(-1, -1, 1, 1)])}, AT_FIXED, {}, "barriers"),
        ({}, AT_FIXED, {"generators": np.ones((1, 2))}, "generators stay"),
        ({}, AT_FIXED, {"alone": np.array([0.5, 0, 0, 0, 0])}, "demand is conserved"),
        ({}, DECISIONS, {}, "every fixed generator"),
        ({}, DECISIONS, {"generators": np.empty((0, 2)), "only": True}, "only the fixed"),
    ],
)
def test_a_planners_choices_waive_nothing_else(settings, decisions, choices, rule):
    with pytest.raises(InvalidPlanError, match=rule):
        evaluate(replace(PROBLEM, **settings), decisions, replace(FIXED, **choices))


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"parent": [-1, 2, 1, 1]}, "loops"),
        ({"parent": [-1, 0, 1, 9]}, "real poles"),
        ({"conductor": [-1, 2, 0, 0]}, "real conductors"),
        ({"phase": [2, 0, 1, 1]}, "carries one phase"),
        ({"phase": [0, 0, 0, 0], "conductor": [-1, 0, 1, 0]}, "fed by three"),
        ({"phase": [3, 0, 0, 1]}, "real phases"),
        ({"parent": [-1, 0, 1, -1], "conductor": [-1, 1, 0, -1]}, "two households"),
        ({"position": [(0, 0), (40, 0), (80, 0), (20, -20)], "parent": [-1, 0, 1, 2]}, "longest"),
        ({"position": [(0, 0), (40, 0), (20, 20), (20, -20)], "parent": [-1, 0, 1, 2]}, "cross"),
        ({"position": [(0, 0), (40, 0), (80, 0), (60, 0)]}, "cross"),
        ({"position": [(0, 0), (40, 0), (80, 0), (0, 0)]}, "stand apart"),
        ({"position": [(0, 0), (40, 0), (80, 0), (math.nan, 0)]}, "positions"),
        ({"source": [0, -1, -1, -1]}, "existing generators stay"),
        ({"source": [-1, 0, -1, -1]}, "one generator"),
        ({"demand": [1, 2, 1, 1]}, "one household"),
        ({"point": [0, 1, 2], "demand": [1, 1, 1], "pole": [0, 2, 2], "phase": [0, 0, 0]}, "leads to a household"),
    ],
)
def test_tampered_decisions_are_refused(changes, rule):
    with pytest.raises(InvalidPlanError, match=rule):
        evaluate(PROBLEM, replace(DECISIONS, **{name: np.array(value) for name, value in changes.items()}))


@pytest.mark.parametrize("decimals", [3, -1])
def test_the_share_off_the_roads_is_that_of_shapely(decimals):
    rng = np.random.default_rng(0)
    roads = [LineString(rng.uniform(0, 300, (4, 2)).round(decimals)) for _ in range(3)]
    starts = rng.uniform(0, 300, (300, 2)).round(decimals)
    ends = starts + rng.choice([-40, 10, 30], (300, 2)) * rng.permutation([(1, 0), (0, 1), (1, 1)] * 100)
    corridor = unary_union([road.buffer(10.5, 512) for road in roads])
    expected = [line.difference(corridor).length / line.length for line in map(LineString, zip(starts, ends))]
    assert Wayleaves(roads, road_width=21).offroad_share(starts, ends) == pytest.approx(expected, abs=1e-3)


def test_outlines_answer_as_shapely_does():
    rng = np.random.default_rng(1)
    shape = unary_union([Point(xy).buffer(25, 2) for xy in rng.uniform(0, 300, (40, 2))]).difference(
        box(0, 96, 300, 108)
    )
    outlines = Outlines(shape)
    for start, end in zip(*rng.uniform(-20, 320, (2, 300, 2))):
        assert outlines.contains(complex(*start)) == shape.contains(Point(start))
        inside = shape.intersection(LineString([start, end])).length
        assert outlines.length_inside(complex(*start), complex(*end)) == pytest.approx(inside, abs=1e-6)


def test_meeting_links_are_those_of_brute_force():
    rng = np.random.default_rng(2)
    points = rng.uniform(0, 100, (60, 2))
    links = np.arange(60).reshape(-1, 2)
    lines = [LineString(points[link]) for link in links]
    expected = [[a, b] for a, b in itertools.combinations(range(30), 2) if lines[a].distance(lines[b]) <= 2]
    assert meeting_links(points, links, 2).tolist() == expected
    assert len(meeting_links(points, delaunay_links(points), 1e-9)) == 0


def test_points_in_a_row_are_linked_in_order():
    links = delaunay_links(np.column_stack([np.arange(9.0), np.zeros(9)])).tolist()
    assert all([row, row + 1] in links for row in range(8))
