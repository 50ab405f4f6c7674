"""Each clause's branches, by arithmetic. With E = 200 000, λ = 1.0519 (b/t) √(f/E) / √k."""

import math

import pytest
from effective.sections import LEFT, RIGHT, UP, area, hat, modulus, packed, purlin, row

from steelsieve.kernels.asnzs4600.effective import reserve, widths
from steelsieve.kernels.asnzs4600.effective.section import (
    AT_COMPRESSION_FIBRE,
    FULL_FLANGE_K,
    effective_area,
    effective_inertia,
    effective_modulus,
)
from steelsieve.kernels.asnzs4600.effective.steps import element_steps

SHEET = widths.Sheet(1.0, 200_000.0)
C20015 = purlin("cee", 203, 76, 76, 15.5, 1.5, 5)


def near(value):
    return pytest.approx(value, rel=1e-3)


def be(b, t, f, k):
    slenderness = 1.0519 * b / t * math.sqrt(f / 200_000 / k)
    return b * min((1 - 0.22 / slenderness) / slenderness, 1) if slenderness > 0.673 else b


def steps(section, toward=None, hole=(), **more):
    return {step.name: step for step in element_steps(*packed(section, *hole), section["fy"], toward, **more)}


def test_uniform_compression():
    assert widths.uniform_width(SHEET, 100, 500, 4)[1:] == near((2.630, 0.3485, 34.85))
    assert (widths.width_factor(0.673), widths.width_factor(0.7)) == (1, near(0.9796))


def test_gradient():
    assert [widths.gradient_k(psi) for psi in (1, 0, -1)] == [4, 8, 24]
    assert widths.gradient_parts(100, -0.236) == near((30.90, 50))
    assert widths.gradient_parts(100, -0.235) == near((30.91, 69.09))


@pytest.mark.parametrize(
    ("psi", "at_tip", "k", "rho"),
    [  # λ = 3.156 / √k
        (1, True, 0.43, 0.1983),
        (0.5, True, 0.4825, 0.2094),
        (0.5, False, 0.6881, 0.2477),
        (-1, True, 0.85, 2 * (1 - 0.44 / 3.423) / 3.423),
        (-0.5, False, 8.475, 0.5 * (1 - 0.22 / 1.084) / 1.084 + 0.5),
        (-1, False, 23.8, 1),
    ],
)
def test_unstiffened(psi, at_tip, k, rho):
    width = widths.unstiffened_width(SHEET, 60, 500, psi, at_tip)
    assert (width.k, width.rho) == near((k, rho))


def test_edge_stiffener():
    assert [widths.adequate_edge_inertia(1, r) for r in (0.328, 0.828, 2)] == near([0, 399 / 8, 235])
    assert widths.lip_inertia(12, 1, math.radians(45)) == near(72)
    assert widths.edge_stiffened_k(0.328, 1, 0.7) == 4
    assert widths.edge_stiffened_k(2, 1 / 8, 0.25) == near(3.57 / 2 + 0.43)
    assert widths.edge_stiffened_k(0.728, 0.5, 0.6) == near(1.82 * 0.5**0.4 + 0.43)


def test_the_working_of_a_purlin():
    # S = 26.98, b/t = 42, Ia = 1.5⁴ (115 × 1.556 + 5) = 931.4 and Is = 9³ × 1.5 / 12 = 91.1.
    found, ratio = steps(C20015), 91.125 / 931.4
    k = 3.57 * ratio ** (1 / 3) + 0.43
    flange, lip, web = found["top flange"], found["top lip"], found["web"]
    assert (flange.clause, lip.clause, web.clause) == ("2.4.2", "2.3.1.2", "2.2.1.2")
    assert (flange.Is_over_Ia, flange.k, flange.be) == near((ratio, k, be(63, 1.5, 450, k)))
    assert (lip.be, lip.lost, web.be) == near((9, 9 * (1 - ratio), be(190, 1.5, 450, 4)))
    assert packed(C20015)[0].Ag - 1.5 * sum(step.lost for step in found.values()) == near(area(C20015).Ae)
    bent = steps(C20015, UP)
    assert (bent["top flange"].f1, bent["web"].clause, bent["bottom flange"].lost) == (
        near(450),
        "2.2.3.2",
        0,
    )


def test_distortional_rule_gives_the_flange_k_of_4_and_leaves_its_lip():
    found = steps(C20015, UP, rule=FULL_FLANGE_K)
    assert (found["top flange"].be, found["top lip"].lost) == (near(be(63, 1.5, 450, 4)), 0)


