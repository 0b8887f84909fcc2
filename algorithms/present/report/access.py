"""The report on today's access."""

from __future__ import annotations

import numpy as np

from ...solvers.messages import tr
from ..bands import amount
from ..outcome import Outcome
from .blocks import figures, lead, number, share_reached
from .decision import decision_in_words
from .document import Section
from .map import plan_map
from .sites import sites_section
from .siting import mean_trip_label
from .travel import travel_sections


def access_sections(outcome: Outcome) -> list[Section]:
    total = float(outcome.demand.weights.sum())
    within = tr("Demand within {limit}").format(limit=amount(outcome.limit, outcome.unit))
    cards = [
        (within, number(outcome.covered)),
        (tr("Share covered"), share_reached(outcome.covered, total)),
        (mean_trip_label(outcome), number(outcome.mean_travel)),
    ]
    return [
        Section("", [lead(decision_in_words(outcome)), figures(cards)]),
        Section(tr("Map"), plan_map(outcome)),
        _facilities(outcome, within),
        *travel_sections(outcome),
    ]


def _facilities(outcome: Outcome, within: str) -> Section:
    plan = outcome.plan
    links = plan.links
    nearest = plan.total_by_facility(links.demand)
    covered = plan.total_by_facility(links.demand * outcome.within_limit)
    mean = plan.total_by_facility(links.cost) / np.where(nearest > 0, nearest, np.nan)
    columns = {tr("Demand nearest to it"): nearest, within: covered, mean_trip_label(outcome): mean}
    ids = (
        {tr("Site (feature id)"): list(map(str, outcome.existing_ids))}
        if len(nearest) and outcome.names is None
        else {}
    )
    return sites_section(outcome, {**ids, **{heading: values.tolist() for heading, values in columns.items()}})
