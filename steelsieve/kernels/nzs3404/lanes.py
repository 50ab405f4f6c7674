"""Small steps that the loops over a tile's lanes share."""

from typing import TypeVar

from steelsieve.kernels.jit import Record, clause

_Number = TypeVar("_Number", int, float)


@clause
def pick(condition: bool, chosen: _Number, otherwise: _Number) -> _Number:
    """A choice whose operands are both read first, so that it compiles to a blend."""
    return chosen if condition else otherwise


@clause
def absorb(tile: Record, s: int, index: int, ratio: float, broken: int) -> None:
    """Fold a demand's ratio and broken rules into a lane's worst."""
    tile.worst_demand[s] = pick(ratio > tile.worst[s], index, tile.worst_demand[s])
    tile.worst[s] = max(tile.worst[s], ratio)
    tile.rules_demand[s] = pick((broken != 0) & (tile.rules_demand[s] < 0), index, tile.rules_demand[s])
    tile.rules[s] |= broken
