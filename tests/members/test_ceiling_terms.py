"""One demand for each term of the ceilings, chosen so that the ceiling is too low without that term.

Every φ times capacity is 1 unless a case says otherwise, so an action is its own ratio.
"""

import math

import numpy as np
import pytest

from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.ceilings import find_ceilings, find_station_ceiling, likeliest
from steelsieve.kernels.nzs3404.constants import E, G
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION
from steelsieve.kernels.nzs3404.member_check import check_member
from steelsieve.kernels.nzs3404.rough import note_roughly
from steelsieve.kernels.nzs3404.section_check import actions_at, check_station
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.verdicts import LANES, NOT_A_NUMBER, SUMMARY

# kt L is L + 100 for each partial end. Ms / Mo is Le / 1000, so αs is 0.6 at 1000 and 0.3 at 2750.
SECTION = {"d": 100, "tf": 2, "tw": 1, "webs": 1, "Msx": 1e-3, "Iy": 1 / (math.pi**2 * E), "J": 1 / G}
SECTION |= dict.fromkeys(["Ag", "Ix", "alpha_st", "per_Ncx", "per_Ncy"], 1.0)
SECTION |= {f"per_{name}": 1.0 for name in t.RECIPROCALS}
COMPACT = {"alternative_x": 1, "alternative_y": 1, "alternative_n": 1.0}
MILD = {"end": 100.0, "M": 0.01, "alpha_m": 1.0, "kl": 1.0, "kr": 0.7, "Lz": 1000.0}
THREE = {"compression": 0.2, "Mx": 0.2, "My_web": 0.2}


def filled(dtype, *rows):
    records = np.zeros(len(rows), dtype)
    for record, row in zip(records, rows, strict=True):
        for name in row.keys() & set(dtype.names):
            record[name] = row[name]
    return records


class Checked:
    """`given` has fields of the tile, demand and station; `station` and `segment` have those that differ."""

    def __init__(self, given):
        tile, leb = filled(t.TILE, SECTION | given)[0], given.get("leb", math.nan)
        own = [MILD | {"M": given["Mx"], "kr": 1.0} | given["segment"], MILD] if "segment" in given else []
        segments, station = filled(SEGMENT, *own), filled(STATION, given | given.get("station", {}))[0]
        demands = filled(DEMAND, {"beta": -1.0, "delta_s": 1.0, "end_segment": len(own)} | given)
        demand, summary, bounds = demands[0], np.zeros(1, SUMMARY)[0], np.zeros(1, t.BOUND)
        with np.errstate(all="ignore"):
            note_roughly(demand, station, segments, summary)
            find_ceilings(tile, summary, leb, demands, bounds)
            check_member(tile, 0, demand, segments, station, leb)
            find_station_ceiling(tile, actions_at(station, demand))
            self.unskipped = max(tile.worst[0], min(tile.at_stations[0], tile.at_station[0]) * (1 + 1e-12))
            check_station(tile, 0, demand, station)
        self.ratio, self.rules = tile.worst[0], tile.rules[0]
        self.ceiling, self.possible_rules = bounds[0].ceiling[0], bounds[0].rules[0]


