"""What the result of a member of a frame says besides its utilisation."""

import polars as pl

from steelsieve.checks.detailed import steel_type
from steelsieve.checks.job import Job
from steelsieve.checks.notes import Note, any_case, blank
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.frames.eccentricity import LEAST_OFFSET
from steelsieve.kernels.nzs3404.detailed.frames.plastic import LAMBDA_C_PLASTIC
from steelsieve.kernels.records import COMPRESSED
from steelsieve.loads.frames import PLASTIC
from steelsieve.loads.options import SECOND_ORDER

_COLUMN_FAMILIES = ["UC", "WC", "SC"]
_COLD, _HAS_REACTIONS = pl.col("cold_formed"), ~blank("first_floor")


def not_covered(job: Job) -> list[Note]:
    return [
        Note(
            "not covered: beams' reactions are applied only to hot-rolled columns, so put their moments in "
            "the forces",
            _COLD & pl.col("reactions_given"),
        ),
        Note("not covered: plastic analysis is checked only for hot-rolled sections", _COLD & PLASTIC),
        Note(
            f"not covered: λc under {LAMBDA_C_PLASTIC:g} needs a second-order plastic analysis (4.6.4.1)",
            PLASTIC & (pl.col("lambda_c") < LAMBDA_C_PLASTIC) & (job.analysis != SECOND_ORDER),
        ),
        Note(
            "not covered: plastic hinges are checked only in I-sections (8.4.3.1)",
            pl.col("rules") & n.HINGE_NOT_AN_I_SECTION != 0,
        ),
    ]


def others(job: Job) -> list[Note]:
    applied, switch = _HAS_REACTIONS & ~_COLD, pl.col("eccentric_reactions")
    left_out = "the eccentricity of beams' reactions (4.3.4) is left out"
    like_a_column = pl.col("family").is_in(_COLUMN_FAMILIES) & any_case(COMPRESSED) & blank("end_connection")
    unseen = (pl.col("is_column") & ~pl.col("in_model")) | pl.col("beam_lacks_forces")
    raised = pl.any_horizontal(pl.col(f"ke_{axis}") > pl.col(f"found_ke_{axis}") for axis in "xy")
    return [
        Note("the beams' reactions given act eccentrically (4.3.4)", applied & pl.col("reactions_given")),
        Note(
            f"reactions of the model's pinned beams act {LEAST_OFFSET:g} mm from its faces (4.3.4)",
            applied & ~pl.col("reactions_given"),
        ),
        Note(
            "the column length across a floor is not known, so this one takes all of that floor's moment, or "
            "none if that is worse",
            applied & pl.col("share_unknown"),
        ),
        Note(f"{left_out} for a cold-formed column", _COLD & _HAS_REACTIONS & ~pl.col("reactions_given")),
        Note(
            f"{left_out} where the export lacks geometry or a beam's forces",
            unseen & switch.ne_missing("no") & pl.col("reactions_given").ne_missing(True),
        ),
        Note(
            "no beam reactions given: any eccentricity (4.3.4) must be in the forces",
            ~_HAS_REACTIONS & ~pl.col("exported") & switch.eq("yes").fill_null(like_a_column),
        ),
        Note("ke raised to 1 for earthquake cases (12.8.2.4), or to a cantilever's", raised),
        Note(
            "hinge rotation (4.7), stiffeners at hinges (5.10.6.2) and snap-through are not checked",
            pl.col("plastic") == "hinges",
        ),
        *steel_type.advice(job),
    ]
