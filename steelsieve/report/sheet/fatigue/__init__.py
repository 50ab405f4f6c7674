"""The part of a sheet that works a member in fatigue."""

import numpy as np

from steelsieve.checks.fatigue import names as n
from steelsieve.checks.fatigue.provision import ratios_of
from steelsieve.checks.fatigue.screening import assess
from steelsieve.checks.job import Job
from steelsieve.checks.subsets import only, with_sections
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.fatigue.assessment import work_detail
from steelsieve.report.sheet.figures import MM, amount, number
from steelsieve.report.sheet.inputs import Listed
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.provision_parts import comes_first, given_inputs, name_of, say_broken, with_cases
from steelsieve.report.sheet.standard import Row, Work, Worked

_INPUTS: Listed = {
    "fatigue_detail": ("Fatigue detail", str),
    "detail_category": ("Detail category", number),
    "shear_category": ("Category in shear", number),
    "fatigue_cycles": ("Cycles", number),
    "fatigue_phi": ("φ for fatigue", number),
    "redundant": ("Redundant load path", str),
    "fatigue_conditions": ("Conditions met for φ", str),
    "stress_factor": ("Factor on stress", number),
    "truss_joint": ("Truss joint", str),
    "attached_plate": ("Attached plate", lambda value: amount(value, MM)),
    "weld_throat": ("Throat of the web's welds", lambda value: amount(value, MM)),
}


def work_member(job: Job, member: int, facts: Row, chosen: int | None, inner: Work) -> Worked:
    own = job.load_set.provisions["fatigue"].combinations
    worked = inner(job, member, facts, None if chosen in own else chosen)
    worked = given_inputs(worked, job.load_set.members.row(member, named=True), _INPUTS)
    if not (facts["checked"] and facts.get("in_fatigue_classified") and facts["in_fatigue_loaded"]):
        return worked
    alone, calc = (
        with_sections(only(job, np.array([member])), np.array([facts["row"]])),
        Calculation(job.limit),
    )
    assessed = assess(alone)
    if rule := assessed.facts["uncovered"][0]:
        say_broken(calc, rule, n.REASONS)
    else:
        with np.errstate(all="ignore"):  # as in the compiled kernels
            work_detail(calc, alone, assessed.details[0])
    worst = max(ratios_of(alone, assessed).values(), key=lambda each: each.utilisation[0])
    part = Part("Fatigue", calc.blocks, name_of(job, int(worst.combination[0])))
    return with_cases(worked, [part], first=comes_first(own, facts, chosen))