CASES = {
    "tension": ({"tension": 0.3, "per_Nt": 2}, 0.6),
    "buckling about x": ({"compression": 0.3, "per_Ncx": 2}, 0.6),
    "buckling about y": ({"compression": 0.3, "per_Ncy": 2}, 0.6),
    "toes": ({"My_toes": 0.5, "per_Msy_toes": 1.2}, 0.6),
    "web": ({"My_web": 0.5, "per_Msy_web": 1.2}, 0.6),
    "shear with Mx": ({"Vy": 0.9, "Mx": 1.0}, 0.9 / 0.6),
    "shear with My": ({"Vx": 0.9, "My_web": 1.0}, 0.9 / 0.6),
    "a tube's resultant": ({"Vy": 0.6, "Vx": 0.8, "Mx": 0.6, "My_web": 0.8, "round_section": 1}, 1 / 0.6),
    "tension with Mx": ({"tension": 0.5, "Mx": 0.6}, 0.6 / 0.5),
    "tension with My": ({"tension": 0.5, "My_toes": 0.6}, 0.6 / 0.5),
    **{
        f"{name} in another piece": ({"compression": 0.2, name: 0.4, "station": {name: 0}}, 0.4 / 0.8)
        for name in ("Mx", "My_toes", "My_web")
    },
    # A piece with no station at its joint takes the next piece's first, which may lie in another bay.
    **{
        f"{name} beyond the bay": ({"compression": 0.2, name: 0.1, "station": {name: 0.4}}, 0.4 / 0.8)
        for name in ("My_toes", "My_web")
    },
    "δb about x": ({"compression": 0.2, "Mx": 0.3, "cm": (1, 0), "per_Nomx": 2.5}, 0.3 / 0.5 / 0.8),
    "δb about y": ({"compression": 0.2, "My_web": 0.3, "cm": (0, 1), "per_Nomy": 2.5}, 0.3 / 0.5 / 0.8),
    "δs about x": ({"Mx": 0.5, "delta_s": (1.2, 1)}, 0.6),
    "δs about y": ({"My_web": 0.5, "delta_s": (1, 1.2)}, 0.6),
    "a cantilever's αm": ({"Mx": 0.3, "segment": {"end": 1000, "alpha_m": 0.25}}, 0.3 / 0.25 / 0.6),
    "kl": ({"Mx": 0.3, "segment": {"start": 500, "end": 1000, "kl": 2}}, 0.3 / 0.6),
    "kt": ({"Mx": 0.3, "segment": {"end": 800, "partial_ends": 2}}, 0.3 / 0.6),
    "a given Le": ({"Mx": 0.24, "leb": 2750, "segment": {}}, 0.24 / 0.3),
    "out of plane, where αm αs is over 1": (
        {"compression": 0.2, "per_Ncy": 2.5, "Mx": 0.4, "leb": 1000, "segment": {"alpha_m": 2.5}},
        0.4 / 0.5,
    ),
    "8.4.5 at 1": (COMPACT | dict.fromkeys(["Mx", "My_web"], 0.5 ** (1 / 1.4)), 1.0),
    "8.4.5 over 1": ({"Mx": 1.2, "My_web": 1.2}, 2 * 1.2**1.4),
    "8.3.4.1": (THREE, 0.6),
    "8.3.4.1, compact about x only": (THREE | COMPACT | {"alternative_y": 0}, 0.6),
    "8.3.4.1, compact about y only": (THREE | COMPACT | {"alternative_x": 0}, 0.6),
    "8.3.4.1, just past 8.1.5(c)": (THREE | COMPACT | {"alternative_n": 0.2 - 1e-9}, 0.6),
    # Mi = Mr = 1.18 × 0.5, and γ = 1.9.
    "8.3.4.2 over 8.4.5": (
        COMPACT | {"compression": 0.5, "beta": 1, "Mx": 1.02 * 0.59, "My_web": 0.01 * 0.59},
        1.02**1.9 + 0.01**1.9,
    ),
    "nearly exhausted": ({"compression": 1 - 1e-6, "Mx": 1e-3}, 1e3),
    "exhausted": ({"compression": 1.0, "Mx": 0.1}, 1.0),
    "exhausted, and bent more": ({"compression": 1.1, "Mx": 2.0, "delta_s": 1.2}, 2.4),
}


@pytest.mark.parametrize("name", CASES)
def test_neither_the_demand_nor_its_station_is_skipped(name):
    given, ratio = CASES[name]
    checked = Checked(given)
    assert checked.ratio == pytest.approx(ratio, rel=1e-9)
    assert checked.ceiling > checked.ratio and checked.unskipped >= checked.ratio
    assert checked.rules == (t.AXIAL_EXHAUSTED if name.startswith("exhausted") else 0)
    assert not checked.rules & ~checked.possible_rules


def test_demands_taken_in_pairs_keep_their_own_ceilings():
    tensions, summary, bounds = [0.3, 0.7, 0.5], np.zeros(1, SUMMARY)[0], np.zeros(3, t.BOUND)
    demands, tile = np.zeros(3, DEMAND), filled(t.TILE, SECTION)[0]
    demands["rough"]["tension"] = tensions
    find_ceilings(tile, summary, math.nan, demands, bounds)
    assert bounds["ceiling"][:, LANES - 1] == pytest.approx(tensions, rel=2e-4)  # twice the margin
    assert likeliest(tile, 0) == 1


@pytest.mark.parametrize(("moment", "flexibility"), [("Mx", "per_Nomx"), ("My_web", "per_Nomy")])
@pytest.mark.parametrize(("delta_b", "rules"), [(1.399, 0), (1.4 + 1e-9, t.OVER_AMPLIFIED)])
def test_the_limit_on_amplification_is_foreseen(moment, flexibility, delta_b, rules):
    given = {"compression": 0.2, "cm": 1, "indeterminate": 1}
    checked = Checked(given | {moment: 0.1, flexibility: (1 - 1 / delta_b) / 0.2})
    assert checked.rules == checked.possible_rules == rules


@pytest.mark.parametrize(
    "spoilt",
    [
        *({"segment": {name: math.nan}} for name in ("M", "alpha_m", "end", "kl")),
        {"cm": (math.nan, 1)},
        {"cm": (1, math.nan)},
        COMPACT | {"beta": math.nan},
        {"per_Vvx": math.nan},
    ],
)
def test_what_is_not_a_number_is_checked_and_fails(spoilt):
    checked = Checked(THREE | spoilt)
    assert checked.rules == NOT_A_NUMBER and math.isnan(checked.ceiling)
