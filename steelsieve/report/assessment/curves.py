"""A backbone curve on a calculation sheet: its points, and a drawing."""

from collections.abc import Iterator

import polars as pl

from steelsieve.report.sheet.figures import number
from steelsieve.report.sheet.model import Block, Figure, Heading, Table

_WIDTH, _HEIGHT = 680, 190
_LEFT, _RIGHT, _TOP, _BOTTOM = 150.0, 540.0, 22.0, 160.0
_CLEAR = 34.0  # pixels between figures on an axis


def _drawing(points: pl.DataFrame) -> Figure:
    xs, ys = points["deformation"].to_list(), points["action"].to_list()
    across, up = (_RIGHT - _LEFT) / (max(xs) or 1.0), (_BOTTOM - _TOP) / max(ys)
    path = " ".join(f"{_LEFT + across * x:.1f} {_BOTTOM - up * y:.1f}" for x, y in zip(xs, ys, strict=True))
    parts = [
        f'<path class="axis open" d="M{_LEFT} {_TOP - 10}V{_BOTTOM}H{_RIGHT + 20}"/>',
        f'<path class="steel" stroke-width="2" d="M{path}"/>',
        f'<text x="{_RIGHT + 26}" y="{_BOTTOM + 3}">{points["deformation_unit"][0]}</text>',
        f'<text x="{_LEFT}" y="{_TOP - 14}" text-anchor="middle">{points["action_unit"][0]}</text>',
    ]
    free = 0.0
    for x in sorted(set(xs) - {0.0}):
        place = _LEFT + across * x
        parts.append(f'<path class="axis" d="M{place:.1f} {_BOTTOM}v4"/>')
        middle = max(place, free)
        parts.append(f'<text x="{middle:.1f}" y="{_BOTTOM + 16}" text-anchor="middle">{number(x)}</text>')
        free = middle + _CLEAR
    parts += [
        f'<text x="{_LEFT - 6}" y="{_BOTTOM - up * y + 3:.1f}" text-anchor="end">{number(y)}</text>'
        for y in sorted(set(ys))
    ]
    return Figure("".join(parts), _WIDTH, _HEIGHT, "The backbone curve")


def curve_blocks(backbones: pl.DataFrame) -> Iterator[Block]:
    """`backbones` are the rows of one item."""
    for (curve,), points in backbones.group_by("curve", maintain_order=True):
        first = points.row(0, named=True)
        kind = "Rotation" if first["deformation_unit"] == "mrad" else "Deformation"
        headers = [
            "Point",
            f"{kind} ({first['deformation_unit']})",
            f"{curve.capitalize()} ({first['action_unit']})",
        ]
        rows = [
            [str(n), number(x), number(y)]
            for n, x, y in points.select("point", "deformation", "action").rows()
        ]
        yield from (Heading(f"Backbone in {curve}"), _drawing(points), Table(headers, "lrr", rows))
