"""What a named member's cells ask of its connections, beyond what `connect` checks."""

import polars as pl

from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.job import Job
from steelsieve.loads.fatigue.settling import CLASSIFIED

c = pl.col
_NO_DEPTH = pl.lit(None, pl.Float64)
NONE = {"its_start_depth": _NO_DEPTH, "its_end_depth": _NO_DEPTH} | dict.fromkeys(
    ("its_cycled", "its_rated", "held_varies"), pl.lit(False)
)


def of_members(job: Job) -> dict[str, pl.Expr]:
    provisions = job.load_set.provisions
    return {
        "its_start_depth": c("start_depth"),
        "its_end_depth": c("end_depth"),
        "its_varies": VARIES,
        "its_cycled": CLASSIFIED if "fatigue" in provisions else pl.lit(False),
        "its_rated": c("fire_rating") > 0 if "fire" in provisions else pl.lit(False),
    }


def uncovered() -> list[tuple[pl.Expr, str]]:
    depth = pl.when(c("end") == "start").then("its_start_depth").otherwise("its_end_depth")
    return [
        (depth < c("beam_d"), "this end is shallower than its section: give a `beam` of the end's depth"),
        (c("held_varies"), "the support varies in depth: give a section of its depth there as `support`"),
        (c("its_cycled"), "fatigue, which its member is checked for"),
    ]


def assumptions() -> list[tuple[pl.Expr, str]]:
    return [
        (c("its_rated"), "its member has a fire rating, and the connection is not checked for it (11.10.1)")
    ]
