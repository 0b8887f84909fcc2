"""A network on poles around the generators and supplies that a planner has chosen."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..control import Run
from ..messages import tr
from ..models.forced import Forced
from ..models.pole_plan import PolePlan
from ..models.pole_problem import PoleNetworkProblem
from ..solve.pole_network import design_with_choices


def design_around(problem: PoleNetworkProblem, forced: Forced, run: Run, effort: float) -> PolePlan:
    """Each fixed generator is a micro-grid at its exact position. A household that cannot be wired stands alone."""
    return design_with_choices(problem, forced, run, effort)


def misplaced(problem: PoleNetworkProblem, generators: Floats) -> list[tuple[int, str]]:
    """The row of each generator that stands where no pole may, with the words for it. Excluded land is left out."""
    nowhere = np.zeros(len(generators), dtype=bool)
    in_building = nowhere if problem.footprints is None else problem.footprints.forbids(generators)
    faults = [
        (in_building, tr("stands in a building")),
        (problem.on_barriers(generators), tr("stands on a barrier, so no wire can leave it")),
    ]
    return sorted((row, words) for found, words in faults for row in np.flatnonzero(found).tolist())
