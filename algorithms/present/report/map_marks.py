"""What is drawn over a map: the numbers of its sites, the north arrow and the scale bar."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.messages import tr
from ..palette import DARK
from .blocks import number
from .charts import WIDTH, round_step, svg_text

# In pixels.
_LARGEST_NUMBER, _SMALLEST_NUMBER = 17, 12
_LETTER_HEIGHT = 11
_CLEARANCE = np.array([5, 1])  # two numbers side by side would read as one
_SHORTEST_BAR = 70
_ARROW_INSET, _LETTER_OFFSET = 30, 18
_DIGIT = np.array([0.7, 0.85])  # its width and height, as shares of the font's size
_CROWDING = 110  # over the root of their count, the size at which numbers cover the same area
# Where a number may stand beside its site, in order of preference.
_SIDES = np.array([(1, -1), (1, 0), (-1, -1), (-1, 0), (0, -1), (1, 1), (-1, 1), (0, 1)])


def site_numbers(texts: Sequence[str], at: Floats, radius: float, height: float) -> tuple[str, int]:
    """Each beside its site, and clear of all others. One with no room is left out, so their count comes too."""
    size = round(float(np.clip(_CROWDING / max(len(texts), 1) ** 0.5, _SMALLEST_NUMBER, _LARGEST_NUMBER)))
    centres, halves = at, np.full(at.shape, radius * 0.8)
    marks = []
    for text, site in zip(texts, at):
        half = size * _DIGIT * (len(text), 1) / 2
        gaps = radius * np.where(_SIDES.all(axis=1), 0.85, 1.3)[:, None]
        for centre in site + _SIDES * (half + gaps):
            is_on_page = (centre >= half).all() and (centre + half <= (WIDTH, height)).all()
            if is_on_page and not (np.abs(centres - centre) < halves + half).all(axis=1).any():
                centres, halves = np.vstack([centres, centre]), np.vstack([halves, half + _CLEARANCE])
                marks.append(svg_text(centre[0], centre[1] + half[1] - 1, text))
                break
    return f'<g class="numbers" font-size="{size}">{"".join(marks)}</g>', len(marks)


def north_arrow(north: Floats) -> str:
    """`north` is a unit vector on the page."""
    centre = np.array([WIDTH - _ARROW_INSET, _ARROW_INSET])
    turn = np.degrees(np.arctan2(north[0], -north[1]))
    placing = f'transform="translate({centre[0]} {centre[1]}) rotate({turn:.1f})"'
    arrow = f'<path class="north" d="M0 -9l7 24l-7 -6l-7 6z" fill="{DARK}" {placing}/>'
    x, y = centre + _LETTER_OFFSET * north
    return arrow + svg_text(x, y + _LETTER_HEIGHT / 2, tr("N"))


def scale_bar(metres_per_pixel: float, height: float) -> str:
    metres = round_step(_SHORTEST_BAR * metres_per_pixel)
    length, y = metres / metres_per_pixel, height - 12
    label = f"{number(metres / 1000)} km" if metres >= 1000 else f"{number(metres)} m"
    bar = f'<path d="M14 {y - 6:.0f}v6h{length:.1f}v-6" fill="none" stroke="{DARK}" stroke-width="1.5"/>'
    return bar + svg_text(22 + length, y, label, "start")
