"""A cold-formed section's gross properties, its φ, its web holes and its elastic buckling stresses."""

import math

from steelsieve.catalog.buckling import BASIS_PHRASES
from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.kernels.asnzs4600 import holes
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.constants import PHI_RATIONAL, E, G
from steelsieve.kernels.jit import Record
from steelsieve.kernels.thin_walled.outline import COMPRESSION
from steelsieve.report.sheet.calculation import Calculation, Given
from steelsieve.report.sheet.cold_formed.terms import (
    bending_words,
    has_holes,
    is_skew,
    overall,
    principal,
    senses_used,
)
from steelsieve.report.sheet.figures import MM, MM2, MM4, MM6, MPA, NONE, Unit, number
from steelsieve.report.sheet.model import Table
from steelsieve.report.sheet.outline import outline_of

_DEGREES = Unit("°")
_NIL = 1e-6  # mm: an offset below this is rounding


def _offset(value: float) -> float:
    return value if abs(value) > _NIL else 0.0


def _dimensions(section: Record) -> list[Given]:
    if section.form == r.TUBE:
        return [("diameter", "d", section.d, MM), ("thickness", "t", section.t, MM)]
    hat = section.form == r.HAT
    sizes: list[Given] = [
        ("depth", "d", section.d, MM),
        ("overall width", "b", section.b, MM),
        ("crown" if hat else "top flange", "b_1", section.b1, MM),
        ("brim" if hat else "bottom flange", "b_2", section.b2, MM),
        ("lip", "d_l", section.lip, MM),
        ("thickness", "t", section.t, MM),
        ("inside radius", "r_i", section.ri, MM),
    ]
    return [size for size in sizes if not math.isnan(size[2])]


def gross_properties(calc: Calculation, working: MemberWorking) -> None:
    section = working.record
    calc.add(outline_of(working.section))
    skew: list[Given] = [
        ("product moment", "I_xy", section.Ixy, MM4),
        ("x to axis 1", "θ", math.degrees(section.theta), _DEGREES),
        ("about axis 1", "I_1", section.I1, MM4),
        ("about axis 2", "I_2", section.I2, MM4),
    ]
    calc.given(
        *_dimensions(section),
        ("gross area", "A_g", section.Ag, MM2),
        ("second moment", "I_x", section.Ix, MM4),
        ("second moment", "I_y", section.Iy, MM4),
        *(skew if is_skew(section) else []),
        ("radius of gyration", "r_x", section.rx, MM),
        ("radius of gyration", "r_y", section.ry, MM),
        ("torsion constant", "J", section.J, MM4),
        ("warping constant", "I_w", section.Iw, MM6),
        ("shear centre", "x_o", _offset(section.x0), MM),
        ("shear centre", "y_o", _offset(section.y0), MM),
        ("yield stress", "f_y", section.fy, MPA),
        ("tensile strength", "f_u", section.fu, MPA),
        ("elastic modulus", "E", E, MPA),
        ("shear modulus", "G", G, MPA),
    )
    if section.form == r.PAIR:
        calc.say("The flanges and lips are those of one Cee. The properties are those of the pair.")
    if is_skew(section):
        _skew(calc, section)


def _skew(calc: Calculation, section: Record) -> None:
    calc.say(
        "The section is held, so M*x bends it in the plane of its web. M*y is resolved about axes 1 and 2."
        if section.held
        else "Moments are resolved about the principal axes, and their ratios are added."
    )
    calc.given(("cos θ", "c_θ", section.yy, NONE), ("|sin θ|", "s_θ", section.xy, NONE))
    if section.held and section.form == r.ZED:
        calc.say("Lateral buckling takes the equivalent channel (D2.1.1.2):")
        calc.given(
            ("second moment", "I_yc", section.I_lateral, MM4),
            ("warping constant", "I_wc", section.Iw_lateral, MM6),
        )


def method(calc: Calculation, working: MemberWorking) -> None:
    section, row = working.record, working.section
    if section.form == r.TUBE:
        calc.heading("Circular tube", "3.6")
        calc.say("A tube has its own rules under either method. Its shear takes φ from 1.6.3(c).")
    elif working.widths is not None:
        calc.heading("Effective width method", "2.1.3")
        limit = row["ewm_limit"] or (row["web_limit"] if section.web_too_slender else None)
        calc.say(
            f"The section is outside the limits: {limit}." if limit else "The elements are within the limits."
        )
    else:
        calc.heading("Direct Strength Method", "7.1.1, Table 7.1")
        limit = row["dsm_limit"] or (row["web_limit"] if section.web_too_slender else None)
        reach = "" if row["dsm_limit"] else " in bending and shear"
        calc.say(
            f"The section is outside Table 7.1, so φ is {PHI_RATIONAL}{reach}: {limit}."
            if limit
            else "The section is within the limits of Table 7.1, so φ is from Table 1.6.3."
        )
    calc.given(
        ("in compression", "φ_c", section.phi_c, NONE),
        ("in bending", "φ_b", section.phi_b, NONE),
        ("in shear", "φ_v", section.phi_v, NONE),
    )


