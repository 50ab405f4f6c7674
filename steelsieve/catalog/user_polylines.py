"""Reads the vertices of a user's polylines, and names any at which the sheet cannot be folded."""

import math
import re

import numpy as np
import polars as pl

from steelsieve.catalog.outlines import pack_outlines
from steelsieve.catalog.shapes import POLYLINE
from steelsieve.catalog.sheet_geometry import scratch_strips
from steelsieve.catalog.user_rows import GREATEST_LENGTH, UserRows
from steelsieve.kernels.thin_walled import defects

_Point = tuple[float, float]

MOST_VERTICES = 1000
_FORM = "Give the centreline's corners in order, as x y;x y;x y."
_MESSAGES = {
    defects.ZERO_LEG: ("{vertex} repeats {other}, which makes a leg of zero length.", "Remove one of them."),
    defects.DOUBLES_BACK: (
        "the polyline doubles back on itself at {vertex}.",
        "Draw a hem as two square bends, more than t apart.",
    ),
    defects.RADIUS_TOO_LARGE: (
        "the radius does not fit at {vertex}: the leg to {other} is too short for its bends.",
        "Lengthen the leg, or give a smaller ri. The centreline is rounded to ri + t/2.",
    ),
    defects.TOUCHES: (
        "the polyline crosses or touches itself: the part from {vertex} meets the part from {other}.",
        "Only open sections are covered. Keep their parts more than t apart, on the centreline.",
    ),
    defects.NO_BEND: ("the polyline has no bend between {vertex} and {other}.", _FORM),
}
_is_polyline = pl.col("shape") == POLYLINE


def read_vertices(part: UserRows) -> None:
    """Turn the text into lists, in mm. `numbers` counts the vertices kept as the user would, from 1."""
    part.refuse("vertices", _is_polyline & pl.col("vertices").is_null(), "no vertices are given.", _FORM)
    scale = part.columns.scale("vertices")
    vertices: list[list[float] | None] = [None] * part.rows.height
    numbers: list[list[int] | None] = [None] * part.rows.height
    texts = part.rows.with_row_index("place").filter(_is_polyline).select("place", "index", "vertices")
    for place, index, text in texts.drop_nulls().iter_rows():
        try:
            points = _parse(text, scale)
        except ValueError as error:
            _refuse_row(part, index, str(error), _FORM)
            continue
        kept = _corners(points)
        vertices[place] = [coordinate for corner in kept for coordinate in points[corner]]
        numbers[place] = [corner + 1 for corner in kept]
    part.rows = part.rows.with_columns(
        vertices=pl.Series(vertices, dtype=pl.List(pl.Float64)),
        numbers=pl.Series(numbers, dtype=pl.List(pl.Int64)),
    )


def check_polylines(part: UserRows) -> None:
    polylines = part.rows.filter("sound", _is_polyline)
    found, scale = find_defects(polylines), part.columns.scale("vertices")
    for place in np.flatnonzero(found["kind"] != defects.SOUND).tolist():
        row, defect = polylines.row(place, named=True), found[place]
        points = np.reshape(row["vertices"], (-1, 2)) / scale
        names = {
            role: "vertex {} ({:g} {:g})".format(row["numbers"][defect[role]], *points[defect[role]])
            for role in ("vertex", "other")
        }
        problem, remedy = _MESSAGES[defect["kind"]]
        _refuse_row(part, row["index"], problem.format(**names), remedy)


def find_defects(rows: pl.DataFrame) -> np.ndarray:
    """A DEFECT record for each row."""
    outlines, vertices = pack_outlines(rows)
    found = np.zeros(rows.height, defects.DEFECT)
    if rows.height:
        defects.outline_defects(outlines, vertices, scratch_strips(outlines), found)
    return found


def _refuse_row(part: UserRows, index: int, problem: str, remedy: str) -> None:
    part.refuse("vertices", pl.col("index") == index, lambda _: problem, remedy)


def _parse(text: str, scale: float) -> list[_Point]:
    points = []
    if text.count(";") > MOST_VERTICES:
        raise ValueError(f"it has more vertices than the limit of {MOST_VERTICES:,}.")
    for number, piece in enumerate(text.rstrip("; \t\r\n").split(";"), start=1):
        try:
            x, y = (
                round(float(word) * scale, 6) for word in re.split(r"\s*,\s*|\s+", piece.strip(" \t\r\n()"))
            )
        except ValueError:
            raise ValueError(f"vertex {number} ({piece.strip()[:40]}) is not two numbers.") from None
        if not (abs(x) <= GREATEST_LENGTH and abs(y) <= GREATEST_LENGTH):
            raise ValueError(f"vertex {number} ({piece.strip()[:40]}) is not within 10 m of the origin.")
        points.append((x, y))
    return points


def _corners(points: list[_Point]) -> list[int]:
    """All but the vertices that lie along a straight leg. A repeated one is kept, to be reported."""
    kept = [0]
    for index in range(1, len(points) - 1):
        before, here, after = (complex(*points[at]) for at in (kept[-1], index, index + 1))
        turn = (after - here) * (here - before).conjugate()
        repeated = points[index] in (points[index - 1], points[index + 1])
        if repeated or abs(math.atan2(turn.imag, turn.real)) >= defects.STRAIGHT:
            kept.append(index)
    return [*kept, len(points) - 1] if len(points) > 1 else kept
