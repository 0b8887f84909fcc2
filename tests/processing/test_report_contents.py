"""What a report says, and in what order."""

import re

import numpy as np
import pytest

from gridwell.algorithms.present.report import sites as site_table
from gridwell.tests.processing.plan_cases import save_plan
from gridwell.tests.processing.planning_cases import HAMLETS, plan, position, reprojected, village, warned
from gridwell.tests.processing.report_cases import lead_of, table_under, words
from gridwell.tests.qgis_app import make_layer

X, Y = 500_000, 100_000
ROW = [(X, Y), (X + 60, Y), (X + 1000, Y)]


def reported(algorithm, demand, **settings):
    return plan(algorithm, demand, REPORT="TEMPORARY_OUTPUT", **{"TARGET_GAP": 0.01, **settings})


def site(name="Lacor", at=ROW[0]):
    return make_layer([at], label=[name])


DECISIONS = {
    "one named site": (
        "maxcoverage",
        lambda: {"CANDIDATES": site(), "NAME_FIELD": "label"},
        "Build one new facility (Lacor). This serves 66.6% of the demand (2 of 3) within 100 m, and leaves 1 unserved. "
        "The average trip is 30.0 m, and the longest 60.0 m.",
    ),
    "no facility": (
        "maxcoverage",
        lambda: {"COUNT": 0},
        "Build no new facility. None of the demand (3 in all) is served. Nobody travels to a facility.",
    ),
    "only what exists": (
        "pmedian",
        lambda: {"COUNT": 0, "EXISTING": site()},
        "Build no new facility, and keep the one that exists. All the demand (3 in all) is served. "
        "The average trip is 353.5 m, and the longest 1,000 m.",
    ),
    "costed sites": (
        "fixedcharge",
        lambda: {"FACILITY_COST": 10, "EXISTING": site(), "CURRENCY": "UGX"},
        "Build 2 new facilities, in addition to the one that exists. All the demand (3 in all) is served. "
        "The total cost is 20 UGX, of which 20 UGX is for building.",
    ),
    "mixed supply": (
        "electrify",
        lambda: {"MICROGRID_COST": 300, "CABLE_COST": 0, "CURRENCY": "€"},
        "Build one micro-grid and one stand-alone system. This supplies all 3 households (2 from a new micro-grid and "
        "1 from a stand-alone system). The total cost is 1,300 €, or 433.33 € for each household supplied.",
    ),
    "all alone": (
        "electrify",
        lambda: {"MAX_DISTANCE": 1},
        "Build 3 stand-alone systems. This supplies all 3 households from stand-alone systems. "
        "The total cost is 3,000, or 1,000 for each household supplied.",
    ),
    "one household": (
        "polenetwork",
        lambda: {"INPUT": site()},
        "Build one stand-alone system. This supplies the one household from a stand-alone system. "
        "The total cost is 1,000.",
    ),
    "no household": (
        "gridextension",
        lambda: {"INPUT": make_layer([])},
        "Build nothing. There are no households to supply. The total cost is 0.",
    ),
    "today": (
        "access",
        lambda: {"EXISTING": site(), "MAX_DISTANCE": 100},
        "There is one facility today. Within 100 m of a facility lies 66.6% of the demand (2 of 3). "
        "The average trip is 353.5 m, and the longest 1,000 m.",
    ),
}


@pytest.mark.parametrize("case", DECISIONS)
def test_the_report_leads_with_the_decision_and_the_log_ends_with_it(run, case):
    algorithm, settings, sentences = DECISIONS[case]
    limit = {"MAX_DISTANCE": 100} if algorithm == "maxcoverage" else {}
    result = run(algorithm, **{"INPUT": make_layer(ROW), "THREADS": 1, **limit, **settings()})
    assert lead_of(result.report) == sentences
    assert sentences in map(words, result.log.infos[-2:])


def test_the_map_and_the_sites_come_first_and_remarks_on_fields_last():
    homes = make_layer([*ROW, "POINT EMPTY"], fac_id=[1, 2, 3, 4])
    report = reported("setcover", homes).report
    headings = re.findall(r"<h2>(.*?)</h2>", report)
    assert headings[:3] == ["Map", "Warnings and notes", "Sites"] and headings[-1] == "Technical notes"
    assert report.index('class="caution"') < report.index("<h2>Map") < report.index("no geometry")
    assert report.index("in_fac_id") > report.index("Technical notes")
    assert "caution" not in reported("setcover", make_layer(ROW, fac_id=[1, 2, 3])).report.partition("</style>")[2]


