"""Which members need the detailed checks."""

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.twist.threshold import TORSION_THRESHOLD
from steelsieve.loads.depths import DEPTHS

_PLAIN_SHAPES = [
    shapes.ROLLED_I,
    shapes.WELDED_I,
    shapes.TAPER_I,
    shapes.CHANNEL,
    shapes.CHS,
    shapes.RHS,
    shapes.BOX,
]

# Conditions on a member's cells.
DETAILED = [
    *(pl.col(name) > 0 for name in ("bolt_hole_count", "flange_hole_count", "web_hole_depth", "pin_plate")),
    pl.col("kt") < 1,
    pl.col("end_connection") != "concentric",
    pl.col("slope") != 0,
    *(pl.col(name) > 0 for name in ("bearing", "load_bearing", "stiffener_spacing")),
    *(pl.col(name) > 0 for name in ("minor_load_height", *DEPTHS)),
    pl.col("first_floor").is_not_null(),
    pl.col("plastic") != "no",
]


def needs_detail(job: Job, summaries: np.ndarray, rows: np.ndarray | None = None) -> np.ndarray:
    """By member, from its plain SUMMARY. Torsion is weighed against its row, or else every candidate."""
    catalogue, members = job.catalogue.frame, job.load_set.members
    selection, lists = members["selection"].to_numpy(), job.load_set.selections
    hot_rolled = ~catalogue["cold_formed"].to_numpy()

    def any_candidate(condition: pl.Expr) -> np.ndarray:
        holds = catalogue.select(condition).to_series().to_numpy() & hot_rolled
        return np.take([holds[some].any() for some in lists], selection)

    Tu = catalogue["Tu"].fill_null(np.inf).to_numpy()
    weakest = (
        np.take([Tu[some].min(initial=np.inf) for some in lists], selection) if rows is None else Tu[rows]
    )
    twisted = pl.Series(summaries["torsion"] > TORSION_THRESHOLD * PHI * weakest)
    eccentric = pl.Series(any_candidate(pl.col("shape") == shapes.CHANNEL) & (summaries["axial"] > 0.0))
    wanted = members.with_columns(
        wanted=pl.any_horizontal(
            *DETAILED,
            pl.Series(any_candidate(~pl.col("shape").is_in(_PLAIN_SHAPES))),
            eccentric & pl.col("end_connection").is_null(),
            twisted & pl.col("torsion").ne_missing("ignore"),
        ).fill_null(False)
    )
    return wanted["wanted"].to_numpy()
