"""Packs the outlines of cold-formed rows for the kernels."""

import numpy as np
import polars as pl

from steelsieve.kernels.thin_walled.outline import OUTLINE


def pack_outlines(rows: pl.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """OUTLINE records and their vertices, from `vertices` (x and y in turn), `t` and `ri`."""
    counts = rows["vertices"].list.len().fill_null(0).to_numpy().astype(np.int64) // 2
    outlines = np.zeros(rows.height, OUTLINE)
    outlines["end_vertex"] = np.cumsum(counts)
    outlines["first_vertex"] = outlines["end_vertex"] - counts
    outlines["t"], outlines["ri"] = rows["t"].to_numpy(), rows["ri"].to_numpy()
    return outlines, np.array(rows["vertices"].explode().drop_nulls(), np.float64).reshape(-1, 2)
