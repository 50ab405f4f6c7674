"""A composite beam in service, and any beam's frequency."""

from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite import sections, service
from steelsieve.kernels.nzs3404.composite.vibration import GRAVITY, UNIFORM_MASS, natural_frequency
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.report.sheet.actions import factors
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.composite.working import EI_DEFLECTION, BeamWorking, named
from steelsieve.report.sheet.figures import KNM, MM, MM3, MM4, MPA, NONE, Unit

_HERTZ = Unit("Hz")


def stiffness(calc: Calculation, design: Record) -> None:
    calc.given(("shear connection at the greatest moment", "p_s", design.connection, NONE))
    formula = "I_x + 0.85 * p_s^0.25 * (I_tc - I_x)"
    if design.connection < sections.LEAST_FOR_STIFFNESS:
        calc.say("The connection is under one quarter, so the slab adds no stiffness (13.4.6.1).")
        formula = "I_x"
    calc.step("second moment, with slip", "C13.1.2.6", f"I_e = {formula}", design.Ie, MM4)


def _deflection(
    calc: Calculation, of: BeamWorking, design: Record, diagram: Record, before: service.Earlier
) -> None:
    beam, found = of.beam, service.deflections(of.beam, of.steel, design, diagram, before)
    camber, stiff = service.camber_under(design, diagram), "I_e"
    calc.heading("Deflection", "13.1.2.6")
    if found.continuous:
        stiff, equation = "I_h", "I_h = max(min(I_e, 0.6 * I_tc), I_x)"
        calc.step("second moment, cracked over a support", "N1.1.2", equation, found.second_moment, MM4)
    calc.given(
        ("wet moment, integrated twice", "K_w", before.wet, EI_DEFLECTION),
        ("later load's", "K_a", diagram.down, EI_DEFLECTION),
        ("its sustained part's", "K_l", before.sustained, EI_DEFLECTION),
        ("precamber", "Δ_p", camber, MM),
    )
    calc.step(
        "under the wet load", "13.1.2.3", f"Δ_w = K_w / (E * {stiff if beam.props else 'I_x'})", found.wet, MM
    )
    calc.step("under later load", "", f"Δ_e = K_a / (E * {stiff})", found.elastic, MM)
    creeping = f"(K_l{' + K_w' * bool(beam.props)})"
    calc.step("creep", "C13.1.2.6", f"Δ_c = 0.15 * {creeping} / (E * {stiff})", found.creep, MM)
    strain = beam.shrinkage if found.shrinkage else 0.0
    calc.given(
        ("shrinkage strain", "ε_sh", strain, NONE),
        (
            "slab's centre above the neutral axis",
            "y_c",
            sections.shrinkage_arm(of.steel, beam, design.width),
            MM,
        ),
    )
    equation = "Δ_sh = ε_sh * E_c * b_ec * t * L^2 * y_c / (8 * E * I_tc)"
    calc.step("shrinkage", "C13.1.2.6", equation, found.shrinkage, MM)
    calc.step("added after construction", "", "Δ_a = Δ_e + Δ_c + Δ_sh", found.added, MM)
    net, added = "Δ_w + Δ_a - min(Δ_p, Δ_w)", "Δ_a"
    if found.upward > 0.0 or camber > found.wet:
        calc.step("upward, in the steel alone", "", "Δ_u", found.upward, MM)
        net, added = f"max({net}, Δ_u + Δ_p - Δ_w)", "max(Δ_a, Δ_u)"
    for check, limit, name, formula, value in (
        (c.DEFLECTION, beam.deflection_limit, "net deflection", net, service.net_deflection(found, camber)),
        (c.ADDED_DEFLECTION, beam.added_limit, "added deflection", added, max(found.added, found.upward)),
    ):
        if limit > 0.0:
            calc.step(name, "", f"Δ = {formula}", value, MM)
            calc.step("allowed", "13.1.2.6", f"Δ_max = L / {limit:g}", beam.span / limit, MM)
            calc.ratio(named(check), "Δ", "Δ_max", value / calc["Δ_max"])


