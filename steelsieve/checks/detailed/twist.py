"""What the result of a twisted member says."""

import polars as pl

from steelsieve.checks.notes import Note, blank
from steelsieve.kernels.nzs3404.detailed import numbers as n


def not_covered() -> list[Note]:
    return [
        Note(
            "not covered: it has torsion, and no F or P restraint holds its twist",
            pl.col("rules") & n.TWIST_NOT_HELD != 0,
        ),
        Note(
            "not covered: `minor_load_height_mm` is checked only in hot-rolled sections",
            pl.col("cold_formed") & ~blank("minor_load_height"),
        ),
    ]


def others() -> list[Note]:
    return [
        Note(
            "torsion is checked by the commentary (C8.5.5) on safe bounds, and its twist is not limited",
            (pl.col("traits") & n.TWISTED != 0) & ~pl.col("cold_formed"),
        )
    ]
