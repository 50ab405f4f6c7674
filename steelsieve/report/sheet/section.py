"""A section's properties, classification and capacities."""

import math
from collections.abc import Mapping
from typing import Any

from steelsieve.catalog import shapes
from steelsieve.catalog.capacities import COMPACTNESS, plate_shape
from steelsieve.kernels.nzs3404 import section_bending as sb
from steelsieve.kernels.nzs3404.constants import PHI, E, G
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.nzs3404.section_axial import Compression
from steelsieve.report.sheet.calculation import Calculation, Given
from steelsieve.report.sheet.figures import KNM, MM, MM2, MM3, MM4, MM6, MPA, NONE, number
from steelsieve.report.sheet.model import Table
from steelsieve.report.sheet.section_forces import CLOSED, axial, plate_names, shear, width_symbol

Row = Mapping[str, Any]
Sense = tuple[str, str, sb.Bending]  # the axis, the side in compression, and the working

_TO_ONE_SIDE = (shapes.CHANNEL, shapes.ANGLE, shapes.DOUBLE_ANGLE)
# Names, symbols and columns.
_DEPTH, _WIDTH = ("depth", "d", "d"), ("width", "b", "b")
_PLATE_SIZES = (_DEPTH, _WIDTH, ("flange", "t_f", "tf"), ("web", "t_w", "tw"))
_PAIR_SIZES = (*_PLATE_SIZES, ("width of one component", "b_c", "b1"))
_SIZES = {
    shapes.CHS: (("diameter", "d", "d"), ("wall", "t_f", "tf")),
    shapes.ANGLE: (("long leg", "d", "d"), ("short leg", "b", "b"), ("thickness", "t_w", "tw")),
    shapes.MONO_I: (*_PLATE_SIZES, ("bottom flange width", "b_fb", "b2"), ("bottom flange", "t_fb", "tf2")),
    **dict.fromkeys((shapes.ROUND, shapes.ROD), (("diameter", "d", "d"),)),
    **dict.fromkeys((shapes.SQUARE, shapes.FLAT), (_DEPTH, _WIDTH)),
    **dict.fromkeys(shapes.DOUBLES, (*_PAIR_SIZES, ("gap", "s_c", "gap"))),
    **dict.fromkeys(shapes.SPACED, (*_PAIR_SIZES, ("between centroids", "s_c", "gap"))),
}
_ABOUT_THE_SHAPE = {
    shapes.ANGLE: "x and y are the principal axes, and the top is the toe of the long leg.",
    shapes.ROD: "The gross area is the shank's. The other properties are those of the thread's stress area.",
    **dict.fromkeys(shapes.BUILT_UP, "Properties are for both components. J and Iw are the sums of theirs."),
}
# The sides of a section that is not symmetric about the axis: top and bottom, or toes and web.
_SIDES_X = {
    shapes.MONO_I: ("top flange", "bottom flange"),
    shapes.TEE: ("flange", "stem"),
    shapes.DOUBLE_ANGLE: ("flange", "stem"),
    shapes.ANGLE: ("long leg's toe", "short leg's toe"),
}
_SIDES_Y = {shapes.CHANNEL: ("toes", "web"), shapes.ANGLE: ("toes", "heel")}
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
    for symbol, column in (("b", "b"), ("t_f", "tf"), ("t_w", "tw")):
        calc.let(symbol, row[column], MM)
    by_axis = (("second moment", "I", MM4), ("section modulus", "Z", MM3), ("plastic modulus", "S", MM3))
    calc.given(
        *_sizes(row),
        ("gross area", "A_g", row["Ag"], MM2),
        *(
            (name, f"{letter}_{axis}", row[letter + axis], unit)
            for axis in "xy"
            for name, letter, unit in (*by_axis, ("radius of gyration", "r", MM))
        ),
        ("torsion constant", "J", row["J"], MM4),
        ("warping constant", "I_w", row["Iw"], MM6),
        *_further_properties(row),
        ("flange yield stress", "f_y", row["fy"], MPA),
        ("web yield stress", "f_yw", row["fyw"], MPA),
        ("tensile strength", "f_u", row["fu"], MPA),
        ("elastic modulus", "E", E, MPA),
        ("shear modulus", "G", G, MPA),
        ("strength reduction", "φ", PHI, NONE),
    )
    if row["shape"] in _ABOUT_THE_SHAPE:
        calc.say(_ABOUT_THE_SHAPE[row["shape"]])


def _sizes(row: Row) -> list[Given]:
    sizes = _SIZES.get(row["shape"], _PLATE_SIZES)
    return [(name, symbol, row[column], MM) for name, symbol, column in sizes]


