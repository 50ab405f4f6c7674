"""The member checks under a fire combination, and the load ratio that comes of them."""

from dataclasses import replace

from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import Unit
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.provision_parts import name_of
from steelsieve.report.sheet.standard import Row, Work

CELSIUS, MINUTES, PER_TONNE = Unit("°C"), Unit("min"), Unit("m²/t")


def member_checks(
    work: Work, job: Job, facts: Row, combination: int, title: str, *, whole: bool = False
) -> list[Part]:
    """For the job's one member. `whole` adds the section's capacities, where they are not those above."""
    if combination < 0:
        return []
    worked = work(job, 0, {**facts, "index": 0, "rules": 0, "by_rule": False}, combination)
    parts = [
        *(worked.section[1:] if whole else ()),
        *(part for part in worked.cases if part.case == name_of(job, combination)),
    ]
    return [
        replace(part, title=f"{title}: {part.title[0].lower()}{part.title[1:]}", case=None) for part in parts
    ]


def load_ratio(calc: Calculation, job: Job, verdict: Record, ratio: float, check: int) -> None:
    """`verdict` is under the fire load, against the design capacities for fire."""
    if verdict["check"] >= 0:
        name, clause = CHECKS[verdict["check"]]
        calc.say(
            f"The bare steel is worst in {name} ({clause}), under {name_of(job, verdict['combination'])}."
        )
    calc.step("Its utilisation when cold", "", "u_f", verdict["utilisation"])
    if abs(ratio - verdict["utilisation"]) > 1e-9:
        calc.say(
            "Utilisation is not in proportion to load here. The load ratio is the fire load over the "
            "greatest multiple of it that passes every check, found by search and taken on the safe side."
        )
        calc.step("Load ratio", CHECKS[check].clause or "", "r_f", ratio)
    else:
        calc.step("Load ratio", CHECKS[check].clause or "", "r_f = u_f", ratio)
    calc.interaction(CHECKS[check], "r_f", ratio)
