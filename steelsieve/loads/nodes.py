"""Finds the restrained cross-sections along each run, and the bay that each member lies in."""

import numpy as np
import polars as pl

from steelsieve.kernels.records import FULL, LATERAL, NODE, PARTIAL, UNRESTRAINED
from steelsieve.loads.restraint_text import CONTINUOUS
from steelsieve.loads.runs import FLANGES, SAME_PLACE, restraint_words


def _along_run(x: pl.Expr) -> pl.Expr:
    return pl.when("reversed").then(pl.col("end") - x).otherwise(pl.col("start") + x)


def _marks(frame: pl.DataFrame) -> pl.DataFrame:
    """A row for each end and each restraint of each member, placed along the run."""
    marks = [
        frame.with_columns(x=_along_run(x), letter=f"kind_{side}", typed=pl.col("ends").is_not_null())
        for side, x in (("start", pl.lit(0.0)), ("end", pl.col("length")))
    ]
    for flange in FLANGES:
        count = (
            pl.when("every").then(((pl.col("length") - SAME_PLACE) / pl.col("distance")).floor()).otherwise(1)
        )
        repeated = (
            restraint_words(frame, flange)
            .with_columns(nth=pl.int_ranges(1, count.cast(pl.Int64) + 1))
            .explode("nth")
            .drop_nulls("nth")
        )
        distance = pl.min_horizontal(pl.col("distance") * pl.col("nth"), "length")
        marks.append(
            repeated.with_columns(pl.col("kind").alias(flange), x=_along_run(distance)).drop(
                "top_restraints", "bottom_restraints"
            )
        )
    rows = frame.filter(pl.col("bridging") > 0).with_columns(
        nth=pl.int_ranges(1, pl.col("bridging").cast(pl.Int64) + 1)
    )
    spacing = pl.col("length") / (pl.col("bridging") + 1)
    marks.append(
        rows.explode("nth").with_columns(top=FULL, bottom=FULL, x=_along_run(spacing * pl.col("nth")))
    )
    return pl.concat(marks, how="diagonal_relaxed")


def find_nodes(frame: pl.DataFrame) -> pl.DataFrame:
    """The cross-sections of each run at which anything is restrained, in order."""
    wanted = (
        "run",
        "start",
        "end",
        "length",
        "reversed",
        "ends",
        "kind_start",
        "kind_end",
        "top_restraints",
        "bottom_restraints",
        "bridging",
    )
    continuous = {
        f"{flange}_all": pl.col(f"{flange}_restraints").str.contains(CONTINUOUS).fill_null(False)
        for flange in FLANGES
    }
    marks = _marks(frame.select(*wanted, **continuous)).sort("run", "x")
    apart = (pl.col("x").diff() >= SAME_PLACE) | (pl.col("run").diff() != 0)
    onward = pl.col("x") <= pl.col("end") - SAME_PLACE
    nodes = marks.group_by(apart.fill_null(True).cum_sum().alias("node"), maintain_order=True).agg(
        pl.col("run").first(),
        # An end keeps its exact place. At a joint, a typed letter overrules the model's.
        x=pl.coalesce(pl.col("x").filter(pl.col("letter").is_not_null()).first(), pl.col("x").first()),
        letter=pl.coalesce(pl.col("letter").filter("typed").min(), pl.col("letter").min()),
        **{
            flange: pl.max_horizontal(flange, pl.col(f"{flange}_all").cast(pl.Int64) * LATERAL).max()
            for flange in FLANGES
        },
        **{f"{flange}_continuous": (pl.col(f"{flange}_all") & onward).any() for flange in FLANGES},
    )
    top, bottom, letter = pl.col("top"), pl.col("bottom"), pl.col("letter").fill_null(UNRESTRAINED)
    # F and P hold twist, so serve either flange. Holding both flanges sideways holds twist too.
    either = (
        pl.when((top > UNRESTRAINED) & (bottom > UNRESTRAINED))
        .then(FULL)
        .when(pl.max_horizontal(top, bottom) >= PARTIAL)
        .then(pl.max_horizontal(top, bottom))
    )
    at_end = (pl.col("node") == pl.col("node").min().over("run")) | (
        pl.col("node") == pl.col("node").max().over("run")
    )
    free = at_end & (letter == UNRESTRAINED) & either.is_null()
    return nodes.with_columns(
        pl.when(free)
        .then(UNRESTRAINED)
        .otherwise(pl.max_horizontal(flange, letter, either))
        .alias(f"when_{flange}")
        for flange in FLANGES
    )


def node_records(nodes: pl.DataFrame) -> np.ndarray:
    records = np.zeros(nodes.height, NODE)
    for name in NODE.names or ():
        records[name] = nodes[name].to_numpy()
    return records


def add_supports(frame: pl.DataFrame, nodes: pl.DataFrame) -> pl.DataFrame:
    """Add each member's nodes, free ends and bay, and whether its run can be divided into segments."""
    unheld = pl.col("when_top") == UNRESTRAINED
    by_run = (
        nodes.with_row_index()
        .group_by("run")
        .agg(
            first_node=pl.col("index").min(),
            end_node=pl.col("index").max() + 1,
            free_start=pl.col("letter").first() == UNRESTRAINED,
            free_end=pl.col("letter").last() == UNRESTRAINED,
            unsupported=(unheld.first() | unheld.last())
            & (pl.min_horizontal("when_top", "when_bottom") < PARTIAL).all(),
            held_at=pl.col("x").filter(pl.col("letter") >= PARTIAL),
        )
    )
    frame = frame.join(by_run, on="run", how="left", maintain_order="left")
    held = frame.select("member", "start", "end", "held_at").filter(frame["pieces"] > 1).explode("held_at")
    bays = held.group_by("member").agg(
        bay_start=pl.col("held_at").filter(pl.col("held_at") <= pl.col("start") + SAME_PLACE).max(),
        bay_end=pl.col("held_at").filter(pl.col("held_at") >= pl.col("end") - SAME_PLACE).min(),
    )
    return (
        frame.drop("held_at")
        .join(bays, on="member", how="left", maintain_order="left")
        .with_columns(pl.col("bay_start").fill_null(0.0), pl.col("bay_end").fill_null(pl.col("run_length")))
    )
