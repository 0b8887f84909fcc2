"""The entry point that goes with each kind of problem."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..control import Control
from ..models.distance_limited import DistanceLimitedProblem
from ..models.electrification import ElectrificationProblem
from ..models.fixed_charge import FixedChargeProblem
from ..models.grid_extension import GridExtensionProblem
from ..models.max_coverage import MaxCoverageProblem
from ..models.p_median import PMedianProblem
from ..models.pole_problem import PoleNetworkProblem
from ..models.problem import Problem
from ..models.set_cover import SetCoverProblem
from ..plan import Plan
from .distance_limited import solve_distance_limited
from .electrification import electrify
from .fixed_charge import solve_fixed_charge
from .grid_extension import extend_grid
from .max_coverage import solve_max_coverage
from .p_median import solve_p_median
from .pole_network import design_pole_network
from .set_cover import solve_set_cover

_SOLVERS: dict[type, Callable[..., Plan]] = {
    DistanceLimitedProblem: solve_distance_limited,
    ElectrificationProblem: electrify,
    FixedChargeProblem: solve_fixed_charge,
    GridExtensionProblem: extend_grid,
    MaxCoverageProblem: solve_max_coverage,
    PMedianProblem: solve_p_median,
    PoleNetworkProblem: design_pole_network,
    SetCoverProblem: solve_set_cover,
}


def solve(problem: Problem, control: Control | None = None, **options: Any) -> Plan:
    """By the problem's own entry point, which takes the options."""
    return _SOLVERS[type(problem)](problem, control=control, **options)
