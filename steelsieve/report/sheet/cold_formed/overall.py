"""Elastic flexural, torsional and flexural-torsional buckling of a strut."""

import math

from steelsieve.kernels.asnzs4600 import strength
from steelsieve.kernels.asnzs4600.member import Column, Lengths
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed.properties import polar_radius
from steelsieve.report.sheet.cold_formed.terms import is_skew, least, overall, principal, warping_constant
from steelsieve.report.sheet.figures import MM, MPA

_UNCOUPLED = 1e-12  # of (xo / ro1)²


def twist_formula(section: Record, lez: float, Iw: str) -> str:
    warping = f" + π^2 * E * {Iw} / l_ez^2" if lez < math.inf else ""
    return f"f_oz = (G * {overall(section, 'J')}{warping}) / (A_g * r_o1^2)"


def second_moments(section: Record) -> dict[str, str]:
    """The symbols that lex and ley go with. Both are on the safe side for a skew section."""
    symbols = {axis: overall(section, principal(section, axis)) for axis in "xy"}
    if is_skew(section) and section.Ix_avg < section.I1_avg:
        symbols["x"] = overall(section, "I_x")
    if is_skew(section) and section.I1_avg < section.I2_avg and section.Iy < section.I2_avg:
        symbols["y"] = "I_y"
    return symbols


def elastic_stress(calc: Calculation, section: Record, lengths: Lengths, strut: Column, ley: str) -> None:
    """Leaves foc, unless the strut is held throughout. `ley` is the symbol of that length."""
    modes = []
    for axis, length, stress, symbol in (
        ("x", lengths.lex, strut.fox, "l_ex"),
        ("y", lengths.ley, strut.foy, ley),
    ):
        if stress < math.inf:
            inertia = second_moments(section)[axis]
            if section.thin_g550:
                _thin_factor(calc, section, axis, length)
            factor = f"γ_{axis}^2 * " * bool(section.thin_g550)
            equation = f"f_o{axis} = {factor}π^2 * E * {inertia} / (A_g * {symbol}^2)"
            calc.step(f"flexural buckling about {axis}", "D1.1.1", equation, stress, MPA)
            modes.append(f"f_o{axis}")
    if strut.foz < math.inf:
        polar_radius(calc, section)
        equation = twist_formula(section, lengths.lez, warping_constant(section))
        calc.step("torsional buckling", "D1.1.1", equation, strut.foz, MPA)
        modes.append("f_oz")
    shares = {"x": section.x_share, "y": section.y_share}
    coupled = [axis for axis in "xy" if shares[axis] > _UNCOUPLED and {f"f_o{axis}", "f_oz"} <= set(modes)]
    if len(coupled) == 2:
        calc.step("least root of the cubic in all three", "D1.1.1(9)", "f_oc", strut.foc, MPA)
    elif modes:
        for axis in coupled:
            calc.step(f"1 − ({axis}o / ro1)²", "D1.1.1", "β", 1.0 - shares[axis])
            both = f"f_o{axis} + f_oz"
            formula = f"({both} - sqrt(({both})^2 - 4 * β * f_o{axis} * f_oz)) / (2 * β)"
            calc.aside("flexural-torsional buckling", "D1.1.1", f"f_o{axis}z = {formula}", MPA)
            modes = [f"f_o{axis}z", *(mode for mode in modes if mode not in (f"f_o{axis}", "f_oz"))]
        calc.step("least elastic stress", "D1.1.1", f"f_oc = {least(modes)}", strut.foc, MPA)


def _thin_factor(calc: Calculation, section: Record, axis: str, length: float) -> None:
    radius = section.rx if axis == "x" else math.sqrt(section.I2 / section.Ag)
    calc.given(
        ("length", "l_e", length, MM),
        ("radius of gyration", "r", radius, MM),
        ("plate buckling", "f_cr", section.fcr, MPA),
    )
    equation = f"γ_{axis} = min(0.65 + 0.35 * l_e / (1.1 * π * r * sqrt(E / f_cr)), 1)"
    calc.step(
        "factor for thin G550", "3.4.1", equation, strength.thin_g550_factor(length, radius, section.fcr)
    )
