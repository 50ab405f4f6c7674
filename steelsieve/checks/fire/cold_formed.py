"""Cold-formed candidates in fire: AS/NZS 4600 section 9 and Appendix G."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.fire import names as n
from steelsieve.checks.fire.found import Assessed, ratio_where, under_fire_load
from steelsieve.checks.fire.heating import (
    Temperatures,
    heated,
    single_tests,
    temperatures,
    without_sheeting_rules,
)
from steelsieve.checks.fire.load_ratio import load_ratios
from steelsieve.checks.job import Job
from steelsieve.checks.kinds import screen_bare
from steelsieve.checks.pairs import Pairs, Ratio, pairs_of
from steelsieve.checks.provisions import Screened
from steelsieve.checks.subsets import only
from steelsieve.kernels.asnzs4600.constants import PHI_BENDING, PHI_COMPRESSION, PHI_RATIONAL
from steelsieve.kernels.fire import cold_formed as steel
from steelsieve.kernels.fire.hot_rolled import section_factor
from steelsieve.kernels.fire.studs import STUD, check_studs
from steelsieve.kernels.records import COMPRESSED, HOGGING, MAJOR, SAGGING
from steelsieve.kernels.thin_walled.outline import COMPRESSION, TOP

_HIGH = pl.col("grade").is_in(steel.HIGH_STRENGTH)
_CEE = (
    pl.col("shape").is_in(shapes.CEES)
    & (pl.col("b1") == pl.col("b2"))
    & ((pl.col("lip").fill_null(0.0) == 0) | (pl.col("lip_angle") == shapes.SQUARE_LIP))
).fill_null(False)


class Working(NamedTuple):
    assessed: Assessed
    studs: np.ndarray  # STUD, pair by pair


def _of_sections(job: Job, pairs: Pairs, value: pl.Expr) -> np.ndarray:
    return np.take(job.catalogue.frame.select(value).to_series().to_numpy(), pairs.row)


def _section_factors(job: Job, pairs: Pairs) -> np.ndarray:
    """Both faces of a sheet are heated, and one of a tube."""
    faces = _of_sections(job, pairs, pl.when(pl.col("shape") == shapes.TUBE).then(1.0).otherwise(2.0))
    return section_factor(faces, _of_sections(job, pairs, pl.col("t")))


def _unlike_prototype(job: Job, pairs: Pairs, factors: np.ndarray) -> np.ndarray:
    """9.7. Its (b) is printed the wrong way round: a thinner section heats faster."""
    members, data = job.load_set.members, job.load_set.provisions["fire"].data
    product, thickness, sides = (
        column.to_numpy()[pairs.member]
        for column in members.select(
            "fire_product", "protection_thickness", pl.col("fire_sides").fill_null("4").cast(pl.Int64)
        )
    )
    unlike = np.zeros(len(factors), bool)
    for number in single_tests(data):
        tested = data.products[number]
        worse = (factors > tested.section_factor) | (thickness < tested.thickness) | (sides != tested.sides)
        unlike |= (product == number) & worse
    return unlike


def _times(job: Job, pairs: Pairs, limiting: np.ndarray, floor: np.ndarray) -> np.ndarray:
    """9.3(b). In a floor it is the mean temperature that counts (9.6)."""
    product = job.load_set.members["fire_product"].to_numpy()[pairs.member]
    times = np.full(len(limiting), np.nan)
    for number, readings in single_tests(job.load_set.provisions["fire"].data).items():
        mean = np.maximum.accumulate((readings["hot"] + np.fmin(readings["cold"], readings["hot"])) / 2)
        for curve, where in ((mean, floor), (readings["hot"], ~floor)):
            own = (product == number) & where
            # Backwards, so that a plateau is reached at its start.
            times[own] = np.interp(-limiting[own], -curve[::-1], readings["time"][::-1])
    return times


def _at_temperature(
    job: Job, pairs: Pairs, middle: np.ndarray, wanted: np.ndarray, cold: Screened
) -> np.ndarray:
    """The verdicts of 9.5.1 for the pairs wanted. `middle` is by member."""
    verdicts = cold.verdicts[:, 0].copy()
    heats = np.bincount(pairs.member[wanted], minlength=len(middle)) > 0
    for T in np.unique(middle[heats]).tolist():
        members = heats & (middle == T)
        screened = screen_bare(heated(only(job, np.flatnonzero(members)), T), False)
        verdicts[members[pairs.member]] = screened.verdicts[:, 0]
    return verdicts


def _studs(job: Job, pairs: Pairs, heat: Temperatures, summaries: np.ndarray) -> np.ndarray:
    """Each takes the greatest compression and moment of any fire combination together."""
    prequalified, Z = pl.col("dsm_limit").is_null(), pl.col("Zc").arr.get(TOP)
    sections = job.catalogue.frame.select(
        *("d", "t", "ri", "fy", "Ag", "Ix"),
        b="b1",
        lip=pl.col("lip").fill_null(0.0),
        Z=Z,
        Nol=pl.col("Ag") * pl.col("fol").arr.get(COMPRESSION),
        Mol=Z * pl.col("fol").arr.get(TOP),
        phi_c=pl.when(prequalified).then(PHI_COMPRESSION).otherwise(PHI_RATIONAL),
        phi_b=pl.when(prequalified).then(PHI_BENDING).otherwise(PHI_RATIONAL),
        high_strength=_HIGH,
    )
    studs, records = np.zeros(len(pairs.row), STUD), job.load_set.records
    for column in sections:
        studs[column.name] = column.to_numpy()[pairs.row]
    by_member = {
        "length": np.maximum(records["run_length"], records["le"][:, MAJOR]),
        "hot": heat.hot,
        "cold": heat.cold,
        "compression": np.where(summaries["traits"] & COMPRESSED, summaries["axial"], 0.0),
        "M": summaries["Mx"],
    }
    for name, values in by_member.items():
        studs[name] = values[pairs.member]
    return studs


def _stud_ratios(studs: np.ndarray, wanted: np.ndarray, combination: np.ndarray) -> dict[int, Ratio]:
    ratios = np.zeros((2, len(studs)))
    if wanted.any():
        at_mid, at_support = np.full((2, wanted.sum()), np.inf)
        with np.errstate(all="ignore"):  # as when compiled
            check_studs(studs[wanted], at_mid, at_support)
        ratios[:, wanted] = at_mid, at_support
    nowhere = np.full(len(studs), np.nan)
    return {
        n.STUD_MID: Ratio(ratios[0], combination, nowhere),
        n.STUD_SUPPORT: Ratio(ratios[1], combination, nowhere),
    }


def work(job: Job, ultimate: np.ndarray) -> Working:
    pairs, members, heat = pairs_of(job), job.load_set.members, temperatures(job)
    ratio, unheated = load_ratios(without_sheeting_rules(job), 1.0, ultimate)
    found, studs = under_fire_load(unheated, ratio), _studs(job, pairs, heat, unheated.summaries)
    found["hot"], found["cold"], found["section_factor"] = (
        studs["hot"],
        studs["cold"],
        _section_factors(job, pairs),
    )
    high, floor, middle = studs["high_strength"].copy(), heat.floor[pairs.member], heat.middle[pairs.member]
    known = high | _of_sections(job, pairs, pl.col("grade").is_in(steel.LOW_STRENGTH))
    limiting, unlike = np.full(len(ratio), np.nan), _unlike_prototype(job, pairs, found["section_factor"])
    steel.find_limiting_temperatures(np.where(known, found["load_ratio"], np.nan), high, limiting)
    found["limiting_temperature"] = limiting
    found["time"] = np.where(unlike, np.nan, _times(job, pairs, limiting, floor))

    uneven = ~np.isnan(found["cold"])
    # G2 takes the compression flange to be the cold one, which over a fire is the upper.
    hogging = np.where(members["upside_down"].to_numpy(), SAGGING, HOGGING)[pairs.member]
    is_stud = uneven & (~floor | (studs["compression"] > 0.0) | (found["traits"] & hogging != 0))
    holed = (members["web_hole_depth"].fill_null(0.0) > 0).to_numpy()[pairs.member]
    reasons = {
        n.NO_TEMPERATURE: np.isnan(found["hot"]),
        n.UNLIKE_PROTOTYPE: unlike,
        n.UNKNOWN_STEEL: ~known,
        n.TOO_HOT: found["hot"] >= steel.HOTTEST,
        n.NONLINEAR: ~high & (middle >= steel.NONLINEAR_FROM),
        n.NOT_A_STUD: is_stud & (holed | ~_of_sections(job, pairs, _CEE)),
    }
    rated = members["fire_rating"].is_not_null().to_numpy()[pairs.member]
    asked = found["loaded"] & (rated | ~np.isnan(found["hot"]))
    found["uncovered"] = np.select(list(reasons.values()), list(reasons)) * asked
    wanted = asked & (found["uncovered"] == 0)

    hot = _at_temperature(job, pairs, heat.middle, wanted, unheated)
    found["rules"] |= np.where(wanted, hot["rules"], 0)
    joist = uneven & floor
    ratios = {
        n.COLD_LOAD_RATIO: ratio_where(found["loaded"], ratio, unheated.verdicts[:, 0]),
        n.UNIFORM: ratio_where(wanted & ~joist, hot["utilisation"], hot),
        n.JOIST: ratio_where(wanted & joist, hot["utilisation"], hot),
    }
    ratios |= _stud_ratios(studs, wanted & is_stud, hot["combination"])
    lasts = wanted & np.all([each.utilisation <= job.limit for each in ratios.values()], axis=0)
    tested = np.append(job.load_set.provisions["fire"].data.products["thickness"], np.nan)
    found["needed"] = np.where(lasts, tested[members["fire_product"].to_numpy()][pairs.member], np.nan)
    return Working(Assessed(found, ratios), studs)
