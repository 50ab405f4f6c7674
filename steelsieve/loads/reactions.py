"""Places beams' reactions on their columns' runs, floor by floor, for 4.3.4."""

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.kernels.diagrams.stations import NEGLIGIBLE_FORCE
from steelsieve.kernels.nzs3404.detailed.frames.records import FLOOR, REACTION, SETTLED, UNCERTAIN, Reactions
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.frames import spans
from steelsieve.loads.placement import OVERRUN, Placed
from steelsieve.loads.runs import SAME_PLACE

# What each member is told of its run's reactions.
_BY_RUN = {
    **dict.fromkeys(("first_floor", "end_floor", "reactions_x", "reactions_y"), pl.Float64),
    **dict.fromkeys(("reactions_given", "share_unknown"), pl.Boolean),
}
_FLOOR_KEYS = ("run", "axis", "x", "x_far")


def no_reactions() -> Reactions:
    return Reactions(np.zeros(0, FLOOR), np.zeros(0, REACTION))


def _lengths(frame: pl.DataFrame, given: Catalogue | None) -> pl.DataFrame:
    """A row for each member and axis, with its length between floors, and its I if that is settled."""
    row = pl.col("given_row") if given else pl.lit(None, pl.Int64)
    uniform = pl.all_horizontal(pl.col("start_depth", "mid_depth", "end_depth").is_null())
    kept = ("member", "run", "start", "end", "length", "reversed", "group_number", "eccentric_reactions")
    return pl.concat(
        frame.with_columns(row=row).select(
            *kept,
            "row",
            uniform=uniform,
            axis=pl.lit(axis, pl.Int64),
            I=pl.when(uniform).then(
                pl.lit(given.frame[f"I{letter}"].gather(frame["given_row"]) if given else None, pl.Float64)
            ),
            **dict(zip(("low", "high", "free_low", "free_high"), spans(letter), strict=True)),
        )
        for axis, letter in ((MAJOR, "x"), (MINOR, "y"))
    )


def _along_runs(rows: pl.DataFrame, lengths: pl.DataFrame) -> pl.DataFrame:
    """A row for each beam and each side of its floor on which the column has any length."""
    others = lengths.select(
        "group_number",
        "row",
        "I",
        "uniform",
        other="member",
        other_axis="axis",
        other_length=pl.col("high") - pl.col("low"),
    )
    slack = pl.max_horizontal(OVERRUN * pl.col("length"), SAME_PLACE)
    at_start, at_end = pl.col("x") <= slack, pl.col("x") >= pl.col("length") - slack
    first, last = (pl.when("reversed").then(a).otherwise(b) for a, b in (("end", "start"), ("start", "end")))
    way = pl.when("reversed").then(-1.0).otherwise(1.0)
    rows = (
        rows.join(lengths, on=["member", "axis"])
        .filter(pl.col("eccentric_reactions").ne_missing("no"))
        .join(others, on=["other", "other_axis"], how="left", suffix="_other")
        .with_columns(
            x=pl.when(at_start).then(first).when(at_end).then(last).otherwise(first + way * pl.col("x")),
            up=way * pl.when("upward").then(1.0).otherwise(-1.0),
            force=pl.col("force") * pl.when(pl.col("axis") == MINOR).then(way).otherwise(1.0),
        )
    )
    sides = pl.concat(
        rows.with_columns(
            x_far=far,
            level=behind,
            to_a_tip=ahead,
            at_a_floor=(pl.col("x") - pl.col(near)).abs() <= SAME_PLACE,
        )
        for near, far, ahead, behind in (
            ("high", "low", "free_low", "free_high"),
            ("low", "high", "free_high", "free_low"),
        )
    )
    # Where two pieces of one length meet, each has the beam, and speaks only for its own side.
    onward = pl.col("x_far") > pl.col("x")
    own_side = pl.when(onward).then(pl.col("x") < pl.col("end")).otherwise(pl.col("x") > pl.col("start"))
    below = (pl.col("x_far") - pl.col("x")) * pl.col("up") < 0
    sides = sides.filter(own_side | (pl.col("given") & pl.col("other").is_null()))
    return sides.filter((pl.col("x_far") - pl.col("x")).abs() > SAME_PLACE, ~pl.col("to_a_tip")).with_columns(
        force=pl.when(below).then("force").otherwise(-pl.col("force"))
    )


