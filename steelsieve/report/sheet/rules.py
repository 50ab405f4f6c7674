"""Why a section breaks each rule that has no utilisation. A new rule needs its line in `REASONS`."""

import math
from collections.abc import Callable, Mapping
from typing import TypeVar

from steelsieve.checks.names import RULES
from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.amplification import DELTA_B_LIMIT
from steelsieve.kernels.nzs3404.detailed.numbers import TOO_SLENDER
from steelsieve.kernels.verdicts import NOT_A_NUMBER, OUT_OF_SCOPE, TOO_DEEP, TOO_WIDE
from steelsieve.report.sheet.figures import MM, amount, number
from steelsieve.report.sheet.model import BrokenRule, Part
from steelsieve.report.sheet.standard import Working

_Working = TypeVar("_Working", bound=Working)


def _too_large(what: str, size: float, limit: float) -> str:
    return f"The section is {amount(size, MM)} {what}, and the input allows {amount(limit, MM)}"


def _too_slender(working: Working) -> str:
    row = working.section
    least = math.sqrt(min(row["Iy"], row.get("I2") or math.inf) / row["Ag"])
    slenderness = max(working.member.le / (row["rx"], least))
    return f"Le/r is {number(slenderness)}, which is more than `max_slenderness` allows"


COMMON_REASONS: dict[int, Callable[[Working], str]] = {
    NOT_A_NUMBER: lambda _: "The forces are too large for a ratio to be computed",
    TOO_DEEP: lambda each: _too_large("deep", each.section["d"], each.member.max_depth),
    TOO_WIDE: lambda each: _too_large("wide", each.section["b"], each.member.max_width),
    TOO_SLENDER: _too_slender,
    OUT_OF_SCOPE: lambda each: f"The section is not covered: {each.section['out_of_scope']}",
}
REASONS: dict[int, Callable[[MemberWorking], str]] = {
    **COMMON_REASONS,
    t.AXIAL_EXHAUSTED: lambda _: "The axial force reaches φNs, φNt or φNc, and there is a moment as well",
    t.OVER_AMPLIFIED: lambda _: (
        f"δb is over {DELTA_B_LIMIT} about an axis that is not statically determinate, "
        "which needs a stiffer section or a second-order analysis"
    ),
}


def rule_parts(
    working: _Working, broken: int, reasons: Mapping[int, Callable[[_Working], str]]
) -> list[Part]:
    combinations, verdicts = working.job.load_set.cases.combinations, working.verdicts
    blocks = []
    for bit, rule in RULES.items():
        if broken & bit:
            numbers = verdicts["combination"][verdicts["rules"] & bit != 0]
            cases = list(dict.fromkeys(combinations[number].name for number in numbers))
            where = f", in {', '.join(cases[:4])}{' and more' * (len(cases) > 4)}" if cases else ""
            blocks.append(BrokenRule(rule.name, rule.clause or "", f"{reasons[bit](working)}{where}."))
    return [Part("Broken rules", blocks)] if blocks else []
