"""Draws a cold-formed section from its row of the catalogue."""

import math

import numpy as np

from steelsieve.catalog.shapes import BACK_TO_BACK, TUBE
from steelsieve.kernels.thin_walled.outline import TOES, TOP
from steelsieve.kernels.thin_walled.strips import leg, set_back, turn_at
from steelsieve.report.sheet.model import Outline
from steelsieve.report.sheet.standard import Row

_ALONG_A_BEND = np.linspace(0.0, 1.0, 5)[:, None]


def _centreline(row: Row) -> np.ndarray:
    """Each bend is a parabola between its tangent points, which a drawing cannot tell from an arc."""
    vertices, s = np.reshape(row["vertices"], (-1, 2)), _ALONG_A_BEND
    points = [vertices[:1]]
    for index in range(1, len(vertices) - 1):
        back = set_back(row["ri"] + row["t"] / 2, turn_at(vertices, index))
        before, after = (np.array(leg(vertices, start)[:2]) for start in (index - 1, index))
        points.append(vertices[index] + back * (s**2 * after - (1.0 - s) ** 2 * before))
    return np.concatenate([*points, vertices[-1:]])


def _path(row: Row) -> str:
    if row["shape"] == TUBE:
        radius = (row["d"] - row["t"]) / 2
        half = f"a{radius:g} {radius:g} 0 0 0 0 "
        return f"M{row['d'] / 2:g} {row['t'] / 2:g}{half}{2 * radius:g}{half}{-2 * radius:g}"
    sheets = [_centreline(row) * (1.0, -1.0)]
    if row["shape"] == BACK_TO_BACK:
        sheets.append(sheets[0] * (-1.0, 1.0) - (row["t"], 0.0))
    every = np.concatenate(sheets)
    corner = (every.min(axis=0) + every.max(axis=0) - (row["b"], row["d"])) / 2
    return "".join("M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in sheet - corner) for sheet in sheets)


def outline_of(row: Row) -> Outline:
    x, y = row["b"] - row["Iy"] / row["Zc"][TOES], row["Ix"] / row["Zc"][TOP]
    # The shear centre is placed along the principal axes.
    cosine, sine = math.cos(row["theta"]), math.sin(row["theta"])
    across, up = row["x0"] * cosine - row["y0"] * sine, row["y0"] * cosine + row["x0"] * sine
    return Outline(_path(row), row["b"], row["d"], row["t"], (x, y), (x + across, y - up))
