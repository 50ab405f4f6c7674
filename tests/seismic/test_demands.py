"""What section 12 makes of one combination's stations and segments, which are written out here."""

import math

import numpy as np
import pytest
from pytest import approx
from seismic.direct import member, profile, records, steel, uses

from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, Demands
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic import restraint, scan
from steelsieve.kernels.records import FULL, LATERAL, PARTIAL, SHAPE_UNKNOWN, UNRESTRAINED
from steelsieve.kernels.verdicts import SUMMARY

L = 10_000.0
UB = steel("460UB82.1", d=400, ry=50, fy=250, full_restraint_length=0, full_restraint_gain=0)


def segment(start, end, M, kinds=(FULL, FULL), **fields):
    ends = {"start": start, "end": end, "start_kind": kinds[0], "end_kind": kinds[1]}
    return ends | {"M": M, "kl": 1, "kr": 1, "alpha_m": 1} | fields


def restrained(stations, segments=None, *, axial=0.0, section=UB, leb=math.nan, traits=0, **fields):
    """`stations` are x, the moment's size and any shear. With no `segments` there is one."""
    rows = records(STATION, *(dict(zip(("x", "Mx", "Vy"), each, strict=False)) for each in stations))
    peak = rows["Mx"].max()
    along = (rows, records(SEGMENT, *(segments or [segment(0, L, peak)])))
    demand = records(DEMAND, {"Mx": peak, "traits": traits})[0]
    loaded = profile(**{"role": r.COLUMN} | fields)
    return uses(restraint.check_restraint, section, loaded, member(L, leb=leb), demand, along, axial)


def regions(*arguments, **keywords):
    """The longest unrestrained length in each yielding region."""
    return [length for length, _ in restrained(*arguments, **keywords)[n.HINGE_SPACING]]


FALLING = [(0, 100), (L, 0)]


@pytest.mark.parametrize(
    ("stations", "fields", "lengths"),
    [
        (FALLING, {"axial": 0.15}, [1500]),  # to 0.85 of the peak
        (FALLING, {"axial": 0.151}, [2500]),  # to 0.75
        (FALLING, {"category": 3}, [400]),  # the depth
        (FALLING, {"leb": 700}, [700]),
        (FALLING, {"leb": 7000}, [1500]),
        ([(0, 100), (1000, 0), (L, 0)], {}, [600]),  # at least 1.5 depths
        ([(0, 0), (9000, 0), (L, 100)], {}, [600]),
        ([(0, 0), (4000, 100), (L, 0)], {}, [600 + 900]),
        ([(0, 0), (6000, 100), (L, 0)], {}, [900 + 600]),
        ([(0, 100), (2000, 95), (4000, 75), (L, 0)], {}, [3000]),
        ([(0, 0), (6000, 75), (8000, 95), (L, 100)], {}, [3000]),
        # A lesser peak yields if it is over 0.85 of the greatest, and a beam's fixed end does in any case.
        ([(0, 100), (5000, 0), (L, 84)], {}, [750]),
        ([(0, 100), (5000, 0), (L, 86)], {}, [750, 750]),
        ([(0, 100), (5000, 0), (L, 10)], {"role": r.BEAM}, [750, 750]),
        ([(0, 10), (5000, 0), (L, 100)], {"role": r.BEAM}, [750, 750]),
        ([(0, 100), (5000, 0), (L, 0.01)], {"role": r.BEAM}, [750]),
        ([(0, 100), (5000, 0), (7500, 86), (L, 0)], {}, [750, 1200]),
        ([(0, 0), (2500, 86), (5000, 0), (L, 100)], {}, [1200, 750]),
        ([(0, 100), (5000, 0), (L, 1.01)], {"role": r.BEAM}, [750, 750]),  # under 1% is a pin
        ([(0, 86), (5000, 0), (L, 100)], {}, [750, 750]),
        ([(0, 100), (5000, 0), (7500, 84), (L, 0)], {}, [750]),
        ([(0, 90), (2000, 88), (4000, 100), (L, 0)], {}, [2000, 4900]),  # each stops short of a higher peak
        # The shear shows that the moment reverses, unless it is over 5% from that of a straight diagram.
        ([(0, 100, 0.02), (L, 100, 0.02)], {}, [750, 750]),
        ([(0, 100, 0.02 / 0.951), (L, 100, 0.02 / 0.949)], {}, [750, L]),
        ([(0, 100, 0.02), (L, 100, 0.02)], {"traits": SHAPE_UNKNOWN}, [L, L]),
    ],
)
def test_the_length_of_a_yielding_region(stations, fields, lengths):
    assert regions(stations, **fields) == approx(lengths)


