"""A section's capacities in compression, tension and shear."""

from collections.abc import Mapping
from typing import Any

from steelsieve.catalog import shapes
from steelsieve.catalog.capacities import plate_shape
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.nzs3404.section_axial import Compression
from steelsieve.kernels.nzs3404.section_shear import PARABOLIC, UNIFORM, Shear
from steelsieve.report.sheet.calculation import Calculation, Given
from steelsieve.report.sheet.figures import KN, MM, MM2, NONE

Row = Mapping[str, Any]

CLOSED = (shapes.RHS, shapes.BOX)
_PLATE_NAMES = {
    shapes.ANGLE: ("short leg", "long leg"),
    shapes.TEE: ("flange", "stem"),
    shapes.DOUBLE_ANGLE: ("flange", "stem"),
}
_STRESS_RATIOS = {
    **dict.fromkeys((shapes.TEE, shapes.DOUBLE_ANGLE), "A_w * (d - y_T)^2 / (2 * I_x)"),
    shapes.MONO_I: "A_w * (b * t_f * (y_T - t_f / 2) / t_w + max(y_T - t_f, 0)^2 / 2) / I_x",
    **dict.fromkeys((shapes.ROUND, shapes.ROD), "4 / 3"),
}


def plate_names(row: Row) -> tuple[str, str]:
    """What the shape calls the plates that the clauses take as its flange and its web."""
    return _PLATE_NAMES.get(row["shape"], ("flange", "web"))


def width_symbol(row: Row) -> str:
    """Of one component."""
    return "b_c" if row["shape"] in shapes.BUILT_UP else "b"


def _times(count: float) -> str:
    return f"{count:g} * " if count > 1 else ""


def axial(calc: Calculation, row: Row, steps: SectionSteps, fy: str) -> None:
    squash = steps.compression
    lost = "" if row["shape"] in shapes.BARS else _effective_widths(calc, row, squash)
    calc.step("effective area", "6.2.2", "A_e = A_g" + f" - {lost}" * (squash.kf < 1), squash.Ae, MM2)
    calc.step("form factor", "6.2.2", "k_f = A_e / A_g", squash.kf)
    area, tension = "A_g", f"A_g * min({fy}, 0.85 * f_u)"
    if row["shape"] == shapes.ROD:
        area, tension = "A_s", f"min(A_g * {fy}, 0.85 * A_s * f_u)"
    calc.step("section compression capacity", "6.2.1", f"φN_s = φ * k_f * {area} * {fy}", PHI * squash.Ns, KN)
    calc.step("tension capacity", "7.2", f"φN_t = φ * {tension}", PHI * steps.tension.Nt, KN)


def _effective_widths(calc: Calculation, row: Row, squash: Compression) -> str:
    """Returns the formula for the area that is lost."""
    flange, bottom, web = squash.flange, squash.bottom, squash.web
    flange_name, web_name = plate_names(row)
    limits: list[Given] = [(f"Table 6.2.4, {flange_name}", "λ_eyf", flange.lambda_ey, NONE)]
    if web.plates:
        limits.append((f"Table 6.2.4, {web_name}", "λ_eyw", web.lambda_ey, NONE))
    calc.given(*limits)
    if row["shape"] == shapes.CHS:
        equation = "d_e = d * min(1, sqrt(λ_eyf / λ_ef), (3 * λ_eyf / λ_ef)^2)"
        calc.step("effective diameter", "6.2.4.4", equation, flange.be, MM)
        return "π * (d - d_e) * t_f"
    calc.step(f"effective {flange_name} width", "6.2.4.2", "b_e = b_1 * min(λ_eyf / λ_ef, 1)", flange.be, MM)
    calc.step(f"effective {web_name} depth", "6.2.4.2", "d_e = d_1 * min(λ_eyw / λ_ew, 1)", web.be, MM)
    lost = f"{_times(flange.plates)}(b_1 - b_e) * t_f - {_times(web.plates)}(d_1 - d_e) * t_w"
    if bottom.plates:
        equation = "b_eb = b_1b * min(λ_eyf / λ_eb, 1)"
        calc.step("effective bottom flange width", "6.2.4.2", equation, bottom.be, MM)
        lost += " - 2 * (b_1b - b_eb) * t_fb"
    return lost


def shear(calc: Calculation, row: Row, axis: str, steps: Shear) -> None:
    name, capacity = f"shear capacity along {axis}", f"φV_v{axis}"
    if row["shape"] == shapes.CHS:
        calc.step(name, "5.11.4.2", f"{capacity} = φ * 0.36 * f_y * A_g", PHI * steps.Vv, KN)
        return
    area, slenderness, share = _sheared_plate(row, axis, steps)
    fy = "f_yw" if axis == "y" else "f_y"
    calc.step(f"shear area along {axis}", "5.11.4.1", f"A_w = {area}", steps.Aw, MM2)
    calc.step("shear slenderness", "5.11.2", f"λ_w = {slenderness} * sqrt({fy} / 250)", steps.slenderness)
    calc.step("shear buckling factor", "5.11.5.1", "α_v = min((82 / λ_w)^2, 1)", steps.alpha_v)
    formula, clause = f"φ * α_v * 0.6 * {fy} * A_w", "5.11.2"
    if steps.stress_ratio == PARABOLIC:
        formula, clause = f"{formula} * (2 / (0.9 + {PARABOLIC}))", "5.11.3"
    elif steps.stress_ratio != UNIFORM:
        equation = f"r_v = {_STRESS_RATIOS[row['shape']]}"
        calc.step("greatest over average shear stress", "5.11.3", equation, steps.stress_ratio)
        formula, clause = f"{formula} * min(2 / (0.9 + r_v), 1)", "5.11.3"
    if share:
        calc.step("share of the force in this plate", "", f"s_v = {share}", steps.share)
        formula += " / s_v"
    calc.step(name, clause, f"{capacity} = {formula}", PHI * steps.Vv, KN)


def _sheared_plate(row: Row, axis: str, steps: Shear) -> tuple[str, str, str]:
    """Formulas for the shear area, its depth over its thickness, and any share of the force that it takes."""
    shape = plate_shape(row)
    if shape in shapes.BARS:
        return "A_s" if shape == shapes.ROD else "A_g", "d / b" if axis == "y" else "b / d", ""
    if shape == shapes.ANGLE:
        return "(b - t_w / 2) * t_w", "d_1 / t_w", "(1 + tanθ) / sqrt(1 + tanθ^2)"
    if axis == "y":
        depth = "d_1" if shape in (*CLOSED, shapes.WELDED_I, shapes.MONO_I) else "d"
        return f"{_times(row['webs'])}{depth} * t_w", "d_1 / t_w", ""
    if shape == shapes.MONO_I:
        on_top = (steps.share, steps.Aw) == (row["Icy_share"], row["b"] * row["tf"])
        return ("b * t_f", "b / t_f", "ρ_t") if on_top else ("b_fb * t_fb", "b_fb / t_fb", "1 - ρ_t")
    width = "b_1" if shape in CLOSED else width_symbol(row)
    flanges = row["components"] * (1 if shape in shapes.ONE_FLANGE else 2)
    return f"{_times(flanges)}{width} * t_f", f"{width} / t_f", ""
