"""What a plan takes to build, from its stored layers: in all, and site by site."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...present.plan_words import PlanWords, demand_words, facility_words
from ...present.report.blocks import in_currency, number
from ...read.stored_rows import StoredRows, damaged
from ...solvers.arrays import Floats
from ...solvers.messages import tr


@dataclass(frozen=True)
class Item:
    name: str
    quantity: float
    unit: str
    cost: float | None = None


@dataclass(frozen=True, eq=False)
class Quantities:
    plan: PlanWords
    layers: Mapping[str, StoredRows]

    @property
    def is_wired(self) -> bool:
        """Whether its lines are cables. Otherwise they are trips, and nobody builds them."""
        return "drop_pct" in self.layers["FACILITIES"].columns

    def with_currency(self, label: str) -> str:
        return in_currency(label, self.plan.currency)

    @cached_property
    def site_columns(self) -> dict[str, Floats]:
        """By heading, with its unit."""
        facilities = self.layers["FACILITIES"]
        in_metres = "MATRIX" not in self.plan.stored.manifest.inputs
        headings = {
            "rank": tr("Order to build in"),
            "points": tr("Points"),
            "demand": tr("Households") if self.is_wired else tr("Demand"),
            "covered": tr("Demand covered"),
            "max_m": tr("Farthest point (m)") if in_metres else tr("Farthest point (matrix units)"),
            "drop_pct": tr("Worst drop (%)"),
        }
        columns = {
            heading: facilities.numbers(name) for name, heading in headings.items() if name in facilities.columns
        }
        if "rank" in facilities.columns:  # 0 stands for a facility that exists
            columns[headings["rank"]][facilities.ids("rank") == 0] = np.nan
        if self.is_wired and "LINES" in self.layers:
            columns[tr("Cable (m)")] = self._by_facility(self.layers["LINES"], _cable(self.layers["LINES"]))
        if "POLES" in self.layers:
            columns[tr("Poles")] = self._by_facility(self.layers["POLES"], np.ones(len(self.layers["POLES"])))
        if self.plan.is_costed:
            columns[self.with_currency(tr("Cost"))] = facilities.numbers("cost")
        return columns

    def under_headings(self, rows: StoredRows) -> dict[str, Any]:
        """The columns of poles or medium-voltage lines, in words and with their units."""
        headings = {
            "fac_id": facility_words("micro-grid"),
            "parent": tr("Fed from pole"),
            "drops": tr("Service drops"),
            "drop_pct": tr("Voltage drop (%)"),
            "dist_m": tr("Cable from the generator (m)"),
            "rank": tr("Order to build in"),
            "length_m": tr("Length (m)"),
            "downstream": tr("Households fed"),
            "cost": self.with_currency(tr("Cost")),
        }
        return {headings.get(name, name): values for name, values in rows.columns.items() if name != "pole_id"}

    def facts(self, row: int) -> list[str]:
        pattern = tr("{label}: {value}")
        known = {name: values[row] for name, values in self.site_columns.items() if np.isfinite(values[row])}
        return [pattern.format(label=name, value=number(value)) for name, value in known.items()]

    def items(self) -> list[Item]:
        """Where the objective is a cost, theirs add up to it."""
        items = [*self._facilities(), *self._connections(), *self._lines()]
        if (poles := self.layers.get("POLES")) is not None:
            items.append(Item(tr("Poles"), len(poles), tr("each"), poles.numbers("cost").sum()))
        if (medium := self.layers.get("MV_LINES")) is not None:
            name = self.plan.title(medium.entry)
            items.append(Item(name, medium.numbers("length_m").sum(), "m", medium.numbers("cost").sum()))
        return items

    def counts(self) -> list[Item]:
        """The facilities of each type, and the demand that none serves."""
        types = self.layers["FACILITIES"].texts("fac_type")
        built = [Item(facility_words(kind), (types == kind).sum(), tr("each")) for kind in dict.fromkeys(types)]
        return built + [item for item in self._connections() if item.name == demand_words("unserved")]

    def _facilities(self) -> list[Item]:
        facilities, lines = self.layers["FACILITIES"], self.layers.get("LINES")
        cost = facilities.numbers("cost")
        if lines is not None:
            cost = cost - self._by_facility(lines, lines.numbers("cost"))
        if (poles := self.layers.get("POLES")) is not None:
            cost = cost - self._by_facility(poles, poles.numbers("cost"))
        types = facilities.texts("fac_type")
        items = []
        for kind in dict.fromkeys(types):
            name = facility_words(kind)
            if self.is_wired and kind != "stand-alone":
                name = tr("{facility}, with its connections").format(facility=name)
            items.append(Item(name, (types == kind).sum(), tr("each"), cost[types == kind].sum()))
        return items

    def _connections(self) -> list[Item]:
        links = self.layers["ASSIGNED"]
        types, demand = links.texts("fac_type"), links.numbers("demand")
        unit = tr("households") if self.is_wired else tr("units of demand")
        return [Item(demand_words(kind), demand[types == kind].sum(), unit) for kind in dict.fromkeys(types)]

    def _lines(self) -> list[Item]:
        lines = self.layers.get("LINES")
        if lines is None or len(lines) == 0 or not self.plan.is_costed:
            return []
        names = np.array([self.plan.title(lines.entry)] * len(lines), dtype=object)
        words = {"span": tr("Spans"), "service": tr("Service drops")}
        if "kind" in lines.columns:
            names = np.array([words.get(kind, kind) for kind in lines.texts("kind")], dtype=object)
        if "conductor" in lines.columns:
            conductors = ["" if own == "service" else own for own in lines.texts("conductor")]
            names = np.array([f"{name}, {own}" if own else name for name, own in zip(names, conductors)])
        length, cost = _cable(lines), lines.numbers("cost")
        unit = "m" if self.is_wired else tr("m, times demand")
        if "MATRIX" in self.plan.stored.manifest.inputs:
            unit = tr("matrix units, times demand")
        return [Item(name, length[names == name].sum(), unit, cost[names == name].sum()) for name in sorted(set(names))]

    def _by_facility(self, rows: StoredRows, values: Floats) -> Floats:
        count, fac_id = len(self.layers["FACILITIES"]), rows.ids("fac_id")
        if fac_id.min(initial=0) < 0 or fac_id.max(initial=0) > count:
            raise damaged(rows.file, "fac_id")
        return np.bincount(fac_id, values, count + 1)[1:].astype(float)


def _cable(lines: StoredRows) -> Floats:
    """In a star, each unit of demand has a cable of its own. On poles, each household has a service drop."""
    if "kind" in lines.columns and "downstream" in lines.columns:
        return lines.numbers("length_m") * np.where(lines.texts("kind") == "service", lines.numbers("downstream"), 1)
    is_star = "demand" in lines.columns and "downstream" not in lines.columns
    return lines.numbers("length_m") * (lines.numbers("demand") if is_star else 1)
