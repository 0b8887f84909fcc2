"""The report's sections on an electrification plan."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...solvers.aggregation.settlements import coverage_index
from ...solvers.control import Control
from ...solvers.messages import tr
from ...solvers.models.electrification import ElectrificationProblem
from ...solvers.plan import Kind, Plan
from ..outcome import Outcome
from ..palette import BLUE, GREEN, GREY, ORANGE, SKY
from .bill_of_quantities import bill_of_quantities
from .blocks import as_entered, number, paragraph, percent, table
from .charts import bar_chart
from .document import Section


def electrification_headline(outcome: Outcome) -> list[tuple[str, str]]:
    problem, plan = outcome.problem, outcome.plan
    households, all_alone = float(problem.weights.sum()), _all_stand_alone(problem)
    return [
        (tr("Cost per household"), number(plan.objective / households if households else math.nan)),
        (tr("Saving against all stand-alone"), percent(all_alone - plan.objective, all_alone)),
        (tr("New micro-grids"), number(plan.built_count)),
    ]


def electrification_sections(outcome: Outcome, cancelled: Callable[[], bool]) -> list[Section]:
    problem, plan = outcome.problem, outcome.plan
    return [_cost_section(problem, plan), bill_of_quantities(problem, plan), _dispersion_section(problem, cancelled)]


def _all_stand_alone(problem: ElectrificationProblem) -> float:
    return float(problem.weights.sum() * problem.standalone_cost)


def _cost_section(problem: ElectrificationProblem, plan: Plan) -> Section:
    kind, links = plan.facilities.kind, plan.links
    served = plan.total_by_facility(links.demand)
    grids, alone = plan.built_count, served[kind == Kind.STAND_ALONE].sum()
    cable = plan.cable_lengths().sum()
    names = [tr("Micro-grids"), tr("Cable"), tr("Connections"), tr("Stand-alone systems")]
    quantities = [grids, cable, served.sum() - alone, alone]
    prices = [problem.microgrid_cost, problem.cable_cost, problem.connection_cost, problem.standalone_cost]
    costs = [float(quantity * price) for quantity, price in zip(quantities, prices)]
    shown = [grids, f"{number(cable, 0)} m", *quantities[2:]]
    unit_costs = map(as_entered, prices)
    rows = [[*item, cost, percent(cost, plan.objective)] for *item, cost in zip(names, shown, unit_costs, costs)]
    header = [tr("Item"), tr("Quantity"), tr("Unit cost"), tr("Cost"), tr("Share of cost")]
    all_alone = _all_stand_alone(problem)
    if plan.objective <= all_alone:
        comparison = tr("A stand-alone system for every household would cost {cost}. This plan saves {difference}.")
    else:
        comparison = tr("A stand-alone system for every household would cost {cost}, which is {difference} less.")
    return Section(
        tr("Cost breakdown"),
        [
            bar_chart(names, costs, [BLUE, SKY, GREEN, ORANGE]),
            table(header, rows, [tr("Total"), "", "", plan.objective, percent(plan.objective, plan.objective)]),
            paragraph(comparison.format(cost=number(all_alone), difference=number(abs(all_alone - plan.objective)))),
            bar_chart([tr("This plan"), tr("All stand-alone")], [plan.objective, all_alone], [BLUE, GREY]),
        ],
    )


def _dispersion_section(problem: ElectrificationProblem, cancelled: Callable[[], bool]) -> Section:
    index = coverage_index(problem.points, problem.max_distance, problem.weights, Control(cancelled=cancelled))
    words = tr(
        "The Household Coverage Index is {index}. It is the average number of households within {distance} m of a "
        "household, that one included. The higher it is, the denser the settlement and the more micro-grids pay."
    )
    text = words.format(index=number(index), distance=as_entered(problem.max_distance))
    return Section(tr("Settlement pattern"), [paragraph(text)])
