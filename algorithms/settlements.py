"""gridwell:settlements"""

from __future__ import annotations

from typing import Any

import numpy as np

from .framework import parameters as p
from .framework.base import GridwellAlgorithm, Group
from .framework.job import Job
from .framework.run_record import run_report
from .present import styles
from .present.palette import SKY
from .present.report.settlements import settlement_columns, settlement_sections
from .read.demand import Demand
from .read.reading import read_demand
from .solvers.aggregation.settlements import NOISE, Settlements, find_settlements
from .solvers.messages import tr
from .write import shapes
from .write.table import Table, carried_from

_MARGIN = 0.1  # of the distance, around a settlement's outline


class FindSettlements(GridwellAlgorithm):
    key = "settlements"
    toolbox_group = Group.PREPARE

    def displayName(self) -> str:
        return tr("Find settlements")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Groups households into settlements, and measures how densely they live."),
            tr(
                "A household with enough others nearby is at the core of a settlement, and the settlement takes in "
                "everyone within the distance of its core (DBSCAN). The other households belong to none."
            ),
            tr(
                "The Household Coverage Index is the average number of households within the distance of a household, "
                "itself included. At 100 m, Akbas and Kocaman (2023) call 5 to 6 dispersed and 11 to 14 dense."
            ),
        ]

    def search_words(self) -> str:
        return tr("settlement, village, cluster, DBSCAN, density, Household Coverage Index, HCI")

    def definitions(self) -> list[Any]:
        points_help = tr("How many households, its own included, a point needs within the distance to be at a core.")
        output_help = tr("Every point with the number of its settlement, which is empty for those outside any.")
        areas_help = tr("One polygon per settlement, with its households and its own index.")
        return [
            p.demand(tr("Households")),
            p.weight(tr("Number of households at each point")),
            p.missing_weight(),
            p.max_distance(100, tr("Households this close to each other are neighbours.")),
            p.integer("MIN_POINTS", tr("Fewest households at a core"), points_help, 2, minimum=1),
            p.currency(has_costs=False),
            p.sink("OUTPUT", tr("Households by settlement"), output_help),
            p.sink("AREAS", tr("Settlements"), areas_help, p.POLYGONS),
            p.report(),
            p.number_output("HCI", tr("Household Coverage Index")),
            p.number_output("SETTLEMENT_COUNT", tr("Number of settlements")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        distance = job.number("MAX_DISTANCE")
        demand = read_demand(job.inputs, reach=None)
        with job.control() as control:
            found = find_settlements(demand.points, distance, job.integer("MIN_POINTS"), demand.weights, control)
        if job.outputs.wants("OUTPUT"):
            job.outputs.write_table("OUTPUT", _households(demand, found))
        if job.outputs.wants("AREAS"):
            job.outputs.write_table("AREAS", _areas(demand, found, _MARGIN * distance))
        if job.outputs.wants("REPORT"):
            sections = settlement_sections(found, demand, distance)
            job.outputs.write_text("REPORT", run_report(job, demand.name, sections, opening=2))
        return {"HCI": found.coverage_index, "SETTLEMENT_COUNT": found.count}


def _households(demand: Demand, found: Settlements) -> Table:
    columns = {
        "src_id": demand.src_id,
        "settlement": np.ma.array(found.label + 1, mask=found.label == NOISE),
        "core": found.core.astype(np.int64),
        "nearby": found.nearby,
        "demand": demand.weights,
    }
    style = styles.by_group("settlement", tr("In a settlement"), tr("Outside any settlement"))
    return Table(columns, shapes.points(demand.xy), demand.crs, carried_from(demand), (style,))


def _areas(demand: Demand, found: Settlements, margin: float) -> Table:
    settled = found.label != NOISE
    outlines = shapes.areas(demand.xy[settled], found.label[settled], margin, demand.crs)
    style = styles.plain(lambda: styles.area(SKY))
    return Table(settlement_columns(found, demand.weights), outlines, demand.crs, styles=(style,))