def _floors(beams: pl.DataFrame) -> pl.DataFrame:
    """A row for each floor, axis and column length. `beams` is sorted."""
    same = (
        (pl.col("group_number") == pl.col("group_number_other"))
        & pl.col("row").eq_missing(pl.col("row_other"))
        & (pl.col("axis") == pl.col("other_axis"))
        & pl.col("uniform")
        & pl.col("uniform_other")
    )
    shared = pl.col("at_a_floor") & ~pl.col("level")
    whole = pl.col("level") | (pl.col("at_a_floor") & pl.col("alone"))
    beams = beams.with_row_index("place").with_columns(
        beyond=pl.when(whole)
        .then(0.0)
        .when(shared & pl.col("uniform"))
        .then(pl.col("I_other") / pl.col("other_length")),
        beyond_length=pl.when(shared & same).then("other_length"),
    )
    # Rows that disagree about what lies across their floor leave it unknown.
    agreed = [
        pl.when(pl.col(name).n_unique() == 1).then(pl.col(name).first()).alias(name)
        for name in ("beyond", "beyond_length")
    ]
    return beams.group_by(_FLOOR_KEYS, maintain_order=True).agg(
        *agreed,
        pl.col("level", "given").any(),
        first_reaction=pl.col("place").min(),
        end_reaction=pl.col("place").max() + 1,
        enveloped=(pl.col("spread") > 0).any(),
    )


def _records(frame: pl.DataFrame, kind: np.dtype) -> np.ndarray:
    records = np.zeros(frame.height, kind)
    for name in kind.names or ():
        records[name] = frame[name].to_numpy()
    return records


def place_reactions(
    found: list[pl.DataFrame], frame: pl.DataFrame, placed: Placed, cases: list[str], given: Catalogue | None
) -> tuple[pl.DataFrame, Reactions]:
    """Tell each member of its run's floors. `given` is the catalogue, if the sections are settled."""
    if not any(rows.height for rows in found):
        blanks = (pl.lit(None, kind).alias(name) for name, kind in _BY_RUN.items())
        return frame.with_columns(blanks), no_reactions()
    # The user's reactions on a column replace those that the model shows.
    rows = pl.concat(found).filter(pl.col("given") | ~pl.col("given").any().over("member"))
    rows = rows.filter(pl.col("force").abs() + pl.col("spread") >= NEGLIGIBLE_FORCE)
    beams = (
        _along_runs(rows, _lengths(frame, given))
        .with_columns(pl.col("case").cast(pl.Enum(cases), strict=False).to_physical())
        .drop_nulls("case")
        .sort(*_FLOOR_KEYS, "case", "force", "spread", "offset", "cap")
    )
    unsigned = (
        np.searchsorted(placed.run_starts, np.flatnonzero(placed.fragments["stationless"]), "right") - 1
    )
    floors = _floors(beams).with_columns(
        either_sign=pl.col("run").is_in(pl.Series(unsigned).implode()),
        unknown=pl.col("beyond").is_null() & pl.col("beyond_length").is_null(),
    )
    known = (
        pl.when(pl.any_horizontal("unknown", "enveloped", "either_sign")).then(UNCERTAIN).otherwise(SETTLED)
    )
    by_run = (
        floors.with_row_index("place")
        .group_by("run")
        .agg(
            first_floor=pl.col("place").min(),
            end_floor=pl.col("place").max() + 1,
            reactions_x=known.filter(pl.col("axis") == MAJOR).max(),
            reactions_y=known.filter(pl.col("axis") == MINOR).max(),
            reactions_given=pl.col("given").any(),
            share_unknown=pl.col("unknown").any(),
        )
        .with_columns(pl.col(name).cast(kind) for name, kind in _BY_RUN.items())
    )
    frame = frame.join(by_run, on="run", how="left", maintain_order="left")
    return frame, Reactions(_records(floors, FLOOR), _records(beams, REACTION))
