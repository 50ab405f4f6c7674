"""The steps that the loops over a tile's lanes share."""

from steelsieve.kernels.jit import Record, clause
from steelsieve.kernels.verdicts import pick


@clause
def absorb(tile: Record, s: int, rank: int, ratio: float) -> bool:
    """Fold a ratio into a lane's worst, and say whether it now governs. They may come in any order."""
    worst = tile.worst[s]
    governs = (ratio > worst) | ((ratio == worst) & (rank < tile.worst_demand[s]))
    tile.worst_demand[s], tile.worst[s] = pick(governs, rank, tile.worst_demand[s]), max(worst, ratio)
    return bool(governs)


@clause
def absorb_rules(tile: Record, s: int, index: int, broken: int) -> None:
    """Fold in the rules that a demand breaks. The earliest demand to break any is named."""
    named = tile.rules_demand[s]
    tile.rules_demand[s] = pick((broken != 0) & ((named < 0) | (index < named)), index, named)
    tile.rules[s] |= broken
