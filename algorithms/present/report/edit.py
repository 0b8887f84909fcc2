"""The report's section on a plan that the planner has edited."""

from __future__ import annotations

import numpy as np

from ...read.demand import examples
from ...solvers.fixed.choices import is_electrification
from ...solvers.messages import tr
from ...solvers.plan import Kind, Plan
from ..edit import Edit, change_name
from ..outcome import Outcome
from .blocks import Html, number, paragraph, percent, table
from .document import Section

_ALIKE = 5e-5  # as a share: what would read as 0.00%


def edit_section(outcome: Outcome, objective_label: str) -> Section | None:
    edit = outcome.edit
    if edit is None or edit.revision.best is None:
        return None
    plans = (edit.revision.best, outcome.plan)
    wires = is_electrification(outcome.problem)
    figures: dict[str, list[float]] = {
        objective_label: [plan.objective for plan in plans],
        tr("New facilities"): [plan.built_count for plan in plans],
        tr("Households on a network") if wires else tr("Demand served"): [*map(_at_facilities, plans)],
    }
    rows = [[name, best, own, _signed(own - best)] for name, (best, own) in figures.items()]
    header = ["", tr("Best plan"), tr("This plan"), tr("Difference")]
    blocks = [paragraph(edit_in_words(edit)), table(header, rows), *_changes(outcome, edit)]
    return Section(tr("This plan against the best one"), blocks)


def edit_in_words(edit: Edit) -> str:
    """For the log too."""
    revision = edit.revision
    if revision.best is None:
        return ""
    best, own = revision.best.objective, revision.plan.objective
    if abs(own - best) <= _ALIKE * best:
        words = tr("With your choices the result is {own}, the same as in the best plan found without them.")
    elif own > best:
        words = tr("With your choices the result is {own}, which is {share} more than the {best} of the best plan.")
    else:
        words = tr("With your choices the result is {own}, which is {share} less than the {best} of the best plan.")
    words = words.format(own=number(own), best=number(best), share=percent(abs(own - best), best, 2))
    if not revision.lost_demand:
        return f"{words} {tr('Nobody loses service.')}"
    if is_electrification(revision.problem):
        lost = tr("Households that lose their connection and stand alone: {demand}.")
    else:
        lost = tr("Demand that the best plan serves and this one does not: {demand}.")
    return f"{words} {lost.format(demand=number(revision.lost_demand))}"


def _at_facilities(plan: Plan) -> float:
    return float(plan.total_by_facility(plan.links.demand)[plan.facilities.kind != Kind.STAND_ALONE].sum())


def _signed(value: float) -> str:
    return ("+" if value > 0 else "\N{MINUS SIGN}") + number(abs(value)) if abs(value) > 1e-6 else "0"


def _changes(outcome: Outcome, edit: Edit) -> list[Html]:
    demand = outcome.demand
    gain = edit.revision.gain
    affected = np.where(gain != 0, np.abs(gain), demand.weights)
    rows = []
    for change in ("lost", "gained", "farther", "nearer"):
        points = np.flatnonzero(edit.change == change)
        if len(points):
            largest = points[np.argsort(-affected[points], kind="stable")]
            rows.append([change_name(change), len(points), affected[points].sum(), examples(demand.src_id[largest])])
    if not rows:
        return []
    header = [tr("Change"), tr("Points"), tr("Demand"), tr("The largest (src_id)")]
    return [table(header, rows), paragraph(tr("The field change marks each of these points in the output layer."))]
