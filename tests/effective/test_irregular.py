"""Shapes whose ends differ, and the rules that a purlin does not reach."""

import math

import numpy as np
import polars as pl
import pytest
from effective.sections import DOWN, LEFT, RIGHT, UP, area, hat, modulus, packed, purlin, row
from effective.test_clauses import C20015, SHEET, be, near, steps
from effective.test_reading import mirrored

from steelsieve.catalog.effective import with_effective
from steelsieve.kernels.asnzs4600.effective import reserve, widths
from steelsieve.kernels.asnzs4600.effective.section import AT_COMPRESSION_FIBRE


def vee(x, y, depth=5):
    """A groove in a flange that runs toward -x."""
    return [(x + depth, y), (x, y + depth), (x - depth, y)]


def web_with_grooves(*places, depth=8, flanges=(60, 60), height=300, t=1.0):
    grooves = [(x, middle + y) for middle in places for x, y in ((0, -depth), (depth, 0), (0, depth))]
    return row([(flanges[0], 0), (0, 0), *grooves, (0, height), (flanges[1], height)], t)


# Each breaks a limit at one end only, or none.
OUTLINES = {
    "unstiffened element's b/t": [(63, 0), (0, 0), (0, 100), (40, 100)],
    "lipped flange's b/t": [(65, 15), (65, 0), (0, 0), (0, 100), (40, 100), (40, 85)],
    "over 90": [(83, 25), (93, 25), (93, 0), (0, 0), (0, 190), (70, 190), (70, 165), (60, 165)],
    "over 0.7": [(50, 37), (50, 0), (0, 0), (0, 100), (50, 100), (50, 88)],
    "over 500": [(-20, 0), (0, 0), (0, 50), (503, 50), (503, 0), (523, 0)],
    "more than 2": [
        (150, 30),
        (150, 0),
        *vee(110, 0),
        *vee(75, 0),
        *vee(40, 0),
        (0, 0),
        (0, 190),
        (50, 190),
        (50, 175),
    ],
    "a hat with one sloping web": [(-40, 0), (-20, 0), (0, 60), (70, 60), (70, -20), (95, -20)],
    "a weak rib": [(90, 12), (90, 0), *vee(30, 0), (0, 0), (0, 120), (50, 120), (62, 108)],
    "a kinked web": [(50, 14), (50, 0), (0, 0), (9, 70), (0, 180), (45, 180), (45, 168)],
    "an angle": [(55, 0), (0, 0), (20, 40)],
}
BY_SENSE = ("Ze", "Ms_reserve", "stiffened")
SAME = "Ae fcr flange_flat lag_width d1 webs web_slope kv d1_x webs_x web_slope_x kv_x".split()


def test_neither_the_order_of_vertices_nor_turning_over_changes_anything():
    def table(change):
        return with_effective(pl.DataFrame([row(change(points), 1, 0.5) for points in OUTLINES.values()]))

    found = table(list)
    limits = found.select(pl.concat_str("ewm_limit", "dsm_limit", ignore_nulls=True)).to_series()
    assert [words in text for words, text in zip(OUTLINES, limits, strict=True)][:6] == [True] * 6
    for other, senses in (
        (table(lambda points: points[::-1]), [0, 1, 2, 3]),
        (table(lambda points: [(-x, -y) for x, y in points]), [1, 0, 3, 2]),
    ):
        assert other["ewm_limit", "dsm_limit", "web_limit"].equals(
            found["ewm_limit", "dsm_limit", "web_limit"]
        )
        assert other[SAME].to_numpy() == pytest.approx(found[SAME].to_numpy(), nan_ok=True)
        for name in BY_SENSE:
            ours, theirs = (each[name].to_numpy().astype(float) for each in (found, other))
            assert theirs[:, senses] == pytest.approx(ours[:, :4], rel=1e-3, nan_ok=True), name


