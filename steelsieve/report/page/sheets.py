"""Chooses the calculation sheets that the report carries."""

import numpy as np

from steelsieve.checks.job import Outcome
from steelsieve.checks.results import PASS
from steelsieve.report.findings import Findings
from steelsieve.report.page.member_columns import worst_first
from steelsieve.report.page.packing import compressed
from steelsieve.report.sheet import calculation_sheet, sheet_fragment

MOST_SHEETS = 100


def deserving_sheets(outcome: Outcome) -> np.ndarray:
    """The members that do not pass and each group's governing member, worst first."""
    order = worst_first(outcome)
    ranked = outcome.facts.select("group_number", "passes", "utilisation", "checked")[order].with_row_index()
    # The member that sets a group's size is its most utilised, whatever else is said of the others.
    governing = (
        ranked.sort("checked", "passes", "utilisation", descending=[True, False, True], maintain_order=True)
        .unique("group_number", keep="first")["index"]
        .to_numpy()
    )
    wanted = (outcome.table["status"] != PASS).to_numpy()[order]
    wanted[governing] = True
    return np.asarray(order[wanted])


def carried_sheets(findings: Findings, members: np.ndarray, room: int) -> dict[int, str]:
    """The first members' sheets, compressed, in no more than `room` bytes."""
    sheets = {}
    for member in members[:MOST_SHEETS].tolist():
        sheet = compressed(sheet_fragment(calculation_sheet(findings, member)).encode())
        room -= len(sheet)
        if room < 0:
            break
        sheets[member] = sheet
    return sheets
