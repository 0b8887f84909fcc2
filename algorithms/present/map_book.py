"""The print layout of a map book: A4 landscape, with an atlas whose first page is the overview.

A label evaluates what stands between [% and %]. So users' text reaches one only as the value of a field or a variable.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPolygon,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsScaleBarSettings,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

from ..solvers.messages import tr
from .facility_styles import site_label
from .palette import DARK

# Left, top, width and height, in millimetres.
_TITLE = (10, 11, 277, 8)
_PLAN_NAME = (10, 6.5, 277, 5)
_FACTS = (10, 19, 277, 12.5)
_MAP = (10, 32, 217, 163)
_LEGEND = (230, 31, 58, 140)
_NORTH = (232, 171, 8, 5)
_SCALE = (230, 184, 57, 10)
_CREDIT = (10, 197, 230, 6)
_PAGE_NUMBER = (247, 197, 40, 6)
_ARROW = ((236, 176), (238.5, 183), (236, 181.3), (233.5, 183))
_BAR_MM = (18, 45)  # its shortest and longest
_NUMBER_POINTS, _NUMBER_OFFSET_MM = 11, 2
_CROWDED_MARK_MM = 1.8
_IS_OVERVIEW = "coalesce(@atlas_featurenumber, 0) = 1"
_MOST_NAMES_ON_OVERVIEW = 20  # more would crowd out the numbers
_MAP_MARGIN = 0.15


def map_book(
    project: QgsProject,
    pages: QgsVectorLayer,
    layers: Sequence[QgsVectorLayer],
    name: str,
    credit: str,
) -> QgsPrintLayout:
    """`layers` are from the top down. `pages` has the fields page, title and facts, and is in the CRS of the maps."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Map book"))
    QgsExpressionContextUtils.setLayoutVariable(layout, "plan_name", name)
    QgsExpressionContextUtils.setLayoutVariable(layout, "plan_credit", credit)
    atlas = layout.atlas()
    atlas.setCoverageLayer(pages)
    atlas.setPageNameExpression('"title"')
    atlas.setEnabled(True)
    view = _map(layout, pages)
    _label(layout, '[% "title" %]', _TITLE, 15, bold=True)
    _label(layout, "[% @plan_name %]", _PLAN_NAME, 9)
    _label(layout, '[% "facts" %]', _FACTS, 9)
    _label(layout, "[% @plan_credit %]", _CREDIT, 7)
    _label(layout, "[% @atlas_featurenumber %] / [% @atlas_totalfeatures %]", _PAGE_NUMBER, 9, right=True)
    _legend(layout, view, layers, pages)
    _north_arrow(layout)
    _scale_bar(layout, view, pages.crs())
    return layout


def arrange_labels(facilities: QgsVectorLayer, others: Sequence[QgsVectorLayer]) -> None:
    """Site numbers stand out. Other numbers, as of poles, stay off the overview."""
    for layer in filter(QgsVectorLayer.labelsEnabled, (facilities, *others)):
        settings = layer.labeling().settings()
        if layer is facilities:
            text = _text_format(_NUMBER_POINTS, bold=True)
            text.buffer().setEnabled(True)
            settings.setFormat(text)
            settings.dist = _NUMBER_OFFSET_MM
            if layer.featureCount() > _MOST_NAMES_ON_OVERVIEW:
                number = site_label('"fac_id"')
                settings.fieldName = f"if({_IS_OVERVIEW}, {number}, {settings.fieldName})"
        else:
            shown = QgsProperty.fromExpression(f"NOT ({_IS_OVERVIEW})")
            settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, shown)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def thin_overview(facilities: QgsVectorLayer, pages: QgsVectorLayer) -> None:
    """On the first page alone: small marks, and numbers only for the sites that have a page."""
    for symbol in facilities.renderer().symbols(QgsRenderContext()):
        if isinstance(symbol, QgsMarkerSymbol):
            size = f"if({_IS_OVERVIEW}, {_CROWDED_MARK_MM}, {symbol.size()})"
            symbol.setDataDefinedSize(QgsProperty.fromExpression(size))
    if facilities.labelsEnabled():
        with_page = ", ".join(str(page["fac_id"] or 0) for page in pages.getFeatures())
        shown = QgsProperty.fromExpression(f'NOT ({_IS_OVERVIEW}) OR "fac_id" IN ({with_page})')
        settings = facilities.labeling().settings()
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, shown)
        facilities.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def leave_off_overview(layer: QgsVectorLayer) -> None:
    renderer = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
    for rule in renderer.rootRule().children():
        rule.setFilterExpression(f"NOT ({_IS_OVERVIEW}) AND ({rule.filterExpression() or 'TRUE'})")
    layer.setRenderer(renderer)


