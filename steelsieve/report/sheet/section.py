"""A section's properties, classification and capacities."""

import math
from collections.abc import Mapping
from typing import Any

from steelsieve.catalog import shapes
from steelsieve.catalog.capacities import COMPACTNESS
from steelsieve.kernels.nzs3404 import section_bending as sb
from steelsieve.kernels.nzs3404.constants import PHI, E, G
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.nzs3404.section_shear import UNIFORM, Shear
from steelsieve.report.sheet.calculation import Calculation, Given
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MM3, MM4, MM6, MPA, NONE, number
from steelsieve.report.sheet.model import Table

Row = Mapping[str, Any]

_CLOSED = (shapes.RHS, shapes.BOX)
_ELEMENTS = {
    sb.OUTSTAND_UNIFORM: "outstand, uniform stress",
    sb.OUTSTAND_TIP: "outstand, peak at the tip",
    sb.SUPPORTED_UNIFORM: "two edges held, uniform stress",
    sb.SUPPORTED_BENDING: "two edges held, in bending",
    sb.TUBE: "circular",
}
_SLENDER = {
    sb.TUBE: "{Z} * min(sqrt(λ_sy / λ_s), (2 * λ_sy / λ_s)^2)",
    sb.OUTSTAND_TIP: "{Z} * (λ_sy / λ_s)^2",
}


def properties(calc: Calculation, row: Row) -> None:
    sizes: list[Given] = [("diameter", "d", row["d"], MM), ("wall", "t_f", row["tf"], MM)]
    if row["shape"] != shapes.CHS:
        sizes = [("depth", "d", row["d"], MM), ("width", "b", row["b"], MM)]
        sizes += [("flange", "t_f", row["tf"], MM), ("web", "t_w", row["tw"], MM)]
    calc.let("t_w", row["tw"], MM)
    by_axis = (("second moment", "I", MM4), ("section modulus", "Z", MM3), ("plastic modulus", "S", MM3))
    calc.given(
        *sizes,
        ("gross area", "A_g", row["Ag"], MM2),
        *(
            (name, f"{letter}_{axis}", row[letter + axis], unit)
            for axis in "xy"
            for name, letter, unit in (*by_axis, ("radius of gyration", "r", MM))
        ),
        ("torsion constant", "J", row["J"], MM4),
        ("warping constant", "I_w", row["Iw"], MM6),
        ("flange yield stress", "f_y", row["fy"], MPA),
        ("web yield stress", "f_yw", row["fyw"], MPA),
        ("tensile strength", "f_u", row["fu"], MPA),
        ("elastic modulus", "E", E, MPA),
        ("shear modulus", "G", G, MPA),
        ("strength reduction", "φ", PHI, NONE),
    )


def capacities(calc: Calculation, row: Row, steps: SectionSteps, minor_axis: bool) -> None:
    """Capacities about the minor axis are worked only for a member that has actions about it."""
    senses = [("x", "", steps.bending_x)]
    if minor_axis and row["shape"] == shapes.CHANNEL:
        senses += [("y", ", toes compressed", steps.bending_y_toes)]
        senses += [("y", ", web compressed", steps.bending_y_web)]
    elif minor_axis:
        senses += [("y", "", steps.bending_y_toes)]
    calc.heading("Plate slenderness", "5.2.2")
    _slenderness(calc, row, steps)
    _classification(calc, senses)
    for axis, sense, bending in senses:
        calc.heading(f"Bending about {axis}{sense}: {COMPACTNESS[bending.compactness]}", "5.2")
        _bending(calc, axis, bending)
    calc.heading("Compression and tension, without holes", "6.2, 7.2")
    _axial(calc, row, steps)
    calc.heading("Shear, without stiffeners", "5.11")
    _shear(calc, row, "y", steps.shear_y)
    if minor_axis:
        _shear(calc, row, "x", steps.shear_x)


def _slenderness(calc: Calculation, row: Row, steps: SectionSteps) -> None:
    flange, web = steps.bending_x.flange, steps.bending_x.web
    if row["shape"] == shapes.CHS:
        calc.step("wall slenderness", "5.2.2.4", "λ_ef = d / t_f * (f_y / 250)", flange.lambda_e)
        return
    outstand = "b - t_w" if row["shape"] == shapes.CHANNEL else "(b - t_w) / 2"
    width = "b - 2 * t_w" if row["shape"] in _CLOSED else outstand
    calc.step("clear width of flange", "5.2.2.1", f"b_1 = {width}", flange.b, MM)
    calc.step("clear depth of web", "5.2.2.1", "d_1 = d - 2 * t_f", web.b, MM)
    calc.step("flange slenderness", "5.2.2.1", "λ_ef = b_1 / t_f * sqrt(f_y / 250)", flange.lambda_e)
    calc.step("web slenderness", "5.2.2.1", "λ_ew = d_1 / t_w * sqrt(f_y / 250)", web.lambda_e)


