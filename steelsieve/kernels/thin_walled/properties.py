"""Properties of an open section along its mid-line, bends included (AS/NZS 4600 2.1.2.1 and Appendix E)."""

import math

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.records import Floats, record
from steelsieve.kernels.thin_walled.outline import DIRECTIONS, TOES, TOP_1, toward_compression
from steelsieve.kernels.thin_walled.strips import end_of, lay_strips

# Two sheets are Cees back to back. `hole` is the depth over which each web has no thickness.
MAKE_UP = record(("sheets", "i8"), ("hole", "f8"))

PROPERTIES = record(
    *((name, "f8") for name in ("Ag", "Ix", "Iy", "Ixy", "J", "Iw", "I1", "I2")),
    ("theta", "f8"),  # anticlockwise from x to axis 1, the principal axis nearer x
    ("x0", "f8"),  # from the centroid to the shear centre, along axes 1 and 2
    ("y0", "f8"),
    ("m", "f8"),  # along x, from the shear centre to the middle of the web
    ("omega", "f8"),  # the greatest normalised sectorial coordinate
    ("flange_share", "f8"),  # of Ix, from flats within 45 degrees of horizontal
    # By direction: from the centroid to the outer face in compression, the elastic moduli to that face and
    # the opposite one, the plastic modulus, and Cs times the monosymmetry constant.
    *((name, "f8", (DIRECTIONS,)) for name in ("reach", "Zc", "Zt", "S", "beta")),
)

_NEGLIGIBLE = 1e-9  # relative; anything smaller is rounding error
_GAUSS = 0.5 / math.sqrt(3)  # two points this far from a strip's middle integrate a cubic exactly
_BISECTIONS = 32


@kernel
def outline_properties(
    outlines: Records, vertices: Floats, make_ups: Records, strips: Records, results: Records
) -> None:
    """`strips` is scratch, with STRIPS_PER_VERTEX for each vertex of each sheet of the largest outline."""
    for index in range(len(outlines)):
        section_properties(outlines[index], vertices, make_ups[index], strips, results[index])


@routine
def section_properties(
    outline: Record, vertices: Floats, make_up: Record, strips: Records, out: Record
) -> None:
    """The outline must be sound (see `defects`), and the hole must fit in its flat."""
    own = vertices[outline.first_vertex : outline.end_vertex]
    count, hole = lay_strips(own, outline, make_up.hole, strips)
    _sweep_from_web(strips[:count], hole, outline.t)
    if make_up.sheets == 2:
        _mirror(strips, count)
    strips = strips[: count * make_up.sheets]
    xc, yc = _centre(strips, out)
    out.J = out.Ag * outline.t**2 / 3  # Figure E1, note 1

    Iwx, Iwy, Iww, Qx, Qy = _integrate(strips, out)
    determinant = out.Ix * out.Iy - out.Ixy**2
    dx, dy = (Iwy * out.Iy - Iwx * out.Ixy) / determinant, (Iwy * out.Ixy - Iwx * out.Ix) / determinant
    out.Iw = abs(Iww - dx * Iwy + dy * Iwx)  # an angle's is rounding error, of either sign
    out.m = outline.t / 2 - dx
    out.omega = _greatest_omega(strips, dx, dy)

    _principal_axes(out)
    size = math.sqrt((out.Ix + out.Iy) / out.Ag)
    cos, sin = math.cos(out.theta), math.sin(out.theta)
    xs, ys = dx - xc, dy - yc
    out.x0, out.y0 = (
        _unless_negligible(xs * cos + ys * sin, size),
        _unless_negligible(ys * cos - xs * sin, size),
    )
    beta_x = _unless_negligible(monosymmetry(Qy * cos - Qx * sin, out.I1, out.y0), size)
    beta_y = _unless_negligible(monosymmetry(Qx * cos + Qy * sin, out.I2, out.x0), size)
    for direction in range(0, DIRECTIONS, 2):
        _moduli(strips, outline.t, direction, out)
        # Compression on the positive side of an axis has Cs = -1 (D2.1.1(4)).
        beta = beta_x if direction % 4 < TOES else beta_y
        out.beta[direction], out.beta[direction + 1] = 0.0 - beta, beta


@clause
def monosymmetry(third_moment: float, second_moment: float, shear_centre: float) -> float:
    """E2(1) and E2(2). `third_moment` is the integral of the coordinate times x² + y²."""
    return third_moment / second_moment - 2 * shear_centre


@clause
def _unless_negligible(value: float, scale: float) -> float:
    return 0.0 if abs(value) < _NEGLIGIBLE * scale else value


@clause
def _point(strip: Record, along: float) -> tuple[float, float, float]:
    """x, y and omega at a fraction of a strip's length."""
    run = along * strip.length
    return strip.x + strip.ux * run, strip.y + strip.uy * run, strip.omega + strip.lever * run


@routine
def _sweep_from_web(strips: Records, hole: int, t: float) -> None:
    """Move the origin to the back of the web, and measure omega about it from the web's middle."""
    x, y, _ = _point(strips[hole], 0.5)
    omega = 0.0
    for index in range(len(strips)):
        strip = strips[index]
        strip.x, strip.y, strip.omega = strip.x - x + t / 2, strip.y - y, omega
        strip.lever = strip.x * strip.uy - strip.y * strip.ux
        omega += strip.lever * strip.length
    _, _, at_web = _point(strips[hole], 0.5)
    for index in range(len(strips)):
        strips[index].omega -= at_web


