"""A web as a plate: its dimensions, the least thickness that it may have, and its openings (5.10)."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness
from steelsieve.kernels.records import MINOR

WIDEST_PANEL = 3.0  # s / dp, 5.10.4.2
UNSTIFFENED_LIMIT = 180.0  # 5.10.1.1
OPENING_GAP = 3.0  # times Lw, 5.10.7.1


class Web(NamedTuple):
    """One of a number of like `webs`. Either flange may be loaded or compressed, so each takes the worse."""

    webs: float
    d1: float
    tw: float
    fy: float
    slenderness: float
    Aw: float
    tf: float
    d2: float  # the lesser; the greater is 2 d1 - d2
    outstand: float  # of the flanges either side; 0 unless it is a single I-section


@clause
def has_flanged_web(form: int) -> bool:
    return form <= r.CHANNEL or form in (r.RHS, r.BOX) or form >= r.DOUBLE_CHANNEL


@clause
def can_be_stiffened(form: int) -> bool:
    return has_flanged_web(form) and form != r.RHS


@clause
def is_hollow(form: int) -> bool:
    return form in (r.RHS, r.BOX)


@routine
def web_of(section: Record, axis: int) -> Web:
    """About y, a hollow section's flanges are its webs."""
    d1, tw, fy, tf = (
        section.d - section.tf - section.tf2,
        section.tw,
        section.fyw,
        min(section.tf, section.tf2),
    )
    if axis == MINOR:
        d1, tw, fy, tf = section.b - 2.0 * section.tw, section.tf, section.fy, section.tw
    d2, outstand = d1, 0.0
    if section.form == r.MONO_I:
        d2 = max(d1 - abs(d1 - 2.0 * (section.yT - section.tf)), 0.0)
    if section.form <= r.MONO_I:
        outstand = 0.5 * (min(section.b, section.b2) - tw)
    clear = section.form in (r.WELDED_I, r.MONO_I, r.RHS, r.BOX)
    Aw = (d1 if clear else section.d) * tw
    return Web(section.webs, d1, tw, fy, plate_slenderness(d1, tw, fy), Aw, tf, d2, outstand)


@clause
def longitudinal_count(detail: Record) -> int:
    """The column's choices are 1, 2 and 0, in that order."""
    return int(detail.longitudinal_stiffeners % 3)


@clause
def panel_depth(web: Web, longitudinal: int) -> float:
    """dp, with a stiffener 0.2 d2 from the compression flange and any second at the neutral axis (5.10.5)."""
    return web.d1 - (0.0 if longitudinal == 0 else 0.2 if longitudinal == 1 else 0.5) * web.d2


@clause
def is_stiffened(web: Web, detail: Record) -> bool:
    """5.10.4.2."""
    return bool(detail.stiffener_spacing <= WIDEST_PANEL * panel_depth(web, longitudinal_count(detail)))


@routine
def slenderness_limit(aspect: float, longitudinal: int) -> float:
    """The most that (d1/t) √(fy/250) may be in a stiffened web with this s/d1: 5.10.4.1 and 5.10.5."""
    if longitudinal == 2 and aspect <= 1.5:
        return 400.0
    wide, close = (250.0, 340.0) if longitudinal > 0 and aspect <= 2.4 else (200.0, 270.0)
    return close if aspect <= 0.74 else wide / min(aspect, 1.0)


class Opening(NamedTuple):
    """Holes centred in each web, anywhere along it. The factors multiply Vv, Msx and Msy."""

    length: float
    Lw: float
    largest: float
    pitch: float
    allowed: bool
    lever: float  # from the hole's centre to the further neutral axis, elastic or plastic
    shear_factor: float
    major_factor: float
    minor_factor: float


@routine
def opening(section: Record, web: Web, detail: Record) -> Opening:
    """5.10.7.1, which asks for no deduction. The steel that a hole takes is left out all the same."""
    h, round_hole = detail.web_hole_depth, math.isnan(detail.web_hole_length)
    length = h if round_hole else detail.web_hole_length
    Lw = h if round_hole else math.hypot(h, length)
    largest = (0.33 if longitudinal_count(detail) > 0 and is_stiffened(web, detail) else 0.10) * web.d1
    closest = length + OPENING_GAP * Lw
    pitch = closest if math.isnan(detail.web_hole_spacing) else detail.web_hole_spacing
    unbalanced = abs(section.b * section.tf - section.b2 * section.tf2) * (section.form == r.MONO_I)
    lever = 0.5 * max(web.d1 - web.d2, min(unbalanced / web.tw, web.d1))
    left = max(1.0 - h / web.d1, 1e-9)
    major = max(1.0 - web.webs * h * web.tw * (lever + 0.25 * h) / section.Sx, 1e-9)
    # An I-section's web is on the y-axis. Any other is a flange to it.
    minor = 1.0 if section.form <= r.MONO_I else left
    return Opening(length, Lw, largest, pitch, Lw <= largest and pitch >= closest, lever, left, major, minor)
