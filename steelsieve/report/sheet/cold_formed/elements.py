"""The effective width of each element at one stress."""

import math

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.kernels.asnzs4600.effective.elements import FIRST_YIELD
from steelsieve.kernels.asnzs4600.effective.section import effective_modulus
from steelsieve.kernels.asnzs4600.effective.steps import ElementSteps, element_steps
from steelsieve.kernels.thin_walled.outline import toward_compression
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import MM, MPA, amount
from steelsieve.report.sheet.model import Table

_HEADERS = ("Element", "Clause", "b", "f*", "ψ", "Is/Ia", "k", "λ", "ρ", "be", "Lost")


def _cells(step: ElementSteps) -> list[str]:
    figures = [
        (step.b, 1),
        (step.f1, 1),
        (step.psi, 2),
        (step.Is_over_Ia, 3),
        (step.k, 3),
        (step.slenderness, 3),
    ]
    figures += [(step.rho, 3), (step.be, 1), (step.lost, 1)]
    cells = [f"{value:z.{places}f}" if math.isfinite(value) else "" for value, places in figures]
    if not step.clause:
        cells[1:-1] = [""] * (len(cells) - 2)
    return [step.name, step.clause or "in tension", *cells]


def _table(calc: Calculation, steps: list[ElementSteps]) -> None:
    if steps:
        calc.add(Table(_HEADERS, "ll" + "r" * (len(_HEADERS) - 2), [_cells(step) for step in steps]))


def compressed_elements(calc: Calculation, working: MemberWorking, stress: float) -> None:
    assert working.widths is not None
    shapes, plates = working.widths
    sheets = " of each Cee" if shapes[0].sheets > 1 else ""
    calc.say(f"The elements{sheets}, in mm and MPa, at a uniform {amount(stress, MPA)}:")
    _table(calc, element_steps(shapes[0], plates, stress))


def bent_elements(
    calc: Calculation, working: MemberWorking, sense: int, action: float, rule: int = FIRST_YIELD
) -> None:
    """`action` is the stress that the rule names, or in service the moment."""
    assert working.widths is not None
    (shapes, plates), section = working.widths, working.record
    toward = toward_compression(section.bending[sense].direction, section.theta)
    state = effective_modulus(shapes[0], plates, *toward, action, rule)
    calc.say(
        f"The elements, in mm and MPa, with {amount(state.fc, MPA)} at the extreme compression fibre, "
        f"which is {amount(state.c, MM)} from the effective neutral axis:"
    )
    _table(calc, element_steps(shapes[0], plates, action, toward, rule))
