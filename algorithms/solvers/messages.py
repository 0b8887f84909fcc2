"""Text for users, and the errors that carry it."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route every message through `translate`, so that the solvers need no Qt."""
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate one string literal. Fill in its named placeholders afterwards."""
    return _translate(text)


def with_separators(digits: str) -> str:
    """A number as Python writes it, with the marks of the user's language."""
    pattern = tr("1,234.5")  # translated to show a language's separators
    return digits.translate({ord(","): pattern[1], ord("."): pattern[-2]})


class GridwellError(Exception):
    """A failure whose message is written for the user."""


class InputError(GridwellError, ValueError):
    """Data or parameters that cannot be planned. The message names the cause and the remedy."""


class InvalidPlanError(GridwellError):
    """A plan failed the independent check, which is a fault in Gridwell."""


class Cancelled(GridwellError):
    """The user stopped the run."""
