import ast
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from gridwell.algorithms.solvers.messages import tr
from gridwell.plugin.translation import install_translation, read_catalogue
from gridwell.tests.qgis_app import make_layer
from gridwell.tests.tools.translations import LANGUAGES, is_tr, path_of, source_texts, tr_calls

HOMES = [(500_000 + 10 * step, 9_000_000) for step in range(6)] + [(501_000, 9_000_000)]


@pytest.fixture(params=LANGUAGES)
def catalogue(request, run):
    install_translation(request.param)
    yield read_catalogue(path_of(request.param))
    install_translation("en")


def placeholders(text):
    return {(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(text) if name is not None}


def test_every_string_is_translated_with_its_placeholders(catalogue):
    assert set(catalogue) == set(source_texts()), "run `make translations`"
    assert [text for text, translation in catalogue.items() if placeholders(text) != placeholders(translation)] == []
    assert [text for text, translation in catalogue.items() if text == translation and len(text) > 40] == []


def test_nothing_is_translated_before_the_language_is_known():
    for path in {path for path, _ in tr_calls()}:
        pending = [ast.parse(path.read_text(encoding="utf-8"))]
        while pending:
            node = pending.pop()
            assert not is_tr(node), f"{path.name}:{node.lineno}"
            if not isinstance(node, (ast.FunctionDef, ast.Lambda)):
                pending += ast.iter_child_nodes(node)


def test_dialog_legend_report_and_errors_are_translated(catalogue, run):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gridwell:electrify")
    assert algorithm.parameterDefinition("MAX_DISTANCE").description() == catalogue["Maximum distance"]
    result = run("electrify", INPUT=make_layer(HOMES))
    assert catalogue["Total cost"] in result.report
    assert "Total cost" not in result.report
    assert "4\N{NO-BREAK SPACE}360" in result.report
    assert set(result.column("FACILITIES", "fac_type")) == {"micro-grid", "stand-alone"}
    legend = {item.label() for item in result.layer("FACILITIES").renderer().legendSymbolItems()}
    assert catalogue["Stand-alone system"] in legend
    with pytest.raises(QgsProcessingException, match=catalogue["The maximum distance"]):
        run("electrify", INPUT=make_layer(HOMES), MAX_DISTANCE=0)


def test_numbers_in_messages_have_the_marks_of_the_language(catalogue):
    message = tr("A spreadsheet holds {limit:,} rows, and this layer has {count:,}. Save it as a GeoPackage.")
    assert "1\N{NO-BREAK SPACE}234" in message.format(limit=1, count=1234)
    message = tr('In the field "{field}" of {layer}, "{text}" is read as {number:g}, though its mark is ambiguous.')
    (message,) = (tr(text) for text in catalogue if text.startswith(message))
    assert all(part in message.format(field="a.b", layer="c", text="1.5", number=2.5) for part in ("1.5", "2,5"))
