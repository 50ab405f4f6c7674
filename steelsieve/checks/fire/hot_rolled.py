"""Hot-rolled candidates in fire: NZS 3404 section 11."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import MONO_I, ONE_FLANGE
from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.fire import names as n
from steelsieve.checks.fire.found import Assessed, ratio_where, under_fire_load
from steelsieve.checks.fire.load_ratio import LoadRatios, load_ratios
from steelsieve.checks.fire.perimeters import perimeters
from steelsieve.checks.job import Job
from steelsieve.checks.pairs import Pairs, pairs_of
from steelsieve.kernels.fire import records as r
from steelsieve.kernels.fire.hot_rolled import fire_phi, section_factor
from steelsieve.kernels.fire.periods import find_periods
from steelsieve.kernels.nzs3404.constants import PHI

_OUTSIDE = {
    r.COVERED: 0,
    r.SECTION_FACTOR_OUTSIDE: n.SECTION_FACTOR,
    r.UNTESTED_SECTION: n.UNTESTED_SECTION,
    r.UNTESTED_THICKNESS: n.UNTESTED_THICKNESS,
    r.UNTESTED_TEMPERATURE: n.UNTESTED_TEMPERATURE,
}
_CELLS = {"rating": "fire_rating", "thickness": "protection_thickness", "temperature": "steel_temperature"}


class Working(NamedTuple):
    loads: LoadRatios
    perimeter: np.ndarray
    exposed: np.ndarray


def _heated_perimeters(job: Job, pairs: Pairs) -> tuple[np.ndarray, np.ndarray]:
    """With the number of sides. A perimeter is NaN where one section factor would not serve the member."""
    catalogue, members = job.catalogue.frame, job.load_set.members
    cells = members.select(
        three=pl.col("fire_sides").eq_missing("3"),
        stem_up=pl.col("stem").eq_missing("up"),
        upside_down="upside_down",
        uneven=VARIES | (pl.col("web_hole_depth") > 0).fill_null(False),
    )
    three, stem_up, upside_down, uneven = (column.to_numpy()[pairs.member] for column in cells)
    profile_4, profile_3, box_4, box_3 = (column.to_numpy()[pairs.row] for column in perimeters(catalogue))
    one_flange, unequal = (
        catalogue["shape"].is_in(some).to_numpy()[pairs.row] for some in (ONE_FLANGE, (*ONE_FLANGE, MONO_I))
    )
    three = three & ~np.isnan(profile_3) & ~(stem_up & one_flange) & ~(upside_down & unequal)
    products = job.load_set.provisions["fire"].data.products
    boxed = np.append(products["boxed"], False)[members["fire_product"].to_numpy()][pairs.member]
    perimeter = np.where(boxed, np.where(three, box_3, box_4), np.where(three, profile_3, profile_4))
    return np.where(uneven | np.isnan(profile_4), np.nan, perimeter), np.where(three, 3, 4)


def work(job: Job, ultimate: np.ndarray) -> Working:
    pairs, members, data = pairs_of(job), job.load_set.members, job.load_set.provisions["fire"].data
    loads = load_ratios(job, PHI / fire_phi(PHI), ultimate)
    exposed = np.zeros(len(pairs.row), r.EXPOSED)
    for name in r.EXPOSED.names or ():
        exposed[name] = np.nan if r.EXPOSED[name].kind == "f" else 0
    for name, column in (_CELLS | {"product": "fire_product"}).items():
        exposed[name] = members[column].to_numpy()[pairs.member]
    perimeter, exposed["sides"] = _heated_perimeters(job, pairs)
    exposed["section_factor"] = section_factor(perimeter, job.catalogue.frame["Ag"].to_numpy()[pairs.row])
    exposed["load_ratio"] = loads.ratio
    with np.errstate(all="ignore"):  # as when compiled
        find_periods(exposed, data, float(job.limit))
    # A shape with no flat top is heated all round, which three-sided tests do not cover.
    tested_sides = np.append(data.products["sides"], 4)[exposed["product"]]
    untested = exposed["sides"] > tested_sides
    exposed["outside"][untested], exposed["period_ratio"][untested] = r.UNTESTED_SECTION, 0.0
    exposed["time"][untested] = exposed["needed"][untested] = np.nan
    return Working(loads, perimeter, exposed)


def conclude(working: Working) -> Assessed:
    (ratio, unscaled), _, exposed = working
    found, verdicts = under_fire_load(unscaled, ratio), unscaled.verdicts[:, 0]
    loaded, bare = found["loaded"], exposed["product"] == r.BARE
    found["section_factor"], found["sides"] = exposed["section_factor"], exposed["sides"]
    found["hot"] = exposed["temperature"]
    for name in ("limiting_temperature", "time", "needed"):
        found[name] = np.where(loaded, exposed[name], np.nan)
    outside = np.array([_OUTSIDE[reason] for reason in range(len(_OUTSIDE))])[exposed["outside"]]
    outside[(outside != 0) & np.isnan(exposed["section_factor"])] = n.NO_SECTION_FACTOR
    found["uncovered"] = np.where(loaded & (exposed["rating"] > 0.0), outside, 0)
    ratios = {
        n.LOAD_RATIO: ratio_where(loaded, ratio, verdicts),
        n.BARE_PERIOD: ratio_where(loaded & bare, exposed["period_ratio"], verdicts),
        n.PROTECTED_PERIOD: ratio_where(loaded & ~bare, exposed["period_ratio"], verdicts),
        n.AT_TEMPERATURE: ratio_where(loaded, exposed["temperature_ratio"], verdicts),
    }
    return Assessed(found, ratios)
