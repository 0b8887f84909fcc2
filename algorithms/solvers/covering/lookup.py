"""From the locations that methods hand back to rows of a list of sites, in which a location may repeat."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, distinct_rows, turns
from ..models.decisions import Decisions
from ..models.problem import Problem


def rows_among(sites: Floats, listed: Floats) -> Ints:
    """The row of each site in a list that holds it. A repeated site takes the list's repeats in turn, if it has any."""
    key = distinct_rows(np.concatenate([sites, listed]))[1]
    wanted, offered = np.split(key, [len(sites)])
    order = np.argsort(offered, kind="stable")
    return order[np.searchsorted(offered[order], wanted) + turns(wanted) % np.bincount(offered)[wanted]]


def decisions_for(problem: Problem, sites: Floats) -> Decisions:
    if problem.candidates is None:
        return Decisions(sites)
    largest_first = np.argsort(-problem.capacities, kind="stable")
    return problem.opening(largest_first[rows_among(sites, problem.locations.candidates[largest_first])])