def _stresses(
    calc: Calculation, of: BeamWorking, design: Record, diagram: Record, before: service.Earlier
) -> None:
    beam, found = of.beam, service.stresses(of.beam, of.steel, design, diagram, before)
    hogs = found.top > 0.0
    if beam.props < 2:
        calc.heading("Stress in the tension flange", "13.1.2.3")
        calc.given(
            ("wet moment", "M_w", before.sagging, KNM), ("later moment", "M_a", diagram.sagging.M, KNM)
        )
        formula = (
            "Z_x + sqrt(p_s) * (Z_t - Z_x)" if design.connection >= sections.LEAST_FOR_STIFFNESS else "Z_x"
        )
        calc.step("modulus, with slip", "", f"Z_e = {formula}", found.Ze, MM3)
        calc.step("bottom flange", "13.1.2.3", "f_b = 10^6 * (M_w / Z_x + M_a / Z_e)", found.bottom, MPA)
    if hogs:
        cracked = sections.cracked(of.steel, beam, design.width)
        calc.given(
            ("wet hogging", "M_wh", before.hogging, KNM),
            ("later hogging", "M_ah", service.peak_hogging(diagram), KNM),
            ("steel and bars", "I_cr", cracked.second_moment, MM4),
            ("rise of their neutral axis", "y_r", cracked.rise, MM),
        )
    if beam.props < 2:
        if hogs:
            calc.step(
                "top flange",
                "13.1.2.3",
                "f_t = 10^6 * (M_wh / Z_x + M_ah * (d / 2 - y_r) / I_cr)",
                found.top,
                MPA,
            )
        calc.aside("stress allowed", "13.1.2.3", "f_max = 0.9 * f_y", MPA)
        worst = max(found.bottom, found.top) / calc["f_max"]
        calc.ratio(named(c.STEEL_STRESS), "f_t" if found.top > found.bottom else "f_b", "f_max", worst)
    if found.bars > 0.0:
        calc.given(
            ("bars above the steel's centroid", "h_r", sections.bar_height(of.steel, beam), MM),
            ("their yield stress", "f_yr", beam.bar_fy, MPA),
        )
        moment = "(M_wh + M_ah)" if beam.props else "M_ah"
        calc.step(
            "stress in the bars", "13.1.2.6", f"f_r = 10^6 * {moment} * (h_r - y_r) / I_cr", found.bars, MPA
        )
        calc.aside("stress allowed", "13.1.2.6", "f_rmax = 0.6 * f_yr", MPA)
        calc.ratio(named(c.BAR_STRESS), "f_r", "f_rmax", found.bars / calc["f_rmax"])


def in_service(calc: Calculation, of: BeamWorking, design: Record, load: int) -> None:
    diagram, before = of.diagrams[load], service.earlier_stages(of.diagrams, load)
    if diagram.role == c.IMPOSED_ALONE:
        calc.say(
            f"This is {factors(of.loads[load].combination)} alone, without the wet load, creep or shrinkage."
        )
    else:
        later = factors(of.loads[load].combination) or "nothing"
        calc.say(f"After the wet load comes {later}. The peaks of the two are added, wherever they are.")
    _deflection(calc, of, design, diagram, before)
    _stresses(calc, of, design, diagram, before)


def frequency(calc: Calculation, of: BeamWorking, load: int, second_moment: float) -> None:
    diagram, beam = of.diagrams[load], of.beam
    supports = "a rigid root" if beam.cantilever else "rigid, simple supports"
    calc.say(
        f"This is only a screen: it takes one beam on {supports}, and finds no acceleration. "
        f"The weight that moves is {factors(of.loads[load].combination)}."
    )
    uniform = diagram.uniform and not (beam.cantilever or diagram.shape_unknown)
    factor = UNIFORM_MASS if uniform else 1.0
    calc.let("E", E, MPA)
    calc.given(
        ("moment integrated twice", "K", diagram.swing * factor**2, EI_DEFLECTION),
        ("second moment", "I", second_moment, MM4),
        ("for uniform weight" if uniform else "for any weight", "k_f", factor, NONE),
        ("gravity", "g", GRAVITY, Unit("mm/s²")),
        ("least frequency", "f_min", beam.least_frequency, _HERTZ),
    )
    calc.aside("deflection under that weight", "", "Δ_v = K / (E * I)", MM)
    found = natural_frequency(diagram.swing, second_moment)
    calc.step("natural frequency", "", "f_n = k_f * sqrt(g / Δ_v) / (2 * π)", found, _HERTZ)
    calc.ratio(named(c.FREQUENCY), "f_min", "f_n", beam.least_frequency / found)
