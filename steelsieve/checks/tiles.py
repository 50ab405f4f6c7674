"""Packs lists of catalogue rows into the kernels' tiles."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.tile import PROPERTIES, RECIPROCALS, TILE
from steelsieve.kernels.verdicts import CANDIDATES, LANES

_CACHE_LINE = 64  # bytes, and the width of the widest vectors
_I_SHAPES = ["rolled-i", "welded-i", "taper-i"]


class Tiles(NamedTuple):
    tiles: np.ndarray
    candidates: np.ndarray  # CANDIDATES, one for each list


def pack_tiles(catalogue: pl.DataFrame, selections: list[np.ndarray]) -> Tiles:
    """Cold-formed rows are left out."""
    hot_rolled = ~catalogue["cold_formed"].to_numpy()
    selections = [rows[hot_rolled[rows]] for rows in selections]
    # Spare lanes repeat the last section, so that they hold nothing that could divide by zero.
    rows = np.concatenate([np.append(rows, rows[-1:].repeat(-len(rows) % LANES)) for rows in selections])
    shape = pl.col("shape")
    lanes = catalogue.with_row_index("row")[rows].select(
        "row",
        "alternative_x",
        "alternative_y",
        *PROPERTIES,
        *((1.0 / (PHI * pl.col(name))).alias(f"per_{name}") for name in RECIPROCALS),
        i_section=shape.is_in(_I_SHAPES),
        open_section=shape.is_in([*_I_SHAPES, "channel"]),
        round_section=shape == "chs",
        out_of_scope=pl.col("out_of_scope").is_not_null(),
    )
    tiles = np.zeros(len(rows) // LANES, TILE)
    tiles["alpha_st"] = 1.0
    for column in lanes:
        tiles[column.name] = column.to_numpy().reshape(-1, LANES)
    candidates = np.zeros(len(selections), CANDIDATES)
    candidates["count"] = [len(rows) for rows in selections]
    used = -(-candidates["count"] // LANES)
    candidates["first_tile"] = np.cumsum(used) - used
    return Tiles(tiles, candidates)


def aligned_copy(tiles: np.ndarray) -> np.ndarray:
    """A thread's own tiles, placed so that no vector straddles two cache lines."""
    memory = np.empty(tiles.nbytes + _CACHE_LINE, np.uint8)
    start = -memory.ctypes.data % _CACHE_LINE
    memory[start : start + tiles.nbytes] = tiles.view(np.uint8)
    return memory[start : start + tiles.nbytes].view(tiles.dtype)
