"""The temperatures of cold-formed members, and the member checks at a uniform temperature (9.5.1)."""

from copy import copy
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.fire.load_ratio import fire_job
from steelsieve.checks.job import Job
from steelsieve.kernels.fire import cold_formed as steel
from steelsieve.kernels.fire.records import Products
from steelsieve.loads.fire.inputs import FLOOR

# Rules that rest on tests of cold steel, or on its ductility.
_NOT_IN_FIRE = ("purlin_system", "r_factor", "screw_offset", "inelastic_reserve")


class Temperatures(NamedTuple):
    """By member, at the end of its rating. NaN if there is none, or for `cold` if the steel is uniform."""

    hot: np.ndarray
    cold: np.ndarray
    floor: np.ndarray

    @property
    def middle(self) -> np.ndarray:
        return np.where(np.isnan(self.cold), self.hot, (self.hot + self.cold) / 2)


def single_tests(data: Products) -> dict[int, np.ndarray]:
    """Their readings, by product."""
    spans = enumerate(data.products[["first_reading", "end_reading"]].tolist())
    return {product: data.readings[first:end] for product, (first, end) in spans if end > first}


def temperatures(job: Job) -> Temperatures:
    members = job.load_set.members
    hot, cold, rating = (
        members[name].to_numpy().copy() for name in ("steel_temperature", "cold_flange", "fire_rating")
    )
    for product, readings in single_tests(job.load_set.provisions["fire"].data).items():
        own = members["fire_product"].to_numpy() == product
        for into, name in ((hot, "hot"), (cold, "cold")):
            into[own] = np.maximum(np.interp(rating[own], readings["time"], readings[name]), steel.ROOM)
    return Temperatures(hot, cold, members["fire_assembly"].eq_missing(FLOOR).to_numpy())


def without_sheeting_rules(job: Job) -> Job:
    members = job.load_set.members
    members = members.with_columns(pl.lit(None, members[name].dtype).alias(name) for name in _NOT_IN_FIRE)
    return replace(job, load_set=replace(job.load_set, members=members))


def heated(job: Job, T: float) -> Job:
    """The fire combinations alone, on steel at T.

    The kernels hold E fixed. Dividing E, fy and the loads by one factor changes no ratio, so E is put back
    to its cold value in that way, and every elastic buckling stress with it.
    """
    kE = steel.modulus_ratio(T)
    high, low = (steel.yield_ratio(T, high_strength) / kE for high_strength in (True, False))
    share = pl.when(pl.col("grade").is_in(steel.HIGH_STRENGTH)).then(high).otherwise(low)
    catalogue = copy(job.catalogue)
    catalogue.frame = catalogue.frame.with_columns(pl.col("fy", "fyw", "fu") * share)
    return replace(fire_job(without_sheeting_rules(job), 1.0 / kE), catalogue=catalogue)
