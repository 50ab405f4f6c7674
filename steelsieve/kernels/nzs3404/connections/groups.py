"""Elastic forces in bolt groups (9.4.1) and weld groups (9.8). x is across and y is up, from the centroid."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import clause, routine
from steelsieve.kernels.working import AREA, LENGTH, LINE_FORCE, MODULUS, worked


class Grid(NamedTuple):
    """Fasteners in rows `pitch` apart and columns `gauge` apart. Forces "along" it run down the columns."""

    d_f: float
    d_h: float
    rows: float
    columns: float
    pitch: float
    gauge: float


class Shears(NamedTuple):
    along: float
    across: float
    resultant: float


@clause
def turned(grid: Grid) -> Grid:
    return Grid(grid.d_f, grid.d_h, grid.columns, grid.rows, grid.gauge, grid.pitch)


@clause
def span(count: float, spacing: float) -> float:
    """From the first of a line of fasteners to the last."""
    return (count - 1.0) * spacing


@worked(
    "Polar moment of the group",
    "9.4.1",
    "I_p = n_r * n_c * (s_p^2 * (n_r^2 - 1) + s_g^2 * (n_c^2 - 1)) / 12",
    AREA,
)
def polar_moment(n_r: float, n_c: float, s_p: float, s_g: float) -> float:
    return n_r * n_c * (s_p * s_p * (n_r * n_r - 1.0) + s_g * s_g * (n_c * n_c - 1.0)) / 12.0


@worked("Component of a fastener's force", "9.4.1", "V_i = V / n + M * r / I_p")
def eccentric_share(V: float, n: float, M: float, r: float, I_p: float) -> float:
    """r is square to the component. One fastener alone cannot resist a couple."""
    return V / n + M * r / I_p if I_p > 0.0 else math.inf


@worked("Share of each fastener", "9.4.1", "V_i = V / n")
def equal_share(V: float, n: float) -> float:
    return V / n


@worked("Resultant", "9.4.1", "V_f = sqrt(V_1^2 + V_2^2)")
def resultant(V_1: float, V_2: float) -> float:
    return math.sqrt(V_1 * V_1 + V_2 * V_2)


@clause
def fastener_force(grid: Grid, x: float, y: float, V: float, H: float, M: float) -> Shears:
    """On the fastener at (x, y), from V along y, H along x, and M turning x towards y."""
    n = grid.rows * grid.columns
    if M == 0.0:
        along, across = equal_share(V, n), equal_share(H, n)
    else:
        I_p = polar_moment(grid.rows, grid.columns, grid.pitch, grid.gauge)
        along, across = eccentric_share(V, n, M, x, I_p), eccentric_share(H, n, M, -y, I_p)
    return Shears(along, across, resultant(along, across))


@routine
def corner_force(grid: Grid, V: float, H: float, M: float) -> Shears:
    """The greatest force. Whatever the signs, both components add at one corner of a rectangle."""
    x, y = 0.5 * span(grid.columns, grid.gauge), -0.5 * span(grid.rows, grid.pitch)
    return fastener_force(grid, x, y, abs(V), abs(H), abs(M))


@clause
def sum_of_arms(count: float, spacing: float) -> float:
    """Σ|y| of one line of fasteners about its middle."""
    return spacing * math.floor(count * count / 4.0)


@worked("Tension from a moment", "9.4.2", "N_i = M / Σy")
def couple_share(M: float, Sigmay: float) -> float:
    """The fasteners on one side of the centroid share the tension equally (ASI Handbook 1)."""
    return M / Sigmay


@routine
def fastener_tension(grid: Grid, N: float, Mx: float, My: float) -> float:
    """The greatest tension out of the plane. Compression gives no relief."""
    tension = equal_share(N, grid.rows * grid.columns) if N > 0.0 else 0.0
    if Mx != 0.0:
        tension += couple_share(abs(Mx), grid.columns * sum_of_arms(grid.rows, grid.pitch))
    if My != 0.0:
        tension += couple_share(abs(My), grid.rows * sum_of_arms(grid.columns, grid.gauge))
    return tension


class Outline(NamedTuple):
    """Welds on the sides of a rectangle. Each side is 1 if it is welded, and otherwise 0."""

    depth: float
    width: float
    left: float
    right: float
    bottom: float
    top: float


class Lines(NamedTuple):
    """Properties of welds of unit throat. The centroid is from the bottom left corner."""

    L: float
    x: float
    y: float
    Ix: float
    Iy: float
    Ixy: float


class Actions(NamedTuple):
    """At the centroid. Mz turns x towards y; Mx pulls on the top, and My on the right."""

    Fx: float
    Fy: float
    Fz: float
    Mx: float
    My: float
    Mz: float


class LineForces(NamedTuple):
    x: float
    y: float
    z: float
    resultant: float


@worked("Length of weld", "9.8", "L_w = n_d * d + n_b * b", LENGTH)
def weld_length(n_d: float, d: float, n_b: float, b: float) -> float:
    return n_d * d + n_b * b


@worked("Polar moment of the welds", "9.8.1", "I_p = I_x + I_y", MODULUS)
def weld_polar_moment(I_x: float, I_y: float) -> float:
    return I_x + I_y


@routine
def line_properties(o: Outline) -> Lines:
    d, b = o.depth, o.width
    L = weld_length(o.left + o.right, d, o.bottom + o.top, b)
    x = (o.right * d * b + (o.bottom + o.top) * b * b / 2.0) / L
    y = (o.top * d * b + (o.left + o.right) * d * d / 2.0) / L
    Ix = (o.left + o.right) * d**3 / 3.0 + o.top * b * d * d - L * y * y
    Iy = (o.bottom + o.top) * b**3 / 3.0 + o.right * d * b * b - L * x * x
    Ixy = (o.right * d + o.top * b) * b * d / 2.0 - L * x * y
    return Lines(L, x, y, Ix, Iy, Ixy)


@worked("Force on the weld, in its plane", "9.8.1", "v = F / L_w + M * r / I_p", LINE_FORCE)
def line_share(F: float, L_w: float, M: float, r: float, I_p: float) -> float:
    return F / L_w + M * r / I_p


@worked(
    "Force on the weld, out of its plane",
    "9.8.2",
    "v_z = N / L_w + ((M_x * I_y - M_y * I_xy) * y + (M_y * I_x - M_x * I_xy) * x) / (I_x * I_y - I_xy^2)",
    LINE_FORCE,
)
def line_pull(
    N: float, L_w: float, M_x: float, M_y: float, x: float, y: float, I_x: float, I_y: float, I_xy: float
) -> float:
    return N / L_w + ((M_x * I_y - M_y * I_xy) * y + (M_y * I_x - M_x * I_xy) * x) / (I_x * I_y - I_xy * I_xy)


@worked("Resultant on the weld", "9.7.3.10", "v_w = sqrt(v_x^2 + v_y^2 + v_z^2)", LINE_FORCE)
def line_resultant(v_x: float, v_y: float, v_z: float) -> float:
    return math.sqrt(v_x * v_x + v_y * v_y + v_z * v_z)


@routine
def line_force(w: Lines, x: float, y: float, a: Actions) -> LineForces:
    """Force per unit length at (x, y) from the centroid."""
    I_p = weld_polar_moment(w.Ix, w.Iy)
    vx, vy = line_share(a.Fx, w.L, a.Mz, -y, I_p), line_share(a.Fy, w.L, a.Mz, x, I_p)
    if w.Iy > 0.0:
        vz = line_pull(a.Fz, w.L, a.Mx, a.My, x, y, w.Ix, w.Iy, w.Ixy)
    else:  # welds in one line cannot resist a moment about it
        vz = line_share(a.Fz, w.L, a.Mx, y, w.Ix) if a.My == 0.0 else math.inf
    return LineForces(vx, vy, vz, line_resultant(vx, vy, vz))


@routine
def worst_line_force(o: Outline, a: Actions) -> LineForces:
    """The greatest of each component and of the resultant. They are linear, so the ends govern."""
    w = line_properties(o)
    vx = vy = vz = worst = 0.0
    for corner in range(4):
        right, top = corner % 2 == 1, corner >= 2
        if (o.right if right else o.left) + (o.top if top else o.bottom) > 0.0:
            v = line_force(w, (o.width if right else 0.0) - w.x, (o.depth if top else 0.0) - w.y, a)
            vx, vy, vz = max(vx, abs(v.x)), max(vy, abs(v.y)), max(vz, abs(v.z))
            worst = max(worst, v.resultant) if v.resultant >= 0.0 else math.inf  # NaN must not be dropped
    return LineForces(vx, vy, vz, worst)


@worked("Force along the welds", "9.8.2", "v = V / (n * L_w)", LINE_FORCE)
def spread_along(V: float, n: float, L_w: float) -> float:
    return V / (n * L_w)


@worked("Force across the welds", "9.8.2", "v = (N / L_w + 6 * M / L_w^2) / n", LINE_FORCE)
def spread_across(N: float, M: float, n: float, L_w: float) -> float:
    """At the end of n like lines."""
    return (N / L_w + 6.0 * M / (L_w * L_w)) / n