def test_the_centroid_of_a_plain_channel_moves_toward_its_web():
    section = purlin("cee", 60, 50, 50, 0, 2, 0, 300)  # flats of 56 and 48; only the flanges buckle
    lost = 2 * 2 * (48 - be(48, 2, 300, 0.43))
    gross = 2 * (56 + 96 + math.pi)
    centroid = (2 * 96 * 25 + 2 * math.pi * (1 - 2 / math.pi)) / gross  # from the web's mid-line
    assert area(section) == near((gross - lost, -lost * (49 - lost / 8 - centroid) / (gross - lost), 0))


def test_the_extreme_fibre_of_a_buckled_toe_is_its_effective_edge():
    section = purlin("cee", 100, 50, 50, 0, 1.2, 0, 300)
    found, flange = modulus(section, RIGHT, rule=AT_COMPRESSION_FIBRE), steps(section, RIGHT)["top flange"]
    kept, bend = flange.be, 0.6 * math.pi
    axis = (2 * kept * (0.6 + kept / 2) + bend * 0.218) / (97.6 + bend + 2 * kept)
    assert flange.rho < 0.7 and found.c == near(0.6 + kept - axis)


def test_tension_yields_first_in_a_wide_hat():
    found = modulus(hat(50, 80, 15, 2, 2, 300))
    assert found.fc == near(300 * found.c / (50 - found.c)) and found.fc < 250


def test_an_axis_that_cycles_keeps_the_lower_modulus():
    # As the brims widen ψ rises past -0.236, where more of the web counts at a step. At 80 it cycles.
    below, cycling, above = (hat(150, 40, brim, 0.6, 1, 550) for brim in (74, 80, 86))
    assert steps(below, UP)["left web"].psi < -0.236 < steps(above, UP)["left web"].psi
    assert modulus(cycling).Ze == pytest.approx(modulus(below).Ze, rel=0.003)
    assert modulus(cycling).Ze < 0.99 * modulus(above).Ze


def channel_with_web(*web, t=1.0):
    """Its stocky flanges are fully effective, and its web is 200 deep between vertices."""
    return row([(10 * t + 8, 0), (0, 0), *web, (0, 200), (10 * t + 8, 200)], t, 0, 100)


@pytest.mark.parametrize("depth", [3, 10])
def test_one_intermediate_stiffener(depth):
    section = channel_with_web((0, 100 - depth), (depth, 100), (0, 100 + depth))
    relative = 199 / (1.28 * math.sqrt(2000))  # 3.476
    # Two flats at 45°, but for the little that the bends change.
    ratio = min(2 * math.sqrt(2) * depth**3 / 12 / (128 * relative - 285), 1)
    found = element_steps(*packed(section), 100.0)
    side = found[1]
    assert side.clause == "2.5.2" and side.Is_over_Ia == pytest.approx(ratio, rel=0.03)
    assert side.be == near(be(side.b, 1, 100, 3 * side.Is_over_Ia ** (1 / 3) + 1))
    assert found[2].lost == pytest.approx(found[2].b * (1 - side.Is_over_Ia))
    assert [widths.adequate_rib_inertia(1, r) for r in (0.9, 2, 3)] == [0, 50, 99]
    assert widths.one_rib_k(1.2, 0.5) == near(3 * 0.5**0.483 + 1)


def test_even_stiffeners_match_the_special_case():
    gamma, delta = 10.92 * 200 / 300, 25 / 300
    beta = (1 + 3 * gamma) ** 0.25
    terms = [widths.rib_terms(1, 300, c, 25, 200) for c in (100, 200)]
    kd = widths.distortional_k(*map(sum, zip(*terms, strict=True)))
    assert kd == near(((1 + beta**2) ** 2 + 3 * gamma) / (beta**2 * (1 + 3 * delta)))
    assert [widths.restraint_factor(bo, 100) for bo in (99, 300, 900)] == near([2, 1.6, 0.5])
    assert widths.sub_element_k(300, 100) == 36


def test_two_intermediate_stiffeners():
    grooves = [(x, middle + y) for middle in (200 / 3, 400 / 3) for x, y in ((0, -6), (6, 0), (0, 6))]
    section = channel_with_web(*grooves)
    As = 12 * math.sqrt(2)
    gamma, delta = 10.92 * As * 36 / 3 / 199, As / 199
    beta = (1 + 3 * gamma) ** 0.25
    kd = ((1 + beta**2) ** 2 + 3 * gamma) / (beta**2 * (1 + 3 * delta))
    web = steps(section)["left web"]
    assert web.clause == "2.6.1" and web.k == pytest.approx(0.5 * kd, rel=0.02)  # R = 0.5, as bo/d1 > 8.5
    flanges = 2 * (17.5 + math.pi / 4)
    toes = 2 * (17.5 - be(17.5, 1, 100, 0.43))
    assert area(section).Ae == near(web.rho * (packed(section)[0].Ag - flanges) + flanges - toes)


