"""The names of sites, from the one field NAME_FIELD in whichever layers have it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..solvers.messages import InputError, tr
from .demand import Located
from .inputs import Inputs

_FIELDS_LISTED = 40


def name_fields(inputs: Inputs, layer: str) -> list[str]:
    """The field to read with a layer that has it, or none."""
    field = inputs.text("NAME_FIELD").strip()
    return [inputs.renamed.get(layer, {}).get(field, field)] if field else []


def names_in(inputs: Inputs, layer: str, located: Located | None) -> Any:
    """A text for each point, or None for one without a name. None where the layer lacks the field."""
    for field in name_fields(inputs, layer):
        if located is not None and field in located.values:
            return np.array([as_name(value) for value in located.values[field]], dtype=object)
    return None


def require_name_field(inputs: Inputs, layers: Sequence[Located | None], names: Iterable[Any]) -> None:
    """`names` are those that `names_in` found in `layers`."""
    field = inputs.text("NAME_FIELD").strip()
    filled = [layer for layer in layers if layer is not None and len(layer)]
    if not field or not filled or any(found is not None for found in names):
        return
    message = tr(
        'No layer of sites has the field "{field}" (NAME_FIELD). Leave it empty, or enter one of these: {fields}.'
    )
    listed = (f"{layer.name} ({', '.join(layer.fields.names()[:_FIELDS_LISTED]) or tr('None')})" for layer in filled)
    raise InputError(message.format(field=field, fields="; ".join(listed)))


def as_name(value: Any) -> str | None:
    """On one line. A code that a spreadsheet holds as 12.0 reads 12."""
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return None
    if isinstance(value, (QDate, QDateTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return " ".join(text.split()) or None
