"""The parts of an existing member's calculation sheet."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from steelsieve.checks.assessment.job import Assessment
from steelsieve.checks.assessment.members import demand_records
from steelsieve.kernels.c6 import members as kernel
from steelsieve.kernels.c6.demands import CHECKS, check_demand
from steelsieve.loads.wording import some_of
from steelsieve.report.assessment import working
from steelsieve.report.assessment.curves import curve_blocks
from steelsieve.report.sheet.calculation import Calculation, Given
from steelsieve.report.sheet.figures import KN, KNM, METRE, MM, MM2, MM3, MM4, MPA, NONE, number, ratio_text
from steelsieve.report.sheet.model import Paragraph, Part, Table
from steelsieve.tables import InputError, near_names

Row = Mapping[str, Any]

_SECTION = (
    *(
        ("Depth", "d", "d", MM),
        ("Width", "b", "b", MM),
        ("Flange", "t_f", "tf", MM),
        ("Web", "t_w", "tw", MM),
    ),
    *(("Area", "A_g", "Ag", MM2), ("Second moment", "I_x", "Ix", MM4), ("Second moment", "I_y", "Iy", MM4)),
    *(("Plastic modulus", "S_x", "Sx", MM3), ("Effective modulus", "Z_ex", "Zex", MM3)),
    *(("Form factor", "k_f", "kf", NONE), ("Section constant", "α_b", "alpha_b", NONE)),
    *(("Length", "L", "length", METRE), ("Gravity load", "N_g", "gravity", KN)),
    ("Free-span gravity moment", "M_g", "gravity_moment", KNM),
    *(("Its ends, as given", "N_e", "end_capacity", KN), ("Its weaker joint", "N_j", "joint_capacity", KN)),
)
_CAPACITIES = (
    *(("Squash load", "N_s", "Ns", KN), ("Compression", "N_c", "Nc", KN), ("Tension", "N_t", "Nt", KN)),
    *(("Shear (C6.5.2.2)", "V_v", "V", KN), ("Moment, with gravity load", "M", "M", KNM)),
)
_ACTIONS = {"compression": KN, "tension": KN, "Mx": KNM, "My": KNM, "Vy": KN, "Vx": KN}
_ACTIONS |= {"rotation": working.MRAD, "deformation": MM}
_MOST_CASES = 50
_ORIGINS = {"uk": "UK", "usa": "USA"}


def _given(facts: Row, wanted: tuple[tuple[str, str, str, Any], ...]) -> list[Given]:
    return [(name, symbol, facts[key], unit) for name, symbol, key, unit in wanted if facts[key] is not None]


def _strengths(facts: Row, limit: float) -> Part:
    sheet = Calculation(limit)
    year = "unknown" if facts["year"] is None else f"{facts['year']:.0f}"
    if facts["iron"]:
        sheet.step("Strength in tension", "Table C6.1", "f_t", facts["fy_tension"], MPA)
        sheet.step("Strength in compression", "Table C6.1", "f_c", facts["fy_compression"], MPA)
        sheet.step("Strength in bending", "C6.4.3", "f_y = min(f_t, f_c)", facts["fy"], MPA)
        sheet.step("Modulus of elasticity", "Table C6.1", "E", facts["E"], MPA)
        return Part("Probable strengths", sheet.blocks)
    sheet.say(f"Origin: {_ORIGINS.get(facts['origin'], facts['origin'].capitalize())}. Year: {year}.")
    source = f"Table {facts['grade_table']}" if facts["given_fy"] is None else "given"
    sheet.step("Factor to probable strength", "Table C6.2", "k", facts["factor"])
    if facts["fu_test"] is not None:
        sheet.step("Tensile strength, tested", "C6.4.5", "f_u", facts["fu"], MPA)
    elif facts["hardness_hv"] is not None:
        sheet.let("H_v", facts["hardness_hv"])
        sheet.step("Tensile strength, from hardness", "Eq. C6.1", "f_u = 3.09 * H_v + 21.2", facts["fu"], MPA)
    elif facts["fu"] is not None:
        sheet.step("Nominal tensile strength", source, "f_un", facts["fu_nominal"], MPA)
        sheet.step("Probable tensile strength", "C6.4.4", "f_u = k * f_un", facts["fu"], MPA)
    for part, symbol, key in (("flange", "f_y", "fy"), ("web", "f_yw", "fyw")):
        if facts["fy_test"] is not None:
            sheet.step(f"Yield stress of the {part}, tested", "C6.4.5", symbol, facts[key], MPA)
        elif key == "fy" or facts["fyw"] != facts["fy"]:
            sheet.step(
                f"Nominal yield stress of the {part}", source, f"{symbol}n", facts[f"{key}_nominal"], MPA
            )
            formula = f"min(k * {symbol}n, f_u)" if facts[key] == facts["fu"] else f"k * {symbol}n"
            sheet.step("Probable yield stress", "C6.4.4", f"{symbol} = {formula}", facts[key], MPA)
    return Part("Probable strengths", sheet.blocks)


def _demands(assessment: Assessment, facts: Row, case: str | None) -> Iterator[Part]:
    cases = assessment.demands.filter(member=facts["member"]).sort(-pl.col("utilisation"), "case")
    chosen = (
        cases.head(1) if case is None else cases.filter(pl.col("case").str.to_lowercase() == case.lower())
    )
    if case is not None and chosen.is_empty():
        remedy = f"{near_names(case, cases['case'])}It has {some_of(cases['case']) or 'none'}."
        raise InputError.single("--load-case", f"the member has no case named {case}.", remedy)
    if chosen.is_empty():
        return
    used = {name: unit for name, unit in _ACTIONS.items() if cases[name].sum()}
    rows = [
        [
            row["case"] or "as given",
            *(number(unit.of(row[name])) for name, unit in used.items()),
            ratio_text(row["utilisation"], assessment.limit),
            CHECKS.get(row["check"], [""])[0],
        ]
        for row in cases.head(_MOST_CASES).iter_rows(named=True)
    ]
    headers = [
        "Case",
        *(f"{n.capitalize()} ({unit.name})" for n, unit in used.items()),
        "Utilisation",
        "Check",
    ]
    title = "Demands" if cases.height <= _MOST_CASES else f"The {_MOST_CASES} worst demands"
    yield Part(title, [Table(headers, f"l{'r' * (len(used) + 1)}l", rows, [0])])
    calls = working.recorded(
        check_demand, assessment.member_records[facts["index"]], demand_records(chosen)[0]
    )
    name = chosen["case"][0] or None
    yield Part(f"Checks: {name or 'as given'}", list(working.demand_checks(calls, assessment.limit)), name)


def member_parts(
    assessment: Assessment, facts: Row, backbones: pl.DataFrame, case: str | None
) -> Iterator[Part]:
    if facts["cold_formed"]:
        return
    record = assessment.member_records[[facts["index"]]][0]
    stages = working.split_at("stage", working.recorded(kernel.assess_member, record))
    yield _strengths(facts, assessment.limit)
    section, capacities = Calculation(assessment.limit), Calculation(assessment.limit)
    section.given(*_given(facts, _SECTION))
    yield Part(f"The {facts['role']}", section.blocks)
    capacities.say("Values within formulas are in N, mm and radians.")
    capacities.blocks += working.steps(stages[kernel.STRENGTH])
    capacities.say(f"It {'has' if facts['restrained'] else 'lacks'} full lateral restraint. Its capacities:")
    capacities.given(*_given(facts, _CAPACITIES))
    yield Part("Probable capacities", capacities.blocks)
    category = Paragraph(f"The member is category {facts['category']}.")
    yield Part("Category", [*working.steps(stages[kernel.CATEGORY]), category])
    yield Part("Deformation", [*working.steps(stages[kernel.DEFORMATION]), *curve_blocks(backbones)])
    yield Part("For the frame's analysis", list(working.steps(stages[kernel.FACTORS])))
    yield from _demands(assessment, facts, case)
