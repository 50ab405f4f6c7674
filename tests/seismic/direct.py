"""Calls the seismic checks uncompiled, on records made here. N, mm and MPa."""

import math

import numpy as np
from seismic.frames import CATALOGUE

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.seismic.records import section_records
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.records import MEMBER
from steelsieve.kernels.working import record_calls

SECTIONS = section_records(CATALOGUE.frame)


def records(kind, *rows):
    made = np.zeros(len(rows), kind)
    for one, fields in zip(made, rows, strict=True):
        for name, value in fields.items():
            one[name] = value
    return made


def steel(name, grade=None, **changes):
    one = SECTIONS[[CATALOGUE.named(name, grade)]][0]
    for field, value in changes.items():
        one[field] = value
    return one


def profile(**fields):
    blank = {"rotation": math.nan, "N_e": math.nan, "V_e": math.nan, "cs_given": 1, "shear_factor": 1}
    return records(r.PROFILE, blank | {"category": 2, "structure": 2} | fields)[0]


def member(length=4000.0, **fields):
    lengths = {"run_length": length, "end": length, "bay_end": length, "le": length, "leb": math.nan}
    return records(MEMBER, lengths | fields)[0]


def uses(check, *arguments):
    """By the number of each check or rule that is made: its values and limits, in order."""
    with record_calls() as calls:
        check(failing_verdicts(1), *arguments)
    found = {}
    for call in calls:
        if call.equation is None:
            _, number, value, limit, _ = call.arguments.values()
            found.setdefault(number, []).append((value, limit))
    return found


def use(number, check, *arguments):
    """The last value and limit of one check or rule, or None if it is not made."""
    return uses(check, *arguments).get(number, [None])[-1]
