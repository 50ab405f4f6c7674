"""Dimensioned views, drawn in mm with y downwards, and scaled to fit side by side in one SVG."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import groupby, pairwise

Point = tuple[float, float]

WIDTH, _HEIGHT = 680.0, 330.0
_MARGIN, _TIER, _LETTER = 52.0, 17.0, 5.6  # pixels
MEMBER, PLATE, WELD, HIDDEN, CENTRE, BOLT = "member", "plate", "weld", "hidden", "cut", "bolt"  # CSS classes


def length_text(length: float) -> str:
    return f"{round(length, 1):g}"


@dataclass
class View:
    title: str
    lines: list[tuple[str, list[Point], bool]] = field(default_factory=list)
    circles: list[tuple[str, float, float, float]] = field(default_factory=list)
    chains: dict[str, list[list[float]]] = field(default_factory=dict)  # by side, innermost first

    def polygon(self, style: str, points: Iterable[Point]) -> None:
        self.lines.append((style, list(points), True))

    def line(self, style: str, *points: Point) -> None:
        self.lines.append((style, list(points), False))

    def box(self, style: str, left: float, top: float, width: float, depth: float) -> None:
        self.polygon(
            style, [(left, top), (left + width, top), (left + width, top + depth), (left, top + depth)]
        )

    def bolts(self, xs: Iterable[float], ys: Sequence[float], diameter: float, style: str = BOLT) -> None:
        self.circles += [(style, x, y, diameter / 2) for x in xs for y in ys]

    def dimension(self, side: str, *marks: float) -> None:
        """A chain through these positions, on the top, bottom, left or right."""
        if len(places := sorted({round(mark, 6) for mark in marks})) > 1:
            self.chains.setdefault(side, []).append(places)

    def bounds(self) -> tuple[float, float, float, float]:
        points = [point for _, each, _ in self.lines for point in each]
        points += [(x + way * r, y + way * r) for _, x, y, r in self.circles for way in (-1, 1)]
        xs, ys = zip(*points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


def _spans(marks: list[float]) -> list[tuple[float, float, str]]:
    """Equal neighbours are written once, as `3 × 70`."""
    spans = []
    for text, run in groupby(pairwise(marks), key=lambda pair: length_text(pair[1] - pair[0])):
        pairs = list(run)
        if len(pairs) > 2:
            spans.append((pairs[0][0], pairs[-1][1], f"{len(pairs)} × {text}"))
        else:
            spans += [(start, end, text) for start, end in pairs]
    return spans


def _chain(marks: list[float], origin: float, scale: float, level: float, side: str) -> str:
    """Drawn as if it ran across the page at `level`. One at a side is then turned."""
    upright = side in ("left", "right")
    way = -1.0 if upright else 1.0
    places = [way * (origin + scale * mark) for mark in marks]
    ticks = "".join(f"M{x:.1f} {level - 4:.1f}v8m-2.5 -1.5l5 -5" for x in places)
    parts, clear = [f'<path class="dim" d="M{places[0]:.1f} {level:.1f}H{places[-1]:.1f}{ticks}"/>'], -1e9
    labels = sorted((way * (origin + scale * (start + end) / 2), text) for start, end, text in _spans(marks))
    for middle, text in labels:
        half = _LETTER * len(text) / 2 + 1.5
        middle = max(middle, clear + half)  # a crowded figure moves along
        clear = middle + half
        parts.append(f'<text x="{middle:.1f}" y="{level - 5:.1f}" text-anchor="middle">{text}</text>')
    return f'<g transform="rotate(-90)">{"".join(parts)}</g>' if upright else "".join(parts)


def _draw(view: View, middle: float, scale: float, highest: float, depth: float) -> str:
    left, top, right, bottom = view.bounds()
    x0, y0 = middle - scale * (left + right) / 2, _MARGIN - scale * highest
    parts = []
    for style, points, closed in view.lines:
        path = " ".join(f"{x0 + scale * x:.1f} {y0 + scale * y:.1f}" for x, y in points)
        parts.append(f'<path class="{style}{"" if closed else " open"}" d="M{path}{"z" * closed}"/>')
    for style, x, y, r in view.circles:
        centre = f'cx="{x0 + scale * x:.1f}" cy="{y0 + scale * y:.1f}"'
        parts.append(f'<circle class="{style}" {centre} r="{scale * r:.1f}"/>')
    levels = {
        "top": y0 + scale * top - 9,
        "left": x0 + scale * left - 9,
        "bottom": y0 + scale * bottom + 20,
        "right": x0 + scale * right + 20,
    }
    for side, chains in view.chains.items():
        for tier, marks in enumerate(chains):
            level = levels[side] + tier * (-_TIER if side in ("top", "left") else _TIER)
            parts.append(_chain(marks, y0 if side in ("left", "right") else x0, scale, level, side))
    place = f'x="{middle:.1f}" y="{2 * _MARGIN + depth + 6:.1f}"'
    parts.append(f'<text class="title" {place} text-anchor="middle">{escape(view.title)}</text>')
    return "".join(parts)


def as_svg(views: Sequence[View]) -> tuple[str, int]:
    """The contents of an SVG `WIDTH` wide, and its height. The views share one scale and level."""
    lefts, tops, rights, bottoms = zip(*(view.bounds() for view in views), strict=True)
    widths = [right - left for left, right in zip(lefts, rights, strict=True)]
    across, down = max(sum(widths), 1.0), max(max(bottoms) - min(tops), 1.0)
    scale = min((WIDTH - 2 * _MARGIN * len(views)) / across, _HEIGHT / down, 2.0)
    spare, start, parts = (WIDTH - scale * across) / len(views), 0.0, []
    for view, width in zip(views, widths, strict=True):
        parts.append(_draw(view, start + (scale * width + spare) / 2, scale, min(tops), scale * down))
        start += scale * width + spare
    return "".join(parts), int(2 * _MARGIN + scale * down + 12)
