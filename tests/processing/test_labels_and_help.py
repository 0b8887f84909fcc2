"""What QGIS shows: the labels of facilities, the legends, and the page behind the Help button."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QUrl

from gridwell.algorithms.framework.opened_plan import OpenedPlan
from gridwell.plugin.translation import install_translation
from gridwell.tests.processing.plan_cases import VERSION_1, save_plan
from gridwell.tests.processing.planning_cases import HAMLETS, plan, village
from gridwell.tests.processing.report_cases import NAMES, labels_of, words
from gridwell.tests.qgis_app import PLAN_LAYERS


def opened(path, project):
    OpenedPlan.at(str(path), lambda: None, pytest.fail).add_to(project)
    return [node.layer() for node in project.layerTreeRoot().findLayers()]


def legend_of(layers):
    return [item.label() for layer in layers for item in layer.renderer().legendSymbolItems()]


def test_a_facility_is_labelled_with_its_name_or_else_its_number(tmp_path):
    sites = village(HAMLETS, label=[*NAMES[:5], None, " ", ""])
    files = {"FACILITIES": tmp_path / "sites.shp"}
    result = save_plan(tmp_path / "plan.gpkg", "pmedian", CANDIDATES=sites, COUNT=8, NAME_FIELD="label", **files)
    project = QgsProject()
    for layer in (result.layer("FACILITIES"), opened(tmp_path / "plan.gpkg", project)[0]):
        assert labels_of(layer) == [*NAMES[:5], "6", "7", "8"]


def test_stand_alone_systems_have_no_label_and_no_legend_repeats(run):
    result = run("electrify", INPUT=village(label=NAMES), NAME_FIELD="label", MICROGRID_COST=1500)
    assert labels_of(result.layer("FACILITIES")) == ["1", "2", None]
    project = QgsProject()
    grouped = run("settlements", INPUT=village())
    for layers in ([result.layer(name) for name in PLAN_LAYERS], opened(VERSION_1, project), [grouped.layer("OUTPUT")]):
        names = legend_of(layers)
        assert len(names) == len(set(names)) > 4


def test_a_crowded_plan_is_labelled_only_close_up(tmp_path):
    homes = village([(400 * east, 400 * north) for east, north in np.ndindex(15, 15)])
    save_plan(tmp_path / "plan.gpkg", "setcover", INPUT=homes, CANDIDATES=homes)
    project = QgsProject()
    settings = opened(tmp_path / "plan.gpkg", project)[0].labeling().settings()
    assert settings.scaleVisibility and 400 / settings.minimumScale == pytest.approx(0.004)
    assert not plan("setcover", village()).layer("FACILITIES").labeling().settings().scaleVisibility


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_algorithm_has_a_page_of_help_on_this_computer(language):
    install_translation(language)
    try:
        for each in QgsApplication.processingRegistry().providerById("gridwell").algorithms():
            algorithm = each.create()
            page = words(Path(QUrl(algorithm.helpUrl()).toLocalFile()).read_text(encoding="utf-8"))
            assert words(algorithm.shortHelpString()) in page
            for parameter in algorithm.parameterDefinitions():
                assert f"{parameter.name()} {' '.join(parameter.help().split())}" in page
    finally:
        install_translation("en")
