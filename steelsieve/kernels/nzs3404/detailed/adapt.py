"""Works out what one member makes of one section, before any load case is tried."""

import math

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.bending import LateralBuckling, lateral_buckling
from steelsieve.kernels.nzs3404.compression import modified_slenderness
from steelsieve.kernels.nzs3404.detailed import connections, struts
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.built_up import join_components
from steelsieve.kernels.nzs3404.detailed.frames.hooks import adapt_to_frame
from steelsieve.kernels.nzs3404.detailed.holes import deduct_holes
from steelsieve.kernels.nzs3404.detailed.varying.hooks import adapt_to_depth
from steelsieve.kernels.nzs3404.detailed.webs.hooks import adapt_web
from steelsieve.kernels.records import MAJOR, MINOR

LEGS = 2  # the second choice of `axes`
STEM_UP = 2  # the second choice of `stem`


@clause
def as_listed(lane: Record, section: Record, member: Record) -> None:
    lane.Ns, lane.Nt, lane.Vvy, lane.Vvx = section.Ns, section.Nt, section.Vvy, section.Vvx
    lane.Msx[0], lane.Msx[1], lane.Msy_toes, lane.Msy_web = (
        section.Msx_top,
        section.Msx_bottom,
        section.Msy_toes,
        section.Msy_web,
    )
    lane.beta_x[0], lane.beta_x[1] = section.beta_x, -section.beta_x
    lane.slenderness[MAJOR], lane.slenderness[MINOR] = (
        member.le[MAJOR] / section.rx,
        member.le[MINOR] / section.ry,
    )
    lane.alpha_st = lane.Nc_factor = lane.hole_factor = lane.end_factor = lane.minor_factor = 1.0
    lane.y_is_major = section.Iy > section.Ix * (1.0 + 1e-6)
    lane.Nom, lane.route, lane.spacing, lane.connector_force = math.inf, struts.NO_ECCENTRICITY, 0.0, 0.0
    lane.own_diagram = lane.either_hand = False
    lane.alternative, lane.out_of_scope, lane.rules, lane.traits = True, section.out_of_scope, 0, 0
    lane.rules_combination = -1
    for axis in range(2):
        lane.eccentricity[axis], lane.turn[axis, axis], lane.turn[axis, 1 - axis] = 0.0, 1.0, 0.0
    for check in range(n.CHECK_COUNT):
        lane.worst[check] = 0.0


@clause
def _turn_angle(lane: Record, section: Record, detail: Record) -> None:
    """5.7: moments about the legs, the connected one being upright, become principal ones."""
    theta = abs(section.theta)
    cosine, sine = math.cos(theta), math.sin(theta)
    if lane.connection == connections.SHORT_LEG:
        cosine, sine = sine, cosine
    lane.turn[0, 0], lane.turn[0, 1], lane.turn[1, 0], lane.turn[1, 1] = cosine, sine, -sine, cosine
    if detail.held_sideways:  # 5.7.1: the restraint's own force keeps the curvature about the level leg
        level = section.Ix * cosine**2 + section.Iy * sine**2
        lane.turn[0, 0], lane.turn[1, 0] = cosine * section.Ix / level, -sine * section.Iy / level
    # Which way the legs point is not known.
    lane.either_hand = detail.Mx > 0.0 and detail.My > 0.0


@clause
def take_weaker_senses(lane: Record, section: Record) -> None:
    """Of an angle, as no input says which toe a moment compresses."""
    if section.form == r.ANGLE:
        lane.Msx[0] = lane.Msx[1] = min(lane.Msx[0], lane.Msx[1])
        lane.Msy_toes = lane.Msy_web = min(lane.Msy_toes, lane.Msy_web)
        lane.beta_x[0] = lane.beta_x[1] = -abs(section.beta_x)


@clause
def _orient(lane: Record, section: Record, member: Record, detail: Record) -> None:
    if detail.stem == STEM_UP and section.form in (r.TEE, r.DOUBLE_ANGLE):
        lane.Msx[0], lane.Msx[1] = lane.Msx[1], lane.Msx[0]
        lane.beta_x[0], lane.beta_x[1] = lane.beta_x[1], lane.beta_x[0]
    take_weaker_senses(lane, section)
    bent = detail.Mx + detail.My > 0.0 or member.deflection_limit > 0.0
    if bent and section.form == r.ANGLE and detail.axes == LEGS:
        _turn_angle(lane, section, detail)
        lane.own_diagram = True
    if bent and member.tension_only and r.SOLID <= section.form <= r.ROD:
        lane.turn[0, 0] = lane.turn[1, 1] = 0.0
        lane.own_diagram, lane.traits = True, lane.traits | n.SAGS_FREELY


@clause
def is_bent_about_major_y(lane: Record, detail: Record) -> bool:
    return bool(lane.y_is_major and (detail.My > 0.0 or lane.eccentricity[MINOR] != 0.0))


@clause
def warping_about_y(section: Record) -> float:
    """Iw for bending about y, in which a pair of channels or I-sections are the flanges of one beam."""
    if section.form < r.DOUBLE_CHANNEL:
        return float(section.Iw)
    return float(section.Iw + section.Ix * (section.Iy / section.Ag - section.r_single**2))


@clause
def buckling_about_y(section: Record, member: Record) -> LateralBuckling:
    """5.6 where y is the major principal axis, under uniform moment. It is held sideways at Lex."""
    Ms, Le = min(section.Msy_toes, section.Msy_web), max(member.le[MAJOR], struts.SHORTEST)
    return lateral_buckling(Ms, section.Ix, section.J, warping_about_y(section), Le, 0.0)


@clause
def twists(form: int) -> bool:
    """Whether the shape's shear centre is so placed that it may twist before it bends."""
    return form in (r.MONO_I, r.TEE, r.ANGLE, r.DOUBLE_ANGLE)


@clause
def twist_length(member: Record) -> float:
    return float(
        max(member.le[MINOR], member.bay_end - member.bay_start) if math.isnan(member.lez) else member.lez
    )


@routine
def adapt(lane: Record, section: Record, member: Record, detail: Record) -> None:
    as_listed(lane, section, member)
    connections.connect(lane, section, detail)
    deduct_holes(lane, section, detail, connections.holed_thickness(section, lane.connection))
    _orient(lane, section, member, detail)
    lane.unloaded = struts.transverse_load(lane, section, member, detail).ignored
    if detail.compression > 0.0:
        struts.choose_route(lane, section, member, detail)
        if detail.stem == STEM_UP:
            lane.eccentricity[MAJOR] = -lane.eccentricity[MAJOR]
        if lane.route == struts.BY_MOMENT:
            lane.own_diagram, lane.either_hand = True, detail.Mx + detail.My > 0.0
    if section.components > 1.0:
        join_components(lane, section, detail, member.run_length)
    if is_bent_about_major_y(lane, detail):
        lane.minor_factor *= min(buckling_about_y(section, member).alpha_s, 1.0)
    lane.Msy_toes, lane.Msy_web = lane.minor_factor * lane.Msy_toes, lane.minor_factor * lane.Msy_web
    for axis in range(2):
        lane.lambda_n[axis] = modified_slenderness(lane.slenderness[axis], 1.0, section.kf, section.fy_axial)
    if twists(section.form):
        lane.Nom = struts.twisting(lane, section, twist_length(member)).Nom
    adapt_web(lane, section, member, detail)
    adapt_to_depth(lane, section, member, detail)
    adapt_to_frame(lane, section, member, detail)
