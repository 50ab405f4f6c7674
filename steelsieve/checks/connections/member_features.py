"""What the cells of a named member or support ask of a connection, beyond what `connect` checks."""

import polars as pl

from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.job import Job
from steelsieve.loads.fatigue.settling import CLASSIFIED

c = pl.col


def with_features(rows: pl.DataFrame, job: Job | None) -> pl.DataFrame:
    """For rows whose `support` may still be a member's name."""

    def among(column: str, condition: pl.Expr, provision: str | None = None) -> pl.Expr:
        if job is None or (provision and provision not in job.load_set.provisions):
            return pl.lit(False)
        return c(column).is_in(job.load_set.members.filter(condition)["member"].implode())

    return rows.with_columns(
        its_cycled=among("member", CLASSIFIED, "fatigue"),
        its_rated=among("member", c("fire_rating") > 0, "fire"),
        held_varies=among("support", VARIES),
    )


def uncovered() -> list[tuple[pl.Expr, str]]:
    return [
        (c("held_varies"), "the support varies in depth: give a section of its depth there as `support`"),
        (c("its_cycled"), "fatigue, which its member is checked for"),
    ]


def assumptions() -> list[tuple[pl.Expr, str]]:
    return [
        (c("its_rated"), "its member has a fire rating, which the connection is not checked for (11.10.1)")
    ]
