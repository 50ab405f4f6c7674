"""Rules that depend on the section and the member's category alone: 12.4, 12.5 and 12.9.4.2."""

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.tables import (
    HOLLOW_WEB,
    ROLLED_OUTSTAND,
    SUPPORTED,
    TUBE,
    WEB,
    WELDED_OUTSTAND,
    WELDED_SUPPORTED,
    YIELD_LIMIT,
)
from steelsieve.kernels.nzs3404.seismic.tally import ANYWHERE, Place, breach, clear, require
from steelsieve.kernels.working import RATIO, worked

MILD_NET_AREA = (0.95, 0.85)  # 12.9.4.2.2


@clause
def in_ebf(profile: Record) -> bool:
    return bool(profile.system == r.EBF_V or profile.system == r.EBF_D)


@clause
def in_cbf(profile: Record) -> bool:
    return bool(r.CBF_X <= profile.system <= r.CBF_TENSION)


@clause
def may_be_concentric(profile: Record) -> bool:
    return bool(profile.role == r.BRACE and (in_cbf(profile) or profile.system == r.NO_SYSTEM))


@clause
def surely_concentric(profile: Record) -> bool:
    """With no system named, a brace of category 1 or 2 is not an EBF's (Table 12.8.1)."""
    sure = in_cbf(profile) or profile.category <= 2
    return bool(profile.tension_only or (may_be_concentric(profile) and sure))


@clause
def is_hollow(section: Record) -> bool:
    return bool(section.form == plates.RHS or section.form == plates.CHS)


@clause
def overstrength_kind(profile: Record) -> int:
    return o.PLAIN if profile.role != r.LINK else o.COMPOSITE_LINK if profile.composite else o.LINK


@clause
def member_overstrength(section: Record, profile: Record) -> float:
    local = bool(profile.local_steel and not is_hollow(section))
    return o.overstrength_factor(overstrength_kind(profile), profile.category, section.reference_fy, local)


@worked("Plate slenderness", "12.5.1", "λ_e = b / t * sqrt(f_y / 250)", RATIO)
def slenderness(b: float, t: float, f_y: float) -> float:
    return plates.plate_slenderness(b, t, f_y)


@worked("Tube slenderness", "12.5.1", "λ_e = d_o / t * f_y / 250", RATIO)
def wall_slenderness(d_o: float, t: float, f_y: float) -> float:
    return plates.tube_slenderness(d_o, t, f_y)


@clause
def web_slenderness(section: Record) -> float:
    return slenderness(plates.clear_web_depth(section), section.tw, section.fyw)


@clause
def _outstand_limit(section: Record, category: int) -> float:
    welded = WELDED_OUTSTAND[category - 1]
    return plates.by_residual_stress(section, ROLLED_OUTSTAND[category - 1], welded, welded)


@clause
def _supported_limit(section: Record, category: int) -> float:
    plain = SUPPORTED[category - 1]
    return plates.by_residual_stress(section, plain, plain, WELDED_SUPPORTED[category - 1])


@clause
def require_squashed_web(out: Records, section: Record, category: int, at: Place) -> None:
    require(out, n.WEB_SLENDERNESS, web_slenderness(section), _supported_limit(section, category), at)


@routine
def _check_plates(out: Records, section: Record, profile: Record) -> None:
    category, hollow = profile.category, plates.has_two_webs(section)
    if section.form == plates.CHS:
        wall = wall_slenderness(section.d, section.tw, section.fy)
        require(out, n.TUBE_SLENDERNESS, wall, TUBE[category - 1], ANYWHERE)
        return
    limit = _supported_limit(section, category) if hollow else _outstand_limit(section, category)
    flange = slenderness(plates.clear_flange_width(section), section.tf, section.fy)
    require(out, n.FLANGE_SLENDERNESS, flange, limit, ANYWHERE)
    if section.form == plates.MONO_I:
        flange = slenderness(plates.bottom_outstand(section), section.tf2, section.fy)
        require(out, n.FLANGE_SLENDERNESS, flange, limit, ANYWHERE)
    if plates.has_one_flange(section):
        require(out, n.WEB_SLENDERNESS, web_slenderness(section), limit, ANYWHERE)
    elif may_be_concentric(profile) or (hollow and (profile.role == r.COLUMN or profile.role == r.BRACE)):
        require_squashed_web(out, section, category, ANYWHERE)
    else:
        limit = HOLLOW_WEB[category - 1] if hollow else WEB[category - 1]
        require(out, n.WEB_SLENDERNESS, web_slenderness(section), limit, ANYWHERE)


@worked("Least net area, over the gross", "12.9.4.2.1", "a = min(1, φ_oms * f_y / (0.85 * f_u))", RATIO)
def general_net_area(phi_oms: float, f_y: float, f_u: float) -> float:
    return min(1.0, phi_oms * f_y / (0.85 * f_u))


@clause
def least_net_area(category: int, reference_fy: float, phi_oms: float, f_y: float, f_u: float) -> float:
    """An / Ag, 12.9.4.2."""
    if category <= 2 and reference_fy <= o.GRADE_300:
        return MILD_NET_AREA[category - 1]
    return general_net_area(phi_oms, f_y, f_u)


@clause
def _hole_area(section: Record, profile: Record) -> float:
    """Both kinds are taken in one cross-section, and those of the end connection in its thickest plate."""
    flanges = section.tf if plates.is_solid(section) else section.tf + section.tf2
    at_end = profile.end_holes * max(section.tf, section.tf2, section.tw)
    return float(section.components * (at_end + profile.flange_holes * flanges))


@clause
def _symmetry_needed(profile: Record) -> int:
    if profile.role == r.BRACE and (surely_concentric(profile) or profile.category > 2):
        return int(profile.system != r.ASSOCIATED or profile.category < r.ELASTIC)
    return 2 if profile.category <= 2 else int(profile.category == 3)


@routine
def check_section(out: Records, section: Record, profile: Record) -> None:
    category = profile.category
    if profile.broken != 0:
        require(out, profile.broken, 1.0, 0.0, ANYWHERE)
    require(out, n.YIELD_STRESS, section.reference_fy, YIELD_LIMIT[category - 1], ANYWHERE)
    if category == 1:
        require(out, n.HOT_ROLLED, breach(is_hollow(section)), 0.0, ANYWHERE)
    if not profile.tension_only:  # 12.5.3.2
        require(out, n.SYMMETRY, float(_symmetry_needed(profile)), float(section.symmetry), ANYWHERE)
        if not plates.is_solid(section):
            _check_plates(out, section, profile)
    net = plates.net_area(section) - _hole_area(section, profile)
    if category < r.ELASTIC and not net >= section.Ag:
        phi_oms, f_y = member_overstrength(section, profile), max(section.fy, section.fyw)
        least = least_net_area(category, section.reference_fy, phi_oms, f_y, section.fu)
        require(out, n.NET_AREA, least, net / section.Ag, ANYWHERE)


@kernel
def check_sections(
    sections: Records, rows: Records, profiles: Records, member_of: Records, verdicts: Records
) -> None:
    """For pairs of a member and a catalogue row."""
    for index in range(len(rows)):
        out, section, profile = verdicts[index : index + 1], sections[rows[index]], profiles[member_of[index]]
        clear(out)
        if profile.category > 0 and section.form != r.NOT_HOT_ROLLED:
            check_section(out, section, profile)
