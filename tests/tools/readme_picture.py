"""Draws the pictures in docs/images. It needs chromium and pdftoppm.

python -m gridwell.tests.tools.readme_picture FOOTPRINTS STREETS [SCREENSHOTS]

FOOTPRINTS holds a village's buildings, and STREETS the layers `buildings` and `roads` of another, all from
OpenStreetMap. SCREENSHOTS is the folder in which tests/desktop/test_desktop.py has left its own.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from gridwell.algorithms.framework.opened_plan import OpenedPlan
from gridwell.algorithms.host.resources import SAMPLE_DISTRICT, SAMPLE_VILLAGE
from gridwell.tests.qgis_app import run_algorithm
from gridwell.tests.qgis_profile import CHECKOUT
from gridwell.tests.tools.map_image import map_with_legend, save_small

IMAGES = CHECKOUT / "docs" / "images"
CREDIT = "{place}. Data © OpenStreetMap contributors, ODbL"
STRIP_HEIGHT, GAP = 520, 12


def planned(folder, algorithm, backdrops=(), credit="", zoom=1, **settings):
    """The map of a plan, without its service areas, over some of its inputs."""
    path = folder / f"{algorithm}.gpkg"
    run_algorithm(algorithm, PLAN=path, REPORT=folder / f"{algorithm}.html", CURRENCY="USD", **settings)
    project = QgsProject()
    OpenedPlan.at(str(path), lambda: None, print).add_to(project)
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    extent = next(layer.extent() for layer in layers if layer.source().endswith("assigned"))
    if zoom > 1:
        extent.scale(1 / zoom, next(layers[0].getFeatures()).geometry().asPoint())
    layers = [layer for layer in layers if algorithm == "electrify" or not layer.source().endswith("clusters")]
    for layer in layers:
        layer.setLabelsEnabled(layer.source().endswith("facilities"))
    layers += [QgsVectorLayer(f"{path}|layername=input_{name}", name.capitalize()) for name in backdrops]
    return map_with_legend(layers, credit, extent)


def page_of(pdf, number, dpi):
    pages = ["-f", str(number), "-l", str(number), "-singlefile"]
    subprocess.run(["pdftoppm", "-png", "-r", str(dpi), *pages, pdf, pdf.with_suffix("")], check=True)
    return QImage(str(pdf.with_suffix(".png")))


def printed(report, dpi):
    pdf = report.with_suffix(".pdf")
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    browser = ["chromium", "--headless", "--no-sandbox", f"--user-data-dir={report.parent / 'profile'}", *offline]
    subprocess.run(
        [*browser, "--no-pdf-header-footer", f"--print-to-pdf={pdf}", report], check=True, capture_output=True
    )
    return page_of(pdf, 1, dpi)


def handed_over(plan, page, dpi):
    run_algorithm("handover", PLAN=plan, OUTPUT=plan.with_suffix(""), MAX_PAGES=page)
    return page_of(plan.with_suffix("") / "maps.pdf", page, dpi)


def side_by_side(images):
    images = [image.scaledToHeight(STRIP_HEIGHT, Qt.TransformationMode.SmoothTransformation) for image in images]
    width = sum(image.width() + GAP for image in images) + GAP
    strip = QImage(width, STRIP_HEIGHT + 2 * GAP, QImage.Format.Format_RGB32)
    strip.fill(QColor("#d8dee3"))
    painter, left = QPainter(strip), GAP
    for image in images:
        painter.drawImage(left, GAP, image)
        left += image.width() + GAP
    painter.end()
    return strip


def pictures(folder, footprints, streets):
    district = {
        "INPUT": SAMPLE_DISTRICT / "households.geojson",
        "ROADS": SAMPLE_DISTRICT / "roads.geojson",
        "BARRIERS": SAMPLE_DISTRICT / "river.geojson",
    }
    clinics, ground = SAMPLE_DISTRICT / "clinics.geojson", ("roads", "barriers")
    on_foot = {"WEIGHT": "people", "EXISTING": clinics, "TRAVEL": 1, "MAX_MINUTES": 60, "COUNT": 5}
    wired = {"INPUT": f"{streets}|layername=buildings", "ROADS": f"{streets}|layername=roads"}
    village = planned(folder, "electrify", credit=CREDIT.format(place=footprints.stem), INPUT=footprints)
    yield "overview", side_by_side([village, printed(folder / "electrify.html", 100)])
    yield "poles", planned(folder, "polenetwork", ["roads"], CREDIT.format(place=streets.stem.title()), 4, **wired)
    yield "roads", planned(folder, "maxcoverage", ground, **district, **on_foot)
    yield "grid", planned(folder, "gridextension", ground, **district, GRID=clinics, WEIGHT="people")
    sample = {"PLAN": folder / "sample.gpkg", "REPORT": folder / "sample.html"}
    run_algorithm("electrify", INPUT=SAMPLE_VILLAGE, CURRENCY="USD", SCENARIO="Base case", **sample)
    yield "report", printed(sample["REPORT"], 90)
    yield "map-book", handed_over(sample["PLAN"], 2, 90)


if __name__ == "__main__":
    footprints, streets, *screenshots = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as scratch:
        for name, image in pictures(Path(scratch), footprints, streets):
            save_small(image, IMAGES / f"{name}.png")
    for seen in screenshots:
        for name, own in (("desktop", "map"), ("clinics", "clinics")):
            save_small(QImage(str(seen / f"{own}.png")), IMAGES / f"{name}.png")
