"""Gridwell's public interface as a list of facts, one a line, found through public names alone.

A later version keeps the interface if it still has every fact. At a release, and only then, record it:

    .ci/with-env python3 -m gridwell.tests.tools.interface > tests/processing/released/interface.txt
"""

import dataclasses
import enum
import inspect
import operator
import tempfile
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProcessingParameterNumber, QgsWkbTypes

from gridwell.algorithms import solvers
from gridwell.tests.qgis_app import make_layer, run_algorithm, start_qgis

REQUIRED = "is required"
# What each of Processing's source types admits.
SOURCE_TYPES = {-1: "points lines polygons", 0: "points", 1: "lines", 2: "polygons", 5: "points lines polygons tables"}
# Metres: two hamlets and a lone house.
HOMES = np.array([(0, 0), (40, 10), (15, 60), (70, 55), (30, 30), (600, 20), (640, 70), (585, 90), (300, 900)], float)

PLAN_ATTRIBUTES = """
    objective bound gap_percent status notes
    facilities.position facilities.kind facilities.fixed_cost facilities.source
    links.point links.facility links.demand links.distance links.cost
"""
FEEDER_ATTRIBUTES = """
    links.drop_percent spans.start spans.end spans.facility spans.point spans.length spans.cost spans.downstream
"""
CURVE_ATTRIBUTES = "facilities.rank curve.count curve.covered curve.bound"


def parameter_facts():
    start_qgis()
    provider = QgsApplication.processingRegistry().providerById("gridwell")
    for algorithm in sorted(provider.algorithms(), key=lambda each: each.id()):
        yield f"{algorithm.id()} exists"
        for parameter in algorithm.parameterDefinitions():
            for fact in _about_parameter(parameter):
                yield f"{algorithm.id()} {parameter.name()} {fact}"
        for output in algorithm.outputDefinitions():
            yield f"{algorithm.id()} {output.name()} is an {output.type()}"


def _about_parameter(parameter):
    default = parameter.defaultValue()
    yield f"has type {parameter.type()}, default {_shown(default)}"
    # A default is not enough: a saved model is invalid if it lacks a parameter that is not optional.
    yield "is optional" if parameter.flags() & parameter.Flag.FlagOptional else REQUIRED
    if isinstance(parameter, QgsProcessingParameterNumber):
        whole = parameter.dataType() == QgsProcessingParameterNumber.Type.Integer
        yield f"takes {'integers' if whole else 'reals'} from {parameter.minimum():g} to {parameter.maximum():g}"
    if parameter.type() == "enum":
        yield from (f"option {number} is {label}" for number, label in enumerate(parameter.options()))
    if parameter.type() == "source":
        kinds = " ".join(SOURCE_TYPES[int(kind)] for kind in parameter.dataTypes())
        yield from (f"takes {kind}" for kind in sorted(set(kinds.split())))
    if parameter.type() == "field":
        yield f"is a field of {parameter.parentLayerParameterName()}"
    if parameter.isDestination():
        yield "is written by default" if parameter.createByDefault() else "is written on request"


def field_facts():
    with tempfile.TemporaryDirectory() as folder:
        for case, parameters in _runs(Path(folder)).items():
            key = case.partition("+")[0]
            algorithm = QgsApplication.processingRegistry().algorithmById(f"gridwell:{key}")
            sinks = [each.name() for each in algorithm.destinationParameterDefinitions() if each.type() == "sink"]
            result = run_algorithm(key, **dict.fromkeys(sinks, "TEMPORARY_OUTPUT"), **parameters)
            for name in filter(result.values.get, sinks):
                layer = result.layer(name)
                yield f"{case} {name} has geometry {QgsWkbTypes.displayString(layer.wkbType())}"
                for field in layer.fields():
                    yield f"{case} {name} has field {field.name()} of type {int(field.type())}"


def _runs(folder):
    """Each algorithm, and after a + each setting that brings other fields."""
    places = HOMES + np.array([500_000, 100_000])
    homes = {"INPUT": make_layer(places, district=list("aaaaabbbb"))}
    sites = {"CANDIDATES": make_layer(places[::2]), "EXISTING": make_layer(places[-1:])}
    groups = {"AGGREGATION": 1, "GROUP_FIELD": "district", "GROUP_COUNT": 2}
    table = folder / "homes.csv"
    table.write_text("name,lon,lat\na,32.3,2.8\nb,32.301,2.801\n", encoding="utf-8")
    planners = ("electrify", "distancelimited", "setcover", "maxcoverage", "pmedian", "fixedcharge")
    return {
        **dict.fromkeys(planners, homes),
        **{f"{key}+sites": {**homes, **sites} for key in planners[2:]},
        **{f"{key}+existing": {**homes, "EXISTING": sites["EXISTING"]} for key in planners[:2]},
        "electrify+feeders": {**homes, "TOPOLOGY": 1},
        "fixedcharge+groups": {**homes, **groups},
        "importdemand": {"INPUT": table},
        "settlements": homes,
        "aggregate": {**homes, **groups},
        "aggregationerror": {**homes, **groups},
        "access": {**homes, "EXISTING": sites["EXISTING"]},
        "polenetwork": {**homes, "MICROGRID_COST": 500, "EFFORT": 0.1},
        "gridextension": {**homes, "GRID": sites["EXISTING"], "METHOD": 1},
        "pmedian+fixed": {**homes, "FIXED": sites["EXISTING"], "NAME_FIELD": "district"},
    }


