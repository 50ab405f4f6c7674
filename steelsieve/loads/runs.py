"""Lays members out along their runs, and checks what is said of their restraints."""

from typing import Any

import polars as pl

from steelsieve.kernels.records import FULL, LATERAL, PARTIAL, UNRESTRAINED
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.members import Members
from steelsieve.loads.restraint_text import EVERY
from steelsieve.loads.wording import some_of

KINDS = {"U": UNRESTRAINED, "L": LATERAL, "P": PARTIAL, "F": FULL}
FLANGES = ("top", "bottom")
MOST_RESTRAINTS = 2000  # on one flange of one member
MOST_RESTRAINTS_IN_ALL = 20_000_000  # on one flange of all the members
CLOSEST_RESTRAINTS = 25.0  # mm; a closer spacing is in the wrong unit
SAME_PLACE = 1.0  # mm, within which restraints act together


def lay_out(frame: pl.DataFrame) -> pl.DataFrame:
    """Add `run`, numbered from 0, and each member's `start` and `end` along it."""
    alone = -1 - pl.col("index")
    frame = frame.with_columns(
        run=pl.col("index").min().over(pl.col("run").fill_null(alone)).rank("dense").cast(pl.Int64) - 1,
        place=pl.col("place").fill_null(0),
    ).with_columns(pieces=pl.len().over("run"))
    # Ordered windows are slow, and most members are not pieces.
    pieces = (
        frame.filter(pl.col("pieces") > 1)
        .select("index", "run", "place", end=pl.col("length").cum_sum().over("run", order_by="place"))
        .select("index", "end", start=pl.col("end").shift().over("run", order_by="place"))
    )
    return (
        frame.join(pieces, on="index", how="left", maintain_order="left")
        .with_columns(pl.col("start").fill_null(0.0), pl.col("end").fill_null(pl.col("length")))
        .with_columns(
            run_length=pl.col("end").max().over("run"),
            reversed=pl.col("reversed").fill_null(False) & (pl.col("pieces") > 1),
        )
    )


def restraint_words(frame: pl.DataFrame, flange: str) -> pl.DataFrame:
    """A row for each distance or spacing in a flange's cell."""
    word = pl.col(f"{flange}_restraints")
    return (
        frame.with_columns(word.str.split(" "))
        .drop_nulls(f"{flange}_restraints")
        .explode(f"{flange}_restraints")
        .filter(word.str.len_chars() > 1)
        .with_columns(
            every=word.str.starts_with(EVERY),
            distance=word.str.strip_prefix(EVERY).str.head(-1).cast(pl.Float64),
            kind=word.str.tail(1).replace_strict(KINDS, return_dtype=pl.Int64),
        )
    )


def check_restraints(members: Members) -> None:
    def beyond_the_end(member: dict[str, Any]) -> tuple[str, str]:
        name, length = member["member"], member["length"] / 1000
        problem = f"a restraint lies beyond the end of {name}, which is {length:g} m long."
        return problem, "Measure from the member's start, in the column's unit."

    def too_close(member: dict[str, Any]) -> tuple[str, str]:
        return (
            f"the restraints of {member['member']} are too close.",
            "Check the unit, or write `continuous`.",
        )

    def over_the_limit(member: dict[str, Any]) -> tuple[str, str]:
        limits = f"{MOST_RESTRAINTS:,} on a flange, and {MOST_RESTRAINTS_IN_ALL:,} in all"
        return f"{member['member']} has too many restraints: the limits are {limits}.", "Write `continuous`."

    least_spacing = pl.max_horizontal(pl.col("length") / MOST_RESTRAINTS, CLOSEST_RESTRAINTS)
    beyond = ~pl.col("every") & (pl.col("distance") > pl.col("length") + SAME_PLACE)
    crowded = pl.col("every") & (pl.col("distance") < least_spacing)
    for flange in FLANGES:
        column = f"{flange}_restraints"
        words = restraint_words(
            members.frame.select("member", "length", column).filter(pl.col("length").is_not_nan()), flange
        )
        count = pl.when("every").then(pl.col("length") / pl.col("distance")).otherwise(1.0)
        too_many = ~crowded.any().over("member") & (
            (count.sum().over("member") > MOST_RESTRAINTS + 1)
            | (count.filter(~crowded).sum() > MOST_RESTRAINTS_IN_ALL)
        )
        for bad, explain in ((beyond, beyond_the_end), (crowded, too_close), (too_many, over_the_limit)):
            members.reject(column, pl.col("member").is_in(words.filter(bad)["member"].implode()), explain)


def check_cases(members: Members, forces: list[ForceTable], used: set[str]) -> None:
    """A piece without a case that the rest of its run has would leave a hole in the run's diagram."""
    pieces = members.frame.filter(pl.col("pieces") > 1).select("index", "run")
    if pieces.is_empty() or not forces:
        return
    found = pl.concat(
        table.fragments.select(pl.col("index").cast(pl.Int64), pl.col("case").cast(pl.String))
        for table in forces
    )
    found = found.join(pieces, on="index").filter(pl.col("case").is_in(list(used))).unique()
    short = found.filter(pl.len().over("index") < pl.col("case").n_unique().over("run"))

    def explain(member: dict[str, Any]) -> tuple[str, str]:
        of_run = found.filter(pl.col("run") == member["run"])
        lacking = sorted(set(of_run["case"]) - set(of_run.filter(pl.col("index") == member["index"])["case"]))
        problem = f"{member['member']} has no forces in {some_of(lacking)}, but the rest of its run has."
        return problem, "Export the same cases for every piece."

    members.reject("member", pl.col("index").is_in(short["index"].implode()), explain)


def check_ends(members: Members) -> None:
    """A segment with a free end needs F or P at its other end (5.3.1.2)."""
    top, bottom = (pl.col(f"{flange}_restraints").fill_null("N") for flange in FLANGES)
    may_hold_twist = (top + bottom).str.contains("[FP]") | ((top != "N") & (bottom != "N"))
    members.reject(
        "ends",
        pl.col("ends").is_in(["UU", "UL", "LU"])
        & ~pl.col("ends_withheld")
        & (pl.col("pieces") == 1)
        & ~may_hold_twist,
        lambda member: (
            f"{member['ends']} leaves nothing to stop the member twisting.",
            "Opposite a free end, give F or P.",
        ),
    )