def test_the_longest_gap_in_a_region_counts():
    for cut in (500, 1000):
        assert regions(FALLING, [segment(0, cut, 100), segment(cut, L, 90)]) == approx([1000])


@pytest.mark.parametrize(
    ("section", "limits"),
    [
        (steel("460UB82.1", ry=50, fy=360), [each * 50 / 1.2 for each in (30, 40, 60)]),
        (steel("300PFC", ry=50, fy=360), [44 * 50 / 1.2] * 3),
        (steel("250x150x5RHS", ry=50, fy=350), [each * 140 / 240 * 50 / 1.4 for each in (300, 600, 1200)]),
    ],
)
def test_the_spacings_of_table_12_6_3(section, limits):
    found = [restrained(FALLING, section=section, category=each)[n.HINGE_SPACING][0] for each in (1, 2, 3)]
    assert [limit for _, limit in found] == approx(limits)


@pytest.mark.parametrize(
    ("segments", "held"),
    [
        ([(0, L, (FULL, FULL))], False),
        ([(0, 4399, (FULL, FULL)), (4399, 5601, (FULL, FULL)), (5601, L, (FULL, FULL))], False),
        ([(0, 4500, (FULL, FULL)), (4500, L, (LATERAL, FULL))], True),
        ([(0, 4500, (FULL, LATERAL)), (4500, L, (FULL, FULL))], True),
        ([(0, 5000, (FULL, PARTIAL)), (5000, L, (PARTIAL, FULL))], False),
        ([(0, 1000, (FULL, FULL)), (1000, 5000, (FULL, LATERAL)), (5000, L, (LATERAL, FULL))], False),
        ([(0, 4900, (FULL, LATERAL)), (5100, L, (LATERAL, FULL))], True),  # continuous between them
    ],
)
def test_an_f_restraint_must_be_in_the_region(segments, held):
    """The region is from 4400 to 5600."""
    stations = [(0, 0), (4000, 0), (5000, 100), (6000, 0), (L, 0)]
    found = restrained(stations, [segment(start, end, 100, kinds) for start, end, kinds in segments])
    assert found[n.HINGE_RESTRAINT] == [(not held, 0)]


def alpha_s(length):
    P_y = math.pi**2 * 205e3 * UB.Iy / length**2
    ratio = UB.Msx / math.sqrt(P_y * (80e3 * UB.J + math.pi**2 * 205e3 * UB.Iw / length**2))
    return 0.6 * (math.sqrt(ratio**2 + 3) - ratio)


def test_each_segment_holds_its_share():
    """A segment is scaled by the hinge at its own end of a beam, and otherwise by the greatest moment."""
    cuts, moments = (0, 1000, 3000, 4500, 6000, 9000, L), (50, 30, 84, 86, 40, 80)
    segments = [segment(*ends, M, alpha_m=2) for *ends, M in zip(cuts, cuts[1:], moments, strict=False)]
    stations = [(0, 50), (5000, 100), (L, 80)]
    beam, column = restrained(stations, segments, role=r.BEAM), restrained(stations, segments)
    assert beam[n.YIELDING_SEGMENT] == [approx((1, 1.75 * alpha_s(each))) for each in (1000, 1500, 1000)]
    assert beam[n.OTHER_SEGMENT] == [
        approx((share, 2 * alpha_s(length))) for share, length in ((0.6, 2000), (1, 1500), (0.5, 3000))
    ]
    assert [share for share, _ in column[n.OTHER_SEGMENT]] == approx([0.5, 0.3, 0.84, 0.4, 0.8])
    assert restrained(stations)[n.YIELDING_SEGMENT] == [approx((1, alpha_s(L)))]


def test_close_restraints_spare_only_a_segment_that_does_not_yield():
    def checked(limit, kinds=(FULL, FULL), **fields):
        section = steel("460UB82.1", full_restraint_length=limit, full_restraint_gain=0)
        found = restrained(
            FALLING, [segment(0, 5000, 100), segment(5000, L, 50, kinds)], section=section, **fields
        )
        return n.YIELDING_SEGMENT in found and n.OTHER_SEGMENT in found

    assert not checked(5000) and checked(4999) and checked(5000, leb=6000)
    assert checked(5000, (FULL, UNRESTRAINED)) and checked(5000, (UNRESTRAINED, FULL))


