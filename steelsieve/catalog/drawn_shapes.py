"""Properties of the shapes that are integrated around their outlines, over arrays, in mm."""

from typing import Any

import numpy as np

from steelsieve.catalog import symmetric_shapes
from steelsieve.catalog.polygons import Floats, Polygon, arc
from steelsieve.catalog.properties import Outline, Properties
from steelsieve.catalog.torsion_constants import (
    corner_junction,
    one_flange_torsion_constant,
    open_torsion_constant,
    tee_junction,
)

QUARTER = np.pi / 2


def _integrated(polygon: Polygon, J: Floats, thickest: Floats, y0: Floats | float) -> Properties:
    """The polygon is in its principal axes. βx is by 5.6.1.2.2(b), where y points to the tension side."""
    x, y = polygon
    Ix, Iy = polygon.integral(0, 2), polygon.integral(2, 0)
    return Properties(
        Ag=polygon.integral(0, 0),
        Ix=Ix,
        Iy=Iy,
        Sx=polygon.plastic_modulus(),
        Sy=polygon.in_axes_at(QUARTER).plastic_modulus(),
        J=J,
        Iw=0.0,
        C=J / thickest,
        xL=-x.min(axis=1),
        y0=y0,
        beta_x=2 * y0 - (polygon.integral(2, 1) + polygon.integral(0, 3)) / Ix,
        yT=y.max(axis=1),
        Zx=Ix / np.abs(y).max(axis=1),
        Zy=Iy / np.abs(x).max(axis=1),
    )


def _upright_angle(outline: Outline) -> Polygon:
    """About its centroid, with the leg d rising from the heel and the leg b to the right."""
    d, b, t, _, r, r2, *_ = outline
    zero = np.zeros_like(d)
    # A toe radius greater than the thickness runs out at the back of the leg.
    run_out = np.arcsin(np.maximum(r2 - t, 0) / np.maximum(r2, t))
    return Polygon.through(
        (zero, zero),
        (b, zero),
        arc(b - r2, t - r2, r2, run_out, QUARTER),
        arc(t + r, t + r, r, 3 * QUARTER, 2 * QUARTER),
        arc(t - r2, d - r2, r2, 0.0, QUARTER - run_out),
        (zero, d),
    ).centred()


def angle(outline: Outline) -> Properties:
    """The shear centre is where the legs' mid-lines meet."""
    upright, t = _upright_angle(outline), outline.tw
    In, Ip = upright.integral(0, 2), upright.integral(2, 0)
    equal = outline.d == outline.b
    theta = np.where(equal, QUARTER, np.arctan2(-2 * upright.integral(1, 1), In - Ip)) / 2
    c_long, c_short = -upright.x.min(axis=1), -upright.y.min(axis=1)
    centre = Polygon.through((t / 2 - c_long, t / 2 - c_short)).in_axes_at(theta)
    J = one_flange_torsion_constant(outline, corner_junction)
    found = _integrated(upright.in_axes_at(theta), J, t, np.where(equal, 0.0, centre.y[:, 0]))
    beta_x = np.where(equal, 0.0, found.beta_x)
    return found._replace(
        x0=-centre.x[:, 0], beta_x=beta_x, theta=theta, In=In, Ip=Ip, c_long=c_long, c_short=c_short
    )


def double_angle(outline: Outline) -> Properties:
    """The legs d hang either side of the gap, from the legs b. The pair twists as a tee does."""
    d, b, t, *_ = outline
    one = angle(outline._replace(d=np.maximum(d, b), b=np.minimum(d, b)))
    x, y = _upright_angle(outline)
    right = Polygon(x[:, ::-1] - x.min(axis=1, keepdims=True) + outline.gap[:, None] / 2, -y[:, ::-1])
    # Closed, so that the path between the two angles is travelled once each way.
    pair = Polygon(*(np.hstack([each, each[:, :1]]) for each in right)).with_mirror_image()
    found = _integrated(pair, 2 * one.J, t, right.y.max(axis=1) - t / 2)
    return found._replace(
        Icy_share=1.0,
        In=np.where(d >= b, found.Ix, found.Iy),
        Ip=np.where(d >= b, found.Iy, found.Ix),
        c_long=one.c_long,
        c_short=one.c_short,
        r_single=np.sqrt(one.Iy / one.Ag),
        width=2 * b + outline.gap,
    )


