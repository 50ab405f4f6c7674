"""The parts of a sheet that work a member in fire."""

import numpy as np
import polars as pl

from steelsieve.checks.fire import names as n
from steelsieve.checks.fire.provision import verdicts_in
from steelsieve.checks.job import Job
from steelsieve.checks.subsets import only, with_sections
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import MM, amount, number
from steelsieve.report.sheet.fire import hot_rolled
from steelsieve.report.sheet.inputs import Listed
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.provision_parts import comes_first, given_inputs, name_of, say_broken, with_cases
from steelsieve.report.sheet.standard import Row, Work, Worked

_INPUTS: Listed = {
    "fire_rating": ("Fire rating", lambda value: f"{number(value)} min"),
    "fire_sides": ("Sides in the fire", str),
    "protection": ("Protection", str),
    "protection_thickness": ("Its thickness", lambda value: amount(value, MM)),
    "steel_temperature": ("Steel's temperature", lambda value: f"{number(value)} °C"),
    "cold_flange": ("Cold flange's temperature", lambda value: f"{number(value)} °C"),
    "fire_assembly": ("In fire, part of a", str),
}


def work_member(job: Job, member: int, facts: Row, chosen: int | None, inner: Work) -> Worked:
    own = job.load_set.provisions["fire"].combinations
    worked = inner(job, member, facts, None if chosen in own else chosen)
    worked = given_inputs(worked, job.load_set.members.row(member, named=True), _INPUTS)
    if not (facts["checked"] and facts["in_fire_loaded"]):
        return worked
    alone, calc = (
        with_sections(only(job, np.array([member])), np.array([facts["row"]])),
        Calculation(job.limit),
    )
    ultimate = verdicts_in(pl.DataFrame({name: [facts[name]] for name in facts if name.endswith("_flat")}))
    with np.errstate(all="ignore"):  # as in the compiled kernels
        if facts["cold_formed"]:
            from steelsieve.report.sheet.fire import cold_formed

            combination, bare = cold_formed.work(
                calc, alone, ultimate, facts, chosen if chosen in own else None
            )
        else:
            combination, bare = hot_rolled.work(
                calc, alone, ultimate, facts, chosen if chosen in own else None
            )
    for rule in {facts["in_fire_uncovered"], facts["provision_rule"]} & set(n.REASONS):
        say_broken(calc, rule, n.REASONS)
    name = name_of(job, combination)
    worked = worked._replace(after=[*bare, *worked.after])
    return with_cases(worked, [Part("Fire", calc.blocks, name)], first=comes_first(own, facts, chosen))
