"""Villages for the pole tests, and a check of a plan that owes nothing to Gridwell's: shapely and pandapower."""

import itertools
import math

import numpy as np
import pytest
from shapely.geometry import LineString, Point
from shapely.ops import unary_union

from gridwell.algorithms.solvers import (
    AERIAL_BUNDLED,
    Control,
    Kind,
    PoleNetworkProblem,
    ThreadExecutor,
    design_pole_network,
)

QUICK = 0.02  # of the usual effort
FEW_CONDUCTORS = AERIAL_BUNDLED[::4]


def village(count=60, spread=90, seed=0, centre=(0, 0)):
    return np.random.default_rng(seed).normal(centre, spread, (count, 2))


def design(points, effort=QUICK, control=None, **settings):
    problem = PoleNetworkProblem(points, **{"conductors": FEW_CONDUCTORS, **settings})
    return problem, design_pole_network(problem, control or Control(executor=ThreadExecutor(1)), effort)


def spans_of(plan):
    poles = plan.poles
    return {row: LineString(poles.position[[above, row]]) for row, above in enumerate(poles.parent) if above >= 0}


def drops_of(problem, plan):
    wired = np.flatnonzero(plan.services.pole >= 0)
    ends = zip(plan.poles.position[plan.services.pole[wired]], problem.points[plan.links.point[wired]])
    return dict(zip(wired, map(LineString, ends)))


def assert_buildable(problem, plan, roads=(), may_be_small=()):
    """Lengths, counts, crossings and the cost. The facilities in `may_be_small` need no two households."""
    poles, links = plan.poles, plan.links
    spans, drops = spans_of(plan), drops_of(problem, plan)
    beyond_generators = poles.position[poles.parent >= 0].tolist()
    assert all(poles.position.tolist().count(xy) == 1 for xy in beyond_generators)
    assert all(0 < span.length <= problem.max_span for span in spans.values())
    assert all(drop.length <= problem.max_service for drop in drops.values())
    for a, b in itertools.combinations(spans.values(), 2):
        shared = set(a.coords) & set(b.coords)
        assert a.intersection(b).geom_type == "Point" if shared else a.disjoint(b)
    assert np.bincount(links.point, links.demand, len(problem.points)) == pytest.approx(problem.weights)
    served = np.zeros(len(plan.facilities))
    for link, drop in drops.items():
        pole, path = plan.services.pole[link], drop.length
        while poles.parent[pole] >= 0:
            pole, path = poles.parent[pole], path + spans[pole].length
        assert (poles.position[pole] == plan.facilities.position[links.facility[link]]).all()
        assert path == pytest.approx(links.distance[link])
        assert path <= (problem.max_distance or math.inf)
        served[links.facility[link]] += links.demand[link]
    new = served[plan.facilities.kind == Kind.MICRO_GRID]
    assert (new < (problem.max_households or math.inf) + 1e-6).all()
    assert set(np.flatnonzero((plan.facilities.kind == Kind.MICRO_GRID) & (served < 1.999999))) <= set(may_be_small)
    on_pole = np.bincount(plan.services.pole[list(drops)], np.ceil(links.demand[list(drops)] - 1e-9))
    assert (on_pole <= (problem.pole_connections or math.inf)).all()
    corridor = unary_union([road.buffer(problem.wayleaves.half_width, 256) for road in roads])
    cost = problem.microgrid_cost * len(new) + problem.pole_cost * len(poles)
    cost += problem.connection_cost * served.sum() + problem.standalone_cost * (problem.weights.sum() - served.sum())
    cost += problem.service_cost * sum(drop.length * links.demand[link] for link, drop in drops.items())
    for row, span in spans.items():
        offroad = span.difference(corridor).length if roads else 0
        counted = span.length + (problem.wayleaves.offroad_factor - 1) * offroad
        cost += counted * problem.conductors[poles.conductor[row]].cost_m
    assert plan.objective == pytest.approx(cost, rel=1e-6)
    assert plan.bound is None


def outside(plan, shape):
    return not any(shape.contains(Point(xy)) for xy in plan.poles.position)


def pandapower_flow(problem, plan):
    """The drop in percent for each wired link, the amps in each span's worst wire, and the losses in W.

    A neutral like the phases makes the zero-sequence resistance four times that of one wire.
    """
    pandapower = pytest.importorskip("pandapower")
    poles, links, services = plan.poles, plan.links, plan.services
    net = pandapower.create_empty_network(sn_mva=0.001)
    wired = np.flatnonzero(services.pole >= 0)
    pandapower.create_buses(net, len(poles) + len(wired), problem.wiring.voltage * math.sqrt(3) / 1000)

    def line(start, end, metres, ohm_km):
        zero_sequence = {"r0_ohm_per_km": 4 * ohm_km, "x0_ohm_per_km": 1e-6, "c0_nf_per_km": 0}
        pandapower.create_line_from_parameters(net, start, end, metres / 1000, ohm_km, 1e-6, 0, 1, **zero_sequence)

    for row, above in enumerate(poles.parent):
        if above < 0:
            pandapower.create_ext_grid(net, row, s_sc_max_mva=1e5, rx_max=0.1, x0x_max=1, r0x0_max=0.1)
        else:
            line(above, row, poles.length[row], problem.conductors[poles.conductor[row]].ohm_km)
    for bus, link in enumerate(wired, start=len(poles)):
        demand, point = links.demand[link], links.point[link]
        line(services.pole[link], bus, max(services.length[link] / demand, 0.01), problem.wiring.resistance)
        megawatts = problem.loads[point] * demand / problem.weights[point] / 1e6
        pandapower.create_asymmetric_load(net, bus, **{f"p_{'abc'[services.phase[link] - 1]}_mw": megawatts})
    pandapower.runpp_3ph(net, numba=False, max_iteration=100)
    volts = net.res_bus_3ph[["vm_a_pu", "vm_b_pu", "vm_c_pu"]].to_numpy()[len(poles) :]
    amps = 1000 * net.res_line_3ph[["i_a_ka", "i_b_ka", "i_c_ka", "i_n_ka"]].to_numpy().max(axis=1)
    sent = net.res_ext_grid_3ph[["p_a_mw", "p_b_mw", "p_c_mw"]].to_numpy().sum()
    losses = 1e6 * (sent - net.asymmetric_load[["p_a_mw", "p_b_mw", "p_c_mw"]].to_numpy().sum())
    return 100 * (1 - volts[np.arange(len(wired)), services.phase[wired] - 1]), amps[: len(amps) - len(wired)], losses
