"""The rules that 13.8 gives for a composite column."""

import numpy as np

from steelsieve.checks.composite import names as n
from steelsieve.checks.composite.columns import judge_columns
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.composite import columns as clauses
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.loads.composite.inputs import FILLED
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import AXES
from steelsieve.report.sheet.composite.working import named
from steelsieve.report.sheet.figures import KN, MM, MM2, MM4, MPA, NONE, Unit, number
from steelsieve.report.sheet.model import Part, Table
from steelsieve.report.sheet.standard import Row


def _encasement_rows(cells: Row, bar_ratio: float, slenderness: float) -> list[tuple[int, float, str]]:
    sides, tie = (cells["encasement_depth"], cells["encasement_width"]), cells["tie_diameter"]
    widest = clauses.greatest_tie_spacing(cells["bar_diameter"], tie, min(sides))
    return [
        (n.BAR_RATIO, bar_ratio, f"{clauses.LEAST_BARS} to {clauses.MOST_BARS} of the concrete"),
        (n.BAR_SPACING, cells["bar_count"], f"at least {clauses.fewest_bars(*sides):g} bars"),
        (n.TIE_SIZE, tie, f"at least {number(clauses.least_tie(max(sides)))} mm"),
        (n.TIE_SPACING, cells["tie_spacing"], f"at most {number(widest)} mm"),
        (n.COLUMN_SLENDERNESS, slenderness, f"at most {clauses.MOST_SLENDER:g}"),
    ]


def column_part(job: Job, member: int, row: int) -> Part:
    calc, title = Calculation(job.limit), "Composite column (13.8)"
    cells, section = job.load_set.members.row(member, named=True), job.catalogue.frame.row(row, named=True)
    found = judge_columns(job, np.array([member]), np.array([row]))
    calc.say("Section 13 leaves the strength of a composite column to NZS 3101, which is not checked.")
    if found.broken[n.COLUMN_SHAPE][0]:
        return Part(title, calc.blocks)
    calc.let("E", E, MPA)
    calc.given(
        ("concrete modulus", "E_c", found.Ec[0], MPA),
        ("dead load's share of the moment", "β_d", found.beta_d[0], NONE),
        ("gross concrete", "A_g", found.Ag[0], MM2),
        ("steel", "A_s", section["Ag"], MM2),
    )
    for axis in range(2):
        calc.heading(f"Stiffness about {AXES[axis]}, for second-order effects", "13.8.2.2")
        calc.given(
            ("gross concrete", "I_g", found.Ig[0, axis], MM4),
            ("steel", "I_s", section[f"I{AXES[axis]}"], MM4),
            ("effective length", "L_e", job.load_set.records["le"][member, axis], MM),
        )
        equation = "EI_cc = max((E_c * I_g / 5 + E * I_s) / (1 + β_d), E * I_s)"
        calc.step("flexural stiffness", "13.8.2.2.1", equation, found.EI[0, axis], Unit("N·mm²"))
        equation = "r_cc = sqrt((E_c * I_g / 5 + E * I_s) / (E_c * A_g / 5 + E * A_s))"
        calc.step("radius of gyration", "13.8.2.2.3", equation, found.r[0, axis], MM)
        calc.step("slenderness", "13.8.2.2.1", "λ = L_e / r_cc", found.slenderness[0, axis])
        calc.aside("elastic buckling load", "4.8.2", "N_om = π^2 * EI_cc / max(L_e, 1)^2", KN)
    if cells["composite"] == FILLED:
        rules = [(n.WALL, found.wall[0], f"at most {found.wall_limit[0]:g}")]
    else:
        rules = _encasement_rows(cells, found.bar_ratio[0], found.slenderness[0].max())
    calc.heading("Rules")
    rows = [
        [
            named(rule).name,
            named(rule).clause or "",
            number(value),
            limit,
            "not met" if found.broken[rule][0] else "ok",
        ]
        for rule, value, limit in rules
    ]
    calc.add(Table(["Rule", "Clause", "Value", "Limit", "Result"], "llrll", rows))
    if cells["composite"] == FILLED and cells["transfer_force"]:
        force, area = cells["transfer_force"], cells["transfer_area"]
        calc.given(("load into the shell", "V*", force, KN), ("area that passes it on", "A_b", area, MM2))
        equation = "V*_c = max(V* - 0.7 * A_b / 1000, 0)"
        calc.step("left for shear connectors", "13.8.3.5", equation, clauses.connector_force(force, area), KN)
    return Part(title, calc.blocks)
