"""What moment connections share: the forces in a beam's flanges, its welds, and the column behind it."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.bolting import require_steel
from steelsieve.kernels.joints.parts import DENSITY, clear_depth, fillet_mass, plate_steel, web_steel
from steelsieve.kernels.joints.plating import check_beside_weld, fillet_capacity, require_fillet
from steelsieve.kernels.joints.records import BUTT
from steelsieve.kernels.joints.supports import web_bearing
from steelsieve.kernels.joints.tally import compare, judge, require
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.groups import line_resultant, spread_along
from steelsieve.kernels.nzs3404.connections.welds import butt_capacity, butt_phi
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness
from steelsieve.kernels.working import worked

SNIPE = 20.0  # cut from a stiffener's corners, to clear the root
DOUBLER_OVERLAP = 50.0  # beyond each of the beam's flanges


class Shares(NamedTuple):
    """The greater flange force, and what is left for the web. All are magnitudes."""

    flange: float
    web_N: float
    web_M: float


@worked("Flange force", "9.1.3.2", "N_f = M / z + N / 2")
def flange_force(M: float, z: float, N: float) -> float:
    return M / z + N / 2.0


@clause
def lever(section: Record) -> float:
    return float(section.d - section.tf)


@clause
def hardening(j: Record, load: Record) -> float:
    """The strength of the member's own steel in this case, over its design strength."""
    return float(j.hardening) if load.yielded else 1.0


@routine
def share_out(section: Record, M: float, N: float, most: float) -> Shares:
    """The flanges take all that they can, up to `most` each."""
    z = lever(section)
    one, other = min(flange_force(abs(M), z, abs(N)), most), min(max(abs(N) / 2.0 - abs(M) / z, -most), most)
    if one < most:
        return Shares(one, 0.0, 0.0)
    return Shares(one, abs(abs(N) - one - other), abs(abs(M) - (one - other) * z / 2.0))


@clause
def flange_weld_length(beam: Record) -> float:
    return float(2.0 * beam.b - beam.tw - 2.0 * beam.r)


@clause
def end_weld_mass(j: Record, leg: float) -> float:
    beam = j.beam
    if j.weld_type == BUTT:
        return fillet_mass(beam.tf, 2.0 * beam.b) + fillet_mass(leg, 2.0 * clear_depth(beam))
    return fillet_mass(leg, 2.0 * (flange_weld_length(beam) + clear_depth(beam)))


@routine
def check_beam_end(t: Record, j: Record, load: Record) -> None:
    if load.yielded:
        return
    beam = j.beam
    compare(t, m.BEAM + m.SHEAR, abs(load.V), PHI * beam.Vvy)
    phiN = PHI * (beam.Nt if load.N > 0.0 else beam.Ns)
    used = p.axial_with_moment(abs(load.N), phiN, abs(load.M), PHI * beam.Msx)
    judge(t, m.BEAM + m.AXIAL_WITH_MOMENT, used)


@routine
def check_end_welds(t: Record, j: Record, load: Record, leg: float, other: float, bolted: float) -> None:
    """To a part `other` thick. `bolted` is the tension per unit length that bolts put into the web."""
    beam, depth = j.beam, clear_depth(j.beam)
    butted, capacity = j.weld_type == BUTT, fillet_capacity(j, leg, beam, 1.0)
    require_fillet(t, leg, beam.tw if butted else beam.tf, other)
    phi = butt_phi(j.structural) if butted else PHI
    most = beam.b * butt_capacity(phi, beam.tf, beam.fy) * hardening(j, load)
    shares = share_out(beam, load.M, load.N, most)
    if not butted:  # a complete butt weld carries its share by definition, and the web's welds the rest
        force = spread_along(shares.flange, 1.0, flange_weld_length(beam))
        compare(t, m.FLANGE + m.WELD, force, capacity)
    across = max((shares.web_N + 4.0 * shares.web_M / depth) / depth, bolted)
    force = line_resultant(spread_along(abs(load.V), 2.0, depth), across / 2.0, 0.0)
    compare(t, m.WEB + m.WELD, force, capacity)
    pulled = across if phi < PHI else bolted  # else the beam's own check covers its share of the moment
    if pulled > 0.0:
        gain = hardening(j, load)
        check_beside_weld(t, web_steel(beam, m.BEAM_WEB), pulled / gain, abs(load.V) / beam.d / gain)


