"""The signature curve and mode shapes of one outline."""

import numpy as np
import polars as pl

from steelsieve.catalog.outlines import pack_outlines
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.finite_strip.curve import Curve, mesh_nodes, trace_curve
from steelsieve.kernels.finite_strip.mesh import MOST_NODES_A_VERTEX, NODE


def mesh_of(row: pl.DataFrame) -> np.ndarray:
    """The NODE records of a table of one row. There are none if its bends do not fit."""
    outlines, vertices = pack_outlines(row)
    nodes = np.zeros(len(vertices) * MOST_NODES_A_VERTEX, NODE)
    return nodes[: mesh_nodes(outlines[0], vertices, nodes)]


def signature(
    nodes: np.ndarray, t: float, load: int, lengths: np.ndarray, theta: float = 0.0, E: float = E
) -> Curve:
    """The lowest buckling stress and its mode at each half-wavelength."""
    count = len(lengths)
    curve = Curve(np.array(lengths, np.float64), np.full(count, np.nan), np.zeros((count, len(nodes), 2)))
    if len(nodes):
        trace_curve(nodes, float(t), float(E), int(load), float(theta), curve)
    return curve
