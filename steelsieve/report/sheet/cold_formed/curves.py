"""The Direct Strength Method's curves, which compression, bending and deflection share."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM, Unit


class Action(NamedTuple):
    """How the curves are written for a force or for a moment."""

    letter: str
    capacity: str  # the first letter of a capacity's subscript
    unit: Unit
    clause: str
    distortional_limit: float
    distortional: str
    holed_limits: tuple[str, str]


FORCE = Action(
    "N",
    "c",
    KN,
    "7.2.1",
    dsm.DISTORTIONAL_LIMIT_N,
    "(1 - 0.25 / {λ}^1.2) * {top} / {λ}^1.2",
    ("0.561 * N_ynet / N_y", "0.561 * (14 * (N_y / N_ynet)^0.4 - 13)"),
)
MOMENT = Action(
    "M",
    "b",
    KNM,
    "7.2.2",
    dsm.DISTORTIONAL_LIMIT_M,
    "(1 - 0.22 / {λ}) * {top} / {λ}",
    ("0.673 * (M_ynet / M_y)^3", "0.673 * (1.7 * (M_y / M_ynet)^2.7 - 0.7)"),
)


def local_formula(calc: Calculation, action: Action, top: str) -> str:
    """Prints λl, and returns the formula of the local capacity that falls from the symbol `top`."""
    elastic = f"{action.letter}_ol"
    if calc[elastic] == math.inf:
        return top
    calc.aside("local slenderness", f"{action.clause}.3", f"λ_l = sqrt({top} / {elastic})")
    if calc["λ_l"] <= dsm.LOCAL_LIMIT:
        return top
    return f"(1 - 0.15 * ({elastic} / {top})^0.4) * ({elastic} / {top})^0.4 * {top}"


def distortional_formula(calc: Calculation, action: Action, top: str) -> str:
    """Prints λd, and returns the formula of the distortional capacity with no holes."""
    equation = f"λ_d = sqrt({top} / {action.letter}_od)"
    calc.aside("distortional slenderness", f"{action.clause}.4", equation)
    return top if calc["λ_d"] <= action.distortional_limit else action.distortional.format(λ="λ_d", top=top)


def holed_formula(calc: Calculation, action: Action, limits: tuple[float, float]) -> str:
    """The same for a section that may have holes, given its λd1 and λd2."""
    letter, clause = action.letter, f"{action.clause}.4"
    top, net = f"{letter}_y", f"{letter}_ynet"
    plain = distortional_formula(calc, action, top)
    if calc[net] == calc[top]:
        return plain
    for place, (formula, limit) in enumerate(zip(action.holed_limits, limits, strict=True), start=1):
        calc.step("limit, with holes", clause, f"λ_d{place} = {formula}", limit)
    if calc["λ_d"] > limits[1]:
        return plain
    if calc["λ_d"] <= limits[0]:
        return f"min({net}, {plain})"
    at_second = action.distortional.format(λ="λ_d2", top=top)
    calc.aside("capacity at λd2", clause, f"{letter}_d2 = {at_second}", action.unit)
    return f"min({net} - ({net} - {letter}_d2) * (λ_d - λ_d1) / (λ_d2 - λ_d1), {plain})"


def lateral_formula(calc: Calculation, top: str) -> str:
    """Mbe, with the symbol `top` for My."""
    if calc["M_o"] < 0.56 * calc[top]:
        return "M_o"
    return (
        top if calc["M_o"] > 2.78 * calc[top] else f"min(10 / 9 * (1 - 10 * {top} / (36 * M_o)), 1) * {top}"
    )


def reserve_formula(calc: Calculation, slenderness: str, limit: float) -> str:
    """What inelastic reserve adds to a local or distortional capacity; empty if nothing."""
    if calc["M_p"] == calc["M_y"] or calc[slenderness] > limit:
        return ""
    return f"(1 - max({slenderness} / {limit}, 1 / 9)) * (M_p - M_y)"