@pytest.mark.parametrize("crs", ["EPSG:32636", "EPSG:4326", "EPSG:4210"])
def test_each_site_is_numbered_on_the_map_and_located_in_the_table(crs):
    result = reported("pmedian", village(crs=crs, label=list("abcdefgh")), COUNT=3, NAME_FIELD="label")
    rows, facilities = table_under(result.report, "Sites"), result.rows("FACILITIES")
    xy = [position(row) for row in facilities]
    assert [(row["No."], row["Name"]) for row in rows] == [(str(row["fac_id"]), row["name"]) for row in facilities]
    listed = [(float(row["Longitude"]), float(row["Latitude"])) for row in rows]
    assert np.allclose(listed, reprojected(xy, "EPSG:4326", crs), 0, 1e-6)
    if crs != "EPSG:4326":
        assert np.allclose([(float(row["X"]), float(row["Y"])) for row in rows], xy, 0, 0.05 if "326" in crs else 1e-6)
    numbers = re.search(r'<g class="numbers".*?</g>', result.report)[0]
    assert sorted(words(numbers).split()) == ["1", "2", "3"]


def test_past_the_limit_the_sites_that_serve_the_most_are_listed(monkeypatch):
    monkeypatch.setattr(site_table, "MOST_ROWS", 2)
    report = reported("setcover", village()).report
    assert sorted(row["Demand"] for row in table_under(report, "Sites")) == ["3", "4"]
    assert "Of 3 sites, 2 are listed" in report and "Only sites in the table are numbered" in report


@pytest.mark.parametrize(
    ("crs", "place", "turn"),
    [("EPSG:4326", (32.3, 2.8), 0), ("EPSG:3995", (90, 75), -90), ("EPSG:2053", (29, -26), 180)],
)
def test_the_arrow_points_north_however_the_crs_is_turned(crs, place, turn):
    report = reported("pmedian", village(crs=crs, place=place)).report
    drawn = float(re.search(r'class="north".*?rotate\((.*?)\)', report)[1])
    assert abs((drawn - turn + 180) % 360 - 180) < 0.5


def test_with_no_crs_there_is_no_north_and_no_latitude():
    report = reported("pmedian", make_layer(HAMLETS + 5000, crs=None)).report
    assert 'class="north"' not in report and list(table_under(report, "Sites")[0])[-3:] == ["Demand", "X", "Y"]


@pytest.mark.parametrize(
    ("algorithm", "label", "making_it_count"),
    [
        ("electrify", "Linkage", {"METHOD": 4}),
        ("electrify", "Most households per micro-grid", {"MAX_HOUSEHOLDS": 3}),
        ("maxcoverage", "Largest cluster", {"METHOD": 1}),
        ("maxcoverage", "Grid spacing", {"GRID_SPACING": 50}),
        ("fixedcharge", "Number of groups", {"AGGREGATION": 2}),
        ("pmedian", "Time limit", {"TIME_LIMIT": 600}),
    ],
)
def test_only_the_settings_that_were_used_are_listed(algorithm, label, making_it_count):
    for settings in ({}, making_it_count):
        listed = " ".join(
            row["Parameter"]
            for row in table_under(reported(algorithm, village(), **settings).report, "Parameters used")
        )
        assert (label in listed) == bool(settings) and "Threads" not in listed


def test_a_default_price_is_not_passed_off_as_one_in_the_currency():
    rows = table_under(reported("electrify", village(), CURRENCY="FCFA").report, "Parameters used")
    values = {row["Parameter"]: row["Value"] for row in rows}
    assert (values["Cost of a micro-grid"], values["Cable cost per metre"]) == ("1,500 FCFA", "4 FCFA (the default)")


def test_plans_in_different_currencies_are_not_compared(run, tmp_path):
    for name, currency in (("a", "USD"), ("b", "usd "), ("c", ""), ("d", "FCFA")):
        save_plan(tmp_path / f"{name}.gpkg", "fixedcharge", CURRENCY=currency)

    def compared(names, **settings):
        return run("compare", PLANS=[str(tmp_path / f"{name}.gpkg") for name in names], **settings)

    assert not compared("ab").log.warnings and not compared("ac", CURRENCY="USD").log.warnings
    unstated, mixed = compared("ac"), compared("ad")
    assert warned(unstated, "Not every plan") and unstated.column("TABLE", "difference") == [0, 0]
    assert warned(mixed, "different currencies", "a (USD), d (FCFA)") and mixed.column("TABLE", "difference")[1] is None
    assert warned(compared("ab", CURRENCY="EUR"), "keeps that label")
