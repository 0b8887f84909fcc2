"""distancelimited, setcover, settlements and the published methods of electrify, by id in QGIS."""

import sys

import pytest
from qgis.core import QgsProcessingException

from gridwell.tests.processing.planning_cases import HAMLETS, LIMIT, plan, position, served_distances, village, warned
from gridwell.tests.processing.report_cases import lead_of
from gridwell.tests.qgis_app import make_layer, run_algorithm

LINE = [(0, 0), (100, 0), (1000, 0)]
POND = "POLYGON((20 -30, 80 -30, 80 30, 20 30, 20 -30))"


def plane(shapes, **columns):
    return make_layer(shapes, None, **columns)


@pytest.mark.parametrize("method", [0, 1])
def test_distance_limited_stands_as_near_the_heavier_point_as_the_limit_allows(method):
    result = run_algorithm(
        "distancelimited",
        INPUT=plane(LINE, people=[1, 3, 1]),
        WEIGHT="people",
        MAX_DISTANCE=60,
        FACILITY_COST=500,
        LINE_COST=2,
        METHOD=method,
    )
    assert result["OBJECTIVE"] == pytest.approx(2 * 500 + 2 * (60 + 3 * 40), rel=1e-4)
    assert sum(result.column("FACILITIES", "cost")) == pytest.approx(result["OBJECTIVE"])
    assert (result["BOUND"] is None) == (method == 1)
    assert "Cost breakdown" in result.report


@pytest.mark.parametrize(("option", "shape"), [("EXISTING", (0, 0)), ("EXCLUDED", POND)])
@pytest.mark.parametrize(("algorithm", "method"), [("distancelimited", 1), ("electrify", 4), ("electrify", 6)])
def test_a_published_method_refuses_sites_and_land_by_name(algorithm, method, option, shape):
    with pytest.raises(QgsProcessingException, match=option):
        plan(algorithm, plane(LINE), METHOD=method, **{option: plane([shape])})


@pytest.mark.parametrize("method", range(2, 10))
def test_every_published_method_finds_the_two_hamlets(method):
    result = plan("electrify", village(), METHOD=method, LINKAGE=8)
    assert sorted(result.column("FACILITIES", "fac_type")) == ["micro-grid", "micro-grid", "stand-alone"]
    assert served_distances(result)[1].max() <= LIMIT * 1.001
    assert (result["BOUND"], result["STATUS"]) == (None, "feasible")


def test_kmeans_without_scikit_learn_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "sklearn.cluster", None)
    with pytest.raises(QgsProcessingException, match=r"scikit-learn.*install"):
        plan("electrify", village(), METHOD=3)


def test_set_cover_anywhere():
    result = run_algorithm("setcover", INPUT=village(), MAX_DISTANCE=LIMIT)
    assert (result["OBJECTIVE"], result["BOUND"], result["STATUS"]) == (3, 3, "optimal")
    assert served_distances(result)[1].max() <= LIMIT * 1.001


def test_set_cover_reports_what_no_candidate_reaches():
    result = run_algorithm("setcover", INPUT=plane(LINE), MAX_DISTANCE=60, CANDIDATES=plane([(0, 5), (50, 5)]))
    assert [position(row) for row in result.rows("FACILITIES")] == [pytest.approx((50, 5))]
    assert result.column("FACILITIES", "site_id") == [2]
    assert result.column("ASSIGNED", "fac_type") == ["new", "new", "unserved"]
    assert warned(result, "unserved: 1")
    assert "66.6%" in result.report


def test_set_cover_counts_new_facilities_only_and_keeps_off_excluded_land():
    result = plan("setcover", plane(LINE), MAX_DISTANCE=55, EXISTING=plane([(990, 0)]), EXCLUDED=plane([POND]))
    assert (result["OBJECTIVE"], result["BOUND"], result["FACILITY_COUNT"]) == (2, 2, 3)
    assert result.column("ASSIGNED", "fac_type") == ["new", "new", "existing"]


def test_settlements_are_numbered_by_size_and_keep_the_attributes():
    result = run_algorithm("settlements", INPUT=village(name_of=list("abcdefgh")), MAX_DISTANCE=LIMIT, MIN_POINTS=2)
    assert result["SETTLEMENT_COUNT"] == 2
    assert result["HCI"] == pytest.approx((4 * 4 + 3 * 3 + 1) / len(HAMLETS))
    assert result.column("OUTPUT", "settlement") == [1, 1, 1, 1, 2, 2, 2, None]
    assert result.column("OUTPUT", "name_of") == list("abcdefgh")
    assert [(row["demand"], row["hci"]) for row in result.rows("AREAS")] == [(4, 4), (3, 3)]
    assert "Household Coverage Index" in result.report
    assert lead_of(result.report) == (
        "Settlements hold 87.5% of the households. Their number is 2, and the largest holds 50.0% of all households. "
        f"On average, the households within {LIMIT} m of a household number 3.2, itself included."
    )


@pytest.mark.parametrize("shapes", [[], LINE])
def test_no_settlement_is_a_valid_result(shapes):
    result = run_algorithm("settlements", INPUT=make_layer(shapes), MAX_DISTANCE=10)
    assert result["SETTLEMENT_COUNT"] == 0
    assert lead_of(result.report) == "No settlement was found."
    assert result.column("OUTPUT", "settlement") == [None] * len(shapes)
    assert result.rows("AREAS") == []
