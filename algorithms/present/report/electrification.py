"""The report's sections on an electrification plan."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...solvers.aggregation.settlements import coverage_index
from ...solvers.control import Control
from ...solvers.messages import tr
from ...solvers.models.electrification import ElectrificationProblem
from ...solvers.plan import Kind
from ..outcome import Outcome
from ..palette import BLUE, GREEN, GREY, ORANGE, SKY
from .bill_of_quantities import bill_of_quantities
from .blocks import Html, as_entered, in_currency, money, number, paragraph, percent, table
from .charts import bar_chart
from .decision import served_demand
from .document import Section


def electrification_headline(outcome: Outcome) -> list[tuple[str, str]]:
    all_alone = all_stand_alone(outcome)
    return [
        household_cost(outcome),
        (tr("Saving against all stand-alone"), percent(all_alone - outcome.plan.objective, all_alone)),
        (tr("New micro-grids"), number(outcome.plan.built_count)),
    ]


def electrification_sections(outcome: Outcome, cancelled: Callable[[], bool]) -> list[Section]:
    return [_cost_section(outcome), bill_of_quantities(outcome), _dispersion_section(outcome.problem, cancelled)]


def household_cost(outcome: Outcome) -> tuple[str, str]:
    served = served_demand(outcome)
    return tr("Cost per household"), money(outcome.plan.objective / served if served else math.nan, outcome.currency)


def all_stand_alone(outcome: Outcome) -> float:
    """For the households that the plan supplies, so that leaving some out is no saving."""
    return served_demand(outcome) * float(outcome.problem.standalone_cost)


def against_stand_alone(outcome: Outcome) -> Html:
    cost = all_stand_alone(outcome)
    words = tr("A stand-alone system for every household supplied would cost {cost}.")
    return paragraph(f"{words.format(cost=money(cost, outcome.currency))} {saving_in_words(outcome, cost)}")


def saving_in_words(outcome: Outcome, other_cost: float) -> str:
    saving = other_cost - outcome.plan.objective
    if math.isclose(other_cost, outcome.plan.objective):
        return tr("This plan costs the same.")
    words = tr("This plan saves {difference}.") if saving > 0 else tr("This plan costs {difference} more.")
    return words.format(difference=money(abs(saving), outcome.currency))


def item_header(currency: str) -> list[str]:
    return [tr("Item"), tr("Quantity"), in_currency(tr("Unit cost"), currency), in_currency(tr("Cost"), currency)]


def _cost_section(outcome: Outcome) -> Section:
    problem, plan, currency = outcome.problem, outcome.plan, outcome.currency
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
    header = [*item_header(currency), tr("Share of cost")]
    totals = [plan.objective, all_stand_alone(outcome)]
    return Section(
        tr("Cost breakdown"),
        [
            bar_chart(names, costs, [BLUE, SKY, GREEN, ORANGE], currency),
            table(header, rows, [tr("Total"), "", "", plan.objective, percent(plan.objective, plan.objective)]),
            against_stand_alone(outcome),
            bar_chart([tr("This plan"), tr("All stand-alone")], totals, [BLUE, GREY], currency),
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
