"""Divides a surveyed load set into chunks, each of which gets the answers that the whole would."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.loads.cautions import plain_name
from steelsieve.optimise.batch.held import members_by_chunk, pack
from steelsieve.optimise.batch.survey import GROUP_CELLS, Survey

CHUNK_ROWS = 2_500_000
_MOST_READ_TWICE = 2.0  # rows read over rows wanted, beyond which it pays to sort them first


class Plan(NamedTuple):
    chunk_of: np.ndarray  # by member
    members: list[np.ndarray]  # by chunk, as are the next two
    # Other members whose cells bear on it: they limit a group's candidates, or have a name like its own.
    visitors: list[np.ndarray]
    shared_group: list[int | None]  # the group of which it is only a part, by its first member
    scattered: list[bool]  # by dataset


def make_plan(found: Survey, most_members: int, *, by_group: bool) -> Plan:
    """A group is kept whole if it fits in a chunk. A larger one has chunks to itself."""
    index = pl.int_range(pl.len())
    members = found.members.with_columns(index=index).with_columns(
        leader=pl.when(pl.col("group").is_null()).then("index").otherwise(pl.min("index").over("group")),
        plain=plain_name(pl.col("member")),
    )
    rows = sum(spread["rows"].fill_null(0).to_numpy() for spread in found.spreads)
    sizes = np.maximum(rows, CHUNK_ROWS / most_members)
    leader, own = members["leader"].to_numpy(), members["index"].to_numpy()
    room = CHUNK_ROWS * (1 - 1e-9)  # so that rounding cannot add a member
    large = by_group & (np.bincount(leader, sizes) > 1.5 * room)[leader] & (np.bincount(leader) > 1)[leader]
    chunk_of = np.zeros(members.height, np.int64)
    shared_group: list[int | None] = []
    for group in [None, *np.unique(leader[large]).tolist()]:
        some = ~large if group is None else leader == group
        if some.any():
            numbers = pack((leader if by_group and group is None else own)[some], sizes[some], room)
            chunk_of[some] = len(shared_group) + numbers
            shared_group += [group] * (int(numbers.max()) + 1)
    members = members.with_columns(chunk=chunk_of)
    scattered = [_is_scattered(spread.with_columns(chunk=chunk_of)) for spread in found.spreads]
    return Plan(chunk_of, members_by_chunk(chunk_of), _visitors(members), shared_group, scattered)


def _visitors(members: pl.DataFrame) -> list[np.ndarray]:
    telling = members.filter(pl.col("group").is_not_null()).unique(["leader", *GROUP_CELLS], keep="first")
    alike = members.filter(pl.col("plain").is_duplicated())
    pairs = pl.concat(
        [
            members.select("chunk", "leader").unique().join(telling, "leader", suffix="_own"),
            alike.select("chunk", "plain").unique().join(alike, "plain", suffix="_own"),
            # An unknown section or grade is then met at the start.
            members.unique(GROUP_CELLS, keep="first").select("index", chunk_own="chunk", chunk=0),
        ],
        how="diagonal_relaxed",
    )
    lists = dict(pairs.filter(pl.col("chunk") != pl.col("chunk_own")).group_by("chunk").agg("index").rows())
    return [
        np.unique(np.array(lists.get(number, []), np.int64)) for number in range(members["chunk"].n_unique())
    ]


def _is_scattered(spread: pl.DataFrame) -> bool:
    spans = spread.group_by("chunk").agg(pl.sum("rows"), span=pl.max("last") - pl.min("first") + 1)
    wasteful = pl.sum("span") > _MOST_READ_TWICE * pl.sum("rows")
    return bool(spans.select(wasteful | (pl.col("span") - pl.col("rows") > CHUNK_ROWS).any()).item())
