"""A composite beam's strength under one combination, and a propped one's in construction."""

from steelsieve.checks.working import Diagram
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.composite import connectors, sections, strength
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.actions import describe_actions, draw_moments
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.composite.working import BeamWorking, named, without_ratios
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MPA, NONE, metres, number


def slendernesses(each: sections.Geometry) -> str:
    compared = [
        ("flange", each.flange, each.flange_limit),
        ("compressed web", each.compressed_web, sections.WEB_LIMIT),
        ("whole web", each.web, each.web_limit),
    ]
    return ", ".join(
        f"{name} {number(value)} (limit {number(limit)})" for name, value, limit in compared if value
    )


def _stress_blocks(calc: Calculation, plastic: sections.Plastic, force: str, clause: str) -> None:
    calc.step("steel acting with the slab", clause, f"R_sc = (A * f_y / 1000 - {force}) / 2", plastic.Rsc, KN)
    calc.given(
        ("its depth", "y_p", plastic.neutral_axis, MM),
        ("its lever arm", "e_s", plastic.e, MM),
        ("the slab's lever arm", "e_c", plastic.e_slab, MM),
    )
    calc.step("plastic moment", clause, f"M_rc = (R_sc * e_s + {force} * e_c) / 1000", plastic.M, KNM)


def _sagging(calc: Calculation, of: BeamWorking, design: Record, diagram: Record) -> None:
    region = diagram.sagging
    studs = strength.studs_to_zero(design, region, region.x)
    found = strength.sagging_capacity(of.beam, of.steel, design, studs)
    plastic = sections.plastic_moment(of.steel, found.Rcc, of.beam.slab - 0.5 * found.ac)
    calc.heading(f"Sagging from {metres(region.start)} to {metres(region.end)} m", "13.4.5")
    calc.given(
        (f"moment at {metres(region.x)} m", "M*", region.M, KNM),
        ("studs to the nearer zero moment", "n", studs, NONE),
    )
    calc.step("force in the concrete", "13.4.5.2", "R_cc = min(n * q_r, R*_h)", found.Rcc, KN)
    calc.step("shear connection", "13.4.6.1", "p = R_cc / R*_h", found.Rcc / design.full)
    if found.Rcc >= sections.LEAST_FOR_STRENGTH * design.full:
        calc.step("concrete block", "13.4.5.2", "a_c = 1000 * R_cc / (0.85 * f_c * b_ec)", found.ac, MM)
        _stress_blocks(calc, plastic, "R_cc", "13.4.5.2")
        geometry = sections.sagging_geometry(of.steel, plastic.neutral_axis)
        calc.say(f"Slenderness (13.4.3.1): {slendernesses(geometry)}.")
        reason = "It is the stronger" if sections.is_stocky(geometry) else "It is too slender to be plastic"
    else:
        reason = "The connection is under one half"
    if not found.composite:
        calc.say(f"The steel is taken alone. {reason}.")
    calc.step(
        "design capacity",
        "13.4.5.2",
        "φM_p = " + ("0.85 * M_rc" if found.composite else "φM_s"),
        found.phi_M,
        KNM,
    )
    calc.ratio(named(c.SAGGING), "M*", "φM_p", design.ratio[c.SAGGING])
    if PHI * of.steel.Msx < region.M and strength.is_uneven(of.loaded, diagram):
        n, index, _ = strength.worst_served(of.loaded, of.steel, design, diagram)
        point = of.loaded.points[index]
        calc.heading("Studs to a concentrated load", "13.4.9.2")
        calc.given(
            ("studs that the peak needs", "n_m", n, NONE),
            (f"moment at {metres(point.x)} m", "M*_1", point.M[MAJOR], KNM),
            ("studs from there to zero moment", "n_1", strength.studs_to_zero(design, region, point.x), NONE),
        )
        needed = connectors.studs_to_load(n, point.M[MAJOR], region.M, PHI * of.steel.Msx)
        calc.step("studs needed there", "13.4.9.2", "n_n = n_m * (M*_1 - φM_s) / (M* - φM_s)", needed)


def _hogging_capacity(
    calc: Calculation, of: BeamWorking, design: Record, diagram: Record, region: Record
) -> None:
    beam, found = of.beam, strength.hogging_capacity(of.beam, of.steel, design, diagram, region)
    if found.bar_force > 0.0:
        calc.given(
            ("bars in 0.6 of the width", "A_rs", sections.bar_area(beam, design.width), MM2),
            ("their yield stress", "f_yr", beam.bar_fy, MPA),
            ("studs to the zero moment", "n_h", found.studs, NONE),
        )
        calc.step("force in the bars", "13.4.8.1", "R_r = A_rs * f_yr", found.bar_force, KN)
        calc.aside("capacity of those studs", "13.4.9.1", "φR_ss = 0.75 * n_h * q_r", KN)
    if found.composite:
        plastic = sections.plastic_moment(of.steel, found.bar_force, beam.slab - beam.bar_depth)
        _stress_blocks(calc, plastic, "R_r", "13.4.8.2")
    else:
        calc.say("No bars are connected in full, so the steel is taken alone and elastic.")
    calc.step("nominal capacity", "13.4.8.2", "M_n" + " = M_rc" * found.composite, found.M, KNM)


