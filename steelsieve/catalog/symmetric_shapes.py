"""Properties in closed form of the shapes that are symmetric about x, over arrays, in mm."""

import numpy as np

from steelsieve.catalog.polygons import Floats
from steelsieve.catalog.properties import Outline, Properties
from steelsieve.catalog.torsion_constants import (
    corner_junction,
    open_torsion_constant,
    rectangle_torsion_constant,
    tee_junction,
)


def _strip(width: Floats, near: Floats | float, far: Floats) -> Floats:
    """Area, first moment and second moment about an axis of a rectangle lying between two offsets."""
    return np.array([width * (far**power - near**power) / power for power in (1, 2, 3)])


def _fillet(r: Floats, corner: Floats, toward: int) -> Floats:
    """The same for the piece between a right angle and an arc, which runs `toward` +1 or -1 from it."""
    area = (1 - np.pi / 4) * r**2
    first = toward * (5 / 6 - np.pi / 4) * r**3
    second = (1 - 5 * np.pi / 16) * r**4
    return np.array([area, area * corner + first, area * corner**2 + 2 * corner * first + second])


def _open_about_x(outline: Outline, fillets: int) -> Floats:
    """Ag, Sx and Ix of two equal flanges and a web, with this many fillets under each flange."""
    d, b, tf, tw, r, *_ = outline
    inner = d / 2 - tf
    return 2 * (_strip(b, inner, d / 2) + _strip(tw, 0, inner) + fillets * _fillet(r, inner, -1))


def i_section(outline: Outline) -> Properties:
    d, b, tf, tw, r, *_ = outline
    Ag, Sx, Ix = _open_about_x(outline, fillets=2)
    _, Sy, Iy = 2 * (_strip(d, 0, tw / 2) + _strip(2 * tf, tw / 2, b / 2) + 2 * _fillet(r, tw / 2, +1))
    J = open_torsion_constant(outline, tee_junction)
    Iw = Iy * (d - tf) ** 2 / 4
    return Properties(Ag, Ix, Iy, Sx, Sy, J, Iw, J / np.maximum(tf, tw), b / 2, omega=b * (d - tf) / 4)


def channel(outline: Outline) -> Properties:
    d, b, tf, tw, r, *_ = outline
    Ag, Sx, Ix = _open_about_x(outline, fillets=1)
    _, first, second = _strip(d, 0, tw) + _strip(2 * tf, tw, b) + 2 * _fillet(r, tw, +1)
    xL = first / Ag
    Iy = second - Ag * xL**2
    J = open_torsion_constant(outline, corner_junction)
    # Thin-walled results, written in the whole section's properties so that they count the fillets.
    half_lever, web_to_centroid = (d - tf) / 2, xL - tw / 2
    web_to_shear_centre = web_to_centroid * half_lever**2 * Ag / Ix
    Iw = half_lever**2 * (Iy - Ag * web_to_centroid * (web_to_shear_centre - web_to_centroid))
    Sy = _channel_plastic_modulus(outline, Ag, xL)
    x0 = web_to_centroid + web_to_shear_centre
    omega = half_lever * np.maximum(web_to_shear_centre, b - tw / 2 - web_to_shear_centre)
    return Properties(Ag, Ix, Iy, Sx, Sy, J, np.maximum(Iw, 0), J / np.maximum(tf, tw), xL, x0, omega=omega)


def _channel_plastic_modulus(outline: Outline, Ag: Floats, xL: Floats) -> Floats:
    """Sy. The equal-area axis may cut the fillets, so it is found by bisection."""
    low, high = np.zeros_like(Ag), outline.b
    for _ in range(40):
        cut = (low + high) / 2
        area, moment = _channel_beyond(outline, cut)
        low, high = np.where(area > Ag / 2, (cut, high), (low, cut))
    return 2 * moment - Ag * (xL - cut)


