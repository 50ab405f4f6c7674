"""Probable strengths of materials: C6.4. These take whole columns, as they come before any kernel."""

from typing import NamedTuple

import polars as pl


class Iron(NamedTuple):
    tension: float
    compression: float
    E: float


IRONS = {"cast-iron": Iron(47.0, 247.0, 93e3), "wrought-iron": Iron(162.0, 124.0, 185e3)}  # Table C6.1
LEAST_FACTOR, GREATEST_FACTOR = 1.1, 1.15  # Table C6.2
LAST_IRON_YEAR = 1910  # C6.4.2
SOFTEST, HARDEST, BRITTLE_HARDNESS = 100.0, 300.0, 230.0  # Vickers, C6.4.5.2
THICKEST_UNTESTED, CHARPY_MEAN, CHARPY_LEAST = 32.0, 27.0, 20.0  # mm and J, C6.4.5.3
FU_AMERICAN_RIVET, FU_BRITISH_RIVET, FU_BOLT, FU_WELD = 380.0, 425.0, 400.0, 410.0  # Table C6.3
BRITISH_RIVET_YEARS = (1948, 1961)


def probable_factor(year: pl.Expr, fy_grade: pl.Expr) -> pl.Expr:
    """Table C6.2, for British and Australasian steel."""
    return pl.when((year >= 1960) & (fy_grade <= 300.0)).then(GREATEST_FACTOR).otherwise(LEAST_FACTOR)


def tensile_strength_from_hardness(Hv: pl.Expr) -> pl.Expr:
    """Eq. C6.1."""
    return 3.09 * Hv + 21.2
