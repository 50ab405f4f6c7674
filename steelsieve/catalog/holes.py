"""The net section at a hole in the web, for AS/NZS 4600 Table D1.1.2.1. Importing this imports Numba."""

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import CEES, ZEDS
from steelsieve.catalog.sheet_geometry import open_properties
from steelsieve.kernels.thin_walled.outline import DIRECTIONS

_NET = ("Ag", "Ix", "Iy", "I1", "I2", "J", "Iw", "x0", "y0", "Iy_channel", "Iw_channel")


def net_properties(rows: pl.DataFrame, hole_depth: np.ndarray) -> pl.DataFrame:
    """Row for row, the section with no thickness over a hole centred in each web of a Cee or Zed.

    `Z` is the lesser modulus by direction. NaN stands for another shape, or a hole deeper than the flat.
    """
    depth = np.broadcast_to(np.asarray(hole_depth, np.float64), rows.height)
    flat = rows.select(pl.col("d") - 2 * (pl.col("ri") + pl.col("t"))).to_series().to_numpy()
    fits = rows["shape"].is_in([*CEES, *ZEDS]).to_numpy() & (depth >= 0) & (depth <= flat)
    net = open_properties(rows.filter(fits), depth[fits])

    values = np.full((len(_NET), rows.height), np.nan)
    Z = np.full((rows.height, DIRECTIONS), np.nan)
    values[:, fits] = net.select(_NET).to_numpy().T
    Z[fits] = np.minimum(net["Zc"].to_numpy(), net["Zt"].to_numpy())
    return pl.DataFrame({**dict(zip(_NET, values, strict=True)), "Z": Z})
