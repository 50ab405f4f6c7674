"""How many stiffeners a member has, and their mass. Sizes are the member's, or the check's choice."""

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import STEEL_KG_PER_M_PER_MM2
from steelsieve.checks.diagrams import governing_diagrams
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.detailed.webs.forces import SMALLEST
from steelsieve.kernels.nzs3404.detailed.webs.stock import STOCK
from steelsieve.kernels.records import MAJOR, SAME_STATION

# The members columns of each kind's size, and the verdict's field for the stock flat chosen.
KINDS = {
    "stiffener": "intermediate_flat",
    "bearing_stiffener": "bearing_flat",
    "longitudinal": "longitudinal_flat",
}
_FLATS = np.vstack([np.zeros(2), STOCK])  # counted from 1
_AT_SUPPORTS = pl.col("bearing_stiffeners").is_in(["supports", "both"]).fill_null(False)
_AT_LOADS = pl.col("bearing_stiffeners").is_in(["loads", "both"]).fill_null(False)


def count_point_loads(job: Job) -> np.ndarray:
    """For each member that stiffens them, the places along it where the shear steps in any combination."""
    members, records = job.load_set.members, job.load_set.records
    stiffened, places = members.select(_AT_LOADS).to_series().to_numpy(), [np.zeros((0, 2), np.int64)]
    ultimate = np.flatnonzero(~job.load_set.loading.combinations["serviceability"])
    for number in ultimate if stiffened.any() else ():
        found = governing_diagrams(job, np.where(stiffened, number, -1), np.zeros(len(records), np.int64))
        member = np.repeat(np.arange(len(records)), np.diff(found.point_starts))
        x, before, after = (
            found.points["x"],
            found.points["V_before"][:, MAJOR],
            found.points["V_after"][:, MAJOR],
        )
        largest = np.zeros(len(records))
        np.maximum.at(largest, member, np.maximum(abs(before), abs(after)))
        repeated = np.append(False, np.diff(x) <= SAME_STATION)
        steps = abs(after - np.where(repeated, np.roll(before, 1), before)) > SMALLEST * largest[member]
        within = (x > records["start"][member] + SAME_STATION) & (x < records["end"][member] - SAME_STATION)
        places.append(np.column_stack([member, x.round().astype(np.int64)])[steps & within])
    return np.bincount(np.unique(np.concatenate(places), axis=0)[:, 0], minlength=len(records))


def _counts() -> dict[str, pl.Expr]:
    """Of flats on each web. A stiffened web needs one at each end, unless a load-bearing pair is there."""
    spacing, end, length = (pl.col(name) for name in ("stiffener_spacing", "end_panel", "length"))
    inner = (length - 2 * end.fill_null(0.0)).clip(0.0)
    panels = (inner / spacing - 1e-9).ceil() + 2 * end.is_not_null()
    sides = 1 + pl.col("stiffener_sides").eq_missing("both")
    pairs = 2 * _AT_SUPPORTS + 2 * pl.col("end_post").is_not_null() + pl.col("point_loads")
    return {
        "stiffener": (sides * (panels - 1 + 2 * ~_AT_SUPPORTS)).fill_null(0.0),
        "bearing_stiffener": 2 * pairs,
        "longitudinal": sides
        * pl.col("longitudinal_stiffeners").cast(pl.Float64, strict=False).fill_null(0.0),
    }


def flats(members: pl.DataFrame, member_of: np.ndarray, verdicts: np.ndarray) -> dict[str, np.ndarray]:
    """For each kind, rows of width and thickness; zeros where there is none."""
    sizes = {}
    for kind, field in KINDS.items():
        given = members.select(f"{kind}_width", f"{kind}_thickness").to_numpy()[member_of]
        sizes[kind] = np.where(np.isnan(given), _FLATS[verdicts[field]], given)
    # Stiffeners too far apart to count must still weigh something, or they would tie with none.
    idle = members["stiffener_spacing"].is_not_null().to_numpy()[member_of] & (sizes["stiffener"][:, 0] == 0)
    sizes["stiffener"][idle] = STOCK[0]
    return sizes


def stiffener_mass(job: Job, member_of: np.ndarray, verdicts: np.ndarray) -> np.ndarray:
    """In kg, for each verdict. The members have a column `point_loads`."""
    members, clear = job.load_set.members, pl.col("d") - pl.col("tf") - pl.col("tf2")
    sections = job.catalogue.frame.select(clear, "webs", "cold_formed")
    depth, webs, cold_formed = sections.to_numpy()[verdicts["row"]].T
    counts, volume = members.select(**_counts()), np.zeros(len(verdicts))
    for kind, size in flats(members, member_of, verdicts).items():
        length = members["length"].to_numpy()[member_of] if kind == "longitudinal" else depth
        volume += counts[kind].to_numpy()[member_of] * size.prod(axis=1) * length * webs
    return np.where(cold_formed > 0, 0.0, volume * STEEL_KG_PER_M_PER_MM2 / 1000)