@pytest.mark.parametrize(("lip", "clause"), [(12, "2.7, 2.4.2"), (22, "2.7, 2.6.1")])
def test_a_lipped_flange_counts_its_stiffener_only_at_a_k_of_4(lip, clause):
    half = [(100, lip), (100, 0), (56, 0), (50, 6), (44, 0), (0, 0)]
    section = row([*half, *((x, 200 - y) for x, y in half[::-1])], 1.5, 0, 200)
    flange = steps(section)["top flange"]
    assert (flange.clause, flange.b, flange.Is_over_Ia < 1) == (clause, 98.5, lip == 12)
    if lip == 22:  # R is held to 1
        As = 12 * math.sqrt(2) * 1.5
        gamma, delta = 10.92 * As * 12 / (98.5 * 1.5**3), As / (98.5 * 1.5)
        beta = (1 + 2 * gamma) ** 0.25
        assert flange.k == pytest.approx(
            ((1 + beta**2) ** 2 + 2 * gamma) / (beta**2 * (1 + 2 * delta)), rel=0.03
        )


def test_a_lip_with_a_return_is_one_stiffener():
    half = [(72, 8), (80, 8), (80, 0), (0, 0)]
    section = row([*half, *((x, 150 - y) for x, y in half[::-1])], 1.5, 0)
    found = element_steps(*packed(section), 450.0)
    # Flats of 7.25 at y = 8 and 6.5 at y = 4, and a bend of 1.178 at 7.727, have a centroid at 6.237.
    Is = 1.5 * (7.25 * 1.763**2 + 6.5 * 2.237**2 + 6.5**3 / 12 + 1.178 * 1.49**2)
    ratio = Is / (1.5**4 * (115 * 78.5 / 1.5 / 26.98 + 5))
    assert (found[2].Is_over_Ia, found[2].k) == pytest.approx(
        (ratio, 3.57 * ratio ** (1 / 3) + 0.43), rel=2e-3
    )
    assert (found[0].lost, found[1].lost) == near((7.25 * (1 - ratio), 6.5 * (1 - ratio)))


STUD = purlin("cee", 102, 40, 40, 12, 1.5, 1.5, 300)  # a web flat of 96, so b/t = 64


def test_circular_hole_in_compression():
    slenderness = 1.0519 * 64 * math.sqrt(300 / 200_000) / 2
    expected = (96 * (1 - 0.22 / slenderness) - 0.8 * 40 + 0.085 * 40 / slenderness) / slenderness
    assert steps(STUD, hole=(40, 0))["web"].be == near(expected)
    assert area(STUD, 20, (40, 0)).Ae == near(area(STUD, 20).Ae - 60)
    assert [steps(STUD, hole=(dh, 0))["web"].clause for dh in (48, 49)] == ["2.2.2.2.1", "2.2.2.2.2"]


def test_strips_beside_a_hole():
    gain = 1.5 * (2 * be(28, 1.5, 300, 0.43) - be(96, 1.5, 300, 4))
    assert area(STUD, hole=(40, 115)).Ae == near(area(STUD).Ae + gain)
    assert steps(STUD, LEFT, (40, 100))["web"].clause == "2.2.2.2.2"
    assert steps(STUD, RIGHT, (40, 100))["web"].lost == near(40)  # in tension, the hole alone
    assert steps(C20015, hole=(65, 0))["web"].clause == "2.2.2.2.2"
    for section, hole in (
        (STUD, (40, 116)),
        (STUD, (52, 100)),
        (C20015, (66, 0)),
        (hat(64, 34, 20, 1, 2), (9, 0)),
    ):
        assert math.isnan(area(section, hole=hole).Ae) and not steps(section, hole=hole)


def test_holes_under_a_gradient():
    solid = modulus(C20015).Ze
    assert modulus(C20015, hole=(72, 0)).Ze == modulus(C20015, hole=(15, 300)).Ze == solid  # 0.38 d1 = 72.2
    web = steps(C20015, UP, (73, 0))["web"]
    assert (web.clause, web.be) == ("2.2.4.2", near(be(58.5, 1.5, web.f1, 0.43)))
    assert modulus(C20015, hole=(132, 0)).Ze < solid
    for hole in ((133, 0), (66, 100), (40, 116)):
        assert math.isnan(modulus(C20015, hole=hole).Ze)
    assert math.isnan(modulus(purlin("cee", 350, 96, 96, 30, 3, 5), hole=(151, 0)).Ze)
    assert math.isnan(modulus(purlin("cee", 250, 60, 60, 15, 1, 2), hole=(30, 0)).Ze)  # d1/t over 200


