"""project.qgz with its layers beside it, and the map book that is printed from it."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsFeedback,
    QgsLayerTreeGroup,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...present import styling
from ...present.coordinates import is_on_earth
from ...present.facility_styles import site_label
from ...present.map_book import arrange_labels, leave_off_overview, map_book, thin_overview
from ...present.stored_styles import inert
from ...solvers.messages import tr
from ..locations import Location
from ..table import Table
from ..written_files import OutputError, reopen
from .pages import one_line

LAYERS_FILE = "project-layers.gpkg"
# Features in a layer, beyond which the overview would be a blot that makes the PDF slow to open.
MOST_ON_OVERVIEW = 50_000
CROWDED = 300  # facilities, beyond which their marks and numbers would cover the overview
_UNTICKED = ("curve_sites",)  # the sites of other budgets would be taken for sites to build
_NUMBER_AND_NAME = "\"fac_id\" || coalesce(': ' || nullif(\"name\", ''), '')"
_VIEW_MARGIN = 1.1
_USER = re.compile(rb' saveUser(Full)?="[^"]*"|<author>[^<]*</author>')
_FOLDER = re.compile(rb'( coverageLayerSource=")[^"]*[/\\]')


@dataclass(frozen=True, eq=False)
class MapLayer:
    name: str  # of its table
    title: str
    table: Table


def numbered(table: Table) -> Table:
    """Facilities, labelled as the workbook and the field files number them."""
    fields = [*table.columns, *(table.carried.fields.names() if table.carried else ())]
    label = site_label(_NUMBER_AND_NAME if "name" in fields else '"fac_id"')
    first = [replace(style, label=label, label_scale=0) for style in table.styles[:1]]
    return replace(table, styles=(*first, *table.styles[1:]))


@contextmanager
def project_with_book(
    folder: Path, layers: Sequence[MapLayer], pages: MapLayer, name: str, credit: str, context: QgsProcessingContext
) -> Iterator[QgsPrintLayout]:
    """Saves the project, and gives its layout. The layers must be in the folder's LAYERS_FILE already."""
    project = QgsProject()
    try:
        path = folder / "project.qgz"
        project.setFileName(str(path))
        project.setTitle(name)
        project.setTransformContext(context.transformContext())
        project.setCrs(pages.table.crs)
        project.setEllipsoid("EPSG:7030" if is_on_earth(pages.table.crs) else "NONE")
        group = project.layerTreeRoot().addGroup(inert(name))
        *loaded, atlas = (_add(project, group, folder, each, context) for each in (*layers, pages))
        drawn = [layer for layer in loaded if layer.isSpatial() and group.findLayer(layer).isVisible()]
        arrange_labels(drawn[0], drawn[1:])
        dense = [layer for layer in drawn[1:] if layer.featureCount() > MOST_ON_OVERVIEW]
        for layer in dense:
            leave_off_overview(layer)
        if dense:
            names = ", ".join(layer.name() for layer in dense)
            credit += " " + tr("Too dense to draw on the overview: {layers}.").format(layers=names)
        if drawn[0].featureCount() > CROWDED:
            thin_overview(drawn[0], atlas)
        layout = map_book(project, atlas, drawn, one_line(name), credit)
        project.layoutManager().addLayout(layout)
        extent = atlas.extent()
        extent.scale(_VIEW_MARGIN)
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, atlas.crs()))
        if not project.write():
            raise OutputError(path, project.error())
        _without_traces(path)
        yield layout
    finally:
        sip.delete(project)  # with its layers, so that their file can be moved


def print_book(layout: QgsPrintLayout, path: Path, progress: Callable[[float], bool]) -> None:
    """`progress` takes the fraction done, and returns whether to go on."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = False
    settings.exportMetadata = False
    feedback = QgsFeedback()

    def relay(percent: float) -> None:
        if not progress(percent / 100):
            feedback.cancel()

    feedback.progressChanged.connect(relay)
    result, reason = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, feedback)
    feedback.progressChanged.disconnect(relay)
    if feedback.isCanceled():
        return
    if result != QgsLayoutExporter.ExportResult.Success:
        raise OutputError(path, reason or result)
    if not path.read_bytes().rstrip().endswith(b"%%EOF"):
        raise OutputError(path, tr("its end is missing"))


def _without_traces(path: Path) -> None:
    """QGIS notes the user's name in a project, and the full path of an atlas's layer even where paths are relative."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, _FOLDER.sub(rb"\1./", _USER.sub(b"", data)) if name.endswith(".qgs") else data)


def _add(
    project: QgsProject, group: QgsLayerTreeGroup, folder: Path, each: MapLayer, context: QgsProcessingContext
) -> QgsVectorLayer:
    layer = reopen(Location(folder / LAYERS_FILE, each.name), context)
    layer.setName(inert(each.title))
    layer.setCrs(each.table.crs)
    if each.table.styles and layer.isSpatial():
        styling.apply_styles(layer, each.table.styles)
    project.addMapLayer(layer, False)
    group.addLayer(layer).setItemVisibilityChecked(each.name not in _UNTICKED)
    return layer
