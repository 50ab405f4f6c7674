"""How outlines are divided, which limits they break, and what the catalogue keeps."""

import math

import numpy as np
import polars as pl
import pytest
from effective.sections import UP, area, hat, modulus, packed, purlin, row, summary

from steelsieve.catalog.effective import with_effective
from steelsieve.kernels.asnzs4600.effective.steps import element_steps


def mirrored(half, depth):
    return [*half, *((x, depth - y) for x, y in half[::-1])]


def kinds(section):
    return "".join(step.kind[0] for step in element_steps(*packed(section), 300.0))


@pytest.mark.parametrize(
    ("points", "expected", "flats"),
    [  # unstiffened, stiffened, edge-stiffened, lip
        ([(50, 0), (0, 0), (0, 50)], "uu", 2),
        ([(50, 12), (50, 0), (0, 0), (0, 50)], "leu", 2),
        ([(50, 12), (50, 0), (0, 0), (0, 70), (12, 70)], "leel", 2),
        (mirrored([(30, 0), (0, 0)], 200), "usu", 3),
        (mirrored([(50, 12), (50, 0), (25, 0), (0, 0)], 150), "lesel", 3),
        ([(-30, 0), (0, 0), (0, 30), (40, 30), (40, 0), (70, 0)], "usssu", 5),
        (mirrored([(90, 15), (60, 15), (60, 0), (0, 0)], 90), "usesesu", 3),
        (mirrored([(60, 15), (60, 0), (0, 0), (0, 45), (15, 60)], 220), "lesssssel", 3),
    ],
)
def test_elements(points, expected, flats):
    section = row(points, 1.5, 1)
    assert (kinds(section), summary(section)["flats"], summary(section)["ewm_limit"]) == (
        expected,
        flats,
        None,
    )


def test_a_shallow_kink_is_no_support():
    flat = mirrored([(60, 15), (60, 0), (0, 0)], 200)
    kinked = row([*flat[:3], (3, 100), *flat[3:]], 1.5, 1)
    assert area(kinked).Ae == pytest.approx(area(row(flat, 1.5, 1)).Ae, rel=1e-3)
    assert modulus(kinked).Ze < modulus(row(flat, 1.5, 1)).Ze


def test_a_stiffened_web_in_bending_loses_only_what_is_compressed():
    half = [(68.5, 17.25), (68.5, 0), (0, 0), (0, 84.25)]
    section = row([*half, (15, 99.25), *mirrored(half, 198.5)[4:]], 1.5, 3)
    lower, *_, upper = element_steps(*packed(section), 450.0, UP)[2:6]
    assert (lower.lost, upper.psi, upper.lost) == (0, 1, pytest.approx(upper.b - upper.be))
    assert summary(section)["d1"] == pytest.approx(191)


def cee(d=150, b=60, lip=15, t=1.0, ri=1.0, **more):
    return purlin("cee", d, b, b, lip, t, ri, **more)


def grooved(count):
    grooves = [(x, 60 * n + y) for n in range(1, count + 1) for x, y in ((0, -6), (6, 0), (0, 6))]
    return row([(40, 0), (0, 0), *grooves, (0, 60 * count + 60), (40, 60 * count + 60)], 2, 1)


def returned(b, lip):
    return row(mirrored([(b - 10, lip), (b, lip), (b, 0), (0, 0)], 190), 1, 0)


def stepped(step):
    return row([(40, 0), (0, 0), (0, 80), (step, 80), (step, 160), (40, 160)], 1.5, 0.5)


@pytest.mark.parametrize(
    ("column", "within", "beyond", "words"),
    [
        ("ewm_limit", cee(b=64), cee(b=64.1), "lipped flange's b/t is over 60"),
        ("ewm_limit", returned(91, 25), returned(91.1, 25), "over 90"),
        ("ewm_limit", returned(61, 6), returned(61.1, 6), "over 60"),
        ("ewm_limit", cee(b=62, lip=0), cee(b=62.1, lip=0), "unstiffened element's b/t is over 60"),
        ("ewm_limit", cee(d=504), cee(d=504.1), "over 500"),
        ("ewm_limit", cee(b=54, lip=39.9), cee(b=54, lip=40.1), "over 0.8"),
        ("ewm_limit", cee(angle=40), cee(angle=39), "40° to 140°"),
        ("ewm_limit", cee(angle=140), cee(angle=141), "40° to 140°"),
        ("ewm_limit", hat(90, 40, 20, 1, 1), hat(90, 40, 8, 1, 1), "over 60"),
        ("ewm_limit", stepped(25), stepped(15), "step is too shallow"),
        ("ewm_limit", row([(0, 0), (30, 0), (50, 20)], 1), row([(0, 0), (30, 0), (50, 10)], 1), "no bend"),
        ("web_limit", cee(d=204), cee(d=204.1), "d1/t is over 200"),
        ("dsm_limit", cee(d=504), cee(d=504.1), "over 500"),
        ("dsm_limit", cee(b=164), cee(b=164.1), "over 160"),
        ("dsm_limit", cee(b=62, lip=0), cee(b=62.1, lip=0), "over 60"),
        ("dsm_limit", cee(b=100, lip=30, ri=20), cee(b=100, lip=30, ri=20.1), "over 20t"),
        ("dsm_limit", cee(lip=42), cee(lip=42.1), "over 0.7"),
        ("dsm_limit", grooved(4), grooved(5), "more than 4"),
        ("dsm_limit", cee(fy=655), cee(fy=656), "655"),
    ],
)
def test_both_sides_of_a_limit(column, within, beyond, words):
    assert summary(within)[column] is None
    assert words in summary(beyond)[column]