def tee(outline: Outline) -> Properties:
    """The shear centre is in the middle of the flange."""
    d, b, tf, tw, r, *_ = outline
    fillet = arc(tw / 2 + r, d - tf - r, r, 2 * QUARTER, QUARTER)
    half = Polygon.through((tw / 2, np.zeros_like(d)), fillet, (b / 2, d - tf), (b / 2, d))
    polygon = half.with_mirror_image().centred()
    J = one_flange_torsion_constant(outline, tee_junction)
    return _integrated(polygon, J, np.maximum(tf, tw), polygon.y.max(axis=1) - tf / 2)._replace(Icy_share=1.0)


def mono_i(outline: Outline) -> Properties:
    """Three plates. The shear centre and Iw are thin-walled values (H4)."""
    d, b, tf, tw, *_ = outline
    b2, tf2 = outline.b2, outline.tf2
    bottom = ((b2 / 2, np.zeros_like(d)), (b2 / 2, tf2), (tw / 2, tf2))
    half = Polygon.through(*bottom, (tw / 2, d - tf), (b / 2, d - tf), (b / 2, d))
    polygon = half.with_mirror_image().centred()
    d1, df = d - tf - tf2, d - (tf + tf2) / 2
    share = tf * b**3 / (tf * b**3 + tf2 * b2**3)
    above, below = (1 - share) * df, share * df  # to each flange from the shear centre
    J = (
        open_torsion_constant(outline._replace(d=d1 + 2 * tf), tee_junction)
        + open_torsion_constant(outline._replace(d=d1 + 2 * tf2, b=b2, tf=tf2), tee_junction)
    ) / 2
    found = _integrated(polygon, J, np.max([tf, tf2, tw], axis=0), polygon.y.max(axis=1) - tf / 2 - above)
    omega = np.maximum(b * above, b2 * below) / 2
    return found._replace(Iw=tf * b**3 / 12 * df * above, omega=omega, Icy_share=share)


def _tapered_side(outline: Outline, face: Floats, tip: Floats) -> Polygon:
    """From the bottom toe to the top one, by way of the web's face. tf is halfway along the outstand."""
    d, _, tf, _, r, r2, *_ = outline
    slope = np.radians(outline.slope)

    def underside(x: Floats) -> Floats:
        return d / 2 - tf + (x - (face + tip) / 2) * np.tan(slope)

    root, toe = face + r, tip - r2
    x, y = Polygon.through(
        arc(root, underside(root) - r / np.cos(slope), r, 2 * QUARTER, QUARTER + slope),
        arc(toe, underside(toe) + r2 / np.cos(slope), r2, slope - QUARTER, 0.0),
        (tip, d / 2),
    )
    y = np.minimum(y, d[:, None] / 2)
    return Polygon(np.hstack([x[:, ::-1], x]), np.hstack([-y[:, ::-1], y]))


def channel(outline: Outline) -> Properties:
    """With parallel or taper flanges. Taper ones keep the J of parallel ones, which is the lower."""
    parallel, tapered = symmetric_shapes.channel(outline), (outline.slope > 0) | (outline.r2 > 0)
    if not tapered.any():
        return parallel
    d, b, tf, tw, *_ = outline
    back = np.zeros_like(d)
    side = _tapered_side(outline, tw, b)
    polygon = Polygon.through((side.x, side.y), (back, d / 2), (back, -d / 2)).centred()
    drawn = _integrated(polygon, parallel.J, np.maximum(tf, tw), 0.0)
    changed = {name: getattr(drawn, name) for name in ("Ag", "Ix", "Iy", "Sx", "Sy", "xL")}
    changed |= {"Iw": parallel.Iw * drawn.Iy / parallel.Iy, "x0": parallel.x0 * drawn.xL / parallel.xL}
    chosen: dict[str, Any] = {
        name: np.where(tapered, value, getattr(parallel, name)) for name, value in changed.items()
    }
    return parallel._replace(**chosen)


def taper_i(outline: Outline) -> Properties:
    """J is that of parallel flanges, which is the lower."""
    d, b, tf, tw, *_ = outline
    polygon = _tapered_side(outline, tw / 2, b / 2).with_mirror_image()
    found = _integrated(polygon, open_torsion_constant(outline, tee_junction), np.maximum(tf, tw), 0.0)
    return found._replace(Iw=found.Iy * (d - tf) ** 2 / 4, beta_x=0.0, omega=b * (d - tf) / 4)
