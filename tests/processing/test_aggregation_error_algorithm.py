"""The range of costs, the classes of areas and the estimates of `aggregationerror`."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRenderContext

from gridwell.algorithms.read.number_list import read_number_list
from gridwell.algorithms.solvers import InputError
from gridwell.tests.processing.report_cases import lead_of
from gridwell.tests.processing.travel_cases import GROUND, box, lines, points


def two_towns(**more):
    homes = points([(0, 0), (1000, 0)], people=[3, 1], ward=["w", "w"], rent=[5, 6])
    return {"INPUT": homes, "WEIGHT": "people", "GROUP_FIELD": "ward", "SWEEP": "TEMPORARY_OUTPUT", **more}


@pytest.mark.parametrize(
    ("text", "numbers", "warned"),
    [
        (" ", [], False),
        ("90", [90], False),
        ("90,900,9000", [90, 900, 9000], False),
        ("9000,900,0.5,", [9000, 900, 0.5], False),
        ("90, 1 000, 1e4", [90, 1000, 10_000], False),
        ("90 900 9000", [90, 900, 9000], False),
        ("0,5; 1,500; 9\N{NO-BREAK SPACE}000;", [0.5, 1.5, 9000], False),
        ("0,5;", [0.5], False),
        ("1.000,50;2.000", [1000.5, 2000], False),
        ("0,5\r\n90\r\n", [0.5, 90], False),
        ("0,5", [0, 5], True),
        ("1,5,2,5", [1, 5, 2, 5], True),
        ("9.000; 90", [9, 90], True),
    ],
)
def test_a_list_is_read_as_people_type_it(text, numbers, warned):
    warnings = []
    assert read_number_list(text, "COSTS", warnings.append) == numbers
    assert bool(warnings) == warned


@pytest.mark.parametrize(
    ("texts", "words"),
    [
        (["1,000,10,000", "1,5, 2,5", "0,5 1,5", "100 200", "1 000 2000"], "more than one way"),
        (
            ["90,x", "90,,900", "90;;900", "-5,9", "nan", "9,inf", "1e999", ",", ";", "$90", "9-90", "{0}"],
            "not a number",
        ),
        (["1,500; 90"], "decimal mark or separate"),
    ],
)
def test_a_bad_list_is_refused(texts, words):
    for text in texts:
        with pytest.raises(InputError, match=words):
            read_number_list(text, "COSTS", pytest.fail)


@pytest.mark.parametrize("costs", ["100,400,2000", [2000, 400.0, 100]])
def test_the_sweep_is_written_and_charted(run, tmp_path, costs):
    result = run("aggregationerror", **two_towns(FACILITY_COST=400, FACILITY_COSTS=costs, SWEEP=tmp_path / "s.gpkg"))
    trip = 1000 * GROUND
    assert lead_of(result.report) == (
        "Sites chosen for the groups cost 1,400 in all, against 800 for the original points. The number of open sites "
        "is 1 with aggregation, and 2 without. Aggregation sends 50.0% of the points to another site."
    )
    assert result.column("SWEEP", "fixed_cost") == [100, 400, 2000]
    assert result.column("SWEEP", "total_full") == pytest.approx([200, 800, 2000 + trip])
    assert result.column("SWEEP", "total_agg") == pytest.approx([100 + trip, 400 + trip, 2000 + trip])
    assert result.column("SWEEP", "open_full") == [2, 2, 1]
    assert result.column("SWEEP", "moved") == [1, 1, 0]
    assert result.column("SWEEP", "gap_pct")[1] == result["GAP_PERCENT"]
    assert result.column("SWEEP", "kmeans_pct") == pytest.approx(result.column("SWEEP", "gap_pct"))
    assert result.report.partition("Over a range of fixed costs")[2].partition("</svg>")[0].count("<rect") == 6
    assert "At a cost of 2,000 for a facility, aggregation adds 0.000%." in result.log.infos
    assert max(len(name) for key in ("SWEEP", "AREAS") for name in result.layer(key).fields().names()) <= 10


def test_costs_by_site_give_one_row_and_take_no_list(run):
    settings = two_towns(FACILITY_COST_FIELD="rent")
    settings["CANDIDATES"] = settings["INPUT"]
    result = run("aggregationerror", **settings)
    (row,) = result.rows("SWEEP")
    assert (row["fixed_cost"], row["total_full"], row["kmeans_pct"]) == (None, 11, None)
    assert "Over a range" not in result.report
    with pytest.raises(QgsProcessingException, match=r"FACILITY_COSTS.*FACILITY_COST_FIELD"):
        run("aggregationerror", **settings, FACILITY_COSTS="1,2,3")


@pytest.mark.parametrize("people", [[], [0, 0]])
def test_a_sweep_of_no_demand_proves_nothing(run, people):
    homes = points([(0, 0), (50, 0)][: len(people)], people=people, ward=["w"] * len(people))
    result = run("aggregationerror", **two_towns(INPUT=homes, FACILITY_COSTS="1;2"))
    assert result.column("SWEEP", "status") == [result["STATUS"]] * 2
    assert result.column("SWEEP", "bound") == [None, None]


def test_areas_are_classed_styled_and_tabulated(run):
    hamlets = ["aaaa", "bbbb", "bbbb", "ccdd", "dddd"]
    xy = [(1000 * row + x, y) for row in range(5) for x in (0, 10) for y in (0, 10)]
    homes = points([*xy, (0, 50), (0, 5000)], ward=[*"".join(hamlets), "a", "a"])
    result = run("aggregationerror", INPUT=homes, GROUP_FIELD="ward", FACILITY_COST=100)
    assert result.column("AREAS", "area_class") == ["neither", "several", "shared", "both"]
    assert (result.column("AREAS", "clusters"), result.column("AREAS", "shared")) == ([1, 2, 1, 2], [0, 0, 1, 1])
    moved = result.column("AREAS", "moved")[1]
    assert f"<td>Several clusters</td><td>1</td><td>1</td><td>8</td><td>{moved}</td>" in result.report
    layer, context = result.layer("AREAS"), QgsRenderContext()
    assert layer.styleManager().setCurrentStyle("By class of area")
    renderer = layer.renderer()
    renderer.startRender(context, layer.fields())
    colours = {renderer.symbolForFeature(area, context).color().name() for area in layer.getFeatures()}
    renderer.stopRender(context)
    assert len(colours) == 4


@pytest.mark.parametrize(("radius", "area_class"), [(None, "neither"), (0, "neither"), (150, "shared")])
def test_the_radius_of_the_clusters_can_be_given(run, radius, area_class):
    homes = points([(x, y) for x in (0, 10, 100, 110) for y in (0, 10)] + [(0, 900)], ward=list("aaaabbbba"))
    result = run("aggregationerror", INPUT=homes, GROUP_FIELD="ward", CLUSTER_RADIUS=radius)
    assert result.column("AREAS", "area_class") == [area_class] * 2


def test_the_estimate_goes_by_road(run):
    """The centre is 200 m from the site as the crow flies, and 2,200 m by the bridge."""
    layers = {
        "INPUT": points([(0, 100), (0, -100)], ward=["w", "w"]),
        "CANDIDATES": points([(200, 0)]),
        "ROADS": lines([(0, -100), (0, 1000), (200, 1000), (200, 0)]),
        "BARRIERS": lines([(100, -9000), (100, 9000)]),
    }
    result = run("aggregationerror", **layers, GROUP_FIELD="ward", FACILITY_COSTS="1;2", SWEEP="TEMPORARY_OUTPUT")
    assert result.column("AREAS", "cost_est") == pytest.approx([4400 * GROUND], rel=1e-5)
    assert result.column("SWEEP", "total_agg") == pytest.approx(np.array([1, 2]) + 4400 * GROUND, rel=1e-5)


def test_a_centre_in_a_lake_moves_to_the_nearest_member(run):
    settings = two_towns(BARRIERS=box(200, -100, 300, 100), CANDIDATES=points([(0, 0), (1000, 0)]))
    result = run("aggregationerror", **settings, EXISTING=points([(0, 9000)]), FACILITY_COST=100)
    assert result.column("OUTPUT", "site_agg") == [1]
    assert result.column("AREAS", "cost_est") == [0]


def test_a_group_across_a_barrier_strands_nobody(run):
    homes = points([(0, 0), (1000, 0), (5000, 0)], ward=["w"] * 3)
    layers = {"CANDIDATES": points([(0, 0), (1000, 0)]), "BARRIERS": lines([(300, -9e4), (300, 9e4)])}
    result = run("aggregationerror", INPUT=homes, **layers, GROUP_FIELD="ward", OFFROAD_FACTOR=1)
    assert result["OBJECTIVE"] == result["AGGREGATED_OBJECTIVE"] == pytest.approx(2000 + 4000 * GROUND)
