"""Report parts that the plans for facilities share: how many, who is served, and the cost."""

from __future__ import annotations

import math

from ...solvers.messages import tr
from ...solvers.plan import Plan
from ..outcome import Outcome
from .blocks import number, percent, table
from .charts import bar_chart
from .document import Section


def served_figure(plan: Plan) -> tuple[str, str]:
    """Rounded down, so that 100% means everyone."""
    total, missed = plan.links.demand.sum(), plan.unserved_demand
    return tr("Demand served"), percent(math.floor(1000 * (1 - missed / total)) / 10 if total else math.nan)


def siting_headline(plan: Plan) -> list[tuple[str, str]]:
    return [(tr("New facilities"), number(plan.built_count)), served_figure(plan)]


def cost_section(outcome: Outcome) -> Section:
    plan = outcome.plan
    costs = {tr("Facilities"): float(plan.facilities.fixed_cost.sum()), tr("Lines"): float(plan.links.cost.sum())}
    rows = [[name, cost, percent(cost, plan.objective)] for name, cost in costs.items()]
    total = [tr("Total"), plan.objective, percent(plan.objective, plan.objective)]
    chart = bar_chart(list(costs), list(costs.values()))
    return Section(tr("Cost breakdown"), [chart, table([tr("Item"), tr("Cost"), tr("Share")], rows, total)])
