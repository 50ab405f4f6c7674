"""Packs members and sections into the records of the composite kernels."""

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.composite.records import BEAM, STEEL
from steelsieve.kernels.records import UNRESTRAINED
from steelsieve.loads.composite import cells
from steelsieve.loads.composite.inputs import DECKS

_NO_ROW = -2


def _records(frame: pl.DataFrame, kind: np.dtype, **fields: pl.Expr | str) -> np.ndarray:
    """A field that is not named is the column of its own name, if there is one."""
    records = np.zeros(frame.height, kind)
    frame = frame.with_columns(**fields)
    for name in set(kind.names or ()) & set(frame.columns):
        records[name] = frame[name].to_numpy()
    return records


def pack_sections(catalogue: pl.DataFrame) -> np.ndarray:
    return _records(
        catalogue,
        STEEL,
        r=pl.col("r").fill_null(0.0),
        fy=pl.min_horizontal("fy", "fyw"),
        fy_flange="fy",
        fy_web="fyw",
        Msy=pl.min_horizontal("Msy_toes", "Msy_web"),
        welded=pl.col("shape") == shapes.WELDED_I,
        plain_i=pl.col("shape").is_in([shapes.ROLLED_I, shapes.WELDED_I]),
    )


def _unheld_lengths(job: Job, members: np.ndarray) -> np.ndarray:
    """The longest stretch of each top flange that has no restraint, or any longer length that is given."""
    nodes, records = job.load_set.loading.nodes, job.load_set.records[members]
    held = np.flatnonzero(nodes["when_top"] != UNRESTRAINED)
    gaps = np.zeros(len(nodes) + 1)
    gaps[held[:-1]] = np.where(nodes["top_continuous"][held[:-1]], 0.0, np.diff(nodes["x"][held]))
    bounds = np.column_stack([records["first_node"], records["end_node"] - 1])
    longest: np.ndarray = np.fmax(np.maximum.reduceat(gaps, bounds.ravel())[::2], records["leb"])
    return longest


def pack_beams(job: Job, members: np.ndarray) -> np.ndarray:
    """BEAM records. A bare beam's has only what its diagrams and frequency need."""

    def given(name: str, otherwise: float = 0.0) -> pl.Expr:
        return pl.col(name).fill_null(otherwise)

    frame = job.load_set.members.drop("deflection_limit", "torsion", strict=False)[members]
    beams = _records(
        frame,
        BEAM,
        span="run_length",
        slab="slab_depth",
        t=cells.EFFECTIVE_THICKNESS,
        fc="concrete_strength",
        Ec=cells.CONCRETE_MODULUS,
        shrinkage=given("shrinkage_microstrain", cells.DEFAULT_SHRINKAGE) * 1e-6,
        spacing="beam_spacing",
        overhang="slab_overhang",
        given_width=given("effective_width", np.inf),
        rib_height=cells.RIB_HEIGHT,
        stud_diameter=cells.STUD_DIAMETER,
        stud_height=cells.STUD_HEIGHT,
        stud_fu=given("stud_fu", cells.DEFAULT_STUD_FU),
        given_capacity=given("stud_capacity"),
        hogging_bars=given("hogging_bars_mm2_per_m") / 1000,
        bar_depth=given("bar_depth"),
        bar_fy=given("bar_fy", cells.DEFAULT_BAR_FY),
        transverse_bars=given("transverse_bars_mm2_per_m", np.nan) / 1000,
        most_camber=given("max_precamber", np.inf),
        # Studs without a precamber describe a beam that exists, and is straight.
        given_camber=pl.coalesce("precamber", pl.when(pl.col("studs") > 0).then(0.0), np.nan),
        added_limit=given("added_deflection_limit"),
        least_frequency=given("min_frequency_hz"),
        deck=pl.col("deck").replace_strict({deck: n for n, deck in enumerate(DECKS)}, default=0),
        props=given("props"),
        given_row=given("given_row", _NO_ROW) if job.load_set.given_sections else pl.lit(_NO_ROW),
        given_studs=given("studs"),
        given_per_row=given("studs_per_row"),
        edge=cells.IS_EDGE,
        cantilever=pl.col("free_start") | pl.col("free_end"),
    )
    beams["torsion_ignored"] = job.load_set.members["torsion"].eq_missing("ignore").to_numpy()[members]
    beams["deflection_limit"] = job.load_set.records["deflection_limit"][members]
    beams["unheld_length"] = _unheld_lengths(job, members)
    return beams
