"""Rows for the tests, from outside dimensions, and compiled ways into the routines."""

import math

import numpy as np
import polars as pl

from steelsieve.catalog.effective import pack_shapes, with_effective
from steelsieve.kernels.asnzs4600.effective.section import FIRST_YIELD, effective_area, effective_modulus

UP, DOWN, RIGHT, LEFT = (0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0)


def row(points, t, ri=0.0, fy=450.0, shape="polyline", **more):
    vertices = [float(value) for point in points for value in point]
    sizes = {"t": float(t), "ri": float(ri), "fy": float(fy), "sheets": 1.0, "theta": 0.0}
    return {"shape": shape, "vertices": vertices, **sizes, **more}


def purlin(kind, d, top, bottom, lip, t, ri, fy=450.0, angle=90.0, **more):
    """A Cee or a Zed. Flanges and lips are measured to where their outer faces meet."""
    h, side, turn = d - t, 1 if kind == "cee" else -1, math.radians(angle)
    inset = t / 2 * math.tan(turn / 2) if lip else 0.0
    top, bottom, c = top - t / 2 - inset, bottom - t / 2 - inset, lip - inset
    points = [(side * bottom, 0), (0, 0), (0, h), (top, h)]
    if lip:
        out, up = c * math.cos(turn), c * math.sin(turn)
        points = [(side * (bottom + out), up), *points, (top + out, h - up)]
    return row(points, t, ri, fy, f"{'lipped' if lip else 'plain'}-{kind}", **more)


def hat(d, crown, brim, t, ri, fy=450.0):
    h, w, c = d - t, crown - t, brim - t / 2
    return row([(-c, 0), (0, 0), (0, h), (w, h), (w, 0), (w + c, 0)], t, ri, fy, "top-hat")


def packed(section, *hole):
    shapes, plates = pack_shapes(pl.DataFrame([section]), *hole)
    return shapes[0], plates


def area(section, f=None, hole=()):
    return effective_area(*packed(section, *hole), f or section["fy"])


def modulus(section, toward=UP, f=None, rule=FIRST_YIELD, hole=()):
    return effective_modulus(*packed(section, *hole), *toward, f or section["fy"], rule)


def summary(section):
    found = with_effective(pl.DataFrame([section])).row(0, named=True)
    return {name: np.array(value) if isinstance(value, list) else value for name, value in found.items()}
