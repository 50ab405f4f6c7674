"""The rules that 13.8 gives for composite columns. It leaves their strength to NZS 3101."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.composite import names as n
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.composite import columns as clauses
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness, tube_slenderness
from steelsieve.loads.composite.cells import CONCRETE_MODULUS, ENCASEMENT
from steelsieve.loads.composite.inputs import FILLED

_HOLLOW = [shapes.CHS, shapes.RHS, shapes.BOX]
_CORES = [shapes.ROLLED_I, shapes.WELDED_I, shapes.TAPER_I, shapes.CHANNEL]


class Columns(NamedTuple):
    """By pair of a member and a section, then by axis where there are two."""

    Ec: np.ndarray
    beta_d: np.ndarray
    Ag: np.ndarray  # of the concrete's outline
    Ig: np.ndarray
    EI: np.ndarray
    r: np.ndarray
    slenderness: np.ndarray
    wall: np.ndarray
    wall_limit: np.ndarray
    bar_ratio: np.ndarray
    broken: dict[int, np.ndarray]  # by rule, with those that fail a column first


def _walls(sections: pl.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Each section's slenderness as 13.8.3.2 measures it, and its limit."""
    d, b, tf, tw, fy, fyw = sections.select("d", "b", "tf", "tw", "fy", "fyw").to_numpy().T
    flat = np.vectorize(plate_slenderness, otypes=[float])
    is_round = (sections["shape"] == shapes.CHS).to_numpy()
    plates = np.maximum(flat(b - 2.0 * tw, tf, fy), flat(d - 2.0 * tf, tw, fyw))
    wall = np.where(is_round, np.vectorize(tube_slenderness, otypes=[float])(d, tw, fy), plates)
    return np.asarray(wall), np.where(is_round, clauses.ROUND_WALL_LIMIT, clauses.FLAT_WALL_LIMIT)


def _core(sections: pl.DataFrame) -> np.ndarray:
    """Of the concrete in a hollow section: its area and two second moments, with corners taken as square."""
    depth, width = pl.col("d") - 2 * pl.col("tf"), pl.col("b") - 2 * pl.col("tw")
    is_round, bore = pl.col("shape") == shapes.CHS, pl.col("d") - 2 * pl.col("tw")
    return sections.select(
        area=pl.when(is_round).then(np.pi * bore**2 / 4).otherwise(depth * width),
        about_x=pl.when(is_round).then(np.pi * bore**4 / 64).otherwise(width * depth**3 / 12),
        about_y=pl.when(is_round).then(np.pi * bore**4 / 64).otherwise(depth * width**3 / 12),
    ).to_numpy()


def judge_columns(job: Job, member_of: np.ndarray, rows: np.ndarray) -> Columns:
    distinct, places = np.unique(rows, return_inverse=True)
    sections, members = job.catalogue.frame[distinct], job.load_set.members
    cells = members.select(*ENCASEMENT, pl.col("beta_d").fill_null(1.0), Ec=CONCRETE_MODULUS)
    depth, width, bars, bar, tie, spacing, beta_d, Ec = cells.to_numpy()[member_of].T
    d, b, As = sections.select("d", "b", "Ag").to_numpy()[places].T
    Is = sections.select("Ix", "Iy").to_numpy()[places]
    filled = (members["composite"] == FILLED).fill_null(False).to_numpy()[member_of]
    hollow, core = (sections["shape"].is_in(kinds).to_numpy()[places] for kinds in (_HOLLOW, _CORES))
    tube, encased = filled & hollow, ~filled & core
    with np.errstate(all="ignore"):
        wall, wall_limit = (values[places] for values in _walls(sections))
        outline = np.column_stack([depth * width, width * depth**3 / 12.0, depth * width**3 / 12.0])
        concrete = np.where(filled[:, None], _core(sections)[places], outline)
        Ag, Ig = concrete[:, 0], concrete[:, 1:]
        r = clauses.radius_of_gyration(Ec[:, None], Ig, Is, Ag[:, None], As[:, None])
        slenderness = job.load_set.records["le"][member_of] / r
        bar_area = bars * np.pi * bar**2 / 4.0
        bar_ratio = bar_area / (Ag - As)
    widest = clauses.greatest_tie_spacing(bar, tie, np.minimum(depth, width))
    broken = {
        n.WALL: tube & ~(wall <= wall_limit),
        n.COVERED_CORE: encased & ~((d + 2.0 * tie < depth) & (b + 2.0 * tie < width)),
        n.BAR_RATIO: encased & ~((bar_ratio >= clauses.LEAST_BARS) & (bar_ratio <= clauses.MOST_BARS)),
        n.BAR_SPACING: encased & ~(bars >= clauses.fewest_bars(depth, width)),
        n.TIE_SIZE: encased & ~(tie >= clauses.least_tie(np.maximum(depth, width))),
        n.TIE_SPACING: encased & ~(spacing <= widest),
        n.COLUMN_SHAPE: ~tube & ~encased,
        n.COLUMN_SLENDERNESS: encased & ~(slenderness.max(axis=1) <= clauses.MOST_SLENDER),
    }
    EI = clauses.stiffness(Ec[:, None], Ig, Is, beta_d[:, None])
    return Columns(Ec, beta_d, Ag, Ig, EI, r, slenderness, wall, wall_limit, bar_ratio, broken)
