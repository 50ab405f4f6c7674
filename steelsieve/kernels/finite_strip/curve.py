"""A signature curve: the lowest buckling stress at given half-wavelengths, with its modes."""

from typing import NamedTuple

from steelsieve.kernels.finite_strip.eigen import lowest_stress
from steelsieve.kernels.finite_strip.mesh import X, Y, apply_stress, mesh_outline
from steelsieve.kernels.finite_strip.strips import assemble
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.records import Floats
from steelsieve.kernels.thin_walled.outline import COMPRESSION, toward_compression


class Curve(NamedTuple):
    lengths: Floats
    stresses: Floats
    movements: Floats  # by length, node, and x or y


@clause
def stress_direction(load: int, theta: float) -> tuple[float, float]:
    return (0.0, 0.0) if load == COMPRESSION else toward_compression(load, theta)


@routine
def load_strips(nodes: Records, t: float, E: float, load: int, theta: float) -> None:
    ux, uy = stress_direction(load, theta)
    apply_stress(nodes, t, ux, uy)
    assemble(nodes, t, E)


@kernel
def mesh_nodes(outline: Record, vertices: Floats, nodes: Records) -> int:
    return mesh_outline(outline, vertices, nodes)


@kernel
def trace_curve(nodes: Records, t: float, E: float, load: int, theta: float, curve: Curve) -> None:
    """Assembles a mesh and fills in `curve`. It is quickest when the lengths are in even ratios."""
    load_strips(nodes, t, E, load, theta)
    guess = 0.0
    for point in range(len(curve.lengths)):
        guess = curve.stresses[point] = lowest_stress(nodes, curve.lengths[point], guess, 0.0)
        if point:
            guess *= guess / curve.stresses[point - 1]
        for index in range(len(nodes)):
            curve.movements[point, index, X] = nodes[index].moved[X]
            curve.movements[point, index, Y] = nodes[index].moved[Y]