def _loads(working: MemberWorking) -> dict[int, str]:
    """The loads that this member buckles under, in words."""
    section = working.record
    loads = {COMPRESSION: "compression"} if working.detail.acts & r.COMPRESSES else {}
    return loads | {
        section.bending[sense].direction: bending_words(section, sense) for sense in senses_used(working)
    }


def elastic_stresses(calc: Calculation, working: MemberWorking) -> None:
    row, rows = working.section, []
    if working.record.form == r.TUBE or not _loads(working):
        return
    modes = {"od": "distortional, fod"} if working.widths else {"ol": "local, fol", "od": "distortional, fod"}
    for load, words in _loads(working).items():
        for mode, name in modes.items():
            stress, length = row[f"f{mode}"][load], row[f"L{mode}"][load]
            figures = [number(stress), number(length)] if math.isfinite(stress) else ["", ""]
            rows.append([words, name, *figures, BASIS_PHRASES[row[f"f{mode}_basis"][load]]])
    calc.heading("Elastic buckling stresses, by finite strips", "D1.2, D1.3, D2.2, D2.3")
    calc.add(Table(["Load", "Mode", "MPa", "Half-wave (mm)", "The stress is"], "llrrl", rows))
    if working.record.form == r.PAIR:
        calc.say("Each Cee buckles as if alone.")


def web_holes(calc: Calculation, working: MemberWorking) -> None:
    section = working.record
    if not has_holes(section):
        return
    calc.heading("Web holes", "D1.1.2, D1.2.2, D1.3.2")
    if not section.net_Ag > 0.0:
        calc.say("The standard has no rule for these holes in this section.")
        return
    calc.given(
        ("hole depth", "d_wh", section.hole_depth, MM),
        ("hole length", "L_h", holes.length_along(section), MM),
        ("hole spacing", "s_h", section.hole_spacing, MM),
        ("net area", "A_net", section.net_Ag, MM2),
        ("net warping constant", "I_wnet", section.net_Iw, MM6),
    )
    averages = {principal(section, "x"): "I1", principal(section, "y"): "I2", "I_x": "Ix", "J": "J"}
    for symbol, field in averages.items():
        net = overall(section, symbol).replace("avg", "net")
        calc.let(net, section[f"net_{field}"], MM4)
        equation = f"{overall(section, symbol)} = {symbol} - ({symbol} - {net}) * L_h / s_h"
        calc.step("averaged over the length", "Table D1.1.2.1", equation, section[f"{field}_avg"], MM4)
    rows = []
    for load, words in _loads(working).items():
        strip, loss = holes.strip_stress(section, load), holes.distortional_loss(section, load)
        distorts = math.isfinite(section.fod[load])
        thinned = [number(holes.reduced_thickness(section, load)), number(loss)] if distorts else ["", ""]
        rows.append([words, number(strip) if math.isfinite(strip) else "in tension", *thinned])
    if rows:
        table = [["Load", "fol beside a hole (MPa)", "Thinned web, tr (mm)", "Factor on fod"], *rows]
        if working.widths:  # effective widths take the place of fol
            table = [[row[0], *row[2:]] for row in table]
        calc.add(Table(table[0], "l".ljust(len(table[0]), "r"), table[1:]))
        local = "" if working.widths else ", and fol is the lesser of the two"
        calc.say(f"From here on fod has that factor{local}.")
    if not section.large_holes:
        calc.say("The holes are too small and too far apart to reduce shear or bearing.")
    elif not section.holes_allowed:
        calc.say("The holes are outside the limits of 2.2.4.1, 3.3.4.2 and 3.3.6.3.")


def polar_radius(calc: Calculation, section: Record) -> None:
    if has_holes(section):
        calc.step("polar radius, averaged", "D1.1.2", "r_o1", math.sqrt(section.ro_squared), MM)
        return
    equation = f"r_o1 = sqrt(({principal(section, 'x')} + {principal(section, 'y')}) / A_g + x_o^2 + y_o^2)"
    calc.step("polar radius of gyration", "D1.1.1", equation, math.sqrt(section.ro_squared), MM)
