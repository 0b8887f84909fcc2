"""gridwell:polenetwork in real QGIS: its layers are checked on the ellipsoid, from what was written."""

import itertools

import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException, QgsVectorLayer

from gridwell.tests.processing.planning_cases import ELLIPSOID, FEET, on_ground, position, reprojected, ring, warned
from gridwell.tests.qgis_app import PLAN_LAYERS, make_layer, run_algorithm, saved

HOMES = np.vstack([24.0 * np.array(list(itertools.product(range(6), range(4)))), [(2000, 0)]])
CATALOGUE = "name,ohm_km,amps,cost_m,phases\nthin,1.91,70,1,1\n<b>thick</b>,0.641,140,3,3\n"


def wkt(metres, kind, crs="EPSG:4326"):
    xy = reprojected(on_ground(metres), crs)
    return f"POLYGON({ring(xy)})" if kind == "POLYGON" else "LINESTRING" + ring(xy).rpartition(",")[0] + ")"


def rectangle(x, y, half_width, half_height):
    return [(x + a * half_width, y + b * half_height) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def houses(crs="EPSG:4326", **columns):
    return make_layer([wkt(rectangle(x, y, 8, 7), "POLYGON", crs) for x, y in HOMES], crs, **columns)


def design(**parameters):
    quick = {"EFFORT": 0.02, "THREADS": 1, "CABLE_COST": 0 if "CONDUCTORS" in parameters else 2}
    return run_algorithm("polenetwork", **{"INPUT": houses(), **quick, **parameters})


def table(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "conductors.csv"
    path.write_bytes(text.encode(encoding))
    return path


def metres(a, b, crs):
    return ELLIPSOID.inv(*reprojected([a, b], "EPSG:4326", crs).ravel())[2]


@pytest.mark.parametrize(("crs", "suffix"), [("EPSG:4326", "gpkg"), ("EPSG:3857", "shp"), (FEET, "gpkg")])
def test_the_written_layers_make_a_network_that_costs_the_objective(tmp_path, crs, suffix):
    files = {name: tmp_path / f"{name}.{suffix}" for name in (*PLAN_LAYERS, "POLES")}
    footprints = houses(crs)
    conductors = table(tmp_path, CATALOGUE)
    result = design(INPUT=footprints, CONDUCTORS=conductors, LOAD_W=1500, MAX_DROP=4, POLE_CONNECTIONS=4, **files)
    poles = {row["pole_id"]: row for row in result.rows("POLES")}
    homes = {row["src_id"]: row for row in result.rows("ASSIGNED")}
    cost = 5000 * sum(pole["parent"] is None for pole in poles.values()) + 150 * len(poles) + 300 * 24 + 1000
    for line in result.rows("LINES"):
        pole = poles[line["pole_id"]]
        is_span = line["kind"] == "span"
        ends = [poles[pole["parent"]], pole] if is_span else [pole, homes[line["src_id"]]]
        drawn = [(vertex.x(), vertex.y()) for vertex in line["geometry"].vertices()]
        assert drawn == [position(end) for end in ends]
        assert line["length_m"] == pytest.approx(metres(*drawn, crs), abs=0.005)
        assert line["length_m"] <= (50 if is_span else 30)
        assert line["amps"] <= (line["rating"] if is_span else 7)
        cost += line["length_m"] * {"thin": 1, "<b>thick</b>": 3, "service": 1}[line["conductor"]]
    assert result["OBJECTIVE"] == pytest.approx(cost)
    assert sum(result.column("FACILITIES", "cost")) == pytest.approx(cost)
    assert (result["BOUND"], result["STATUS"]) == (None, "feasible")
    assert max(home["drop_pct"] for home in homes.values()) <= 4
    assert {home["phase"] for home in homes.values()} == {1, 2, 3, None}
    for number, pole in poles.items():
        assert pole["drops"] == [home["pole_id"] for home in homes.values()].count(number) <= 4
        assert not any(house.geometry().intersects(pole["geometry"]) for house in footprints.getFeatures())
    generators = [position(row) for row in result.rows("FACILITIES") if row["fac_type"] == "micro-grid"]
    assert generators == [position(pole) for pole in poles.values() if pole["parent"] is None]


def test_the_map_and_the_report_read_like_a_drawing(tmp_path):
    files = {name: tmp_path / f"{name}.gpkg" for name in ("POLES", "LINES")}
    result = design(CONDUCTORS=table(tmp_path, CATALOGUE), LOAD_W=2000, MAX_DROP=4, **files)
    assert result.layer("POLES").labeling().settings().fieldName == '"pole_id"'
    lines = result.layer("LINES")
    categories = lines.renderer().categories()
    assert [each.label() for each in categories] == ["Service drop", "thin, single-phase", "<b>thick</b>, three-phase"]
    assert (np.diff([each.symbol().width() for each in categories]) > 0).all()
    context = QgsExpressionContext()
    for feature in lines.getFeatures():
        context.setFeature(feature)
        assert QgsExpression(lines.renderer().classAttribute()).evaluate(context) in [c.value() for c in categories]
    report = result.report
    for words in ("Bill of quantities", "Pole schedule", "worst feeder", "protection, earthing, stays", "wires lose"):
        assert words in report
    assert all("{:.7f}</td><td>{:.7f}".format(*position(pole)) in report for pole in result.rows("POLES"))
    assert "<b>thick" not in report


def test_roads_barriers_and_excluded_land_may_each_have_another_crs():
    river = make_layer([wkt([(60, -900), (60, 900)], "LINE", "EPSG:3857")], "EPSG:3857")
    road = make_layer([wkt([(-200, 130), (300, 130)], "LINE", "EPSG:32636")])
    land = rectangle(100, 36, 15, 200)
    layers = {"BARRIERS": river, "EXCLUDED": make_layer([wkt(land, "POLYGON", "EPSG:32636")])}
    assert design(**layers).column("FACILITIES", "fac_type").count("micro-grid") == 2
    result = design(**layers, ROADS=road)
    assert result.column("FACILITIES", "fac_type").count("micro-grid") == 1
    stream, field = (
        next(make_layer([shape], "EPSG:4326").getFeatures()).geometry()
        for shape in (wkt([(60, -900), (60, 900)], "LINE"), wkt(land, "POLYGON"))
    )
    (crossing,) = [line["geometry"] for line in result.rows("LINES") if line["geometry"].intersects(stream)]
    at = crossing.intersection(stream).asPoint()
    assert metres((at.x(), at.y()), on_ground([(60, 130)])[0], "EPSG:4326") <= 10
    assert not any(field.contains(pole["geometry"]) for pole in result.rows("POLES"))


def test_footprints_are_read_from_a_table_too(tmp_path):
    path = tmp_path / "homes.csv"
    shapes = [house.geometry() for house in houses().getFeatures()]
    path.write_text("id,wkt\n" + "".join(f'{row},"{shape.asWkt()}"\n' for row, shape in enumerate(shapes)))
    result = design(INPUT=path)
    assert "Footprints that poles keep out of: 25." in result.log.infos
    assert result["OBJECTIVE"] == pytest.approx(design()["OBJECTIVE"], rel=0.02)


def test_a_mill_draws_its_own_load_and_an_empty_cell_the_usual_one():
    result = design(
        INPUT=houses(watts=["4 000", *[None] * 24], homes=[1, 3, *[1] * 23]), LOAD_FIELD="watts", WEIGHT="homes"
    )
    assert result.rows("FACILITIES")[0]["peak_kw"] == pytest.approx(4 + 25 * 0.2)
    with pytest.raises(QgsProcessingException, match=r"watts.*lots"):
        design(INPUT=houses(watts=["lots", *["5"] * 24]), LOAD_FIELD="watts")


def test_an_existing_generator_keeps_its_place_and_its_id():
    result = design(EXISTING=make_layer(on_ground([(-30, 0)]), "EPSG:4326"))
    generator = result.rows("FACILITIES")[0]
    assert (generator["fac_type"], generator["site_id"], generator["demand"]) == ("existing", 1, 24)
    assert position(result.rows("POLES")[0]) == pytest.approx(on_ground([(-30, 0)])[0], abs=1e-9)


def test_a_catalogue_as_people_save_it_gives_the_clean_ones_plan(tmp_path):
    def cost(conductors):
        return design(CONDUCTORS=conductors, LOAD_W=1500, MAX_DROP=4, REPORT=None)["OBJECTIVE"]

    clean = cost(table(tmp_path, CATALOGUE))
    untidy = (
        "Câbles;;;;;\r\n\r\nPhases;Name;Ohm km;AMPS;Cost_m;note\r\n1;thin;1,910;70;1;\r\n;;;;;\r\n3;épais;0,641;140;3;x"
    )
    assert cost(table(tmp_path, untidy, "cp1252")) == clean
    columns = {"ohm_km": [1.91, 0.641], "amps": [70, 140], "cost_m": [1, 3], "phases": [1.0, 3.0], "NAME": [16, 50]}
    assert cost(saved(make_layer([(0, 0)] * 2, **columns), tmp_path / "conductors.gpkg")) == clean
    assert warned(design(CONDUCTORS=table(tmp_path, CATALOGUE), CABLE_COST=2), "CABLE_COST")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CATALOGUE + "odd,1,50,2,2", '"odd" in row 4 of conductors.csv.*phases is 2'),
        (CATALOGUE + "\nodd,1,,2,1", "row 5.*amps is NULL"),
        (CATALOGUE + "odd,1,50 A,2,1", 'row 4.*amps is "50 A"'),
        (CATALOGUE + "odd,-1,50,2,1", "row 4.*ohm_km is -1"),
        (CATALOGUE + "odd,1,0,2,1", "row 4.*amps is 0"),
        (CATALOGUE + "odd,1,50,-2,1", "row 4.*cost_m is -2"),
        (CATALOGUE + ",1,50,2,1", "row 4.*no name"),
        (CATALOGUE + "thin,1,50,2,1", "row 4.*Row 2 has the same name"),
        (CATALOGUE.replace("amps", "rating"), "lacks these columns: amps"),
        (CATALOGUE.splitlines()[0], "0 conductors"),
    ],
)
def test_a_bad_catalogue_is_an_error_that_names_the_row(tmp_path, text, words):
    with pytest.raises(QgsProcessingException, match=words):
        design(CONDUCTORS=table(tmp_path, text))