def test_an_outstand_under_a_gradient():
    """2.3.2.2, by the gross section's stresses. A Cee's lip is most compressed at its root."""
    lip = steps(purlin("cee", 200, 70, 70, 42, 1, 1), UP)["top lip"]
    assert (lip.psi, lip.k) == near((58 / 98, 0.578 / (58 / 98 + 0.34)))
    plain = purlin("cee", 100, 50, 50, 0, 1, 0)
    centroid = (2 * 49 * 25.5 + 98 * 0.5 + math.pi / 2 * 0.682) / (196 + math.pi / 2)
    psi = (1 - centroid) / (50 - centroid)
    assert steps(plain, RIGHT)["top flange"].k == near(0.57 - 0.21 * psi + 0.07 * psi**2)
    assert steps(plain, LEFT)["top flange"].k == near(1.7 - 5 / psi + 17.1 / psi**2)


@pytest.mark.parametrize(
    ("lip", "toward", "clause"), [(15.5, RIGHT, "2.4.2"), (30, RIGHT, "2.2.3.2"), (15.5, LEFT, "2.2.3.2")]
)
def test_a_lipped_plate_is_a_web_if_its_lip_is_adequate_or_in_tension(lip, toward, clause):
    assert steps(purlin("cee", 203, 76, 76, lip, 1.5, 5), toward)["top flange"].clause == clause


@pytest.mark.parametrize("sense", [1, -1])
def test_the_extreme_fibres_of_an_angle_are_its_heel_and_toes(sense):
    """Legs of 50 between vertices, t = 4 and a centreline radius of 6, bent about the minor axis."""
    section, root = row([(50, 0), (0, 0), (0, 50)], 4, 4), math.sqrt(0.5)
    angles = (np.arange(200) + 0.5) / 200 * math.pi / 2
    levels = np.append(
        root * (6 + 44 * angles / (math.pi / 2)), root * (12 - 6 * (np.cos(angles) + np.sin(angles)))
    )
    areas = np.repeat([2 * 44 * 4 / 200, 3 * math.pi * 4 / 200], 200)
    centroid = areas @ levels / areas.sum()
    inertia, toes, heel = areas @ (levels - centroid) ** 2, root * 52 - centroid, centroid - (12 * root - 8)
    toward = (sense * root, sense * root)
    assert modulus(section, toward, 1, AT_COMPRESSION_FIBRE).Ze == near(
        inertia / (toes if sense > 0 else heel)
    )
    assert modulus(section, toward, 1).Ze == near(inertia / max(toes, heel))


def test_sub_elements_can_govern_a_ribbed_web():
    for places in ((40, 80), (220, 260)):  # the widest flat is 300 - 80 - 8, less its bends
        web = steps(web_with_grooves(*places, depth=8))["left web"]
        assert web.k == pytest.approx(4 * (299 / 211.3) ** 2, rel=2e-3)


def test_the_narrower_neighbour_restrains_a_ribbed_web():
    """R = (11 - bo/d1)/5, on a kd that the flanges do not change."""
    k = [
        steps(web_with_grooves(100, 200, depth=3, flanges=b))["left web"].k
        for b in ((60, 60), (40, 60), (60, 40))
    ]
    assert k[1:] == near([k[0] * (11 - 299 / 39.5) / (11 - 299 / 59.5)] * 2)


def test_a_groove_too_gentle_to_be_a_rib_is_no_corner_either():
    """Its outer bends are 25.6°, 24.2° and 19.3°, and its middle one is twice that."""
    flat = mirrored([(60, 15), (60, 0), (0, 0)], 200)
    rib, neither, kinks = (
        area(row([*flat[:3], (0, 90), (rise, 100), (0, 110), *flat[3:]], 1)).Ae for rise in (4.8, 4.5, 3.5)
    )
    assert math.isnan(neither)
    assert rib > kinks == near(area(row(flat, 1)).Ae)