def _channel_beyond(outline: Outline, cut: Floats) -> tuple[Floats, Floats]:
    """The area on the toes' side of a line `cut` from the back of the web, and its moment about the line."""
    d, b, tf, tw, r, *_ = outline
    web, flange, to_fillet_tip = np.maximum(tw - cut, 0), b - cut, tw + r - cut
    reach = np.clip(to_fillet_tip, 0, r)
    rise = np.sqrt(r**2 - reach**2)
    fillet = r * reach - (reach * rise + r**2 * np.arctan2(reach, rise)) / 2
    fillet_about_tip = r * reach**2 / 2 + (rise**3 - r**3) / 3
    area = (d - 2 * tf) * web + 2 * tf * flange + 2 * fillet
    moment = (d - 2 * tf) * web**2 / 2 + tf * flange**2 + 2 * (fillet * to_fillet_tip - fillet_about_tip)
    return area, moment


def circular_hollow(outline: Outline) -> Properties:
    outside, inside = outline.d, outline.d - 2 * outline.tf
    Ag = np.pi / 4 * (outside**2 - inside**2)
    Ix = np.pi / 64 * (outside**4 - inside**4)
    Sx = (outside**3 - inside**3) / 6
    return Properties(Ag, Ix, Ix, Sx, Sx, 2 * Ix, 0.0, 4 * Ix / outside, outside / 2)


def _rounded_rectangle(depth: Floats, width: Floats, r: Floats) -> Floats:
    """Area, plastic modulus and second moment of a solid, about the axis along its width."""
    return 2 * (_strip(width, 0, depth / 2) - 2 * _fillet(r, depth / 2, -1))


def _closed(outline: Outline, J: Floats, C: Floats) -> Properties:
    d, b, tf, tw, r, *_ = outline
    d1, b1, ri = d - 2 * tf, b - 2 * tw, np.maximum(r - tf, 0)
    Ag, Sx, Ix = _rounded_rectangle(d, b, r) - _rounded_rectangle(d1, b1, ri)
    _, Sy, Iy = _rounded_rectangle(b, d, r) - _rounded_rectangle(b1, d1, ri)
    return Properties(Ag, Ix, Iy, Sx, Sy, J, 0.0, C, b / 2)


def rectangular_hollow(outline: Outline) -> Properties:
    """J and C add the wall's own stiffness, and its own stress, to Bredt's shear flow."""
    d, b, t, _, r, *_ = outline
    mean_radius = (r + np.maximum(r - t, 0)) / 2
    perimeter = 2 * (d + b - 2 * t) - 2 * (4 - np.pi) * mean_radius
    Am = (d - t) * (b - t) - (4 - np.pi) * mean_radius**2
    J = 4 * Am**2 * t / perimeter + perimeter * t**3 / 3
    return _closed(outline, J, C=J / (t + 2 * Am / perimeter))


def welded_box(outline: Outline) -> Properties:
    """Four plates with square, flush corners; J and C by Bredt."""
    d, b, tf, tw, *_ = outline
    Am = (d - tf) * (b - tw)
    J = 2 * Am**2 / ((b - tw) / tf + (d - tf) / tw)
    return _closed(outline, J, C=2 * Am * np.minimum(tf, tw))


def rectangular_bar(outline: Outline) -> Properties:
    d, b, *_ = outline
    Ag = d * b
    J, C = rectangle_torsion_constant(d, b), Ag**2 / (3 * d + 1.8 * b)
    return Properties(Ag, Ag * d**2 / 12, Ag * b**2 / 12, Ag * d / 4, Ag * b / 4, J, 0.0, C, b / 2)


def round_bar(outline: Outline) -> Properties:
    return circular_hollow(outline._replace(tf=outline.d / 2))


def threaded_rod(outline: Outline) -> Properties:
    """Ag is the shank's. The thread may run the whole length, so the rest are those of its stress area."""
    diameter = outline.d - 0.9382 * outline.pitch
    thread = round_bar(outline._replace(d=diameter))
    step = 10 ** (np.floor(np.log10(thread.Ag)) - 2)  # tabulated to three figures, as in Table C7.2
    Z = thread.Ix / (diameter / 2)
    return thread._replace(
        Ag=round_bar(outline).Ag, xL=outline.d / 2, Zx=Z, Zy=Z, tension_area=np.round(thread.Ag / step) * step
    )
