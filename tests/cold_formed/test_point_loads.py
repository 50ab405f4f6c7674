"""Reactions and point loads: which case of bearing each is, and what it does to shear lag and bridging."""

from math import inf
from types import SimpleNamespace

import numpy as np
import pytest
from cold_formed.test_clauses import cee

from steelsieve.kernels.asnzs4600 import bearing
from steelsieve.kernels.asnzs4600.concentrated import brace_load, find_bearings
from steelsieve.kernels.asnzs4600.records import BEARING
from steelsieve.kernels.asnzs4600.scan import cripple
from steelsieve.kernels.asnzs4600.section_record import ZED
from steelsieve.kernels.records import FULL, UNRESTRAINED

L = 6000.0


def diagram(loads, start=0.0, end=0.0, uniform=0.0, spread=0.0):
    """Points 500 mm apart on a span with end moments. `loads` maps a place to a downward force."""
    reaction = (end - start) / L + uniform * L / 2 + sum(P * (L - at) / L for at, P in loads.items())
    points = []
    for x in np.arange(0, L + 1, 500):
        passed = {at: P for at, P in loads.items() if at < x}
        M = start + reaction * x - uniform * x * x / 2 - sum(P * (x - at) for at, P in passed.items())
        V = reaction - uniform * x - sum(passed.values())
        sides = {"V_before": [V], "V_after": [V - loads.get(x, 0.0)], "V_spread": [spread]}
        points.append(SimpleNamespace(x=x, M=[M], M_spread=[0.0], **sides))
    return points


def bearings_of(points, laps=(0.0, 0.0), free_end=False):
    moments = [point.M[0] for point in points]
    shear = max(abs(V[0]) for point in points for V in (point.V_before, point.V_after))
    demand = SimpleNamespace(M=[max(moments), -min(moments)], V=[shear], delta_s=[1.0], lag_span=inf)
    member = SimpleNamespace(run_length=L, free_start=False, free_end=free_end)
    found = np.zeros(20, BEARING).view(np.recarray)
    count = find_bearings(
        points, len(points), member, SimpleNamespace(laps=laps, two_flange=False), demand, found
    )
    return found[:count], demand.lag_span


def test_distances_to_the_ends_and_to_opposite_forces():
    found, _ = bearings_of(diagram({500: 600.0, 1500: 600.0, 5000: 600.0}))
    assert found.force.tolist() == pytest.approx([1100, -600, -600, -600, 700])
    assert found.from_end.tolist() == [0, 500, 1500, 1000, 0]
    assert found.from_opposite.tolist() == [500, 500, 1500, 1000, 1000]


@pytest.mark.parametrize(("small", "count"), [(49.0, 3), (53.0, 4)])
def test_a_step_of_a_twentieth_of_the_shear_is_a_load(small, count):
    assert len(bearings_of(diagram({1000: small, 3000: 2000.0 - 5 / 3 * small}))[0]) == count


@pytest.mark.parametrize(
    ("share", "from_ends"), [(0.0098, [0]), (0.0102, [inf, 0]), (0.245, [inf, 0]), (0.255, [inf])]
)
def test_an_end_moment_makes_an_interior_support(share, from_ends):
    """The end moments are `share` of the peak, which is 1500 less one of them."""
    moment = -1500 * share / (1 + share)
    found, _ = bearings_of(diagram({3000: 1.0}, moment, moment))
    assert found[found.x == 0].from_end.tolist() == from_ends


@pytest.mark.parametrize(("lap", "force"), [(990.0, -1.0), (1010.0, -0.5)])
def test_two_sections_share_a_load_within_a_lap(lap, force):
    found, _ = bearings_of(diagram({500: 1.0, 5500: 1.0}), laps=(lap, lap))
    assert found[found.at_load == 1].force.tolist() == pytest.approx([force, force])


