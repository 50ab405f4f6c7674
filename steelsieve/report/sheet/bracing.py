"""The force that a restraint of a hot-rolled member must carry."""

import numpy as np

from steelsieve.checks.hot_rolled import restraint_actions
from steelsieve.checks.subsets import only
from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.nzs3404.restraints import RESTRAINT_SHARE, flange_force
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM, MM, NONE
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.standard import Row


def restraint_parts(working: MemberWorking, member: int, facts: Row) -> list[Part]:
    if not facts["restraint_force"] > 0.0:
        return []
    alone, calc = only(working.job, np.array([member])), Calculation(working.job.limit)
    actions = restraint_actions(alone, np.array([working.summary]), np.array([0]), np.array([facts["row"]]))
    Mx, compression, lever, share = (float(each[0]) for each in actions)
    calc.say("The greatest moment and compression of any combination are taken together.")
    calc.given(
        ("moment, by δs or by δb for cm = 1", "M*_x", Mx, KNM),
        ("compression", "N*", compression, KN),
        ("lever arm", "d_f", lever, MM),
        ("the flange's share of N*", "k_N", share, NONE),
    )
    equation = "N*_f = 1000 * M*_x / d_f + k_N * N*"
    calc.step("force in the critical flange", "5.4.3.1", equation, flange_force(actions).item(), KN)
    equation = f"P* = {RESTRAINT_SHARE} * max(N*_f, N*)"
    calc.step("force on a restraint", "5.4.3.1, 6.7.2", equation, facts["restraint_force"], KN)
    calc.say(
        "Restraints are not checked. One that also holds members beyond this takes half of their forces "
        "as well, from up to seven members in all (5.4.3.3, 6.7.3)."
    )
    return [Part("Force on restraints", calc.blocks)]