def _classification(calc: Calculation, senses: list[tuple[str, str, sb.Bending]]) -> None:
    rows: list[list[str]] = []
    governing = []
    for axis, sense, bending in senses:
        for name, element in (("flange", bending.flange), ("web", bending.web)):
            if element.case == sb.UNCOMPRESSED:
                continue
            if (name == "web") == bending.web_governs:
                governing.append(len(rows))
            limits = element.limits
            figures = (element.lambda_e, limits.lambda_ep, limits.lambda_ey, limits.table_8_1)
            label = f"{'wall' if element.case == sb.TUBE else name}: {_ELEMENTS[element.case]}"
            cells = [number(value) if math.isfinite(value) else "none" for value in figures]
            rows.append([axis + sense, label, *cells, number(element.lambda_e / limits.lambda_ey)])
    headers = ["Axis", "Element (Table 5.2)", "λe", "λep", "λey", "Table 8.1", "λe/λey"]
    calc.add(Table(headers, "llrrrrr", rows, governing))
    calc.say("The marked element, with the greatest λe/λey, gives the section its λs, λsp and λsy.")


def _bending(calc: Calculation, axis: str, steps: sb.Bending) -> None:
    Z, Ze, compact = f"Z_{axis}", f"Z_e{axis}", f"min(S_{axis}, 1.5 * Z_{axis})"
    for symbol, value in (("λ_s", steps.lambda_s), ("λ_sp", steps.lambda_sp), ("λ_sy", steps.lambda_sy)):
        calc.let(symbol, value)
    if steps.compactness == sb.COMPACT:
        clause, formula = "5.2.3", compact
    elif steps.compactness == sb.NON_COMPACT:
        calc.step("compact modulus", "5.2.3", f"Z_c = {compact}", steps.Zc, MM3)
        clause, formula = "5.2.4", f"{Z} + (λ_sy - λ_s) / (λ_sy - λ_sp) * (Z_c - {Z})"
    else:
        element = steps.web if steps.web_governs else steps.flange
        clause, formula = "5.2.5", _SLENDER.get(element.case, "{Z} * (λ_sy / λ_s)").format(Z=Z)
    calc.step("effective modulus", clause, f"{Ze} = {formula}", steps.Ze, MM3)
    calc.step("section moment capacity", "5.2.1", f"φM_s{axis} = φ * f_y * {Ze}", PHI * steps.Ms, KNM)


def _axial(calc: Calculation, row: Row, steps: SectionSteps) -> None:
    squash = steps.compression
    flange, web = squash.flange, squash.web
    limits: list[Given] = [("Table 6.2.4, flange", "λ_eyf", flange.lambda_ey, NONE)]
    if web.plates:
        limits.append(("Table 6.2.4, web", "λ_eyw", web.lambda_ey, NONE))
    calc.given(*limits)
    if row["shape"] == shapes.CHS:
        equation = "d_e = d * min(1, sqrt(λ_eyf / λ_ef), (3 * λ_eyf / λ_ef)^2)"
        calc.step("effective diameter", "6.2.4.4", equation, flange.be, MM)
        lost = "π * (d - d_e) * t_f"
    else:
        calc.step("effective flange width", "6.2.4.2", "b_e = b_1 * min(λ_eyf / λ_ef, 1)", flange.be, MM)
        calc.step("effective web depth", "6.2.4.2", "d_e = d_1 * min(λ_eyw / λ_ew, 1)", web.be, MM)
        webs = f"{web.plates} * " if web.plates > 1 else ""
        lost = f"{flange.plates} * (b_1 - b_e) * t_f - {webs}(d_1 - d_e) * t_w"
    calc.step("effective area", "6.2.2", "A_e = A_g" + f" - {lost}" * (squash.kf < 1), squash.Ae, MM2)
    calc.step("form factor", "6.2.2", "k_f = A_e / A_g", squash.kf)
    fy = axial_yield_stress(row)
    calc.step("section compression capacity", "6.2.1", f"φN_s = φ * k_f * A_g * {fy}", PHI * squash.Ns, KN)
    equation = f"φN_t = φ * A_g * min({fy}, 0.85 * f_u)"
    calc.step("tension capacity", "7.2", equation, PHI * steps.tension.Nt, KN)


def axial_yield_stress(row: Row) -> str:
    """The symbol of the lesser yield stress."""
    return "f_y" if row["fy_axial"] == row["fy"] else "f_yw"


def _shear(calc: Calculation, row: Row, axis: str, steps: Shear) -> None:
    name, capacity = f"shear capacity along {axis}", f"φV_v{axis}"
    if row["shape"] == shapes.CHS:
        calc.step(name, "5.11.4.2", f"{capacity} = φ * 0.36 * f_y * A_g", PHI * steps.Vv, KN)
        return
    closed = row["shape"] in _CLOSED
    if axis == "y":
        depth, t, fy = "d_1", "t_w", "f_yw"
        area = "2 * d_1 * t_w" if closed else "d_1 * t_w" if row["shape"] == shapes.WELDED_I else "d * t_w"
    else:
        depth, t, fy = "b_1" if closed else "b", "t_f", "f_y"
        area = f"2 * {depth} * t_f"
    calc.step(f"shear area along {axis}", "5.11.4.1", f"A_w = {area}", steps.Aw, MM2)
    calc.step("shear slenderness", "5.11.2", f"λ_w = {depth} / {t} * sqrt({fy} / 250)", steps.slenderness)
    calc.step("shear buckling factor", "5.11.5.1", "α_v = min((82 / λ_w)^2, 1)", steps.alpha_v)
    formula, clause = f"φ * α_v * 0.6 * {fy} * A_w", "5.11.2"
    if steps.stress_ratio != UNIFORM:
        formula, clause = f"{formula} * (2 / (0.9 + {steps.stress_ratio}))", "5.11.3"
    calc.step(name, clause, f"{capacity} = {formula}", PHI * steps.Vv, KN)