@pytest.mark.parametrize(
    ("points", "free_end", "span"),
    [
        (diagram({3000: 1.0}), False, L),
        (diagram({3000: 1.0}, -600, -600), False, L - 2 * 1200),  # between the points of contraflexure
        (diagram({1500: 1.0, 4000: -1.0}), False, 1500 + 625 / (7 / 12)),  # the shorter of two
        (diagram({}, -L), True, 2 * L),
        (diagram({1000: 1.0}, -L - 1000), True, L),  # a load at the tip does not lengthen that of another
    ],
)
def test_the_span_for_shear_lag(points, free_end, span):
    assert bearings_of(points, free_end=free_end)[1] == pytest.approx(span)


@pytest.mark.parametrize(("uniform", "span"), [(0.00037, L), (0.00039, inf)])
def test_shear_lag_is_for_a_load_at_half_the_peak_moment(uniform, span):
    """At the load, M = 458 + 1.375e6 w. The peak is about 250 + 4.5e6 w."""
    assert bearings_of(diagram({500: 1.0}, uniform=uniform))[1] == pytest.approx(span)


def crippled(section, lengths=(50.0, 100.0), phi_s=0.95, **at):
    detail = SimpleNamespace(bearing=lengths, fastened=True, two_flange=False)
    tile = SimpleNamespace(lag=[1.0], per_Mv=np.full((2, 1), 1e-7))
    section.bending = [SimpleNamespace(phi_s=phi_s)]
    at = {
        "at_load": 0,
        "from_end": inf,
        "from_opposite": inf,
        "lapped": False,
        "force": 1e3,
        "M": [5e6, 0],
    } | at
    return cripple(tile, 0, section, detail, SimpleNamespace(**at))


@pytest.mark.parametrize(
    ("at", "name", "limit", "near"),
    [  # 1.5 d1 is 285 mm, from the edges of the bearings
        ({"at_load": 1}, "from_end", 285 + 50, bearing.ONE_FLANGE_END),
        ({}, "from_opposite", 285 + 25 + 50, bearing.TWO_FLANGE_INTERIOR),
        (
            {"at_load": 1, "lengths": (100.0, 50.0)},
            "from_opposite",
            285 + 25 + 50,
            bearing.TWO_FLANGE_INTERIOR,
        ),
    ],
)
def test_nearness_is_between_the_edges_of_bearings(at, name, limit, near):
    cases = [crippled(cee(), **at, **{name: limit + gap}).web.case for gap in (0, 1)]
    assert cases == [near, bearing.ONE_FLANGE_INTERIOR]


@pytest.mark.parametrize(("phi_s", "m"), [(0.95, 0.5 * 0.95 / 0.9), (0.8, 0.5)])
def test_nested_zeds_take_a_phi_of_no_more_than_0_9(phi_s, m):
    assert crippled(cee(form=ZED), phi_s=phi_s, lapped=True).m == pytest.approx(m)


@pytest.mark.parametrize(
    ("points", "known", "load"),
    [  # Braces are at 1500 and 4000, and purlin cleats at the ends.
        (diagram({}, uniform=2.0), True, 1.5 * 2 * (1250 + 1000)),
        (diagram({0: 50.0, 1500: 10.0, 4000: 1.0}), True, 10),
        (diagram({500: 10.0}), True, 10 * 1.4 * (1 - 1000 / 1500)),
        (diagram({2500: 10.0}), True, 10 * 1.4 * (1 - 1000 / 2500)),
        (diagram({5000: -10.0}), True, 10 * 1.4 * (1 - 1000 / 2000)),
        (diagram({1000: 6.0}, spread=1.0), False, 1.5 * 2 * (5 + 1)),
    ],
)
def test_the_load_on_a_brace(points, known, load):
    """1.5 W + P, 4.3.3.3."""
    kinds = {0: FULL, 1500: FULL, 2000: UNRESTRAINED, 4000: FULL, L: FULL}
    nodes = [SimpleNamespace(x=x, when_top=FULL, when_bottom=kind) for x, kind in kinds.items()]
    assert brace_load(points, len(points), nodes, 0, known) == pytest.approx(load)