@clause
def stiffener_width(j: Record) -> float:
    return float((j.support.b - j.support.tw) / 2.0)


@clause
def reinforcement_mass(j: Record, x: Record) -> float:
    """Two pairs of stiffeners, and a doubler with a butt weld down each side."""
    d_1, width = max(j.support.d - 2.0 * j.support.tf, 0.0), stiffener_width(j)
    depth = j.beam.d + 2.0 * DOUBLER_OVERLAP
    total = DENSITY * d_1 * (4.0 * width * x.stiffener + depth * x.doubler) + fillet_mass(
        x.doubler, 2.0 * depth
    )
    return float(total + (fillet_mass(x.weld, 8.0 * (d_1 + 2.0 * width)) if x.stiffener > 0.0 else 0.0))


class Pair(NamedTuple):
    """What a pair of stiffeners adds to the web, and the two's capacity as a strut."""

    added: float
    buckling: float


@routine
def stiffeners(t: Record, j: Record, x: Record) -> Pair:
    if x.stiffener == 0.0:
        return Pair(0.0, 0.0)
    c, s = j.support, plate_steel(j, m.STIFFENER, x.stiffener)
    require_steel(t, s)
    require_fillet(t, x.weld, s.t, c.tf)
    outstand = p.DUCTILE_OUTSTAND if 1 <= j.member_category <= 2 else p.STIFFENER_OUTSTAND
    width = min(stiffener_width(j), outstand * s.t / math.sqrt(max(s.fy, 1.0) / 250.0))
    d_1, bearing = c.d - 2.0 * c.tf, max(width - SNIPE, 0.0)
    welded = 4.0 * min(bearing, (d_1 - 2.0 * SNIPE) / j.sides) * fillet_capacity(j, x.weld, c, 1.0)
    added = min(p.flat_yield(2.0 * bearing, s.t, s.fy), welded)
    web = 17.5 * c.tw / math.sqrt(c.fyw / 250.0)  # each way, 5.14.2
    area = 2.0 * width * s.t + (web + min(web, j.support_end)) * c.tw
    radius = math.sqrt(s.t * (2.0 * width + c.tw) ** 3 / 12.0 / area)
    return Pair(added, p.strut(area, radius, d_1, min(s.fy, c.fyw)))


@routine
def check_column_web(t: Record, j: Record, pair: Pair, push: float, stiff_length: float) -> None:
    web = web_bearing(j, stiff_length)
    compare(t, m.COLUMN_WEB + m.WEB_YIELD, push, web.yielding + pair.added)
    buckling = max(web.buckling, min(pair.buckling, web.buckling + pair.added))
    compare(t, m.COLUMN_WEB + m.WEB_BUCKLING, push, buckling)
    if t.ductile:
        c = j.support
        width = p.dispersed(stiff_length, p.DISPERSION * c.tf, j.support_end)
        compare(t, m.COLUMN_WEB + m.WEB_CRUSHING, push, p.web_push(width, c.tw, c.fyw) + pair.added)


@routine
def check_panel(t: Record, j: Record, x: Record, load: Record, shear: float) -> None:
    """The column's own shear, which would help, is not counted."""
    c, f_yp = j.support, j.support.fyw
    if x.doubler > 0.0:
        f_yp = p.panel_yield(c.tw, c.fyw, x.doubler, plate_steel(j, m.PLATE, x.doubler).fy)
    slenderness = plate_slenderness(c.d - 2.0 * c.tf, c.tw + p.LOOSE_DOUBLER * x.doubler, f_yp)
    require(
        t,
        m.COLUMN_WEB + m.PANEL_SLENDERNESS,
        p.STIFFENED_PANEL if x.stiffener > 0.0 else p.PLAIN_PANEL,
        slenderness,
    )
    eta = p.panel_axial_factor(j.support_load)
    capacity = p.panel_shear(f_yp, c.d, c.tw + x.doubler, eta, c.b, c.tf, j.beam.d)
    compare(t, m.COLUMN_WEB + m.PANEL_SHEAR, j.sides * (j.panel if load.yielded else shear), capacity)
