"""What SPACE GASS and Microstran share: numbered nodes, members and materials, and forces at the nodes."""

import polars as pl

from steelsieve.loads.readers.book import Book, looked_up

STEEL_MODULUS = (180e3, 220e3)  # MPa


def not_steel(modulus: pl.Expr) -> pl.Expr:
    return ~modulus.is_between(*STEEL_MODULUS)


def refuse_strangers(book: Book, forces: pl.DataFrame, members: pl.DataFrame) -> None:
    strangers = forces.join(members, on="member", how="anti", maintain_order="left")
    book.refuse(
        strangers.unique("member", keep="first", maintain_order=True),
        "these forces are for member {member}, which the model does not have.",
        "Export the whole model with the results, or give its file too.",
    )


def at_nodes(book: Book, forces: pl.DataFrame, frames: pl.DataFrame) -> pl.DataFrame:
    """Add `x` to forces that name a `node`."""
    rows = looked_up(forces, frames.select("member", "start", "end", "length"))
    node = pl.col("node")
    book.refuse(
        rows.filter(node != pl.col("start"), node != pl.col("end")),
        "node {node} is not an end of member {member}.",
        "Give the model that these forces are from.",
    )
    return rows.with_columns(x=pl.when(node == pl.col("start")).then(0.0).otherwise("length"))


def ends_only_remark(how: str) -> str:
    return (
        "Forces are given only at members' ends. Moments between are found from the shears, as for the point "
        f"load that gives the most. {how}"
    ).strip()
