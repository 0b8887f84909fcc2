"""Translations, read straight from the .ts files so that a plain clone needs no compiling."""

from __future__ import annotations

import re
from pathlib import Path
from string import Formatter
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QXmlStreamReader

from ..algorithms.host.resources import TRANSLATIONS
from ..algorithms.solvers.messages import set_translator, with_separators

_NUMBER = re.compile(r"\{\w+:")  # a placeholder with a format


class _NumberFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return with_separators(text) if format_spec else text


class _WithNumbers(str):
    """Python writes numbers the English way, and its comma between thousands would be read as a decimal mark."""

    def format(self, *values: object, **named: object) -> str:
        return _NumberFormatter().vformat(self, values, named)


def install_translation(locale: str | None = None) -> None:
    """Speak the language of `locale`, such as `pt_BR`, or by default that of QGIS. English is the fallback."""
    language = (locale or QgsApplication.locale()).replace("-", "_").partition("_")[0].lower()
    path = TRANSLATIONS / f"gridwell_{language}.ts"
    catalogue = read_catalogue(path) if path.is_file() else {}
    catalogue = {source: _WithNumbers(text) if _NUMBER.search(text) else text for source, text in catalogue.items()}
    set_translator(lambda text: catalogue.get(text, text))


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations of a Qt Linguist file, by source text."""
    reader = QXmlStreamReader(path.read_bytes())
    catalogue, source = {}, ""
    while not reader.atEnd():
        reader.readNext()
        if not reader.isStartElement():
            continue
        if reader.name() == "source":
            source = reader.readElementText()
        elif reader.name() == "translation" and not reader.attributes().hasAttribute("type"):
            catalogue[source] = reader.readElementText() or source
    return catalogue
