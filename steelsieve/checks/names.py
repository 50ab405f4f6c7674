"""The names and clauses under which checks and rules appear in results."""

from importlib import import_module
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import TUBE
from steelsieve.checks.cold_formed import names as cold
from steelsieve.checks.detailed import names as detailed
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed.numbers import CHECK_COUNT
from steelsieve.kernels.verdicts import NOT_A_NUMBER, OUT_OF_SCOPE, PROVISION_UNCOVERED, TOO_DEEP, TOO_WIDE
from steelsieve.loads import provisions
from steelsieve.loads.options import EWM


class Named(NamedTuple):
    name: str
    clause: str | None


PLAIN_CHECKS = {
    t.SECTION_COMPRESSION: Named("section compression", "6.2"),
    t.TENSION: Named("tension", "7.2"),
    t.SECTION_MOMENT_X: Named("section moment x", "5.2"),
    t.SECTION_MOMENT_Y: Named("section moment y", "5.2"),
    t.SHEAR_Y: Named("shear y", "5.11"),
    t.SHEAR_X: Named("shear x", "5.11"),
    t.MEMBER_COMPRESSION_X: Named("member compression x", "6.3"),
    t.MEMBER_COMPRESSION_Y: Named("member compression y", "6.3"),
    t.MEMBER_MOMENT: Named("lateral buckling", "5.6"),
    t.IN_PLANE_X: Named("combined in-plane x", "8.4.2"),
    t.IN_PLANE_Y: Named("combined in-plane y", "8.4.2"),
    t.OUT_OF_PLANE: Named("combined out-of-plane", "8.4.4"),
    t.BIAXIAL_MEMBER: Named("biaxial member", "8.4.5"),
    t.SHEAR_RESULTANT: Named("resultant shear", "5.12"),
    t.SHEAR_MOMENT_Y: Named("shear y with moment", "5.12"),
    t.SHEAR_MOMENT_X: Named("shear x with moment", "5.12"),
    t.COMBINED_SECTION_X: Named("combined section x", "8.3.2"),
    t.COMBINED_SECTION_Y: Named("combined section y", "8.3.3"),
    t.BIAXIAL_SECTION: Named("biaxial section", "8.3.4"),
    t.DEFLECTION_X: Named("deflection", "3.4.3"),
    t.DEFLECTION_Y: Named("lateral deflection", "3.4.3"),
}
CHECKS = PLAIN_CHECKS | {number: Named(*named) for number, named in detailed.CHECKS.items()}
# The cold-formed checks are numbered on from those, once for each way of making them.
CHECKS |= {
    CHECK_COUNT + way * len(cold.CHECKS) + check: Named(name, f"{cold.STANDARD} {clauses[way]}")
    for way in range(cold.WAYS)
    for check, (name, *clauses) in cold.CHECKS.items()
}
# Each provision numbers its checks and rules together, in a hundred of its own.
CHECKS |= {
    number: Named(*named)
    for provision in provisions.NAMES
    for number, named in import_module(f"steelsieve.checks.{provision}.names").CHECKS.items()
}
MOST_CHECKS = max(CHECK_COUNT, len(cold.CHECKS))

# Where several are broken, the first is named.
PLAIN_RULES = {
    NOT_A_NUMBER: Named("forces out of range", None),
    t.AXIAL_EXHAUSTED: Named("no moment capacity left", "8.4"),
    t.OVER_AMPLIFIED: Named("amplification limit", "4.4.2.1"),
    TOO_DEEP: Named("depth limit", None),
    TOO_WIDE: Named("width limit", None),
    OUT_OF_SCOPE: Named("scope", "1.1.4"),
}
RULES = {
    **PLAIN_RULES,
    **{bit: Named(*named) for bit, named in detailed.RULES.items()},
    **{bit: Named(name, f"{cold.STANDARD} {clause}") for bit, (name, clause) in cold.RULES.items()},
}
# These leave a member not covered.
UNCOVERED = OUT_OF_SCOPE | detailed.UNCOVERED | cold.UNCOVERED | PROVISION_UNCOVERED


def first_cold_formed_check(catalogue: pl.DataFrame, method: str) -> np.ndarray:
    """For each row, the number in `CHECKS` of the first of its cold-formed checks."""
    way = np.where(catalogue["shape"] == TUBE, cold.TUBULAR, cold.EFFECTIVE if method == EWM else cold.DIRECT)
    return np.asarray(CHECK_COUNT + way * len(cold.CHECKS))


def cold_formed_checks(*checks: int) -> list[int]:
    """The numbers in `CHECKS` of some cold-formed checks, however they are made."""
    return [CHECK_COUNT + way * len(cold.CHECKS) + check for way in range(cold.WAYS) for check in checks]