@pytest.mark.parametrize("count", [0, 1])
def test_with_no_microgrid_every_output_is_still_written(count):
    result = design(INPUT=make_layer([(500_000, 100_000)] * count))
    assert (result["OBJECTIVE"], result.rows("POLES"), result.rows("LINES")) == (1000 * count, [], [])
    assert "Total cost" in result.report


def test_the_plan_file_keeps_the_poles_and_can_be_run_again_and_handed_over(tmp_path):
    plan = tmp_path / "plan.gpkg"
    result = design(CONDUCTORS=table(tmp_path, CATALOGUE), PLAN=plan)
    assert QgsVectorLayer(f"{plan}|layername=poles").featureCount() == len(result.rows("POLES"))
    again = run_algorithm("sensitivity", PLAN=plan, PARAMETER="POLE_COST", VALUES="150")
    assert again.column("TABLE", "objective") == [pytest.approx(result["OBJECTIVE"])]
    run_algorithm("handover", PLAN=plan, OUTPUT=tmp_path / "handover")
    assert (tmp_path / "handover" / "quantities.xlsx").exists()


def test_an_idle_fixed_generator_has_a_pole_in_the_layers_and_its_price_in_the_total(tmp_path):
    fixed = make_layer(on_ground([(0, 9000), (48, 24)]), "EPSG:4326")
    result = design(FIXED=fixed, FIXED_ONLY=True, REPORT=tmp_path / "report.html")
    generators = [row for row in result.rows("FACILITIES") if row["fac_type"] == "micro-grid"]
    idle, indoors = sorted(generators, key=lambda row: row["poles"])
    (pole,) = [row for row in result.rows("POLES") if row["fac_id"] == idle["fac_id"]]
    assert (pole["pole_id"], pole["drops"], pole["drop_pct"]) == (idle["pole_id"], 0, 0)
    assert (idle["cost"], idle["peak_kw"], idle["loss_kw"]) == (5150, 0, 0)
    assert result.column("ASSIGNED", "fac_id").count(indoors["fac_id"]) == len(HOMES) - 1
    assert sum(result.column("FACILITIES", "cost")) == pytest.approx(result["OBJECTIVE"])
    assert "stand in a building" in (tmp_path / "report.html").read_text(encoding="utf-8")
