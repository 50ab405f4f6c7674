"""What a chosen section brings with it: its overstrength, Cs, link stiffeners and doubler."""

import math

from steelsieve.kernels.jit import Record, Records, kernel, routine
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.seismic import beams, braces, columns
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic import sections as rules
from steelsieve.kernels.nzs3404.seismic.overstrength import listed_overstrength
from steelsieve.kernels.nzs3404.seismic.tables import SLENDER

NOMINALLY_DUCTILE = 3


@routine
def detail_link(detail: Record, section: Record, profile: Record) -> None:
    """12.11.4. With no rotation given, the stiffeners suit the greatest that is allowed."""
    detail.link_shear = beams.link_yield_shear(section.Vvy, section.Msx, profile.length)
    rotation = beams.SHORT_ROTATION if math.isnan(profile.rotation) else profile.rotation
    detail.stiffener_spacing = beams.stiffener_spacing(section.tw, section.d, rotation)
    both = section.d >= beams.BOTH_SIDES_DEPTH
    detail.end_thickness = beams.STIFFENER_THICKNESS * section.tw
    detail.stiffener_sides, detail.stiffener_width = 2.0 if both else 1.0, section.b / 2.0 - section.tw
    detail.stiffener_thickness = detail.end_thickness if both else section.tw


@routine
def detail_member(detail: Record, section: Record, profile: Record, member: Record) -> None:
    kind = rules.overstrength_kind(profile)
    detail.phi_oms = rules.member_overstrength(section, profile)
    detail.listed = listed_overstrength(kind, profile.category, section.reference_fy, False) > 0.0
    if profile.role == r.LINK:
        detail_link(detail, section, profile)
    if rules.in_cbf(profile):
        brace = profile.role == r.BRACE
        lambda_ = braces.brace_slenderness(section, member) if brace else SLENDER
        detail.Cs = braces.system_factor(profile, profile.structure, lambda_)
        detail.Cs_nominal = braces.system_factor(profile, max(profile.structure, NOMINALLY_DUCTILE), lambda_)
        most = braces.most_storeys(profile.system, profile.structure, lambda_)
        detail.too_tall = brace and profile.any_height and profile.storeys > most
        detail.Nc = 0.0 if profile.tension_only else braces.nominal_compression(section, member)
    if profile.panel_shear > 0.0 and plates.is_i_section(section):
        detail.doubler = columns.least_doubler(section, profile)


@kernel
def detail_pairs(
    sections: Records, rows: Records, profiles: Records, members: Records, member_of: Records, out: Records
) -> None:
    for index in range(len(rows)):
        section, member = sections[rows[index]], member_of[index]
        if profiles[member].category > 0 and section.form != r.NOT_HOT_ROLLED:
            detail_member(out[index], section, profiles[member], members[member])
