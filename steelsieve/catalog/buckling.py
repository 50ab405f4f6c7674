"""Local and distortional buckling stresses of cold-formed rows, by the finite strip method."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import polars as pl

from steelsieve._machine import available_cores
from steelsieve.catalog.half_wavelengths import longest_distortional, simple_lips, turns
from steelsieve.catalog.outlines import pack_outlines
from steelsieve.catalog.pure_distortion import pure_distortion
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.finite_strip.mesh import MOST_NODES_A_VERTEX, NODE, STRAIGHT
from steelsieve.kernels.finite_strip.minima import (
    AT_APPENDIX_D,
    AT_HELD_FOLDS,
    AT_LONG_LEGS,
    AT_LONGEST,
    AT_ONSET,
    FOLDS_TO_DISTORT,
    HIDDEN,
    MINIMUM,
    NO_MODE,
    NOT_FOUND,
    SEARCH,
    find_minima,
)
from steelsieve.kernels.thin_walled.outline import COMPRESSION, DIRECTIONS, LOADS, TOES, TOP_1, WEB

__all__ = [
    "AT_APPENDIX_D",
    "AT_HELD_FOLDS",
    "AT_LONGEST",
    "AT_LONG_LEGS",
    "AT_ONSET",
    "BASIS_PHRASES",
    "HIDDEN",
    "MINIMUM",
    "NOT_FOUND",
    "NO_MODE",
    "with_buckling",
]  # fmt: skip

# The values of `fol_basis` and `fod_basis`. A phrase follows the name of the stress: "fod is ...".
BASIS_PHRASES = {
    NOT_FOUND: "not found",
    MINIMUM: "a minimum of the signature curve",
    AT_APPENDIX_D: "read at the Appendix D half-wavelength",
    AT_LONGEST: "read at the longest half-wavelength of pure distortion",
    NO_MODE: "absent, as the section has no such mode",
    AT_HELD_FOLDS: "read at the half-wavelength of buckling with the folds held",
    AT_LONG_LEGS: "read at 12 times the width of the wider leg",
    AT_ONSET: "read where the folds start to move",
    HIDDEN: "read at the lowest mode of pure distortion",
}

_OUTLINE_COLUMNS = ("vertices", "t", "ri", "theta", "paired")
_LEGS_OF_A_LIPPED_SECTION = 5
_SECTIONS_A_BATCH = 4


def with_buckling(
    rows: pl.DataFrame, loads: Iterable[int] | None = None, threads: int | None = None, E: float = E
) -> pl.DataFrame:
    """Adds `fol`, `fod`, `Lol`, `Lod`, `fol_basis`, `fod_basis` and `k_phi_negative`, each an array by load.

    `rows` has `shape`, `vertices`, `t`, `ri` and `theta`. A stress is inf where there is no such mode,
    and NaN where it was not found or is not among `loads`.
    """
    keyed = rows.with_columns(paired=pl.col("shape") == "back-to-back-cee").select(_OUTLINE_COLUMNS)
    groups = keyed.with_row_index("row").group_by(_OUTLINE_COLUMNS, maintain_order=True).agg("row")
    of_row = np.empty(rows.height, np.int64)
    members = groups["row"]
    of_row[members.explode().to_numpy()] = np.repeat(np.arange(groups.height), members.list.len().to_numpy())

    outlines, vertices = pack_outlines(groups)
    theta, paired = groups["theta"].to_numpy().astype(np.float64), groups["paired"].to_numpy()
    searches, k_phi_negative = _plan(outlines, vertices, theta)
    searches["pure"]["stress"] *= E
    asked = np.isin(np.arange(LOADS), list(range(LOADS) if loads is None else loads))
    source = _sources(theta, paired)
    searches["wanted"][np.arange(groups.height)[:, None], source[:, asked]] = True
    searches["wanted"][:, COMPRESSION] |= paired & searches["wanted"][:, TOES]
    searches["wanted"] &= searches["folds"] > 0
    _run(outlines, vertices, E, searches, threads or available_cores())

    tube, columns = (rows["shape"] == "tube").to_numpy()[:, None], {}
    for name, suffix in (("local", "ol"), ("distortional", "od")):
        modes = _tidy(searches, name, paired)
        modes = np.take_along_axis(modes, source, axis=1)[of_row]
        found = asked & ~tube
        columns[f"f{suffix}"] = np.where(found, modes["stress"], np.where(tube, np.inf, np.nan))
        columns[f"L{suffix}"] = np.where(found, modes["length"], np.nan)
        basis = np.where(found, modes["basis"], np.where(tube, NO_MODE, NOT_FOUND))
        columns[f"f{suffix}_basis"] = basis.astype(np.int8)
    columns["k_phi_negative"] = np.take_along_axis(k_phi_negative, source, axis=1)[of_row]
    return rows.with_columns(pl.Series(name, values) for name, values in columns.items())


def _sources(theta: np.ndarray, paired: np.ndarray) -> np.ndarray:
    """By section and load, the load whose solution serves."""
    source = np.tile(np.arange(LOADS), (len(theta), 1))
    source[theta == 0.0, TOP_1:DIRECTIONS] -= TOP_1
    return np.where(paired[:, None] & (source == WEB), TOES, source)


def _plan(outlines: np.ndarray, vertices: np.ndarray, theta: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """SEARCH records and `k_phi_negative`, by section and load. Pure stresses are over E."""
    searches, k_phi_negative = np.zeros((len(outlines), LOADS), SEARCH), np.ones((len(outlines), LOADS), bool)
    searches["theta"], searches["expected"], searches["expected_basis"] = theta[:, None], np.nan, AT_LONGEST
    for mode in ("local", "distortional"):
        searches[mode]["stress"] = np.nan
    pure = searches["pure"]
    pure["stress"] = np.inf

    # A vertex on a straight line is no fold.
    counts = outlines["end_vertex"] - outlines["first_vertex"]
    owner, kept = np.repeat(np.arange(len(outlines)), counts), np.ones(len(vertices), bool)
    kept[1:-1] = (abs(turns(np.diff(vertices, axis=0))) > STRAIGHT) | (owner[:-2] != owner[2:])
    vertices, owner = vertices[kept], owner[kept]
    counts = np.bincount(owner, minlength=len(outlines))
    for count in np.unique(counts[counts > 2]):
        some = np.flatnonzero(counts == count)
        corners, t = vertices[counts[owner] == count].reshape(-1, count, 2), outlines["t"][some]
        widths = np.linalg.norm(np.diff(corners, axis=1), axis=2)
        searches["folds"][some], searches["extent"][some] = count - 2, np.ptp(corners, axis=1).max(1)[:, None]
        searches["narrowest"][some], searches["widest"][some] = widths.min(1)[:, None], widths.max(1)[:, None]
        if count - 2 >= FOLDS_TO_DISTORT:
            searches["expected"][some, :, 0] = longest_distortional(corners, t)[:, None]
        if count - 1 == _LEGS_OF_A_LIPPED_SECTION:
            applies, lengths, k_phi_negative[some] = simple_lips(corners, t, theta[some])
            searches["expected"][some] = np.where(applies[..., None], lengths, searches["expected"][some])
            searches["expected_basis"][some] = np.where(applies, AT_APPENDIX_D, AT_LONGEST)
        # A lipped Cee or Zed distorts only at its flanges, which the readings above find.
        other = (searches["expected_basis"][some, COMPRESSION] == AT_LONGEST) & (widths.min(1) > 0.0)
        if count - 2 >= FOLDS_TO_DISTORT and other.any():
            some = some[other]
            pure["stress"][some], pure["length"][some] = pure_distortion(
                corners[other], t[other], theta[some]
            )
    return searches, k_phi_negative


def _run(outlines: np.ndarray, vertices: np.ndarray, E: float, searches: np.ndarray, threads: int) -> None:
    def solve(first: int) -> None:
        some = slice(first, first + _SECTIONS_A_BATCH)
        most = (outlines["end_vertex"][some] - outlines["first_vertex"][some]).max()
        if searches["wanted"][some].any():
            scratch = np.empty(most * MOST_NODES_A_VERTEX, NODE)
            find_minima(outlines[some], vertices, float(E), searches[some], scratch)

    batches = range(0, len(outlines), _SECTIONS_A_BATCH)
    if min(threads, len(batches)) <= 1:
        list(map(solve, batches))
        return
    pool = ThreadPoolExecutor(threads)
    try:
        list(pool.map(solve, batches))
    finally:
        pool.shutdown(cancel_futures=True)


def _tidy(searches: np.ndarray, name: str, paired: np.ndarray) -> np.ndarray:
    """One mode's results, with inf only where the section has no such mode."""
    modes: np.ndarray = searches[name].copy()
    absent = (modes["stress"] == np.inf) & (searches["folds"] < FOLDS_TO_DISTORT) & (name == "distortional")
    modes[~np.isfinite(modes["stress"])] = (np.nan, np.nan, NOT_FOUND)
    modes[absent] = (np.inf, np.nan, NO_MODE)
    # About y, one Cee of a pair is all in compression, and most of all at its toes.
    toes, uniform = modes["stress"][:, TOES], modes["stress"][:, COMPRESSION]
    lower = paired & ((uniform < toes) | np.isnan(uniform))
    modes[lower, TOES] = modes[lower, COMPRESSION]
    return modes
