"""The step that the loops over a tile's lanes share."""

from steelsieve.kernels.jit import Record, clause
from steelsieve.kernels.verdicts import pick


@clause
def absorb(tile: Record, s: int, index: int, ratio: float, broken: int) -> None:
    """Fold a demand's ratio and broken rules into a lane's worst."""
    tile.worst_demand[s] = pick(ratio > tile.worst[s], index, tile.worst_demand[s])
    tile.worst[s] = max(tile.worst[s], ratio)
    tile.rules_demand[s] = pick((broken != 0) & (tile.rules_demand[s] < 0), index, tile.rules_demand[s])
    tile.rules[s] |= broken