@pytest.mark.parametrize(("x", "lost"), [(70, True), (10, False)])
def test_an_ignored_rib_is_lost_only_with_the_strip_that_it_lies_in(x, lost):
    """2.7, where k < 4. Within the effective width, a groove's extra length counts."""
    flat, grooved = (
        row(mirrored([(100, 12), (100, 0), *groove, (0, 0)], 150), 1.5) for groove in ([], vee(x, 0, 4))
    )
    extra = packed(grooved)[0].Ag - packed(flat)[0].Ag
    assert area(grooved).Ae - area(flat).Ae == pytest.approx(0 if lost else extra, abs=0.25 * extra)


def test_a_kinked_web_is_compressed_at_its_peak_and_loses_its_middle():
    section = row([(60, 15), (60, 0), (0, 0), (3, 60), (0, 200), (60, 200), (60, 185)], 1)
    for toward in (UP, DOWN):
        state, web = modulus(section, toward), steps(section, toward)["left web"]
        assert (web.k, web.f1) == pytest.approx((4, 450 * (state.c - 1) / state.c), rel=2e-3)
        assert web.lost == pytest.approx(state.c - 1 - web.be / 2, rel=2e-3)


def test_limits_on_holes():
    webs = [purlin("cee", flat + 4, 40, 40, 12, 1, 1) for flat in (70, 70.1, 200, 200.1)]
    assert [steps(web, hole=(20, 0))["web"].clause for web in webs[:2]] == ["2.2.2.2.1", "2.2.2.2.2"]
    assert [math.isnan(modulus(web, hole=(20, 0)).Ze) for web in webs[2:]] == [False, True]
    assert [math.isnan(modulus(C20015, hole=(dh, 300)).Ze) for dh in (15, 15.1)] == [False, True]
    assert [math.isnan(area(webs[0], hole=(dh, 50)).Ae) for dh in (37, 37.1)] == [False, True]


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (lambda: widths.circular_hole_width(SHEET, 40, 225, 0).be, be(40, 1, 225, 4)),
        (lambda: widths.adequate_edge_inertia(1, 0.2), 0),
        (lambda: widths.edge_stiffened_k(0.33, 1, 0.7), 4.82 - 3.5 + 0.43),
        (lambda: widths.edge_stiffened_k(2, 1, 0.26), 4.82 - 1.3 + 0.43),
        (lambda: widths.edge_stiffened_k(2, 0.97, 0.2), 3.57 * 0.97 ** (1 / 3) + 0.43),
        (lambda: widths.adequate_rib_inertia(1, 2.9), 95),
        (lambda: widths.restraint_factor(50, 100), 2),
        (lambda: widths.unstiffened_width(SHEET, 200, 500, -0.96, False).rho, 0.04 * 0.4042 + 0.96),
        (lambda: reserve.unstiffened_strain_factor(0.1, 0.01), 1),
    ],
)
def test_widths_near_their_limits(value, expected):
    assert value() == near(expected)


def test_what_denies_inelastic_reserve():
    stocky = [(-20, 0), (0, 0), (0, 60), (40, 60), (40, 0), (60, 0)]
    grooved = [*stocky[:2], (0, 35), (4, 40), (0, 45), *stocky[2:]]
    sloping = [(-60, 0), (-40, 0), *stocky[2:]]
    rows = [row(points, 2, 0, 300) for points in (stocky, grooved, sloping)]
    rows += [
        hat(200, 40, 22, 2, 0, 300),
        purlin("cee", 100, 50, 50, 18, 3, 3, 300),
        purlin("cee", 80, 30, 30, 0, 3, 3, 300),
    ]
    found = with_effective(pl.DataFrame([*rows, hat(40, 50, 8, 3, 0, 300)]))
    gains = found["Ms_reserve"].to_numpy()[:, 0] / found["Ze"].to_numpy()[:, 0] / 300
    assert gains[0] > 1.1 and gains[1:] == near([1, 1, 1, 1, 1, 1.25])
    channel = purlin("cee", 80, 30, 30, 0, 4, 3, 300)
    holed = packed(channel, 10, 0)
    assert reserve.reserve_moment(*holed, *LEFT) == near(300 * modulus(channel, LEFT, hole=(10, 0)).Ze)