@routine
def _mirror(strips: Records, count: int) -> None:
    for index in range(count):
        strip, twin = strips[index], strips[count + index]
        twin.x, twin.ux, twin.omega, twin.lever = -strip.x, -strip.ux, -strip.omega, -strip.lever
        twin.y, twin.uy, twin.length = strip.y, strip.uy, strip.length
        twin.area, twin.straight = strip.area, strip.straight


@routine
def _centre(strips: Records, out: Record) -> tuple[float, float]:
    """Find Ag, and measure x, y and omega from their means. Gives the centroid."""
    Ag = xc = yc = mean = 0.0
    for index in range(len(strips)):
        x, y, omega = _point(strips[index], 0.5)
        dA = strips[index].area
        Ag, xc, yc, mean = Ag + dA, xc + x * dA, yc + y * dA, mean + omega * dA
    out.Ag, xc, yc, mean = Ag, xc / Ag, yc / Ag, mean / Ag
    for index in range(len(strips)):
        strip = strips[index]
        strip.x, strip.y, strip.omega = strip.x - xc, strip.y - yc, strip.omega - mean
    return xc, yc


@routine
def _integrate(strips: Records, out: Record) -> tuple[float, float, float, float, float]:
    """Find the second moments. Gives the integrals of omega times x, y and omega, and of x r² and y r²."""
    Ix = Iy = Ixy = flanges = Iwx = Iwy = Iww = Qx = Qy = 0.0
    for index in range(2 * len(strips)):
        strip = strips[index // 2]
        x, y, omega = _point(strip, 0.5 + _GAUSS if index % 2 else 0.5 - _GAUSS)
        dA = strip.area / 2
        Ix, Iy, Ixy = Ix + y * y * dA, Iy + x * x * dA, Ixy + x * y * dA
        Iwx, Iwy, Iww = Iwx + omega * x * dA, Iwy + omega * y * dA, Iww + omega * omega * dA
        Qx, Qy = Qx + x * (x * x + y * y) * dA, Qy + y * (x * x + y * y) * dA
        if strip.straight and abs(strip.uy) <= abs(strip.ux) + _NEGLIGIBLE:
            flanges += y * y * dA
    out.Ix, out.Iy, out.Ixy, out.flange_share = Ix, Iy, _unless_negligible(Ixy, Ix + Iy), flanges / Ix
    return Iwx, Iwy, Iww, Qx, Qy


@routine
def _greatest_omega(strips: Records, dx: float, dy: float) -> float:
    """With the pole moved by dx and dy."""
    greatest = 0.0
    for index in range(2 * len(strips)):
        x, y, omega = _point(strips[index // 2], float(index % 2))
        greatest = max(greatest, abs(omega - dx * y + dy * x))
    return greatest


@clause
def _principal_axes(out: Record) -> None:
    difference = _unless_negligible(out.Ix - out.Iy, out.Ix + out.Iy)
    sense = 1.0 if difference >= 0 else -1.0
    out.theta = 0.0 if out.Ixy == 0 else math.atan2(-2 * out.Ixy * sense, abs(difference)) / 2
    gain = -out.Ixy * math.tan(out.theta)
    out.I1, out.I2 = out.Ix + gain, out.Iy - gain


@routine
def _moduli(strips: Records, t: float, direction: int, out: Record) -> None:
    """For a direction and the next, which is its opposite."""
    ex, ey = toward_compression(direction, out.theta)
    ahead = behind = 0.0
    for index in range(2 * len(strips)):
        strip = strips[index // 2]
        x, y, _ = _point(strip, float(index % 2))
        to_face = t / 2 * abs(strip.ux * ey - strip.uy * ex)
        ahead, behind = max(ahead, to_face + x * ex + y * ey), max(behind, to_face - x * ex - y * ey)
    second_moment = out.Iy * ex * ex + out.Ix * ey * ey + 2 * out.Ixy * ex * ey
    opposite = direction + 1
    out.reach[direction], out.reach[opposite] = ahead, behind
    out.Zc[direction] = out.Zt[opposite] = second_moment / ahead
    out.Zt[direction] = out.Zc[opposite] = second_moment / behind
    if direction >= TOP_1 and out.theta == 0:
        out.S[direction] = out.S[opposite] = out.S[direction - TOP_1]
        return
    low, high, S = -behind, ahead, 0.0
    for _ in range(_BISECTIONS):
        cut = (low + high) / 2
        excess, S = _about_cut(strips, ex, ey, cut)
        low, high = (cut, high) if excess > 0 else (low, cut)
    out.S[direction] = out.S[opposite] = S


@clause
def _about_cut(strips: Records, ex: float, ey: float, cut: float) -> tuple[float, float]:
    """The area beyond a line less that short of it, and the moment of both about the line."""
    excess = moment = 0.0
    for index in range(len(strips)):
        strip = strips[index]
        x, y = end_of(strip)
        a, b = strip.x * ex + strip.y * ey - cut, x * ex + y * ey - cut
        if a * b >= 0:
            excess += math.copysign(strip.area, a + b)
            moment += strip.area * abs(a + b) / 2
        else:
            excess += strip.area * (a + b) / abs(a - b)
            moment += strip.area * (a * a + b * b) / (2 * abs(a - b))
    return excess, moment
