"""One plan, made again at several values of one number."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...read.demand import Demand
from ...solvers.arrays import Floats
from ..plan_words import PlanWords
from .places import ChosenPlaces


@dataclass(frozen=True, eq=False)
class Trial:
    value: float
    results: dict[str, Any] = field(default_factory=dict)  # empty where no plan exists
    count: int | None = None  # of facilities
    sites: Floats = field(default_factory=lambda: np.empty((0, 2)))  # chosen ones, in the input's CRS
    reaches: Floats = field(default_factory=lambda: np.empty(0))  # metres to the farthest point that each serves
    names: Any = None  # of the sites, where the plan has a NAME_FIELD


@dataclass(frozen=True, eq=False)
class Sweep:
    plan: PlanWords
    parameter: str
    trials: list[Trial]
    demand: Demand
    places: ChosenPlaces

    def column(self, name: str) -> Floats:
        """A value output at each trial, or NaN."""
        return np.array([trial.results.get(name) for trial in self.trials], dtype=float)

    @property
    def values(self) -> Floats:
        return np.array([trial.value for trial in self.trials], dtype=float)

    @property
    def counts(self) -> Floats:
        return np.array([trial.count for trial in self.trials], dtype=float)

    @property
    def names(self) -> Any:
        """By place: that of the site at which it is drawn. None where the plan has no NAME_FIELD."""
        named = [trial for trial in self.trials if trial.names is not None]
        known = {tuple(xy): name for trial in named for xy, name in zip(trial.sites.tolist(), trial.names)}
        return np.array([known.get(tuple(xy)) for xy in self.places.xy.tolist()], dtype=object) if named else None

    @property
    def solved(self) -> int:
        return sum(bool(trial.results) for trial in self.trials)

    @property
    def shares(self) -> Floats:
        return np.array([len(runs) for runs in self.places.runs], dtype=float) / self.solved
