"""Net areas, and what they leave of the section capacities: 5.2.7, 6.2.1 and 7.2."""

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r


@clause
def or_zero(cell: float) -> float:
    return cell if cell > 0.0 else 0.0


@clause
def free_share(fy: float, fu: float) -> float:
    """The share of an area that holes may take before they count, 5.2.7.1 and 6.2.1.1."""
    return 1.0 - fy / (0.85 * fu)


@clause
def fracture_capacity(kte: float, An: float, fu: float) -> float:
    """Eq. 7.2.2."""
    return 0.85 * kte * An * fu


@clause
def flange_holes(section: Record, detail: Record) -> tuple[float, float]:
    """The area that holes take from all flanges, and the greatest share that they take of one."""
    width = or_zero(detail.flange_hole_count * detail.bolt_hole_diameter) * section.components
    if r.SOLID <= section.form <= r.ROD:
        area = width * min(section.d, section.b)
        return area, area / section.Ag
    flange = min(section.b, section.b2) if section.form == r.MONO_I else section.b1 * section.components
    return width * (section.tf + section.tf2), width / flange


@clause
def minor_hole_factor(hole_factor: float, flange_share: float) -> float:
    """About y the flanges are nearly all of the section, so they lose their own share."""
    return min(hole_factor, max(1.0 - flange_share, 1e-9))


@routine
def deduct_holes(lane: Record, section: Record, detail: Record, holed_thickness: float) -> None:
    """Bolts fill the end connection's holes. Any others are taken as empty, and as anywhere on the member.

    So they may share a cross-section with the end's, and 9.1.10.2 then deducts the sum.
    """
    in_flanges, flange_share = flange_holes(section, detail)
    in_webs = or_zero(detail.web_hole_depth) * section.tw * section.webs
    at_ends = (
        or_zero(detail.bolt_hole_count * detail.bolt_hole_diameter) * section.components * holed_thickness
    )
    empty, allowed = in_flanges + in_webs, free_share(section.fy_axial, section.fu)
    lane.An = max(section.tension_area - at_ends - empty, 1e-9)
    lane.Nt = min(fracture_capacity(lane.kte, lane.An, section.fu), section.Nt)
    if empty > 0.0 and empty / section.Ag >= allowed:
        lane.Ns *= max(1.0 - empty / section.Ag, 1e-9)
    if flange_share > max(free_share(section.fy, section.fu), 0.0):
        lane.hole_factor = max(1.0 - in_flanges / section.Ag, 1e-9) if flange_share < 1.0 else 1e-9
        lane.Msx[0], lane.Msx[1] = lane.hole_factor * lane.Msx[0], lane.hole_factor * lane.Msx[1]
        minor = minor_hole_factor(lane.hole_factor, flange_share)
        lane.Msy_toes, lane.Msy_web = minor * lane.Msy_toes, minor * lane.Msy_web
        lane.alternative = False
