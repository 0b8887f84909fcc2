"""The page that an algorithm's Help button opens. It is made from the dialog's own texts, and so is translated."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm
from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.PyQt.QtCore import QUrl

from ..host.resources import ROOT, VERSION
from ..solvers.messages import tr
from .plan_words import setting_in_words
from .report.blocks import Html, bullets, definition, lead, paragraph
from .report.document import Section, render


def help_url(algorithm: QgsProcessingAlgorithm, paragraphs: Sequence[str]) -> str:
    """The page is kept in the user's profile, as the plugin's folder may be read-only. Empty if it cannot be."""
    path = Path(QgsApplication.qgisSettingsDirPath(), "gridwell", "help", f"{algorithm.name()}.html")
    page = help_page(algorithm, paragraphs).encode()
    try:
        if not path.is_file() or path.read_bytes() != page:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(page)
    except OSError:
        return ""
    return str(QUrl.fromLocalFile(str(path)).toString(QUrl.ComponentFormattingOption.FullyEncoded))


def help_page(algorithm: QgsProcessingAlgorithm, paragraphs: Sequence[str]) -> str:
    groups: dict[str, list[Html]] = {tr("Parameters"): [], tr("Advanced parameters"): [], tr("Outputs"): []}
    usual, advanced, outputs = groups.values()
    for each in algorithm.parameterDefinitions():
        group = outputs if each.isDestination() else advanced if each.flags() & Parameter.Flag.FlagAdvanced else usual
        group.append(_parameter(each))
    values = [
        f"{each.description()} ({each.name()})"
        for each in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(each.name()) is None
    ]
    further = [
        tr("To try Gridwell on sample data, open the menu Plugins > Gridwell."),
        tr("The names in capitals are those of messages, models and the command line."),
        tr("The tutorials and the manual are text files, in English, in {folder}.").format(folder=ROOT / "docs"),
    ]
    sections = [
        Section("", [lead(paragraphs[:1]), *map(paragraph, paragraphs[1:])]),
        *(Section(title, blocks) for title, blocks in groups.items()),
        Section(tr("Values for models and scripts"), [bullets(values)] if values else []),
        Section(tr("More help"), [bullets(further)]),
    ]
    return render(algorithm.displayName(), f"Gridwell {VERSION}", sections)


def _parameter(parameter: Any) -> Html:
    blocks = [paragraph(parameter.help())]
    if parameter.type() == "enum":
        blocks.append(bullets(f"{number}: {option}" for number, option in enumerate(parameter.options())))
    if default := setting_in_words(parameter, parameter.defaultValue()):
        blocks.append(paragraph(tr("Default: {value}").format(value=default)))
    return definition(parameter.description(), parameter.name(), blocks)