def _place(layout: QgsPrintLayout, item: Any, box: tuple[float, float, float, float]) -> Any:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(*box[:2]))
    item.attemptResize(QgsLayoutSize(*box[2:]))
    return item


def _text_format(size: float, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(_font(size, bold))
    text.setSize(size)
    text.setColor(QColor(DARK))
    return text


def _font(size: float, bold: bool) -> QFont:
    font = QFont("Arial")
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def _label(
    layout: QgsPrintLayout, text: str, box: Any, size: float, bold: bool = False, right: bool = False
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(_text_format(size, bold))
    else:
        label.setFont(_font(size, bold))
    label.setHAlign(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
    return _place(layout, label, box)


def _map(layout: QgsPrintLayout, pages: QgsVectorLayer) -> QgsLayoutItemMap:
    view = _place(layout, QgsLayoutItemMap(layout), _MAP)
    view.setId("map")
    view.setCrs(pages.crs())
    view.setExtent(pages.extent())
    view.attemptResize(QgsLayoutSize(*_MAP[2:]))  # an extent brings its own proportions
    view.setFrameEnabled(True)
    view.setAtlasDriven(True)
    view.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    view.setAtlasMargin(_MAP_MARGIN)
    layout.setReferenceMap(view)
    return view


def _legend(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: Sequence[QgsVectorLayer], pages: QgsVectorLayer
) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setTitle(tr("Legend"))
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    filled = [layer for layer in layers if layer.featureCount() > 0]
    classed = [layer for layer in filled if any(item.label() for item in layer.renderer().legendSymbolItems())]
    for layer in classed:
        root.addLayer(layer)
    # A layer with one symbol has no heading, and would seem to belong to that above it.
    others = root.addGroup(tr("Also on the map"))
    QgsLegendRenderer.setNodeLegendStyle(others, QgsLegendStyle.Style.Subgroup)
    for layer in (*(layer for layer in filled if layer not in classed), pages):
        QgsLegendRenderer.setNodeLegendStyle(others.addLayer(layer), QgsLegendStyle.Style.Hidden)
    legend.setStyleMargin(QgsLegendStyle.Style.Hidden, QgsLegendStyle.Side.Top, 1)
    for part, size, bold in (
        (QgsLegendStyle.Style.Title, 11, True),
        (QgsLegendStyle.Style.Subgroup, 8, True),
        (QgsLegendStyle.Style.SymbolLabel, 8, False),
    ):
        style = legend.style(part)
        if hasattr(style, "setTextFormat"):  # from QGIS 3.30
            style.setTextFormat(_text_format(size, bold))
        else:
            style.setFont(_font(size, bold))
        legend.setStyle(part, style)
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3)
    legend.setBoxSpace(1)
    legend.setBackgroundEnabled(False)
    _place(layout, legend, _LEGEND)


def _north_arrow(layout: QgsPrintLayout) -> None:
    """Drawn here, as QGIS's own arrows are files that another computer keeps elsewhere."""
    arrow = QgsLayoutItemPolygon(QPolygonF([QPointF(*corner) for corner in _ARROW]), layout)
    arrow.setId("north arrow")
    arrow.setSymbol(QgsFillSymbol.createSimple({"color": DARK, "outline_style": "no"}))
    layout.addLayoutItem(arrow)
    _label(layout, tr("N"), _NORTH, 10, bold=True).setHAlign(Qt.AlignmentFlag.AlignHCenter)


def _scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap, crs: QgsCoordinateReferenceSystem) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setStyle("Single Box")
    # With no CRS, Gridwell takes the coordinates as metres.
    bar.setUnits(
        QgsUnitTypes.DistanceUnit.DistanceMeters if crs.isValid() else QgsUnitTypes.DistanceUnit.DistanceUnknownUnit
    )
    bar.setUnitLabel("m")
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setMinimumBarWidth(_BAR_MM[0])
    bar.setMaximumBarWidth(_BAR_MM[1])
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_text_format(8))
    numbers = bar.numericFormat().clone()
    numbers.setShowThousandsSeparator(False)
    bar.setNumericFormat(numbers)
    _place(layout, bar, _SCALE)
