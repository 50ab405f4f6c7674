"""The working of intermediate and longitudinal stiffeners, and of any stiffener as a strut."""

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.webs import plate
from steelsieve.kernels.nzs3404.detailed.webs import stiffeners as st
from steelsieve.kernels.nzs3404.detailed.webs.panels import end_panel_width
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.web_symbols import about_web, panel_of
from steelsieve.report.sheet.figures import KN, MM, MM2, MM4, MPA, NONE, Unit
from steelsieve.report.sheet.stability import slenderness_reduction

N_PER_MM = Unit("N/mm")


def take_flat(calc: Calculation, flat: st.Flat) -> None:
    calc.given(
        ("outstand", "b_es", flat.b, MM),
        ("thickness", "t_s", flat.t, MM),
        ("yield stress", "f_ys", flat.fy, MPA),
        ("sides", "n_s", flat.sides, NONE),
    )
    equation = "b_max = 15 * t_s / sqrt(f_ys / 250)"
    calc.step("the widest outstand", "5.14.3", equation, st.widest_outstand(flat), MM)


def work_strut(calc: Calculation, strut: st.Strut) -> None:
    calc.step("area of stiffener", "5.14.2.2", "A_s = n_s * b_es * t_s", strut.As, MM2)
    equation = "I_s = n_s * t_s * ((b_es + t_w / 2)^3 - (t_w / 2)^3) / 3"
    calc.step("its second moment about the web", "5.14.2.2", equation, strut.Is, MM4)
    calc.let("L_a", strut.length - strut.reach, MM)
    calc.step("web to one side: 17.5 tw / √(fy/250), or half a panel", "5.14.2.2", "L_1", strut.reach, MM)
    calc.step("with what there is to the other", "5.14.2.2", "L_w = L_1 + L_a", strut.length, MM)
    calc.step("area of strut", "5.14.2.2", "A = A_s + L_w * t_w", strut.A, MM2)
    off_centre = " - (A_s * (b_es + t_w) / (2 * A))^2" * (calc["n_s"] == 1.0)
    equation = f"r = sqrt((I_s + L_w * t_w^3 / 12) / A{off_centre})"
    calc.step("radius of gyration", "5.14.2.1", equation, strut.r, MM)
    calc.step(
        "effective length", "5.14.2.3", f"L_e = {'0.7 * ' * bool(strut.Le < calc['d_1'])}d_1", strut.Le, MM
    )
    calc.step("modified slenderness", "6.3.3", "λ_n = L_e / r * sqrt(min(f_yw, f_ys) / 250)", strut.lambda_n)
    slenderness_reduction(calc, strut.lambda_n)
    calc.step("buckling capacity", "5.14.2.1", "φR_sb = φ * α_c * A * min(f_yw, f_ys)", PHI * strut.Rsb, KN)


def _intermediate(calc: Calculation, working: DetailedWorking, flat: st.Flat, V: float) -> st.Intermediate:
    web = plate.web_of(working.record, MAJOR)
    inner, closest = panel_of(working, web), end_panel_width(working.detail)
    found = st.intermediate(web, inner, flat, closest, V / web.webs)
    take_flat(calc, flat)
    calc.given(
        ("greatest shear in a web", "V*", V / web.webs, KN),
        ("its capacity", "φV_b", PHI * inner.Vb, KN),
        ("its yield capacity", "φV_w", PHI * inner.Vw, KN),
        ("buckling factor", "α_v", inner.alpha_v, NONE),
        ("s / dp", "a", inner.s / inner.dp, NONE),
        ("narrowest panel", "s", closest, MM),
        ("for this many sides", "γ", found.gamma, NONE),
    )
    work_strut(calc, found.strut)
    equation = "I_min = max(0.75 * d_1 * t_w^3, 1.5 * d_1^3 * t_w^3 / s^2)"
    calc.step("the least second moment", "5.15.5", equation, found.Is_least, MM4)
    equation = "A_min = 0.5 * γ * A_w * (1 - α_v) * (a - a^2 / sqrt(1 + a^2)) * V* / φV_b"
    calc.step("the least area", "5.15.3", equation, found.As_least, MM2)
    capacity = PHI * (found.strut.Rsb + inner.alpha_v * inner.Vw)
    calc.step("shear that it can serve", "5.15.4.1", "φV_s = φR_sb + α_v * φV_w", capacity, KN)
    calc.step(
        "shear on its welds", "5.15.8", "v_w = 0.8 * t_w^2 * f_yw / b_es", st.weld_shear(web, flat), N_PER_MM
    )
    return found


def given_intermediate(case: DetailedCase, check: int) -> None:
    """Both checks come with the first that applies."""
    working, detail = case.working, case.of.detail
    if check == n.INTERMEDIATE_BUCKLING and working.ratio(n.INTERMEDIATE_AREA) > 0.0:
        return
    with about_web(case.calc, plate.web_of(case.of.record, MAJOR)) as calc:
        calc.heading("Intermediate stiffeners", "5.15")
        flat = st.flat_of(detail, detail.stiffener_width, detail.stiffener_thickness, False)
        found = _intermediate(calc, case.of, flat, working.envelope.Vy)
        if found.area > 0.0:
            calc.ratio(CHECKS[n.INTERMEDIATE_AREA], "A_min", "A_s", found.area)
        calc.ratio(CHECKS[n.INTERMEDIATE_BUCKLING], "V*", "φV_s", found.buckling)


def found_by_search(calc: Calculation, working: DetailedWorking, web: plate.Web) -> None:
    """The stock flats that serve in every case, and any longitudinal stiffener that was given."""
    detail, verdict = working.detail, working.verdict
    if verdict.intermediate_flat:
        calc.heading("Intermediate stiffeners: the least stock flat", "5.15")
        flat = st.stock_flat(detail, verdict.intermediate_flat - 1, False)
        _intermediate(calc, working, flat, float(working.envelopes["Vy"].max()))
    flat = st.flat_of(detail, detail.longitudinal_width, detail.longitudinal_thickness, False)
    if verdict.longitudinal_flat:
        flat = st.stock_flat(detail, verdict.longitudinal_flat - 1, False)
    if not (plate.longitudinal_count(detail) and flat.b > 0.0):
        return
    found = st.longitudinal(web, flat)
    calc.heading(
        "Longitudinal stiffeners" + ": the least stock flat" * bool(verdict.longitudinal_flat), "5.16"
    )
    take_flat(calc, flat)
    calc.let("d_2", found.d2, MM)
    calc.step("area", "5.16.2.1", "A_s = n_s * b_es * t_s", found.As, MM2)
    calc.step("second moment about the web's face", "5.16.2.1", "I_s = n_s * t_s * b_es^3 / 3", found.Is, MM4)
    equation = "I_min = 4 * d_2 * t_w^3 * (1 + 4 * A_s / (d_2 * t_w) * (1 + A_s / (d_2 * t_w)))"
    calc.step("the least second moment", "5.16.2.1", equation, found.Is_least, MM4)
