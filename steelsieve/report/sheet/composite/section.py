"""A composite beam's slab, studs and transverse bars."""

import math

from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.composite import connectors, sections
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite.design import stud_capacity, transverse
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.composite.working import PER_METRE, BeamWorking, named
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MM3, MM4, MPA, NONE, Unit, amount

_FLOW = Unit("N/mm")


def properties(calc: Calculation, of: BeamWorking, design: Record) -> None:
    beam, steel = of.beam, of.steel
    for symbol, value, unit in (
        *(("d", steel.d, MM), ("b", steel.b, MM), ("t_f", steel.tf, MM), ("t_w", steel.tw, MM)),
        *(("A", steel.Ag, MM2), ("I_x", steel.Ix, MM4), ("Z_x", steel.Zx, MM3), ("E", E, MPA)),
    ):
        calc.let(symbol, value, unit)
    calc.given(
        ("span", "L", beam.span, MM),
        ("slab's depth", "t_o", beam.slab, MM),
        ("effective thickness (13.1.2.5)", "t", beam.t, MM),
        ("beam spacing", "s_b", beam.spacing, MM),
        ("concrete strength", "f_c", beam.fc, MPA),
        ("concrete modulus", "E_c", beam.Ec, MPA),
        ("lesser yield stress", "f_y", steel.fy, MPA),
        ("steel alone in bending", "φM_s", PHI * steel.Msx, KNM),
        ("steel in shear", "φV_v", PHI * steel.Vvy, KN),
    )
    width = "min(0.25 * L, s_b)"
    if beam.edge:
        calc.given(("slab beyond the flange", "b_o", beam.overhang, MM))
        width = "b + min(0.1 * L, (s_b - b) / 2) + min(0.1 * L, b_o)"
    if math.isfinite(beam.given_width):
        calc.given(("width given", "b_u", beam.given_width, MM))
        width = f"min({width}, b_u)"
    calc.step("effective width", "13.4.2.1", f"b_ec = {width}", design.width, MM)
    calc.step(
        "full shear connection", "13.4.7", "R*_h = min(A * f_y, 0.85 * f_c * b_ec * t)", design.full, KN
    )

    calc.heading("Transformed section", "13.1.2.6")
    depth = sections.compressed_depth(steel, beam, design.width)
    elastic = sections.transformed(steel, beam, design.width, depth)
    calc.step("concrete in compression", "", "t_c", depth, MM)
    calc.step("its area, as steel", "", "A_t = b_ec * t_c * E_c / E", elastic.area, MM2)
    calc.aside("its height above the steel's centroid", "", "h = (d - t_c) / 2 + t_o", MM)
    calc.step("rise of the neutral axis", "", "y = A_t * h / (A + A_t)", elastic.rise, MM)
    calc.step("second moment", "", "I_tc = I_x + A_t * t_c^2 / 12 + A * y * h", design.Itc, MM4)
    calc.step("modulus at the bottom flange", "", "Z_t = I_tc / (d / 2 + y)", design.Zt, MM3)


def _capacity(calc: Calculation, beam: Record) -> None:
    if beam.given_capacity > 0.0:
        calc.step("capacity in a solid slab, as given", "", "q_s", beam.given_capacity, KN)
        return
    stud = connectors.solid_slab_stud(beam.stud_diameter, beam.stud_height, beam.stud_fu, beam.fc, beam.Ec)
    calc.say(
        "Eq. 13.3.2.1 is missing from the text that this program was written from. What follows is a "
        "reconstruction from Eq. C13.3.2.1 at n = 5. Confirm it against a printed copy."
    )
    calc.given(("tensile strength", "f_u", beam.stud_fu, MPA))
    calc.step("shank's area", "", "A_sc = π * d_sc^2 / 4", stud.area, MM2)
    calc.step("factor for a short stud", "C13.3.2.1", "k_h = min(h_sc / (4 * d_sc), 1)", stud.shortness)
    equation = "q_s = min(3.81 * k_h * A_sc * f_u^0.65 * f_c^0.35 * (E_c / E)^0.4, 0.8 * f_u * A_sc)"
    calc.step("capacity in a solid slab (reconstructed)", "13.3.2.1", equation, stud_capacity(beam), KN)