def _further_properties(row: Row) -> list[Given]:
    shape = row["shape"]
    further: list[Given] = []
    if shape in _SIDES_X:
        further += [
            ("top to centroid", "y_T", row["yT"], MM),
            ("shear centre, along y", "y_0", row["y0"], MM),
        ]
        further += [("monosymmetry, top compressed", "β_xt", row["beta_x"], MM)]
    if shape == shapes.ANGLE:
        further += [("shear centre, along x", "x_0", row["x0"], MM)]
        further += [("slope of x to the short leg", "tanθ", math.tan(row["theta"]), NONE)]
    if shape == shapes.MONO_I:
        further += [("top flange's share of Iy", "ρ_t", row["Icy_share"], NONE)]
    if shape == shapes.ROD:
        further += [("tensile stress area", "A_s", row["tension_area"], MM2)]
    if shape in shapes.BUILT_UP:
        further += [("least radius of a component", "r_c", row["r_single"], MM)]
    return further


def capacities(calc: Calculation, row: Row, steps: SectionSteps, minor_axis: bool) -> None:
    """Capacities about the minor axis are worked only for a member that has actions about it."""
    senses = _senses(row, steps, minor_axis)
    calc.heading("Plate slenderness", "5.2.2")
    if row["shape"] in shapes.BARS:
        calc.say("A solid bar has no plate to buckle locally, so it is compact and wholly effective.")
    else:
        _slenderness(calc, row, steps.compression)
        _classification(calc, row, senses)
    for axis, sense, bending in senses:
        calc.heading(f"Bending about {axis}{sense}: {COMPACTNESS[bending.compactness]}", "5.2")
        _bending(calc, axis, bending)
    calc.heading("Compression and tension, without holes", "6.2, 7.2")
    axial(calc, row, steps, axial_yield_stress(row))
    calc.heading("Shear, without stiffeners", "5.11")
    shear(calc, row, "y", steps.shear_y)
    if minor_axis:
        shear(calc, row, "x", steps.shear_x)


def _senses(row: Row, steps: SectionSteps, minor_axis: bool) -> list[Sense]:
    """Of two senses about x the weaker comes last, and so leaves its capacity as φMsx."""
    shape, top, bottom = row["shape"], steps.bending_x, steps.bending_x_bottom
    senses = [("x", "", top)]
    if shape in _SIDES_X:
        both = zip(_SIDES_X[shape], (top, bottom), strict=True)
        senses = [("x", f", {side} compressed", bending) for side, bending in both]
        senses.sort(key=lambda sense: -sense[2].Ms)
    if minor_axis and shape in _SIDES_Y:
        both = zip(_SIDES_Y[shape], (steps.bending_y_toes, steps.bending_y_web), strict=True)
        senses += [("y", f", {side} compressed", bending) for side, bending in both]
    elif minor_axis:
        senses += [("y", "", steps.bending_y_toes)]
    return senses


def _slenderness(calc: Calculation, row: Row, squash: Compression) -> None:
    shape, flange, web, bottom = plate_shape(row), squash.flange, squash.web, squash.bottom
    if shape == shapes.CHS:
        calc.step("wall slenderness", "5.2.2.4", "λ_ef = d / t_f * (f_y / 250)", flange.lambda_e)
        return
    b, (flange_name, web_name) = width_symbol(row), plate_names(row)
    width = f"{b} - t_w" if shape in _TO_ONE_SIDE else f"({b} - t_w) / 2"
    width = "b - 2 * t_w" if shape in CLOSED else width
    flanges = "t_f" if shape in shapes.ONE_FLANGE else "t_f - t_fb" if bottom.plates else "2 * t_f"
    calc.step(f"clear width of {flange_name}", "5.2.2.1", f"b_1 = {width}", flange.b, MM)
    calc.step(f"clear depth of {web_name}", "5.2.2.1", f"d_1 = d - {flanges}", web.b, MM)
    calc.step(f"{flange_name} slenderness", "5.2.2.1", "λ_ef = b_1 / t_f * sqrt(f_y / 250)", flange.lambda_e)
    calc.step(f"{web_name} slenderness", "5.2.2.1", "λ_ew = d_1 / t_w * sqrt(f_y / 250)", web.lambda_e)
    if bottom.plates:
        calc.step("clear width of bottom flange", "5.2.2.1", "b_1b = (b_fb - t_w) / 2", bottom.b, MM)
        calc.step(
            "bottom flange slenderness", "5.2.2.1", "λ_eb = b_1b / t_fb * sqrt(f_y / 250)", bottom.lambda_e
        )


def _classification(calc: Calculation, row: Row, senses: list[Sense]) -> None:
    rows: list[list[str]] = []
    governing = []
    for axis, sense, bending in senses:
        for is_web, element in ((False, bending.flange), (True, bending.web)):
            if element.case == sb.UNCOMPRESSED:
                continue
            if is_web == bending.web_governs:
                governing.append(len(rows))
            limits = element.limits
            figures = (element.lambda_e, limits.lambda_ep, limits.lambda_ey, limits.table_8_1)
            name = "wall" if element.case == sb.TUBE else plate_names(row)[is_web]
            label = f"{name}: {_ELEMENTS[element.case]}"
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


def axial_yield_stress(row: Row) -> str:
    """The symbol of the lesser yield stress."""
    return "f_y" if row["fy_axial"] == row["fy"] else "f_yw"