def _buckling(calc: Calculation, found: strength.Buckling, alpha_m: float, capacity: str) -> None:
    calc.given(
        ("twist factor", "k_t", found.kt, NONE),
        ("effective length", "L_e", found.Le, MM),
        ("buckling moment of the steel", "M_o", found.Mo, KNM),
        ("moment modification", "α_m", alpha_m, NONE),
    )
    ratio = f"{capacity} / M_o"
    calc.step(
        "slenderness factor", "5.6.1.1", f"α_s = 0.6 * (sqrt(({ratio})^2 + 3) - {ratio})", found.alpha_s
    )
    equation = f"φM_b = 0.9 * min(α_m * α_s, 1) * {capacity}"
    calc.step("member capacity", "5.6.1.1", equation, PHI * found.share * calc[capacity], KNM)


def _hogging(calc: Calculation, of: BeamWorking, design: Record, diagram: Record) -> None:
    region = strength.hogging_region(diagram, design.x[c.HOGGING])
    calc.heading(f"Hogging from {metres(region.start)} to {metres(region.end)} m", "13.4.8")
    calc.given((f"moment at {metres(region.x)} m", "M*_h", region.M, KNM))
    _hogging_capacity(calc, of, design, diagram, region)
    calc.aside("design capacity", "13.4.8", "φM_n = 0.9 * M_n", KNM)
    calc.ratio(named(c.HOGGING), "M*_h", "φM_n", design.ratio[c.HOGGING])
    geometry = sections.hogging_geometry(of.steel, sections.bar_area(of.beam, design.width) * of.beam.bar_fy)
    calc.say(f"Slenderness (13.4.3.2): {slendernesses(geometry)}.")
    if design.ratio[c.BUCKLING] == 0.0:
        calc.say("The bottom flange is fully restrained wherever it is compressed.")
        return
    segments = of.loaded.segments[diagram.first_segment : diagram.end_segment]

    def worked(segment: Record) -> tuple[float, float, strength.Buckling]:
        M = strength.hogging_at(of.beam, of.steel, design, diagram, segment.x)
        found = strength.segment_buckling(of.steel, M, segment)
        return (found.share < 1.0) * segment.M / (found.share * M), M, found

    segment = max(segments, key=lambda each: worked(each)[0])
    _, M, found = worked(segment)
    calc.heading(f"Bottom flange from {metres(segment.start)} to {metres(segment.end)} m", "13.4.4.4")
    calc.given(("moment", "M*_b", segment.M, KNM), ("nominal capacity there", "M_n", M, KNM))
    _buckling(calc, found, segment.alpha_m, "M_n")
    calc.ratio(named(c.BUCKLING), "M*_b", "φM_b", design.ratio[c.BUCKLING])


def _shear(calc: Calculation, of: BeamWorking, design: Record, diagram: Record) -> None:
    calc.heading("Shear", "13.6.1")
    calc.given((f"shear at {metres(diagram.x_shear)} m", "V*", diagram.V, KN))
    calc.ratio(named(c.SHEAR), "V*", "φV_v", design.ratio[c.SHEAR])
    if design.ratio[c.SHEAR_MOMENT] > 0.0:
        points = of.loaded.points[diagram.first_point : diagram.end_point]
        worked = [strength.shear_with_moment(of.loaded, of.steel, design, diagram, point) for point in points]
        worst = max(worked, key=lambda each: each.ratio)
        calc.given(
            (f"shear at {metres(design.x[c.SHEAR_MOMENT])} m", "V*_m", worst.V, KN),
            ("moment there over its capacity", "m", worst.m, NONE),
        )
        calc.aside("capacity with that moment", "5.12.2", "φV_vm = φV_v * (2.2 - 1.6 * min(m, 1))", KN)
        calc.ratio(named(c.SHEAR_MOMENT), "V*_m", "φV_vm", design.ratio[c.SHEAR_MOMENT])


def ultimate(calc: Calculation, of: BeamWorking, chosen: Record, load: int) -> None:
    diagram, design = of.diagrams[load], without_ratios(chosen)
    if diagram.end_point == diagram.first_point:
        calc.say("The member has no forces in it.")
        return
    if diagram.delta_s > 1.0:
        calc.say(f"The moments M*x below are already amplified for sway, by δs = {number(diagram.delta_s)}.")
    drawn = Diagram(of.loaded.points[diagram.first_point : diagram.end_point], 0)
    describe_actions(calc, of, of.loads[load].number, drawn)
    draw_moments(calc, of, drawn, of.loaded.segments[diagram.first_segment : diagram.end_segment])
    strength.check_ultimate(of.loaded, of.steel, design, load, of.job.limit)
    if design.ratio[c.SAGGING] > 0.0:
        _sagging(calc, of, design, diagram)
    if design.ratio[c.HOGGING] > 0.0:
        _hogging(calc, of, design, diagram)
    _shear(calc, of, design, diagram)


def propped(calc: Calculation, of: BeamWorking, load: int) -> None:
    beam, diagram = of.beam, of.diagrams[load]
    moment = diagram.between_props
    found = strength.propped_buckling(beam, of.steel)
    calc.say(
        "Each length between props is taken as simply supported, which bounds the moments in it and over the "
        "props. End moments are kept whole. Props give no lateral restraint."
    )
    calc.given(
        ("props", "n_p", beam.props, NONE),
        ("greatest moment", "M*", moment, KNM),
        ("steel's capacity", "M_s", of.steel.Msx, KNM),
        ("longest segment", "L_b", strength.propped_length(beam), MM),
    )
    _buckling(calc, found, 1.0, "M_s")
    calc.ratio(named(c.PROPPED), "M*", "φM_b", moment / calc["φM_b"])
    calc.heading("Shear, as if there were no props", "13.6.1")
    calc.given((f"shear at {metres(diagram.x_shear)} m", "V*", diagram.V, KN))
    calc.ratio(named(c.SHEAR), "V*", "φV_v", diagram.V / (PHI * of.steel.Vvy))
