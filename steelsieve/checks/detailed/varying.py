"""What the results of tapered and stepped members say, and what their webs leave out of the mass."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.notes import Note, blank
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.loads.depths import DEPTHS, LENGTHS

VARIES = ~blank(*DEPTHS)
_I_SECTION = pl.col("shape").is_in([shapes.ROLLED_I, shapes.WELDED_I])


def mean_depth() -> pl.Expr:
    """Over the member, for a section of depth `d`."""
    start, mid, end = (pl.coalesce(name, "d") for name in DEPTHS)
    start_step, start_taper, end_taper, end_step = (pl.col(name).fill_null(0.0) for name in LENGTHS)
    ends = (start - mid) * (start_step + start_taper / 2) + (end - mid) * (end_step + end_taper / 2)
    straight = (start + end) / 2
    return (
        pl.when(~blank(*LENGTHS)).then(mid + ends / pl.col("length"))
        .when(blank("mid_depth")).then(straight)
        .otherwise((straight + mid) / 2)
    )  # fmt: skip


def cut_away_kg_m() -> pl.Expr:
    cut = (pl.col("d") - mean_depth()) * pl.col("tw") * shapes.STEEL_KG_PER_M_PER_MM2
    return (
        pl.when(VARIES & _I_SECTION & (pl.col("rules") & n.DEPTH_DOES_NOT_FIT == 0)).then(cut).otherwise(0.0)
    )


def not_covered() -> list[Note]:
    return [
        Note(
            "not covered: only a rolled or welded I-section with equal flanges can vary in depth",
            VARIES & ~_I_SECTION,
        ),
        Note(
            "not covered: torsion is not checked where the depth varies (if secondary, give torsion=ignore)",
            _I_SECTION & (pl.col("rules") & n.CANNOT_VARY != 0),
        ),
        Note(
            "not covered: a member of a plastically analysed frame must not vary in depth",
            VARIES & (pl.col("plastic") == "hinges"),
        ),
        Note(
            "not covered: a piece of its run varies in depth, so give the run as one member",
            (pl.col("pieces") > 1) & VARIES.any().over("run"),
        ),
    ]


def others() -> list[Note]:
    text = "the depth varies: stiffeners where a flange steps or kinks are not checked"
    return [
        Note(text, VARIES & _I_SECTION & ~blank("mid_depth", *LENGTHS)),
        Note(
            "the depth is taken as straight from end to end, as no step or taper is given",
            VARIES & _I_SECTION & blank("mid_depth", *LENGTHS),
        ),
    ]
