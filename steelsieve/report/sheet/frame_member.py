"""The parts of a sheet, under either standard, that give ke and the advice on steel type."""

import polars as pl

from steelsieve.checks.detailed import steel_type
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.effective_length import GAMMA_PIN
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import MM, NONE, amount, number
from steelsieve.report.sheet.model import Paragraph, Part, Table
from steelsieve.report.sheet.standard import Row

_CHARTS = {
    False: "γ1γ2u²/4 + (γ1 + γ2)(1 - u cot u)/2 + 2 tan(u/2)/u = 1",
    True: "(γ1γ2u² - 36) / (6(γ1 + γ2)) = u cot u",
}


def frame_parts(job: Job, facts: Row) -> list[Part]:
    calc = Calculation(job.limit)
    for axis in "xy":
        if facts[f"ke_{axis}"] is not None:
            _effective_length(calc, facts, axis)
    parts = [Part("Effective lengths", calc.blocks)] if calc.blocks else []
    return parts + ([] if facts["service_temperature"] is None else [_steel_type(job, facts)])


def _effective_length(calc: Calculation, facts: Row, axis: str) -> None:
    found, used, sways = facts[f"found_ke_{axis}"], facts[f"ke_{axis}"], facts[f"sways_{axis}"]
    calc.heading(f"About {axis}, as a {'sway' if sways else 'braced'} member", "4.8.3")
    if fixity := facts[f"fixity_{axis}"]:
        calc.step(f"Figure 4.8.3.2, {fixity}", "4.8.3.2", "k_e", found)
    else:
        gammas = [facts[f"gamma_{axis}_{end}"] for end in ("start", "end")]
        one, other = (float("inf") if gamma == GAMMA_PIN else gamma for gamma in gammas)
        calc.given(("stiffness ratio at the start", "γ_1", one, NONE), ("at the end", "γ_2", other, NONE))
        if min(gammas) == GAMMA_PIN:
            calc.step("pinned at both ends", "4.8.3.2", "k_e", found)
        else:
            calc.say(f"With u = π / ke, Figure 4.8.3.3 is {_CHARTS[sways]}.")
            calc.step("its solution", "4.8.3.3", "k_e", found)
    if used > found:
        why = ("the least with earthquake cases", "12.8.2.4") if used == 1.0 else ("a cantilever", "4.8.3.2")
        calc.step(*why, "k_e", used)
    calc.given(("length between supports", "L", facts[f"le{axis}"] / used, MM))
    calc.step("effective length", "4.8.2", f"L_e{axis} = k_e * L", facts[f"le{axis}"], MM)
    if used > 1.0:
        calc.say(
            "This length is kept in every check, though 4.8.3.1 lets a sway member be designed with ke = 1."
        )


def _steel_type(job: Job, facts: Row) -> Part:
    row, temperature = job.catalogue.frame[facts["row"]], facts["service_temperature"]
    thickness = steel_type.thicknesses(row).item()
    shift = (
        pl.DataFrame({"category": [facts["category"]]}, {"category": pl.String})
        .select(steel_type.SHIFT)
        .item()
    )
    rows = [
        [
            each.grade,
            each.type,
            number(each.permissible + shift),
            "yes" if each.permissible + shift < temperature else "no",
        ]
        for each in steel_type.steel_types(row["product"].item(), facts["grade"], thickness)
    ]
    title = "Steel type for the service temperature: advice only"
    if not rows:
        return Part(title, [Paragraph("Table 2.6.4.4 gives no steel type for this grade and product.")])
    raised = f" Each is raised by {shift:g} °C for the seismic category (2.6.4.3.2)." * bool(shift)
    text = (
        f"A type suits if its permissible temperature at {amount(thickness, MM)} thick is below "
        f"{number(temperature)} °C (2.6.4.1).{raised} The thickness bands of Table 2.6.4.1 are reconstructed "
        "on the safe side, and strain in fabrication is taken as within 1%."
    )
    return Part(title, [Paragraph(text), Table(["Grade", "Type", "Permissible (°C)", "Suits"], "llrl", rows)])
