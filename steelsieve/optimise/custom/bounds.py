"""Cheap figures that no section can beat, by which a search passes over most of a grid unchecked.

Every member is checked for φMs, φNs or φNt, and deflection. Ms is at most fy S, and Ns and Nt at most
fy Ag, whatever the slenderness, holes or stiffeners. Amplification only raises the actions.
"""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.grades import with_strengths
from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.records import MAJOR
from steelsieve.loads.composite.cells import IS_BEAM
from steelsieve.optimise.custom.grid import GRADE, Grid
from steelsieve.optimise.custom.rows import with_steel

_SLACK = 1 + 1e-9  # so that rounding never rules out a section that just passes


class Needs(NamedTuple):
    """The least that any passing section has."""

    fy_S: float
    fy_A: float
    Ix: float
    web_counts: bool  # towards the least mass, which it does not where the depth is cut away


def needs(job: Job, grid: Grid, summaries: np.ndarray, *, nesting: bool) -> Needs:
    members = job.load_set.members
    varies = members.select(VARIES.any()).item()
    if varies or members["slope"].fill_null(0.0).abs().sum() or members["tension_only"].count():
        return Needs(0.0, 0.0, 0.0, not varies)  # the checks do not take these members' forces as they stand
    if "composite" in members and members.select(IS_BEAM.any()).item():
        return Needs(0.0, 0.0, 0.0, True)  # the slab adds strength and stiffness
    if grid.cold_formed:  # φ is taken as 1, and within a lap two sections share the actions
        share = job.limit * (1 + nesting) * _SLACK
        return Needs(summaries["Mx"].max() / share, 0.0, 0.0, True)
    share = job.limit * _SLACK
    Mx, axial = (summaries[name].max() / (PHI * share) for name in ("Mx", "axial"))
    return Needs(Mx, axial, summaries["I_needed"][:, MAJOR].max() / share, True)


def least_area(grid: Grid, outline: pl.DataFrame, wanted: Needs) -> np.ndarray:
    """For each outline, an area that gives no more than its mass; NaN where it cannot pass."""
    if grid.cold_formed:
        return _of_sheets(grid, outline, wanted)
    d, b, tf, tw, b2, tf2 = outline.select("d", "b", "tf", "tw", "b2", "tf2").to_numpy().T
    tw = tw * (2 if grid.shape == shapes.BOX else 1)
    area = b * tf + b2 * tf2 + tw * (d - tf - tf2)
    plates = ((b2, 0.0, tf2), (tw, tf2, d - tf), (b, d - tf, d))  # width, and the heights of its faces
    centroid = sum(width * (top**2 - bottom**2) / 2 for width, bottom, top in plates) / area
    # S is the least first moment of area about any axis, so that about the centroid is no less.
    S = Ix = np.zeros(len(area))
    for width, bottom, top in plates:
        low, high = bottom - centroid, top - centroid
        S, Ix = S + width * (high * abs(high) - low * abs(low)) / 2, Ix + width * (high**3 - low**3) / 3
    fy = outline["grade"].replace_strict(_greatest_fy(grid)).to_numpy()
    hopeful = (fy * S >= wanted.fy_S) & (fy * area >= wanted.fy_A) & (Ix >= wanted.Ix)
    return np.where(
        hopeful & outline["drawn"].to_numpy(), area if wanted.web_counts else b * tf + b2 * tf2, np.nan
    )


def _greatest_fy(grid: Grid) -> dict[str, float]:
    """Of each grade: that of the grid's thinnest plate."""
    thinnest = min(grid.axes[axis][0] for axis in ("tf_mm", "tf2_mm", "tw_mm") if axis in grid.axes)
    plates = pl.DataFrame({"grade": grid.axes[GRADE]}).with_columns(
        product=pl.lit(shapes.PRODUCTS[grid.shape]), tf=thinnest, tw=thinnest
    )
    return dict(with_strengths(plates).select("grade", pl.col("fy").fill_null(0.0)).iter_rows())


def _of_sheets(grid: Grid, outline: pl.DataFrame, wanted: Needs) -> np.ndarray:
    from steelsieve.catalog.cold_formed import gross_rows

    steel, area = with_steel(grid, outline), np.full(outline.height, np.nan)
    if steel["drawn"].any():
        hopeful = (pl.col("fy") * pl.col("Sx") >= wanted.fy_S) & (
            pl.col("Ag") / pl.col("t") <= grid.coil_width
        )
        found = gross_rows(steel.filter("drawn")).select(pl.when(hopeful).then("Ag"))
        area[steel["drawn"].to_numpy()] = found.to_series().to_numpy()
    return area
