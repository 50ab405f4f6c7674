"""The matrices of simply supported strips that buckle in one half-wave.

Across a strip, movement in its plane is linear and movement out of it is cubic.
"""

import math

import numpy as np

from steelsieve.kernels.finite_strip.mesh import FREEDOMS, TURN, WARP, X, Y
from steelsieve.kernels.jit import Record, Records, routine

POISSON = 0.3

# Four points integrate every product exactly.
_points, _weights = np.polynomial.legendre.leggauss(4)
_GAUSS = np.column_stack([0.5 + 0.5 * _points, 0.5 * _weights])

# Movement across the strip (u), along the member (v) and out of the plane (w), and their slopes across it.
_U, _DU, _V, _DV, _W, _DW, _DDW = range(7)


@routine
def _shape_functions(node: Record, b: float, xi: float) -> None:
    """Each movement at the fraction `xi` of the width b, for a unit of each of the strip's freedoms."""
    rows, cos, sin = node.rows, node.dx / b, node.dy / b
    rows[_U, X], rows[_U, Y], rows[_U, FREEDOMS + X], rows[_U, FREEDOMS + Y] = xi * cos, xi * sin, cos, sin
    rows[_DU, X], rows[_DU, Y] = cos / b, sin / b
    rows[_V, WARP], rows[_V, FREEDOMS + WARP], rows[_DV, WARP] = xi, 1.0, 1.0 / b
    w, dw, ddw = xi * xi * (3.0 - 2.0 * xi), 6.0 * xi * (1.0 - xi) / b, (6.0 - 12.0 * xi) / (b * b)
    rows[_W, X], rows[_W, Y], rows[_W, TURN] = -sin * w, cos * w, b * xi * xi * (xi - 1.0)
    rows[_DW, X], rows[_DW, Y], rows[_DW, TURN] = -sin * dw, cos * dw, xi * (3.0 * xi - 2.0)
    rows[_DDW, X], rows[_DDW, Y], rows[_DDW, TURN] = -sin * ddw, cos * ddw, (6.0 * xi - 2.0) / b
    rows[_W, FREEDOMS + X], rows[_W, FREEDOMS + Y], rows[_W, FREEDOMS + TURN] = -sin, cos, b * xi
    rows[_DW, FREEDOMS + TURN] = 1.0


@routine
def assemble(nodes: Records, t: float, E: float) -> None:
    """The five matrices, which serve every half-wavelength, for the stresses at the nodes."""
    membrane, shear = E * t / (1.0 - POISSON**2), E * t / (2.0 + 2.0 * POISSON)
    D, twist = membrane * t * t / 12.0, shear * t * t / 3.0
    for index in range(len(nodes)):
        node = nodes[index]
        K, G, rows, b = node.K, node.G, node.rows, math.hypot(node.dx, node.dy)
        for at in range(64):
            K[0, at] = K[1, at] = K[2, at] = K[3, at] = G[at] = rows[at // 8, at % 8] = 0.0
        for point in range(len(_GAUSS) if index else 0):
            xi, weight = _GAUSS[point, 0], _GAUSS[point, 1] * b
            force = t * (xi * node.stress + (1.0 - xi) * nodes[index - 1].stress)
            _shape_functions(node, b, xi)
            for i in range(8):
                u, du, v = weight * rows[_U, i], weight * rows[_DU, i], weight * rows[_V, i]
                dv, w = weight * rows[_DV, i], weight * rows[_W, i]
                dw, ddw = weight * rows[_DW, i], weight * rows[_DDW, i]
                for j in range(8):
                    at = 8 * i + j
                    uu, vv, ww = u * rows[_U, j], v * rows[_V, j], w * rows[_W, j]
                    K[0, at] += membrane * du * rows[_DU, j] + shear * dv * rows[_DV, j]
                    K[0, at] += D * ddw * rows[_DDW, j]
                    K[1, at] += shear * (u * rows[_DV, j] + dv * rows[_U, j])
                    K[1, at] -= POISSON * membrane * (du * rows[_V, j] + v * rows[_DU, j])
                    K[2, at] += membrane * vv + shear * uu + twist * dw * rows[_DW, j]
                    K[2, at] -= POISSON * D * (w * rows[_DDW, j] + ddw * rows[_W, j])
                    K[3, at] += D * ww
                    G[at] += force * (uu + vv + ww)
        for i in range(8):
            node.force[i] = math.cos(8.0 * index + i)  # a first guess with no symmetry