def python_facts():
    for name in sorted(solvers.__all__):
        yield f"{name} exists"
        yield from _about_name(name, getattr(solvers, name))
    yield from _about_signature("Matrix.from_table", solvers.Matrix.from_table)
    for name, (result, paths) in _results().items():
        for path in paths.split():
            yield f"{name} gives {path} as {_form(operator.attrgetter(path)(result))}"
        if isinstance(result, solvers.Plan):
            yield f"{name} gives a Plan, with facility_costs() as {_form(result.facility_costs())}"


def _about_name(name, value):
    if not callable(value):
        yield f"{name} is {_shown(value)}"
    elif isinstance(value, enum.EnumMeta):
        yield from (f"{name}.{member.name} is {int(member)}" for member in value)
    elif inspect.isclass(value) and issubclass(value, Exception):
        bases = [base for base in (solvers.GridwellError, ValueError, Exception) if issubclass(value, base)]
        yield from (f"{name} is caught as {base.__name__}" for base in bases if base is not value)
    else:
        yield from _about_signature(name, value)


def _about_signature(name, function):
    fields = dataclasses.fields(function) if dataclasses.is_dataclass(function) else ()
    factories = {field.name: field.default_factory for field in fields if callable(field.default_factory)}
    for position, argument in enumerate(inspect.signature(function).parameters.values()):
        subject = f"{name} {argument.name}"
        if argument.kind in (argument.POSITIONAL_OR_KEYWORD, argument.POSITIONAL_ONLY):
            yield f"{subject} is argument {position}"
        if argument.kind in (argument.POSITIONAL_OR_KEYWORD, argument.KEYWORD_ONLY):
            yield f"{subject} is a keyword"
        if argument.name in factories:
            yield f"{subject} defaults to {_shown(factories[argument.name]())}"
        elif argument.default is not argument.empty:
            yield f"{subject} defaults to {_shown(argument.default)}"
        elif argument.kind not in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD):
            yield f"{subject} {REQUIRED}"


def _results():
    """What each function returns, with the attributes that the manual names."""
    feeders = solvers.ElectrificationProblem(HOMES, topology=solvers.Topology.SHARED_FEEDERS)
    coverage = solvers.MaxCoverageProblem(HOMES, count=1)
    fixed_charge = solvers.FixedChargeProblem(HOMES)
    groups = solvers.aggregate_by_k_means(HOMES, None, 2)
    return {
        "electrify": (solvers.electrify(solvers.ElectrificationProblem(HOMES)), PLAN_ATTRIBUTES),
        "electrify+feeders": (solvers.electrify(feeders), FEEDER_ATTRIBUTES),
        "solve_distance_limited": (
            solvers.solve_distance_limited(solvers.DistanceLimitedProblem(HOMES)),
            PLAN_ATTRIBUTES,
        ),
        "solve_set_cover": (solvers.solve_set_cover(solvers.SetCoverProblem(HOMES)), PLAN_ATTRIBUTES),
        "solve_max_coverage": (solvers.solve_max_coverage(coverage, curve_max=0), PLAN_ATTRIBUTES + CURVE_ATTRIBUTES),
        "solve_p_median": (solvers.solve_p_median(solvers.PMedianProblem(HOMES)), PLAN_ATTRIBUTES),
        "solve_fixed_charge": (solvers.solve_fixed_charge(fixed_charge), PLAN_ATTRIBUTES),
        "find_settlements": (solvers.find_settlements(HOMES, 100), "label count coverage_index"),
        "aggregate_by_k_means": (groups, "label points weights"),
        "aggregate_by_cells": (solvers.aggregate_by_cells(HOMES, None, 2), "label points weights"),
        "aggregate_by_value": (solvers.aggregate_by_value(HOMES, None, list("aaaaabbbb")), "label points weights"),
        "aggregation_error": (
            solvers.aggregation_error(fixed_charge, groups),
            "exact.objective aggregated.objective gap_percent misallocated hot_spot",
        ),
    }


def _form(value):
    if isinstance(value, np.ndarray):
        return f"an array of {value.ndim} dimensions and kind {value.dtype.kind}"
    if isinstance(value, (int, float, np.number)):
        return "a number"
    return "a Plan" if isinstance(value, solvers.Plan) else f"a {type(value).__name__}"


def _shown(value):
    """The same text for 100 and 100.0, and no private name."""
    if isinstance(value, enum.Enum):
        return f"{type(value).__name__}.{value.name}"
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return repr(float(value))
    if value is None or isinstance(value, (bool, str, tuple)):
        return repr(value)
    return f"a {type(value).__name__}"


def facts():
    return [*parameter_facts(), *field_facts(), *python_facts()]


if __name__ == "__main__":
    print(*facts(), sep="\n")
