"""The settings that had no bearing on a run, which its report leaves out."""

from __future__ import annotations

from collections.abc import Iterator

from ..read.plan_format import MACHINE_SETTINGS
from ..solvers.models.max_coverage import MaxCoverageMethod
from ..solvers.models.methods import ElectrificationMethod
from .grouping import Aggregation, aggregation_of
from .job import Job
from .travel import network_parameters, unused_parameters

# Zero turns these off.
_OPTIONAL_LIMITS = (
    *("TIME_LIMIT", "CAPACITY", "MIN_SPACING", "GRID_SPACING", "SITE_SPACING", "CLUSTER_RADIUS", "MAX_DROP"),
    *("MAX_HOUSEHOLDS", "TRANSFORMER_HOUSEHOLDS", "POLE_CONNECTIONS", "CURVE_MAX"),
)
# Each input, with the settings that mean nothing without it.
_NEEDED_BY = {
    "MATRIX": ("MATRIX_DEMAND_FIELD", "MATRIX_SITE_FIELD", "MATRIX_COST_FIELD", "CANDIDATE_ID_FIELD"),
    "EXISTING": ("EXISTING_CAPACITY_FIELD", "EXISTING_ID_FIELD"),
    "FIXED": ("FIXED_ONLY",),
    "GRID": ("GRID_VOLTAGE_FIELD",),
    "GRID_VOLTAGE_FIELD": ("MAX_GRID_KV",),
    "SOLAR": ("PERFORMANCE_RATIO", "UTC_OFFSET"),
}
_REPLACED_BY = {"FACILITY_COST_FIELD": "FACILITY_COST", "SOLAR": "SUN_HOURS"}
_WITH_LINKAGE = (ElectrificationMethod.DBSCAN_AGGLOMERATIVE, ElectrificationMethod.AGGLOMERATIVE)


def unused_settings(job: Job) -> set[str]:
    """With those of the computer: the plan is the same for any, and a cluster's address is nobody else's business."""
    is_set = job.inputs.is_set
    unused = {*MACHINE_SETTINGS, *unused_parameters(job)}
    unused.update(name for name in _OPTIONAL_LIMITS if job.has(name) and job.number(name) == 0)
    unused.update(name for needed, names in _NEEDED_BY.items() if not is_set(needed) for name in names)
    unused.update(name for other, name in _REPLACED_BY.items() if is_set(other))
    if not (is_set("MATRIX") or job.outputs.wants("TRIPS")):
        unused.update(("ID_FIELD", "EXISTING_ID_FIELD"))
    if job.has("ROAD_WIDTH") and not is_set("ROADS"):
        unused.update(("ROAD_WIDTH", "OFFROAD_FACTOR"))
    if not (is_set("DIRECTION_FIELD") or job.is_changed("DEFAULT_DIRECTION")):
        unused.add("DEFAULT_DIRECTION")
    own_rules = {
        "electrify": _of_electrify,
        "polenetwork": _of_poles,
        "maxcoverage": _of_coverage,
        "fixedcharge": _of_aggregation,
        "aggregationerror": _of_aggregation,
        "supply": _of_supply,
    }
    if rules := own_rules.get(job.algorithm.name()):
        unused.update(rules(job))
    return unused


def _of_electrify(job: Job) -> Iterator[str]:
    if job.choice("METHOD") not in _WITH_LINKAGE:
        yield "LINKAGE"
    if job.choice("METHOD") > ElectrificationMethod.QUICK:
        yield "TARGET_GAP"


def _of_poles(job: Job) -> Iterator[str]:
    yield "TARGET_GAP"
    yield from (name for name in ("MAX_DISTANCE", "CABLE_COST") if job.number(name) == 0)


def _of_coverage(job: Job) -> Iterator[str]:
    if job.choice("METHOD") != MaxCoverageMethod.DBSCAN_DECOMPOSITION:
        yield "MAX_CLUSTER_SIZE"
    if not any(map(job.outputs.wants, ("CURVE", "CURVE_SITES", "CLUSTER_CURVES"))):
        yield "CURVE_MAX"
    if job.inputs.is_set("CANDIDATES") or job.inputs.is_set("MATRIX") or network_parameters(job):
        yield "GRID_SPACING"


def _of_aggregation(job: Job) -> Iterator[str]:
    """`aggregationerror` always groups, and takes its areas from the field in any case."""
    always = job.algorithm.name() == "aggregationerror"
    way = aggregation_of(job) if always else Aggregation(job.choice("AGGREGATION"))
    if way is Aggregation.NONE:
        yield "AGGREGATION"
    if way in (Aggregation.NONE, Aggregation.FIELD):
        yield "GROUP_COUNT"
    if way is not Aggregation.FIELD and not always:
        yield "GROUP_FIELD"


def _of_supply(job: Job) -> Iterator[str]:
    if not job.flag("DIESEL"):
        yield from ("DIESEL_COST", "DIESEL_LIFE", "FUEL_COST")
    if job.inputs.is_set("DAILY_KWH") and job.inputs.is_set("LOAD_PROFILE"):
        yield "TIER"
    if not job.inputs.is_set("INPUT"):
        yield "CABLE_COST"