def scanned(section, loaded, *demands):
    """Each demand is its combination's marks and the actions at both its stations."""
    stations, rows = [], []
    for number, (_, actions) in enumerate(demands):
        stations += [actions | {"x": x} for x in (0, 0, L)]
        own = {name: value for name, value in actions.items() if name in DEMAND.names}
        places = {"envelope": 3 * number, "end_station": 3 * number + 3, "end_segment": 1}
        rows.append(own | places | {"combination": number})
    batch = Demands(
        np.array([member(L)]),
        records(SUMMARY, {"end_demand": len(rows)}),
        records(DEMAND, *rows),
        records(SEGMENT, segment(0, L, 1)),
        records(STATION, *stations),
    )
    bench = scan.Bench([section], [loaded], [marks for marks, _ in demands], batch)
    return uses(scan.judge_member, bench, 0, 0)


UC, RAISED = steel("310UC158"), r.SHAKEN | r.RAISED


def test_the_greatest_force_of_the_earthquake_combinations_counts():
    demands = [(r.SHAKEN, {"compression": 3}), (r.SHAKEN, {"tension": 4}), (r.SHAKEN, {"compression": 2})]
    demands += [(RAISED, {"compression": 5}), (0, {"compression": 9})]
    found = scanned(UC, profile(role=r.COLUMN), *demands)
    assert [found[each][0][0] for each in (n.AXIAL_LIMIT, n.END_YIELDING_X)] == [5, 5]
    for gravity, limit in ((0.299, 0.8), (0.301, 0.7)):
        found = scanned(UC, profile(role=r.COLUMN, system=r.EBF_V, N_g=gravity * 0.9 * UC.Ns), *demands)
        assert found[n.AXIAL_LIMIT][0][0] == 4 and found[n.EBF_COLUMN] == [approx((5, limit * 0.9 * UC.Ns))]
    assert not {n.AXIAL_LIMIT, n.HINGE_SHEAR} & set(scanned(UC, profile(category=4), *demands))


@pytest.mark.parametrize("side", [0.99, 1.01])
@pytest.mark.parametrize("My", ["My_toes", "My_web"])
def test_where_a_moment_is_too_slight_to_count(side, My):
    def found(section, role, **actions):
        return scanned(section, profile(role=role, category=3), (r.SHAKEN, actions))

    tube, over = steel("250x150x5RHS"), side > 1
    assert (n.END_YIELDING_Y in found(UC, r.COLUMN, **{My: side * 0.009 * UC.Msy})) == over
    assert found(tube, r.BEAM, **{My: side * 0.09 * tube.Msy})[n.WEB_SLENDERNESS][-1][1] == (
        40 if over else 55
    )
    for role in (r.COLUMN, r.BRACE, r.COLLECTOR):
        assert (n.HINGE_SPACING in found(UC, role, Mx=side * 0.09 * UC.Msx)) == over
    assert n.HINGE_SPACING in found(UC, r.BEAM, Mx=1)


@pytest.mark.parametrize("force", ["compression", "tension"])
def test_force_of_either_sign_lengthens_a_yielding_region_and_loads_a_link(force, monkeypatch):
    shares = []
    monkeypatch.setattr(scan, "check_restraint", lambda *arguments: shares.append(arguments[-1]))
    found = scanned(UC, profile(role=r.LINK, length=L), (r.SHAKEN, {force: 0.9e6, "Mx": 1}))
    assert shares == approx([1e6 / UC.Ns])
    assert found[n.LINK_AXIAL_MOMENT] == [approx((1e6 / (2 * UC.b * UC.tf * UC.fy), 1))]


@pytest.mark.parametrize("My", ["My_toes", "My_web"])
def test_a_columns_magnified_shear_is_checked_with_its_moment_about_each_axis(My):
    actions = {"Vy": 10, "Vx": 20, "Mx": 0.9 * 0.9 * UC.Msx, My: 0.8 * 0.9 * UC.Msy}
    found = scanned(UC, profile(role=r.COLUMN, shear_factor=1.01), (r.SHAKEN, actions), (RAISED, actions))
    assert found[n.COLUMN_SHEAR] == [
        approx((10.1, 0.9 * UC.Vvy * (2.2 - 1.6 * 0.9))),
        approx((20.2, 0.9 * UC.Vvx * (2.2 - 1.6 * 0.8))),
    ]


def test_which_members_have_the_checks_of_a_hinge():
    def found(**fields):
        return set(scanned(UC, profile(**fields), (r.SHAKEN, {"Vy": 0.61 * 0.9 * UC.Vvy})))

    shear = {n.HINGE_SHEAR, n.HINGE_MOMENT}
    assert shear <= found(role=r.BEAM) and not shear & found(role=r.BEAM, category=3)
    others = {n.OVERSTRENGTH_SHEAR, n.HINGE_ROTATION, n.PANEL_ZONE}
    assert others <= found(hinges=1, clear_length=L, rotation=0.001, panel_shear=1, panel_depth=500)
    assert not others & found()
