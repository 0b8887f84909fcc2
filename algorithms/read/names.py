"""Names of fields and columns, however they are spelled."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

# What QGIS shows for an accent when it reads a file in the wrong encoding.
_GARBLED = re.compile("[\ufffd\u00c3]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")


def plain_letters(name: str) -> str:
    """Without accents."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))


def _words(name: str) -> list[str]:
    return plain_letters(name).casefold().replace("_", " ").split()


def find_column(names: Sequence[str], wanted: str) -> int | None:
    """The column of that name, or else the first that differs only in case, accents, spaces or underscores."""
    for simplify in (str, _words):
        simple = [simplify(name) for name in names]
        if simplify(wanted) in simple:
            return simple.index(simplify(wanted))
    if _GARBLED.search(wanted):
        alike = [index for index, name in enumerate(names) if _NOT_ASCII.sub("?", name) == _NOT_ASCII.sub("?", wanted)]
        return alike[0] if len(alike) == 1 else None
    return None