def studs(calc: Calculation, of: BeamWorking, design: Record) -> None:
    beam = of.beam
    calc.given(
        ("diameter", "d_sc", beam.stud_diameter, MM),
        ("height", "h_sc", beam.stud_height, MM),
        ("studs in a row", "n_rc", design.per_row, NONE),
        ("rows", "n_r", design.rows, NONE),
        ("length with studs", "L_s", design.stud_length, MM),
    )
    _capacity(calc, beam)
    factor = ""
    if beam.deck != c.SOLID:
        calc.given(("rib height", "h_rc", beam.rib_height, MM), ("rib width", "b_r", beam.rib_width, MM))
        shape = "b_r / h_rc * (min(h_sc, h_rc + 75) / h_rc - 1)"
        if beam.deck == c.ACROSS:
            factor = f" = min(0.7 / sqrt(n_rc) * {shape}, {1.2 - 0.2 * design.per_row:.1f})"
        elif beam.rib_width < 1.5 * beam.rib_height:
            factor = f" = min(0.6 * {shape}, 1)"
    calc.step("deck factor", "13.3.2.2.2", f"α_dc{factor}", connectors.deck_factor(beam, design.per_row))
    calc.step("capacity of a stud", "", "q_r = α_dc * q_s", design.qr, KN)
    calc.step("average spacing of rows", "13.3.2.3", "s_r = L_s / n_r", design.stud_length / design.rows, MM)
    least, most = (
        amount(limit(beam), MM) for limit in (connectors.least_spacing, connectors.greatest_spacing)
    )
    count = int(design.rows * design.per_row)
    if beam.given_row == 0 and beam.given_studs:
        basis = f"{count} of the studs given make whole rows."
    elif design.ratio[: c.LONGITUDINAL_SHEAR].max() <= of.job.limit and design.rule != c.STUDS_TO_LOAD:
        basis = (
            f"{count} is the fewest studs that serve, with rows at most 600 mm apart on average (13.3.2.4)."
        )
    else:
        basis = f"No number of studs serves, so the {count} that fit are worked."
    calc.say(f"{basis} They are evenly spread. Rows may be from {least} to {most} apart.")
    if design.camber > 0.0:
        calc.say(f"The beam has a precamber of {amount(design.camber, MM)}.")


def transverse_bars(calc: Calculation, of: BeamWorking, design: Record) -> None:
    beam, found = of.beam, transverse(of.beam, design)
    given = not math.isnan(beam.transverse_bars)
    calc.step("length of beam for each stud", "", "s_sc = s_r / n_rc", calc["s_r"] / design.per_row, MM)
    calc.given(("bars' yield stress", "f_yr", beam.bar_fy, MPA))
    if given:
        calc.given(("transverse bars given", "A_rt", beam.transverse_bars, PER_METRE))
    if found.shear > 0.0:
        surface = connectors.shear_surface(beam, design.per_row)
        calc.say("Each stud is taken as fully loaded. Forces and areas are for each mm of span.")
        calc.step("longitudinal shear", "13.4.10.1", "V*_l = 1000 * q_r / s_sc", found.shear, _FLOW)
        calc.given(
            ("planes through the slab", "n_p", surface.crossings, NONE),
            ("their area", "A_p", surface.through_slab, MM),
            ("a surface round the studs", "A_s", surface.round_studs, MM),
        )
        calc.step("least shear surface", "13.4.10.2", "A_cv = min(A_p, A_s)", surface.area, MM)
        equation = "A_rl = max(V*_l - 2.76 * 0.6 * A_cv, 0) / (0.8 * 0.9 * n_p * f_yr)"
        calc.step("transverse bars needed", "13.4.10.2", equation, found.splitting_bars, PER_METRE)
        resistance = "0.5 * 0.6 * f_c * A_cv"
        if given:
            resistance = f"min(0.8 * 0.9 * n_p * A_rt * f_yr / 1000 + 2.76 * 0.6 * A_cv, {resistance})"
        name = "resistance" if given else "the most that bars can give"
        calc.step(name, "13.4.10.2", f"V_r = {resistance}", found.resistance, _FLOW)
        calc.ratio(named(c.LONGITUDINAL_SHEAR), "V*_l", "V_r", design.ratio[c.LONGITUDINAL_SHEAR])
    if found.cracking_bars > 0.0:
        calc.given(
            ("side cover, under 10 diameters", "c_do", connectors.side_cover(beam, design.per_row), MM),
            ("moment over capacity", "m", found.moment_ratio, NONE),
        )
        calc.step(
            "bars needed beside the studs",
            "13.4.10.4",
            "A_rc = 0.43 * d_sc^2 / s_sc * m",
            found.cracking_bars,
            PER_METRE,
        )
        if given:
            calc.ratio(named(c.CRACK_BARS), "A_rc", "A_rt", design.ratio[c.CRACK_BARS])