def test_service_inertia():
    shape, plates = packed(C20015)
    assert (
        effective_inertia(shape, plates, *UP, 0.0) == effective_inertia(shape, plates, *UP, 1e5) == shape.Ix
    )
    assert effective_inertia(shape, plates, *UP, 1e9) == near(modulus(C20015).Ie)
    assert effective_inertia(*packed(C20015, 120, 0), *UP, 8e6) == effective_inertia(shape, plates, *UP, 8e6)


def test_a_stress_that_is_not_a_number_gives_none():
    shape, plates = packed(C20015)
    assert math.isnan(effective_area(shape, plates, math.nan).Ae)
    assert math.isnan(effective_modulus(shape, plates, *UP, math.nan, AT_COMPRESSION_FIBRE).Ze)
    assert math.isnan(effective_inertia(shape, plates, *UP, math.nan))


def test_a_pair_is_two_cees_about_x_and_one_section_about_y():
    pair = {**C20015, "shape": "back-to-back-cee", "sheets": 2.0}
    assert (area(pair).Ae, area(pair).ex, modulus(pair).Ze) == near(
        (2 * area(C20015).Ae, 0, 2 * modulus(C20015).Ze)
    )
    one = packed(C20015)[0]
    offset = 0.75 - packed(C20015)[1][2].x
    assert modulus(pair, RIGHT, 10).Ze == near(2 * (one.Iy + one.Ag * offset**2) / 76)
    assert modulus(pair, RIGHT).Ze == near(modulus(pair, LEFT).Ze)


def test_strain_factors():
    root = math.sqrt(200_000 / 300)
    assert [reserve.stiffened_strain_factor(r * root, 300, 200_000) for r in (1, 1.195, 1.3)] == near(
        [3, 2, 1]
    )
    assert [reserve.unstiffened_strain_factor(s, -1) for s in (0.43, 0.888, 1.4)] == near([3, 2, 1])
    assert reserve.unstiffened_strain_factor(0.2, 0.5) == 1


def fibre_moment(section, Cy):
    """Of a fully effective section bent upward, from a thousand fibres a flat and one a bend."""
    shape, plates = packed(section)
    fibres = [(p.bend_y, p.bend_area) for p in plates[: shape.end_plate]]
    for p in plates[: shape.end_plate]:
        fibres += [(p.y + p.uy * p.width * (i + 0.5) / 1000, p.width * shape.t / 1000) for i in range(1000)]
    top = max(y for y, _ in fibres) + shape.t / 2
    low, high = -top, top
    for _ in range(25):
        axis = (low + high) / 2
        forces = [(y, size * max(-1, min(1, Cy * (y - axis) / (top - axis)))) for y, size in fibres]
        low, high = (axis, high) if sum(force for _, force in forces) > 0 else (low, axis)
    return shape.fy * sum(y * force for y, force in forces)


def test_reserve_of_a_stocky_hat():
    section = hat(80, 40, 22, 2, 0, 300)
    assert reserve.reserve_moment(*packed(section), *UP) == near(fibre_moment(section, 3))
    wider = hat(80, 4 + 2 * 1.195 * math.sqrt(200_000 / 300), 35, 2, 0, 300)
    assert reserve.reserve_moment(*packed(wider), *UP) == near(fibre_moment(wider, 2))
    narrow = hat(40, 50, 8, 3, 0, 300)
    assert reserve.reserve_moment(*packed(narrow), *UP) == near(1.25 * 300 * modulus(narrow).Ze)


@pytest.mark.parametrize(
    ("section", "gains"),
    [
        (hat(115, 40, 22, 2, 0, 300), True),
        (hat(130, 40, 22, 2, 0, 300), False),  # (c): dw/t over 28.7
        *(
            (
                row([(-20 - run, 0), (-run, 0), (0, 50), (40, 50), (40 + run, 0), (60 + run, 0)], 2, 0, 300),
                run < 29,
            )
            for run in (28, 30)  # (e): tan 30° × 50 = 28.9
        ),
        (purlin("cee", 100, 50, 50, 18, 3, 3, 300), False),  # Cy = 1, and compression yields first
    ],
)
def test_conditions_for_reserve(section, gains):
    gain = reserve.reserve_moment(*packed(section), *UP) / (300 * modulus(section).Ze)
    assert gain > 1.05 if gains else gain == near(1)
