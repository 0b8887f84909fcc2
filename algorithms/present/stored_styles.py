"""Styles as plain data, for a PLAN file.

A QML style can hold code, actions, and the paths of images. So Gridwell never loads one from a plan. It rebuilds each
style from a list of classes: a name, a condition on the fields, and the colours and sizes of simple marks.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayerUtils,
)
from qgis.PyQt.QtGui import QColor

from ..read.plan_manifest import typed
from .styles import Style

# Fields, constants, comparisons and three pure functions: nothing that could reach beyond the feature.
_PLAIN_PART = re.compile(
    r""""\w+"|'(?:[^'\\]|\\.)*'|[\d.]+(?:e[-+]?\d+)?"""
    r"|[+*%<>=!(), ]|\|\||-(?!-)"  # two dashes would start a comment, in which QGIS pairs no quotation marks
    r"|\b(?:and|or|not|in|is|null|if|nullif|coalesce)\b",
    re.I,
)
_LONGEST_EXPRESSION = 500
_LARGEST_MM = 20
_LARGEST_POINTS = 50
_SMALLEST_SCALE = 1e12  # its denominator
_COLOUR = re.compile(r"#[0-9a-f]{8}")
_WORD = re.compile(r"[a-z_ ]{1,30}")
# For each kind of mark: QGIS's type of symbol layer, its symbol, and its property for each stored key.
_MARKS = {
    "marker": (
        "SimpleMarker",
        QgsMarkerSymbol,
        {"shape": "name", "colour": "color", "size": "size", "edge": "outline_color", "width": "outline_width"},
    ),
    "line": ("SimpleLine", QgsLineSymbol, {"dashes": "line_style", "colour": "line_color", "width": "line_width"}),
    "fill": ("SimpleFill", QgsFillSymbol, {"colour": "color", "edge": "outline_color", "width": "outline_width"}),
}
_KINDS = {layer_type: kind for kind, (layer_type, _, _) in _MARKS.items()}


def style_as_data(style: Style) -> dict[str, Any] | None:
    """None for a style that the format cannot describe."""
    renderer = style.renderer()
    by_rules = QgsRuleBasedRenderer.convertFromRenderer(renderer)
    if by_rules is None:
        return None
    classes = [
        {"name": rule.label(), "where": rule.filterExpression(), "marks": _marks_as_data(rule.symbol())}
        for rule in by_rules.rootRule().children()
        if rule.symbol() is not None
    ]
    label = style.label if _is_plain(style.label) else ""
    data = {"name": style.name, "label": label, "label_size": style.label_points, "classes": classes}
    if style.label_scale:
        data["label_scale"] = style.label_scale
    try:
        style_from_data(data)
    except ValueError:
        return None
    return data


def style_from_data(data: Mapping[str, Any], names: Mapping[str, str] | None = None) -> Style:
    """Raises ValueError unless all is as the format allows. `names` replaces those of classes, by their condition."""
    classes = []
    for each in typed(data, "classes", list):
        where = _expression(each, "where")
        marks = [_mark(mark) for mark in typed(each, "marks", list)]
        if len({kind for kind, _ in marks}) != 1:
            raise ValueError("marks")
        classes.append((inert((names or {}).get(where, typed(each, "name", str))), where, marks))
    points = typed({"label_size": Style.label_points, **data}, "label_size", int, float)
    if not 0 < points <= _LARGEST_POINTS:
        raise ValueError("label_size")
    scale = typed({"label_scale": 0, **data}, "label_scale", int, float)
    if not 0 <= scale <= _SMALLEST_SCALE:
        raise ValueError("label_scale")
    return Style(typed(data, "name", str), partial(_renderer, classes), _expression(data, "label"), points, scale)


def inert(text: str) -> str:
    """A legend evaluates what stands between [% and %]. An invisible joiner makes it text."""
    return text.replace("[%", "[\N{WORD JOINER}%")


def _marks_as_data(symbol: QgsSymbol) -> list[dict[str, Any]]:
    marks = []
    for layer in symbol.symbolLayers():
        if kind := _KINDS.get(layer.layerType()):
            properties = layer.properties()
            values = {key: _as_data(key, properties[name]) for key, name in _MARKS[kind][2].items()}
            marks.append({"kind": kind, **values})
    return marks


def _as_data(key: str, value: str) -> Any:
    if key in ("colour", "edge"):
        return QgsSymbolLayerUtils.decodeColor(",".join(value.split(",")[:4])).name(QColor.NameFormat.HexArgb)
    return float(value) if key in ("size", "width") else value


def _mark(data: Mapping[str, Any]) -> tuple[str, dict[str, str]]:
    kind = typed(data, "kind", str)
    if kind not in _MARKS:
        raise ValueError("kind")
    properties = {name: _as_property(data, key) for key, name in _MARKS[kind][2].items()}
    return kind, {**properties, "capstyle": "round", "joinstyle": "round"}


def _as_property(data: Mapping[str, Any], key: str) -> str:
    if key in ("size", "width"):
        if not 0 <= typed(data, key, int, float) <= _LARGEST_MM:
            raise ValueError(key)
        return str(data[key])
    is_colour = key in ("colour", "edge")
    if not (_COLOUR if is_colour else _WORD).fullmatch(typed(data, key, str)):
        raise ValueError(key)
    return str(QgsSymbolLayerUtils.encodeColor(QColor(data[key])) if is_colour else data[key])


def _expression(data: Mapping[str, Any], key: str) -> str:
    if not _is_plain(typed(data, key, str)):
        raise ValueError(key)
    return str(data[key])


def _is_plain(expression: str) -> bool:
    return len(expression) <= _LONGEST_EXPRESSION and not _PLAIN_PART.sub("", expression)


def _renderer(classes: Sequence[tuple[str, str, list[tuple[str, dict[str, str]]]]]) -> QgsFeatureRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for name, where, marks in classes:
        symbol, *above = (_MARKS[kind][1].createSimple(properties) for kind, properties in marks)
        for level, other in enumerate(above, start=1):
            symbol.appendSymbolLayer(other.symbolLayer(0).clone())
            symbol.symbolLayer(level).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, where, name))
    return QgsRuleBasedRenderer(root)