def test_no_rule_gives_no_number():
    found = summary(cee(b=54, lip=41))
    assert np.isnan([found["Ae"], *found["Ze"], *found["Ms_reserve"]]).all() and not found["stiffened"].any()


def test_what_is_kept_of_a_cee():
    found = summary(cee(203, 76, 15.5, 1.5, 5))
    assert found["fcr"] == pytest.approx(4 * math.pi**2 * 200_000 / 10.92 * (1.5 / 190) ** 2)
    assert (found["flange_flat"], found["lag_width"]) == pytest.approx((63, 74.5 + 15.5))
    assert (found["lipped"], list(found["stiffened"][:4]), found["remark"]) == (True, [1, 1, 0, 1], None)
    assert list(summary(cee(lip=0))["stiffened"][:4]) == [0, 0, 0, 1]
    assert not summary(hat(64, 34, 20, 1, 2))["lipped"]
    zed = purlin("zed", 203, 79, 74, 15, 1.5, 5, theta=-0.32)
    assert list(summary(zed)["stiffened"]) == [1, 1, 0, 0, 1, 1, 0, 0]


@pytest.mark.parametrize(
    ("section", "along_y", "along_x"),
    [  # d1, plates in parallel, slope and kv
        (cee(), (146, 1, 1, 5.34), (56, 2, 1, 5.34)),
        (cee(lip=0), (146, 1, 1, 5.34), (58, 2, 1, 0.5)),
        (cee(sheets=2.0), (146, 2, 1, 5.34), (56, 2, 1, 5.34)),
        (purlin("zed", 150, 64, 58, 15, 1, 1), (146, 1, 1, 5.34), (54, 1, 1, 5.34 * 54 / 60)),
        (hat(64, 34, 20, 1, 1), (60, 2, 1, 5.34), (30, 1, 1, 5.34)),
        (row([(50, 0), (0, 0), (0, 70)], 2, 1), (68, 1, 1, 0.5), (48, 1, 1, 0.5)),
        (
            row([(-50, 0), (-30, 0), (0, 40), (60, 40), (90, 0), (110, 0)], 2, 1),
            (48, 2, 0.8, 5.34),
            (58, 1, 1, 5.34),
        ),
    ],
)
def test_shear_plates(section, along_y, along_x):
    found, names = summary(section), ("d1", "webs", "web_slope", "kv")
    assert [found[name] for name in names] == pytest.approx(along_y)
    assert [found[f"{name}_x"] for name in names] == pytest.approx(along_x)


def test_curling_is_remarked():
    # b1 = √(0.061 × 1 × 40 × 200 000 / 450) × 5^¼ = 49.2, which is half the distance between the webs.
    assert summary(hat(40, 99, 20, 1, 1))["remark"] is None
    assert "curls" in summary({**hat(40, 100, 20, 1, 1), "remark": "given"})["remark"].removeprefix("given; ")


def test_a_tube_takes_its_own_clause():
    tube = {**cee(), "shape": "tube", "vertices": None, "t": 3.0, "fy": 350.0}
    sizes = {"d": 60.0, "Ag": 537.2, "Zc": [7293.0] * 8}
    rows = pl.DataFrame([tube | sizes, cee() | sizes], schema_overrides={"Zc": pl.Array(pl.Float64, 8)})
    found, other = with_effective(rows).iter_rows(named=True)
    assert (found["Ae"], *found["Ze"]) == pytest.approx((537.2, *[1.25 * 7293] * 8))
    assert math.isnan(found["d1"]) and (found["ewm_limit"], found["dsm_limit"], found["lipped"]) == (
        None,
        None,
        False,
    )
    assert other["Ae"] == pytest.approx(area(cee()).Ae)
