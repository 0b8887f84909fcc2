"""The check of a plan with a main grid, on decisions that are costed by hand and then tampered with."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from gridwell.algorithms.solvers import (
    Exclusion,
    GridExtensionProblem,
    InvalidPlanError,
    Kind,
    Topology,
    Wayleaves,
    Wiring,
)
from gridwell.algorithms.solvers.models.decisions import Assignment, Decisions
from gridwell.algorithms.solvers.models.grid_extension import GridDecisions, evaluate
from gridwell.tests.solvers.grid_choices import choices

# Two transformers on one line, a micro-grid, and a household on its own.
POINTS = [(0, 1030), (400, 1300), (5000, 5040), (9000, 9000)]
PROBLEM = GridExtensionProblem(POINTS, [10, 1, 4, 1], grid=LineString([(-500, 0), (500, 0)]))
SHARES = Assignment(np.arange(4), np.array([0, 1, 2, -1]), PROBLEM.weights)
SITES = np.array([(0, 1000), (400, 1300), (5000, 5000)], float)
NODES = np.array([(0, 0), (0, 1000), (400, 1300)], float)
DECISIONS = GridDecisions(Decisions(SITES, assignment=SHARES), np.array([1, 2, -1]), NODES, np.array([-1, 0, 1]))
FIXED = 2 * 2000 + 11 * 600 + 10_000 + 4 * 1200 + 2500


def test_the_costs_are_those_worked_out_by_hand():
    plan = evaluate(PROBLEM, DECISIONS)
    assert plan.objective == pytest.approx(FIXED + 10 * 70 + 25 * 1500)
    assert plan.extension.lines.downstream.tolist() == [11, 1]
    assert plan.facilities.rank.tolist() == [1, 2, 0, 0]
    stars = evaluate(replace(PROBLEM, topology=Topology.STAR), DECISIONS)
    assert stars.objective == pytest.approx(FIXED + 10 * (10 * 30 + 4 * 40) + 25 * 1500)
    by_road = evaluate(replace(PROBLEM, wayleaves=Wayleaves([LineString([(0, 0), (0, 600)])])), DECISIONS)
    assert by_road.extension.lines.cost.tolist() == pytest.approx([25 * (610 + 1.5 * 390), 25 * 1.5 * 500])


@pytest.mark.parametrize(
    ("settings", "changes", "rule"),
    [
        ({"grid": Point(0.1, 0)}, {}, "reaches the grid"),
        ({}, {"upstream": np.array([-1, 0, -1])}, "reaches the grid"),
        ({"grid": None}, {"upstream": np.array([-1, 0, -1])}, "one tree"),
        ({}, {"upstream": np.array([-1, 2, 1])}, "free of loops"),
        ({}, {"upstream": np.array([-1, 0, 2])}, "free of loops"),
        ({}, {"upstream": np.array([-1, 0, 3])}, "real nodes"),
        ({}, {"node_of_site": np.array([1, 1, -1])}, "on an MV line"),
        ({}, {"node_of_site": np.array([1, 3, -1])}, "real nodes"),
        ({}, {"node_of_site": np.array([1, -1, -1])}, "two households"),
        ({}, {"nodes": NODES * [[np.nan], [1], [1]]}, "have positions"),
        ({"transformer_households": 9}, {}, "per transformer"),
        ({"max_households": 3}, {}, "per micro-grid"),
        ({"max_distance": 29}, {}, "distance limit"),
        ({"wiring": Wiring(max_drop=0.3)}, {}, "voltage drop"),
        ({"excluded": Exclusion([box(-5, 995, 5, 1005)])}, {}, "excluded land"),
        ({"wayleaves": Wayleaves(barriers=[LineString([(-5, 500), (5, 500)])])}, {}, "barrier"),
        ({"wayleaves": Wayleaves(barriers=[box(-900, -900, 900, 2000)])}, {}, "barrier"),
    ],
)
def test_a_broken_rule_is_caught(settings, changes, rule):
    with pytest.raises(InvalidPlanError, match=rule):
        evaluate(replace(PROBLEM, **settings), replace(DECISIONS, **changes))


def test_only_a_fixed_site_may_stand_on_excluded_land():
    problem = replace(PROBLEM, excluded=Exclusion([box(-5, 995, 5, 1005)]))
    plan = evaluate(problem, replace(DECISIONS, fixed=np.array([0])), choices(problem, SITES[0]))
    assert plan.objective == evaluate(PROBLEM, DECISIONS).objective
    with pytest.raises(InvalidPlanError, match="excluded land"):
        evaluate(problem, replace(DECISIONS, fixed=np.array([1])), choices(problem, SITES[1]))


def test_a_generator_may_serve_one_household_only_if_either_is_forced():
    lone = replace(DECISIONS, node_of_site=np.array([1, -1, -1]))
    fixed = evaluate(PROBLEM, replace(lone, fixed=np.array([1])), choices(PROBLEM, generators=SITES[1]))
    needed = evaluate(PROBLEM, lone, choices(PROBLEM, supply=[-1, Kind.MICRO_GRID, -1, -1]))
    assert fixed.objective == needed.objective == pytest.approx(FIXED + 8000 + 600 + 10 * 70 + 25 * 1500)
    with pytest.raises(InvalidPlanError, match="two households"):
        evaluate(PROBLEM, lone, choices(PROBLEM))


@pytest.mark.parametrize(
    ("settings", "forced", "fixed", "rule"),
    [
        ({}, {"transformers": SITES[0]}, [], "is built"),
        ({}, {"transformers": SITES[[0, 0]]}, [0, 0], "is built"),
        ({}, {"generators": SITES[0]}, [0], "keep their kind"),
        ({}, {"transformers": SITES[0] + 1e-6}, [0], "stay"),
        ({}, {"transformers": SITES[:2], "only": True}, [0, 1], "only the fixed"),
        ({}, {"alone": [1, 0, 0, 0]}, [], "stand-alone"),
        ({"transformer_households": 9}, {"transformers": SITES[0]}, [0], "per transformer"),
        ({"max_households": 3}, {"generators": SITES[2]}, [2], "per micro-grid"),
    ],
)
def test_a_choice_that_is_not_kept_is_caught(settings, forced, fixed, rule):
    with pytest.raises(InvalidPlanError, match=rule):
        evaluate(
            replace(PROBLEM, **settings), replace(DECISIONS, fixed=np.array(fixed, int)), choices(PROBLEM, **forced)
        )
