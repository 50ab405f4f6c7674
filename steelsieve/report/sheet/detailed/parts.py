"""Runs the registry for one member and for one demand."""

import math

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS
from steelsieve.report.sheet import detailed, strength
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed import built_up, lane, plastic
from steelsieve.report.sheet.detailed.case import DetailedCase


def adaptations(calc: Calculation, working: DetailedWorking) -> None:
    lane.take_listed(calc, working)
    for adaptation in detailed.ADAPTATIONS:
        adaptation(calc, working)
    lane.take_adapted(calc, working)


def checks(case: DetailedCase) -> None:
    """Every check that applies to the demand, plain or further."""
    working = case.working
    plastic.conditions(case)
    built_up.shear(case)
    if working.ratios().any():
        case.calc.heading("Checks")
    for check, work in strength.WORKINGS.items():
        ratio = working.final_ratio(check)
        if not math.isclose(ratio, working.ratio(check)):
            if not any(changed(case, check) for changed in detailed.CHANGED_CHECKS) and ratio > 0.0:
                case.calc.interaction(CHECKS[check], "", ratio)
        elif ratio > 0.0:
            work(case, check)
    for check, further in detailed.WORKINGS.items():
        if working.final_ratio(check) > 0.0:
            further(case, check)
    for sequel in detailed.SEQUELS:
        sequel(case)
